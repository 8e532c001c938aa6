// Right cosets, each held as a representative. Where the subgroup is all that keeps its orbits, the
// images of those orbits name a coset. If not, its member with the least images of the base does,
// unless the cosets are so few that each can be tried.

import type { Chain, Job } from "../../chain/chain.ts";
import { findOrbits } from "../../chain/queries/orbits.ts";
import { runningMeter } from "../../common/meter.ts";
import { identityPoints, type PointArray, pointWidth } from "../../common/points.ts";
import { invert, multiply } from "../../perm/images.ts";
import { sortPoints } from "../shape.ts";
import { Domain, itemBytes, type Mover } from "./domain.ts";

/** Up to this index, a test of membership for each coset costs less than a least member does. */
const FEW_COSETS = 4n;

/** The right cosets of a subgroup, starting with itself. */
export function listCosets(
  group: Chain,
  generators: readonly PointArray[],
  subgroup: Chain,
  job: Job,
): Domain<PointArray> {
  const { degree } = group, { meter } = job, index = group.order / subgroup.order;
  const size = Math.ceil(degree * pointWidth(degree) / 8), seeds = [identityPoints(degree)];
  meter.fit(Number(index) * itemBytes(size, generators.length));
  // The longest orbit is what the others leave.
  const orbits = findOrbits(subgroup.generators(0), degree).orbits
    .sort((a, b) => b.length - a.length).slice(1);
  const moverOf = (key: (element: PointArray) => unknown, tellAll: boolean): Mover<PointArray> => ({
    act: (element, images) => multiply(element, images),
    key,
    size: () => size,
    label(element, visit) {
      orbits.forEach((orbit, label) => orbit.forEach((point) => visit(element[point], label)));
      return tellAll;
    },
  });
  const byOrbits = (element: PointArray) =>
    orbits.map((orbit) => sortPoints(orbit.map((point) => element[point]))).join();
  const coarse = meter.borrowing(() =>
    new Domain(seeds, generators, moverOf(byOrbits, true), meter)
  );
  if (BigInt(coarse.items.length) === index) {
    meter.allocate(coarse.items.length * itemBytes(size, generators.length));
    return coarse;
  }

  if (index <= FEW_COSETS) {
    const inverses: PointArray[] = [];
    const byTests = (element: PointArray): number => {
      runningMeter().work(4 * degree * inverses.length);
      const known = inverses.findIndex((x) => subgroup.contains(multiply(element, x)));
      return known >= 0 ? known : inverses.push(invert(element)) - 1;
    };
    return new Domain(seeds, generators, moverOf(byTests, false), meter);
  }

  const points = subgroup.orbitLengths.reduce((sum, length) => sum + length, 0);
  meter.allocate(8 * points);
  meter.work(points);
  const basicOrbits = subgroup.base.map((_, depth) => subgroup.orbit(depth));
  const byLeast = (element: PointArray): string => {
    const least = element.slice();
    runningMeter().work(points);
    basicOrbits.forEach((orbit, depth) => {
      const point = orbit.reduce((best, other) => least[other] < least[best] ? other : best);
      if (point === orbit[0]) return;
      runningMeter().work(4 * degree);
      const back = subgroup.toBasePoint(depth, point), before = least.slice();
      for (let i = 0; i < degree; i++) least[back[i]] = before[i];
    });
    return group.base.map((point) => least[point]).join();
  };
  return new Domain(seeds, generators, moverOf(byLeast, false), meter);
}
