// Sims' verification, by double cosets. It climbs from H to K through groups J whose stabiliser of
// b is known to be H. Each step adds a link g = u(r)^-1, where u(r) is the transversal element for
// a point r outside the orbit b^J.
//
// Give the point r^x, for r the root of an orbit of J and x in J, the coset H u(r) x. If J and g
// permute these cosets as they do the points, the stabiliser of b in ⟨J, g⟩ is H.
// 1. The cosets are well defined, and so permuted by J, if u(r) x u(r)^-1 lies in H for each
//    generator x of the stabiliser J_r.
// 2. Let g conjugate a subgroup L of J into J. If g takes the coset of a point to the right place,
//    it does so for the point's whole orbit under L: one check an orbit is enough.
// Once J is transitive, it is K if the generators of K sift through it.

import { Level } from "../table/level.ts";
import { type Partition, partition, SchreierForest } from "../table/schreier_forest.ts";
import type { Word } from "../table/space.ts";
import type { Tower } from "../table/tower.ts";
import { Checker, costOf, type Step } from "./checker.ts";
import { cyclicExtension } from "./cyclic_extension.ts";
import { growTrees, type Suborbit, suborbitOf } from "./suborbits.ts";
import { chooseProbe } from "./witness.ts";

const NAME = "double-cosets";

/** The steps that verify a level by double cosets. Each is to be run before the next is asked for. */
export function* byDoubleCosets(tower: Tower, depth: number): Generator<Step> {
  const space = tower.space, level = tower.levels[depth];
  const below = tower.levels.slice(depth + 1);
  // The top level of J, with a tree of its own.
  let top: Level | undefined;
  do {
    const levels = top ? [top, ...below] : below;
    const orbits = partition(space, levels[0]?.generators ?? [], level.list, level.size);
    const link = suborbitOf(levels, orbits, shortestOrbit(orbits));
    const word = level.toRoot(link.root), size = top?.size ?? 1;

    const next = new Level(space, level.point, level.size);
    if (below.length > 0) next.link(below[0]);
    next.inherit(levels[0]);
    next.add(word.length === 1 ? word[0] : space.keep(word));

    const mark = space.top;
    yield (link.size === size && cyclicExtension(tower, levels, size, next)) ||
      linkStep(tower, depth, { top, next, link, ...planSuborbits(levels, orbits, link, next) });
    space.top = mark;
    top = next;
  } while (top.size < level.size);

  const checker = new Checker(tower, top);
  const run = () => level.ownGenerators().every((perm) => checker.passes([perm]));
  yield { name: NAME, top: level, cost: 0, run };
}

/** The orbits of J on that of `next`, with their trees and stabilisers. */
function planSuborbits(
  levels: readonly Level[],
  orbits: Partition,
  link: Suborbit,
  next: Level,
): Pick<Extension, "suborbits" | "forest"> {
  const { forest: { space }, starts } = orbits, suborbits: Suborbit[] = [];
  for (let i = 0; i + 1 < starts.length; i++) {
    if (next.step(orbits.forest.pointAt(starts[i])) === 0) continue;
    suborbits.push(starts[i] === link.start ? link : suborbitOf(levels, orbits, i));
  }
  const forest = new SchreierForest(space, starts.at(-1));
  growTrees(levels, suborbits, forest);
  return { suborbits, forest };
}

/** The shortest orbit after the first, which is that of b. It has the largest stabiliser. */
function shortestOrbit({ starts }: Partition): number {
  let best = 1;
  for (let i = 2; i + 1 < starts.length; i++) {
    if (starts[i + 1] - starts[i] < starts[best + 1] - starts[best]) best = i;
  }
  return best;
}

/** The way from J to ⟨J, g⟩. */
interface Extension {
  /** The top level of J, unless J is H. */
  readonly top: Level | undefined;
  /** The top level of ⟨J, g⟩, whose last generator is g. */
  readonly next: Level;
  /** The orbits of J on the orbit of `next`; that of b comes first, with b as its root. */
  readonly suborbits: readonly Suborbit[];
  /** The one whose root g takes to b. */
  readonly link: Suborbit;
  readonly forest: SchreierForest;
}

function linkStep(tower: Tower, depth: number, extension: Extension): Step {
  const space = tower.space, level = tower.levels[depth];
  const { top, next, link, suborbits, forest } = extension;
  const g = next.generators.at(-1)!;
  const { movers, points } = planLinkChecks(extension, space.inverse(g));
  let checks = points.length;
  for (let i = 1; i < suborbits.length; i++) checks += suborbits[i].stabilizer.length;
  const probe = chooseProbe(tower, depth, next.ownGenerators(), checks);

  function run(): boolean {
    const checker = new Checker(tower, level);
    for (const suborbit of suborbits.slice(1)) {
      if (suborbit.stabilizer.length === 0) continue;
      // The generators of L need conjugates that lie in J, not ones that look so on a witness set.
      if (suborbit === link) checker.start([space.inverse(g)], space.everywhere);
      else checker.start(level.fromRoot(suborbit.root), probe);
      if (!suborbit.stabilizer.every((word) => checker.passes(word))) return false;
    }
    const inTop = top && new Checker(tower, top);
    if (!movers.every((perm) => inTop!.passes([space.inverse(g), perm, g]))) return false;
    return points.every((point) => {
      const home = forest.toRoot(point);
      checker.start(space.inverseWord(level.toRoot(space.imageUnder(home, point), home)), probe);
      return checker.passes(forest.toRoot(space.image(g, point), [g]));
    });
  }
  return { name: NAME, top: next, cost: costOf(checks, probe, space), run };
}

/**
 * Chooses L, and a point of each of its orbits. The orbit of b under J is a block, and L is the
 * stabiliser in J of its image under u(r): J_r, and `movers` that take r around that image.
 */
function planLinkChecks(
  { top, next, link, forest }: Extension,
  u: number,
): { movers: number[]; points: number[] } {
  const space = next.space;
  const multiplied = (word: Word) =>
    word.length === 1 ? word[0] : space.evaluate(word, space.allocatePerm());
  const perms = link.stabilizer.map(multiplied);
  if (top !== undefined) {
    const reached = new SchreierForest(space, link.size);
    reached.plant(0, link.root);
    for (let place = top.size - 1, count = 1; place > 0; place--) {
      const point = space.image(u, top.pointAt(place));
      if (reached.step(point) !== 0) continue;
      const home = forest.toRoot(point);
      if (space.imageUnder(home, point) !== link.root) continue;
      perms.push(multiplied(space.inverseWord(home)));
      count = reached.grow(0, count, space.labels(perms, false), link.size);
    }
  }
  const orbits = partition(space, perms, next.list, next.size);
  const points = orbits.starts.slice(0, -1).map((start) => orbits.forest.pointAt(start));
  return { movers: perms.slice(link.stabilizer.length), points };
}
