// For any group with blocks or several orbits: each map of its outline has a kernel, and so on.

import type { Chain, Job } from "../chain.ts";
import { LayeredChain } from "../kinds/layered_chain.ts";
import { type Outline, Outliner } from "../layers/outline.ts";
import { Series } from "../layers/series.ts";
import { tabulate } from "../layers/tabulate.ts";
import { DECLINED, type Outcome, passOf, Problem } from "./reduction.ts";
import { byAnyCells } from "./wreath.ts";

/** A smaller group has a table that any question can afford. */
const MIN_STRUCTURED_ORDER = 1n << 64n;
/** The most that an envelope may cost once the order is known, in passes over the generators. */
const ENVELOPE_PASSES = 600;

/** Reduces a group to the layers of a normal series. Orbits that follow the others get none. */
export function byLayers(problem: Problem): Outcome {
  const { hints: { ceiling, exact }, bound, prng, job } = problem, outliner = new Outliner(problem);
  const orbits = problem.orbits.slice().sort((a, b) => a.length - b.length);
  const short = orbits.filter(({ length }) => 3 * length <= orbits.at(-1)!.length);
  for (const part of short.length > 0 ? [short, orbits] : [orbits]) {
    const outline = outliner.outline(part);
    if (outline === undefined) break;
    const series = new Series(outline, prng, job), guessed = series.guess();
    if (series.size === bound?.order) {
      series.discard();
      return { kind: "reduced", chain: bound };
    }
    const isAtCeiling = !guessed && ceiling !== undefined && series.size >= ceiling;
    const flaw = isAtCeiling ? undefined : guessed ?? series.prove();
    if (flaw === undefined) {
      const byCeiling = exact === "trusted" ? "known-order" : "upper-bound";
      const argument = isAtCeiling ? byCeiling : "normal-series";
      const chain = new LayeredChain(outline, series, argument, settler(outline, job.later()));
      return { kind: "reduced", chain };
    }
    series.discard();
    if (flaw === "composite") break;
  }
  return DECLINED;
}

/** Makes a chain with levels: an envelope's if one fits, since other questions use its parts. */
function settler(outline: Outline, job: Job): (group: Chain) => Chain {
  return (group) => {
    const { generators } = outline.extension.own, { degree, order: ceiling } = group;
    const problem = new Problem(generators, degree, { ceiling, exact: "proven" }, job);
    const budget = ENVELOPE_PASSES * passOf(generators.length, degree);
    const outcome = ceiling < MIN_STRUCTURED_ORDER
      ? DECLINED
      : job.meter.attempt(budget, () => byAnyCells(problem));
    return outcome?.kind === "reduced" ? outcome.chain : tabulate(outline, group, job);
  };
}
