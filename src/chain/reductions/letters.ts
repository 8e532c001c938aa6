// If no two points have the same letters, the action on the letters is faithful: there is no
// kernel.

import { pointWidth } from "../../common/points.ts";
import { InducedChain } from "../kinds/induced_chain.ts";
import { findSpelling } from "../letters/find_spelling.ts";
import { DECLINED, type Outcome, type Problem } from "./reduction.ts";

/** Reduces a group on sets, tuples, grids or copies of one orbit to its action on letters. */
export function byLetters(problem: Problem): Outcome {
  const { generators, orbits, prng, job } = problem;
  const spelling = findSpelling(generators, orbits, (orbit) => problem.viewOf(orbit), job.meter);
  if (spelling === undefined) return DECLINED;
  const { letterCount } = spelling;
  job.meter.allocate(spelling.bytes + generators.length * letterCount * pointWidth(letterCount));
  const actions = generators.map((images) => spelling.project(images)!);
  const onLetters = job.build(actions, letterCount, { prng, recognition: "first" });
  return { kind: "reduced", chain: new InducedChain(onLetters, spelling, job) };
}
