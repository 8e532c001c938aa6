// Sims' verification, by double cosets. Give the point r^h, for r the root of a suborbit and h in
// H, the coset H u(r) h. If K permutes these cosets as it does the points, then K_b is H.
//
// 1. The cosets are well defined, and so permuted by H, if u(r) x u(r)^-1 lies in H for each
//    generator x of the stabiliser H_r.
// 2. A link g = u(r)^-1 therefore conjugates H_r into H. If g takes the coset of a point to the
//    right place, it does so for the point's whole orbit under H_r: one check an orbit is enough.
// 3. Links are chosen until, with H, they are transitive. They generate K if its own generators
//    sift through a tree of H and the links.

import { Level } from "../table/level.ts";
import { type Partition, partition } from "../table/schreier_forest.ts";
import type { Tower } from "../table/tower.ts";
import { Checker, type Verification } from "./checker.ts";
import { findSuborbits, type Suborbit } from "./suborbits.ts";
import { chooseProbe } from "./witness.ts";

interface Link {
  readonly suborbit: Suborbit;
  readonly perm: number;
}

/** Verifies a level by double cosets, given the orbits of H on its basic orbit. */
export function byDoubleCosets(tower: Tower, depth: number, orbits: Partition): Verification {
  const { space } = tower;
  const level = tower.levels[depth];
  const { forest, suborbits } = findSuborbits(tower, depth, orbits);
  const { links, tree } = chooseLinks(tower, depth, suborbits);
  const linkPoints = links.map(({ suborbit }) => representatives(level, suborbit));

  let checks = 0;
  for (const { stabilizer } of suborbits) checks += stabilizer.length;
  for (const points of linkPoints) checks += points.length;
  const probe = chooseProbe(tower, depth, links.map(({ perm }) => perm), checks);

  function run(): boolean {
    const checker = new Checker(level);
    for (const suborbit of suborbits) {
      if (suborbit.stabilizer.length === 0) continue;
      // Step 2 needs conjugates that lie in H, not ones that only look so on a witness set.
      const isLinked = links.some((link) => link.suborbit === suborbit);
      checker.start(level.fromRoot(suborbit.root), isLinked ? space.everywhere : probe);
      if (!suborbit.stabilizer.every((word) => checker.passes(word))) return false;
    }
    for (const [i, { perm }] of links.entries()) {
      for (const point of linkPoints[i]) {
        const home = forest.toRoot(point);
        checker.start(space.inverseWord(level.toRoot(space.imageUnder(home, point), home)), probe);
        if (!checker.passes(forest.toRoot(space.image(perm, point), [perm]))) return false;
      }
    }
    const treeChecker = new Checker(tree);
    return level.ownGenerators().every((perm) => treeChecker.passes([perm]));
  }
  return { name: "double-cosets", cost: checks * probe.bytes / space.stride, run };
}

/** Links that make H transitive, from short suborbits, whose stabilisers have few orbits. */
function chooseLinks(
  tower: Tower,
  depth: number,
  suborbits: readonly Suborbit[],
): { links: Link[]; tree: Level } {
  const { space, levels } = tower;
  const level = levels[depth], below: Level | undefined = levels[depth + 1];
  function plantTree(): Level {
    const tree = new Level(space, level.point, level.size);
    if (below === undefined) return tree;
    tree.link(below);
    for (const perm of below.generators.concat(below.shortcuts)) tree.generators.push(perm);
    return tree;
  }

  const links: Link[] = [];
  const tree = plantTree();
  for (const suborbit of suborbits.toSorted((a, b) => a.size - b.size)) {
    if (tree.step(suborbit.root) !== 0) continue;
    const word = level.toRoot(suborbit.root);
    const perm = word.length === 1 ? word[0] : space.keep(word);
    links.push({ suborbit, perm });
    tree.add(perm);
  }
  if (links.length > 1) {
    // The earlier links stay inside a block, and the last may be enough without them.
    const alone = plantTree();
    alone.add(links.at(-1)!.perm);
    if (alone.size === level.size) return { links: links.slice(-1), tree: alone };
  }
  return { links, tree };
}

/** A point of each orbit of a root's stabiliser on the basic orbit. */
function representatives(level: Level, { stabilizer }: Suborbit): number[] {
  const space = level.space;
  const mark = space.top;
  const perms = stabilizer.map((word) =>
    word.length === 1 ? word[0] : space.evaluate(word, space.allocatePerm())
  );
  const { forest, starts } = partition(space, perms, level.list, level.size);
  const points = starts.slice(0, -1).map((start) => forest.pointAt(start));
  space.top = mark;
  return points;
}
