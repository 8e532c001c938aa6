// A table from a base and a strong generating set. Nothing is sifted: only the trees are grown.

import type { Chain, Job } from "../chain.ts";
import { type Element, isDense } from "../moves.ts";
import { Space } from "./space.ts";
import { Tower } from "./tower.ts";

/** So many labels make a shallow tree without their inverses, in half the time. */
const PLENTY = 6;

/** What makes the generators of a group a strong generating set. */
export interface StrongSet extends Pick<Chain, "base" | "orbitLengths"> {
  /**
   * Those that fix the first d base points generate the stabiliser of these, for each d above 0.
   */
  readonly elements: readonly Element[];
}

/**
 * The tower of a strong set; or undefined if an element moves no base point, or an orbit has
 * another length. Whatever the elements are, it is a tower: a lower bound for the group that all
 * generate.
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
    const own = new Map(tower.levels.map(({ record }) => [record, [] as number[]]));
    const first = tower.levels[0]?.record ?? 0;
    for (const element of generators) own.get(first)?.push(keep(element, space));
    for (const element of elements) {
      // While all levels are trivial, a sift changes nothing and stops at the first point moved.
      const perm = keep(element, space), perms = own.get(space.sift(first, perm));
      if (perms === undefined) return undefined;
      perms.push(perm);
    }
    for (let depth = base.length - 1; depth >= 0; depth--) {
      const level = tower.levels[depth], perms = own.get(level.record)!;
      const mover = perms.find((perm) => space.image(perm, level.point) !== level.point);
      level.inherit(tower.levels[depth + 1]);
      for (const perm of perms) if (perm !== mover) level.generators.push(perm);
      meter.work(level.generators.length);
      // The tree grows once, with all its labels.
      if (mover !== undefined) level.add(mover, level.generators.length < PLENTY);
      if (level.size !== orbitLengths[depth]) return undefined;
    }
    return tower;
  }, meter);
}

/** A resident copy, with its inverse. */
function keep(element: Element, space: Space): number {
  const perm = space.allocatePerm();
  if (isDense(element)) return space.pair(space.write(perm, element));
  const { points, images } = element, start = space.evaluate([], perm) >> space.shift;
  for (let i = 0; i < points.length; i++) space.points[start + points[i]] = images[i];
  return space.pair(perm);
}
