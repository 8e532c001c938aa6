// The process that does the work of one request to an edge function; see suites/edge.ts. The input
// comes ready made, so that a first call finds the library cold.

import { answer } from "../../examples/edge/answer.ts";
import { LIMITS } from "../../examples/edge/limits.ts";
import type { Question } from "../../examples/edge/question.ts";
import { Refusal } from "../../examples/edge/refusal.ts";
import { warmUp } from "../../examples/edge/warm_up.ts";
import { canonicalImage, LimitError, parseGenerators, Perm, PermGroup } from "../../mod.ts";
import type { Limits, Structure } from "../../mod.ts";
import { reportTimes } from "../harness/contestant_side.ts";
import { peakAboveIdle } from "../harness/memory.ts";
import { printLine } from "../harness/messages.ts";

/** Text to read, a question to the example under its least limits, or a group to ask about. */
export type Work = { readonly text: string } | { readonly question: Question } | {
  readonly generators: readonly number[][];
  readonly structure?: Structure;
  readonly limits: Limits;
};

/**
 * Time the work for this long, where 0 is a single call, perhaps after the example's warm-up; or
 * report the peak of memory.
 */
export type Gauge = { readonly budgetMs: number; readonly warmsUp?: boolean } | "memory";

const gauge: Gauge = JSON.parse(Deno.args[0]);
const work: Work = await new Response(Deno.stdin.readable).json();

/** The number of generators read, the order, or 0 if a limit stopped the work. */
function run(): bigint {
  if ("text" in work) return BigInt(parseGenerators(work.text).length);
  try {
    if ("question" in work) return BigInt(answer(work.question, LIMITS["10 ms"]).order);
    const group = new PermGroup(work.generators.map((images) => Perm.from(images)), work.limits);
    const order = group.order();
    if (work.structure) canonicalImage(group, work.structure);
    return order;
  } catch (error) {
    if (error instanceof LimitError || (error instanceof Refusal && error.status === 422)) {
      return 0n;
    }
    throw error;
  }
}

if (gauge === "memory") {
  printLine("ready");
  let result = 0n;
  const bytes = peakAboveIdle(() => result = run());
  printLine(`sample ${bytes} ${result}`);
} else {
  if (gauge.warmsUp) warmUp();
  await reportTimes(run, gauge.budgetMs);
}
