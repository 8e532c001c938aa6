// Groups with two generators and a small kernel, which few of a series' checks give any sign of.

import type { Perm } from "@schreier/core";
import {
  alternating as A,
  cyclic as C,
  symmetric as S,
  wreath,
} from "../../../bench/groups/families.ts";
import { onOrbit, projectiveLine, specialLinear } from "../../../bench/groups/literature.ts";
import { Outliner } from "../../../src/chain/layers/outline.ts";
import { Series } from "../../../src/chain/layers/series.ts";
import { Problem } from "../../../src/chain/reductions/reduction.ts";
import { type Prng, seededPrng } from "../../../src/common/random.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { newJob, pick, randomWord, range } from "./means.ts";

const formula = (generators: readonly Perm[]) => ({ generators, order: 1n });
/** The Heisenberg group of order 27 on itself, with SL(2,3). */
const HEISENBERG = onOrbit([[0, 0, 0]], [
  ([a, b, c]) => [(a + 1) % 3, b, (c + b) % 3],
  ([a, b, c]) => [(a + b) % 3, b, c],
  ([a, b, c]) => [a, (a + b) % 3, c],
])!;
const TOPS = [
  ...[HEISENBERG, HEISENBERG, HEISENBERG].map(formula),
  ...[A(5), A(5), A(6), A(7), S(4), wreath(A(5), C(2)), wreath(A(5), C(3))],
  ...[wreath(C(4), C(2)), wreath(C(4), C(3)), wreath(wreath(C(2), C(2)), C(3)), wreath(C(9), C(2))],
  ...[projectiveLine(5), projectiveLine(7), specialLinear(2, 3), specialLinear(2, 5)].map(formula),
  wreath(formula(specialLinear(2, 3)), C(2)),
];

/** Two elements of a small group. Each may turn fibres over its points, or further points. */
export function slightKernel(seed: number): Perm[] {
  const prng = seededPrng(seed), { generators } = pick(TOPS, prng);
  const [turn] = C(pick([2, 2, 3], prng)).generators, way = pick([0, 1, 2], prng);
  return range(2).map(() => {
    const g = randomWord(generators, prng), shift = turn.pow(pick([0, 1], prng));
    if (way < 2) return way === 0 ? g : g.directSum(shift);
    return g.withInner(turn.pow(0)).mul(shift.extend(g.degree * turn.degree));
  });
}

/** Half of the seeds have a source that repeats itself soon, so that the lifts are not generic. */
export function sourceOf(seed: number): Prng {
  const prng = seededPrng(seed), values = range(1 + seed % 5).map(prng);
  let calls = 0;
  return seed % 2 === 0 ? prng : () => values[calls++ % values.length];
}

/**
 * The order that the checks alone lead to, with nothing guessed; or why there is none. The first
 * `count` orbits get sections.
 */
export function provenOrder(generators: readonly Perm[], prng: Prng, count = Infinity) {
  const job = newJob(), { degree } = generators[0];
  const problem = new Problem(generators.map(imagesOf), degree, { prng }, job);
  const outline = new Outliner(problem).outline(problem.orbits.slice(0, count));
  if (outline === undefined) return "no outline";
  const series = new Series(outline, prng, job);
  return series.prove() ?? series.size;
}
