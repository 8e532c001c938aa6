// The driver. A table is the cheapest way for a short base, and the last resort for any. So one is
// begun, and put aside for each reduction at the point where it shows itself the dearer of the two.

import type { PointArray } from "../common/points.ts";
import type { Chain, Hints, Job, Method } from "./chain.ts";
import { GrowingTable } from "./growing_table.ts";
import { plan } from "./plan.ts";
import { DECLINED, Problem } from "./reductions/reduction.ts";
import type { Space } from "./table/space.ts";

/** Makes one chain, with its table in `space`. */
export function construct(
  generators: PointArray[],
  space: Space,
  method: Method,
  hints: Hints,
  job: Job,
): Chain {
  const table = new GrowingTable(generators, space, method, hints);
  let problem: Problem | undefined;
  for (const attempt of method.isRandomized ? plan(generators.length, space.degree, hints) : []) {
    const progress = table.advance(attempt);
    if (progress.kind === "complete") return progress.chain;
    // An attempt that allows no proof is for a long base only, and this one has proved short.
    if (progress.kind === "costly" && attempt.work === 0) continue;
    // A supply may have added generators.
    if (problem?.elements.length !== generators.length) {
      problem = new Problem(generators.slice(), space.degree, hints, job);
    }
    if (problem.orbits.length === 0) break;
    const { reduction, budget = Infinity } = attempt;
    const outcome = job.meter.attempt(budget, () => reduction(problem!)) ?? DECLINED;
    if (outcome.kind === "reduced") return outcome.chain.rebase(hints.prefix ?? [], job);
    if (outcome.kind === "bounded") problem.bound = table.bound = outcome.chain;
  }
  return table.finish();
}
