// It is enough to check a level on a witness set P: a union of orbits of H that holds the base B
// from this level down, the image of B under each further generator g of K, and a point of each
// orbit that K moves.
//
// The checks then show that each element of the stabiliser K_b acts on P as an element of H does.
// So the subgroup N of K that fixes B fixes all of P, for B is a base of H. H normalises N because
// it preserves P, and g does because N fixes B^g. A normal subgroup that fixes a point of every
// orbit is trivial. So K_b acts faithfully on P, and is H.

import { SchreierForest } from "../table/schreier_forest.ts";
import type { Probe } from "../table/space.ts";
import type { Tower } from "../table/tower.ts";

/** Finding a witness set costs a few sifts, and a short tuple is no cheaper than this many bytes. */
const MIN_CHECKS = 16, MIN_BYTES = 128;

/** The points on which to make `checks` checks of the group that H and `further` generate. */
export function chooseProbe(
  tower: Tower,
  depth: number,
  further: readonly number[],
  checks: number,
): Probe {
  const { space, levels } = tower;
  const { degree, everywhere } = space;
  if (checks < MIN_CHECKS || space.stride <= MIN_BYTES || tower.onRelator) return everywhere;
  const base = levels.slice(depth).map((level) => level.point);
  const maxCount = (degree >> 1) - base.length;
  const below = tower.generatorsAt(depth + 1);

  const witness = new SchreierForest(space);
  const labels = space.labels(below, false);
  let count = 0;
  const include = (point: number): boolean => {
    if (witness.step(point) === 0) {
      witness.plant(count, point);
      count += witness.grow(count, 1, labels, maxCount - count);
    }
    return count < maxCount;
  };
  const includeImages = (perm: number) => base.every((point) => include(space.image(perm, point)));
  if (!base.every(include) || !further.every(includeImages)) return everywhere;

  // The orbits of K: first those that P meets already.
  const orbits = new SchreierForest(space);
  const allLabels = space.labels(further.concat(below), false);
  for (let i = 0; i < count; i++) orbits.plant(i, witness.pointAt(i));
  let reached = orbits.grow(0, count, allLabels, degree);
  for (let point = 0; reached < degree; point++) {
    if (orbits.step(point) !== 0) continue;
    orbits.plant(reached, point);
    const size = orbits.grow(reached, 1, allLabels, degree - reached);
    reached += size;
    if (size > 1 && !include(point)) return everywhere;
  }
  space.meter.work(degree * (further.length + below.length));

  const bytes = space.tupleBytes(base.length + count);
  const address = space.allocate(bytes);
  const start = address >> space.shift, list = witness.list >> space.shift;
  space.points.fill(base[0], start, start + (bytes >> space.shift));
  space.points.set(base, start);
  space.points.copyWithin(start + base.length, list, list + count);
  return { address, bytes };
}
