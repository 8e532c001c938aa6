import { bitsOf, bitsOfFactorial } from "../../common/bits.ts";
import { factorial } from "../../common/factorial.ts";
import type { PointArray } from "../../common/points.ts";
import { MAX_SMALL_DEGREE } from "../../kernels/small_chain.ts";
import type { Chain, Hints, Job } from "../chain.ts";
import { GiantChain } from "../kinds/giant_chain.ts";

/** The small alternating and symmetric groups, by degree, which all products share. */
const giants: Chain[] = [];

/** The chain of one of many groups, which is not trivial. A small giant needs no table of its own. */
export function localChain(
  generators: readonly PointArray[],
  degree: number,
  job: Job,
  hints?: Hints,
): Chain {
  const chain = degree === 2 ? undefined : job.build(generators, degree, hints);
  const index = chain === undefined ? 1 : degree <= MAX_SMALL_DEGREE && giantIndex(chain);
  if (!index) return chain!;
  const points = () => [...Array(degree).keys()];
  const proof = [degree < 8 ? "schreier-generators" : "jordan"];
  if (chain !== undefined && chain.proof[0] !== proof[0]) return chain;
  return giants[2 * degree + index] ??= new GiantChain(degree, points(), index === 2, [], {
    proof,
  });
}

/** The index of a group in the symmetric group on all its points, if that is 1 or 2. */
export function giantIndex({ degree, order }: Chain): 1 | 2 | undefined {
  if (bitsOf(order) + 8 < bitsOfFactorial(degree) - 2 * degree) return undefined;
  const whole = factorial(degree);
  return order === whole ? 1 : 2n * order === whole ? 2 : undefined;
}
