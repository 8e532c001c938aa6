import type { Level } from "../table/level.ts";
import { type Partition, SchreierForest } from "../table/schreier_forest.ts";
import type { Word } from "../table/space.ts";
import type { Tower } from "../table/tower.ts";

/** An orbit of the next level's group H on a basic orbit. */
export interface Suborbit {
  readonly root: number;
  readonly size: number;
  /** Generators of the stabiliser of the root in H. */
  readonly stabilizer: Word[];
}

interface Growing extends Suborbit {
  readonly start: number;
  /** The length of the root's orbit under the levels seen so far. */
  reached: number;
  /** The highest level that fixes the root. */
  fixedFrom: number;
}

/**
 * Trees in H on its `orbits` on the basic orbit of a level, and the stabiliser of each root.
 *
 * The trees grow as the complete levels G are taken in, the deepest first. The stabiliser of a root
 * r in G has order |G| / |r^G|, which tells how long its orbit on the level's base point must be.
 * Elements are added until it is that long: no guess is made, and nothing is sifted.
 */
export function findSuborbits(
  tower: Tower,
  depth: number,
  orbits: Partition,
): { forest: SchreierForest; suborbits: Suborbit[] } {
  const { space, levels } = tower;
  const forest = new SchreierForest(space, levels[depth].size);
  const suborbits: Growing[] = [];
  // The first orbit is the base point alone.
  forest.plant(0, levels[depth].point);
  for (let i = 2; i < orbits.starts.length; i++) {
    const start = orbits.starts[i - 1], size = orbits.starts[i] - start;
    const [root, fixedFrom] = mostFixedPoint(tower, depth + 1, orbits.forest, start, size);
    forest.plant(start, root);
    const stabilizer = tower.generatorsAt(fixedFrom).map((perm) => [perm]);
    suborbits.push({ root, size, stabilizer, start, reached: 1, fixedFrom });
  }

  const deepest = suborbits.reduce((most, { fixedFrom }) => Math.max(most, fixedFrom), 0);
  for (let below = deepest - 1; below > depth; below--) {
    const level = levels[below];
    const perms = level.generators.concat(level.shortcuts);
    const labels = space.labels(perms, true);
    for (const suborbit of suborbits) {
      if (below >= suborbit.fixedFrom) continue;
      const before = suborbit.reached;
      suborbit.reached = forest.grow(suborbit.start, before, labels, suborbit.size);
      space.meter.work(2 * perms.length * suborbit.reached);
      const wanted = level.size * before / suborbit.reached;
      if (wanted > 1) extendStabilizer(suborbit, level, forest, wanted);
    }
  }
  return { forest, suborbits };
}

/** The point of an orbit that the highest level fixes, and the depth of that level. */
function mostFixedPoint(
  tower: Tower,
  top: number,
  orbits: SchreierForest,
  start: number,
  size: number,
): [number, number] {
  const { space, levels } = tower;
  let best = orbits.pointAt(start), bestDepth = size === 1 ? top : levels.length;
  // A level fixes a point if its generators do. A new point must beat the best so far.
  for (let place = start; place < start + size && bestDepth > top + 1; place++) {
    const point = orbits.pointAt(place);
    while (bestDepth > top + 1) {
      const perms = levels[bestDepth - 1].generators;
      let i = 0;
      while (i < perms.length && space.image(perms[i], point) === point) i++;
      if (i < perms.length) break;
      best = point;
      bestDepth--;
    }
  }
  return [best, bestDepth];
}

/** Adds elements of `level` that fix the root, until its base point has `wanted` images. */
function extendStabilizer(
  { root, stabilizer }: Suborbit,
  level: Level,
  forest: SchreierForest,
  wanted: number,
): void {
  const space = level.space;
  const orbit = new Set([level.point]);
  // The last points of the list have the longest words, and so tend to generate the most.
  for (let place = level.size - 1; orbit.size < wanted; place--) {
    const point = level.pointAt(place);
    if (orbit.has(point)) continue;
    // A way from the point to the base point, then the root's way home, lies in the stabiliser. If
    // the point is in the wanted orbit, the way home is in the level below and fixes the base point.
    const word = level.toRoot(point);
    forest.toRoot(space.imageUnder(word, root), word);
    space.meter.work(3 * word.length);
    if (space.imageUnder(word, point) !== level.point) continue;
    stabilizer.push(word);
    for (const known of orbit) {
      for (const generator of stabilizer) orbit.add(space.imageUnder(generator, known));
      if (orbit.size === wanted) break;
    }
    space.meter.work(orbit.size * stabilizer.length);
  }
}
