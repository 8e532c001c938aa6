// A table from a base and a strong generating set. Nothing is sifted: only the trees are grown.

import type { Chain, Job } from "../chain.ts";
import { type Element, toDense } from "../moves.ts";
import { Space } from "./space.ts";
import { Tower } from "./tower.ts";

/** What makes the generators of a group a strong generating set. */
export interface StrongSet extends Pick<Chain, "base" | "orbitLengths"> {
  /** Those that fix the first d base points generate the stabiliser of these, for each d above 0. */
  readonly elements: readonly Element[];
}

/**
 * The tower of a strong set; or undefined if an element moves no base point, or an orbit has another
 * length. Whatever the elements are, it is a tower: a lower bound for the group that all generate.
 */
export function towerOf(
  generators: readonly Element[],
  { base, orbitLengths, elements }: StrongSet,
  degree: number,
  job: Job,
): Tower | undefined {
  const space = new Space(job.kernels, degree), tower = new Tower(space, job.tableBudget);
  const { meter } = job, count = generators.length + elements.length;
  meter.fit(base.length * (4 * degree + 4 * count) + 2 * count * space.stride);
  return space.use(() => {
    space.format();
    for (const point of base) tower.addLevel(point);
    const own: number[][] = base.map(() => []);
    for (const [i, element] of generators.concat(elements).entries()) {
      const images = toDense(element, degree);
      let depth = 0;
      while (i >= generators.length && depth < base.length && images[base[depth]] === base[depth]) {
        depth++;
      }
      if (depth === base.length) return undefined;
      own[depth].push(space.pair(space.write(space.allocatePerm(), images)));
    }
    for (let depth = base.length - 1; depth >= 0; depth--) {
      const level = tower.levels[depth], perms = own[depth];
      const mover = perms.find((perm) => space.image(perm, level.point) !== level.point);
      level.inherit(tower.levels[depth + 1]);
      for (const perm of perms) if (perm !== mover) level.generators.push(perm);
      meter.work(level.generators.length);
      // The tree grows once, with all its labels.
      if (mover !== undefined) level.add(mover);
      if (level.size !== orbitLengths[depth]) return undefined;
    }
    return tower;
  }, meter);
}
