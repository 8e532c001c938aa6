// The process that finds one group's order with this library; see job.ts.

import { LimitError } from "../../src/common/errors.ts";
import { PermGroup, permTraits, SchreierSims } from "../../src/group/mod.ts";
import { reportTimes } from "../harness/contestant_side.ts";
import { peakAboveIdle } from "../harness/memory.ts";
import { printLine } from "../harness/messages.ts";
import { generatorsOf } from "./by_name.ts";
import type { Job } from "./job.ts";

const { group, algorithm, strategy, budgetMs = 0, memoryOf }: Job = JSON.parse(Deno.args[0]);
const generators = generatorsOf(group);

function findOrder(): bigint {
  if (algorithm !== "generic") return new PermGroup(generators, { algorithm, strategy }).order();
  const chain = new SchreierSims(permTraits(generators[0].degree));
  for (const generator of generators) chain.addGenerator(generator);
  return chain.size();
}

function reportMemory(count: number): void {
  printLine("ready");
  const orders = new Set<bigint>();
  const bytes = peakAboveIdle(() => {
    for (let i = 0; i < count; i++) orders.add(findOrder());
  });
  printLine(`sample ${bytes} ${[...orders]}`);
}

try {
  if (memoryOf === undefined) await reportTimes(findOrder, budgetMs);
  else reportMemory(memoryOf);
} catch (error) {
  if (!(error instanceof LimitError)) throw error;
  printLine(`unfinished it reached ${error.option}`);
}
