// Generators with no moved point in common commute. So the group is the direct product of the
// groups that the classes of overlapping generators make, each on the points that it moves.

import { identityPoints, type PointArray, pointWidth } from "../../common/points.ts";
import { UnionFind } from "../../common/union_find.ts";
import type { Meter } from "../../common/meter.ts";
import { Cells } from "../kinds/cells.ts";
import { wreathOf } from "../kinds/wreath_chain.ts";
import { type Element, forEachMove, isDense, lengthOf } from "../moves.ts";
import { localChain } from "../recognition/local_chain.ts";
import { DECLINED, type Outcome, type Problem } from "./reduction.ts";

/** Generators on the places of `points`, which ascend. */
export interface Factor {
  readonly points: readonly number[];
  readonly generators: readonly PointArray[];
  /** The place of each among all generators. */
  readonly labels: readonly number[];
}

/** Up to this degree one table is quicker than a table for each factor. */
const MAX_UNSPLIT_DEGREE = 48;

/** Reduces a group to its factors. It reads only what the generators move, so it is tried first. */
export function byFactors({ elements, degree, hints, job }: Problem): Outcome {
  const factors = degree > MAX_UNSPLIT_DEGREE && splitFactors(elements, degree, job.meter);
  if (!factors) return DECLINED;
  const { prng, ceiling, exact } = hints;
  const own = factors.length === 1 ? { prng, ceiling, exact } : { prng };
  job.meter.allocate(4 * degree + 100 * factors.length);
  const classes = factors.map(({ points, generators }, start) => (
    { start, end: start + 1, local: localChain(generators, points.length, job, own) }
  ));
  const cells = new Cells(degree, factors.map(({ points }) => points));
  const argument = factors.length === 1 ? [] : ["direct-product"];
  return { kind: "reduced", chain: wreathOf(cells, classes, undefined, ...argument) };
}

/** The independent factors; undefined if there is one, and it moves most of the points. */
export function splitFactors(
  generators: readonly Element[],
  degree: number,
  meter: Meter,
): Factor[] | undefined {
  if (isPlainlyOneFactor(generators, degree)) return undefined;
  meter.allocate(4 * degree);
  // First one more than a generator that moves the point, and later its place in its factor.
  const marks = new Int32Array(degree), classes = new UnionFind(generators.length);
  const moved: number[] = [];
  generators.forEach((element, label) => {
    meter.work(2 * lengthOf(element));
    forEachMove(element, (point) => {
      if (marks[point] === 0) moved.push(point);
      else classes.join(marks[point] - 1, label);
      marks[point] = label + 1;
    });
  });
  const factors = new Map<
    number,
    { points: number[]; generators: PointArray[]; labels: number[] }
  >();
  for (const point of Uint32Array.from(moved).sort()) {
    const leader = classes.find(marks[point] - 1);
    if (!factors.has(leader)) factors.set(leader, { points: [], generators: [], labels: [] });
    marks[point] = factors.get(leader)!.points.push(point) - 1;
  }
  const isWhole = factors.size === 1 && 2 * moved.length > degree;
  generators.forEach((element, label) => {
    const factor = isWhole ? undefined : factors.get(classes.find(label));
    if (factor === undefined) return;
    meter.allocate(factor.points.length * pointWidth(factor.points.length));
    const images = identityPoints(factor.points.length);
    forEachMove(element, (point, image) => images[marks[point]] = marks[image]);
    factor.generators.push(images);
    factor.labels.push(label);
  });
  meter.allocate(-4 * degree);
  return isWhole ? undefined : [...factors.values()];
}

/** Whether one generator moves over half of the points, and shares one of them with each other. */
function isPlainlyOneFactor(generators: readonly Element[], degree: number): boolean {
  const widest = generators.filter(isDense).find((images) => {
    let count = 0;
    for (let i = 0; i < degree && 2 * count <= degree; i++) if (images[i] !== i) count++;
    return 2 * count > degree;
  });
  return widest !== undefined && generators.every((element) => {
    if (isDense(element)) return element.some((image, i) => image !== i && widest[i] !== i);
    const { points, images } = element;
    for (let i = 0; i < points.length; i++) {
      if (points[i] !== images[i] && widest[points[i]] !== points[i]) return true;
    }
    return false;
  });
}
