// Each generator costs checks at every level above it, and random elements leave about twice as
// many as are needed. Neither function changes a level's group. `below` generates the next level's.

import type { Level } from "../table/level.ts";
import { SchreierForest } from "../table/schreier_forest.ts";

/** Swaps the generators that fix the base point for those below, if that is fewer. */
export function adoptGenerators(level: Level, below: readonly number[]): void {
  const own = level.ownGenerators();
  if (own.length + below.length < level.generators.length) level.generators = own.concat(below);
}

/**
 * Drops the generators that a complete level can do without: any that reach the whole orbit, with
 * those below, generate its group. One that keeps the orbit so far lies in the group of those kept,
 * since that has the whole stabiliser.
 */
export function pruneGenerators(level: Level, below: readonly number[]): void {
  const { space, size } = level, own = level.ownGenerators();
  if (own.length < 2 || level.generators.length <= below.length + 1) return;
  const mark = space.top;
  const reached = new SchreierForest(space, size);
  reached.plant(0, level.point);
  const kept = below.slice();
  let count = 1;
  for (const perm of own) {
    if (count === size || !reached.escapes(count, perm)) {
      level.shortcuts.push(perm);
      continue;
    }
    kept.push(perm);
    count = reached.grow(0, count, space.labels(kept, false), size);
  }
  space.meter.work(count * kept.length);
  space.top = mark;
  level.generators = kept;
}
