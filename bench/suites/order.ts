import { PermGroup } from "../../src/group/mod.ts";
import { loadGenerators, wantedGroups } from "../groups/data.ts";
import { runJob, strategies } from "../groups/job.ts";
import { cubingEntry } from "../peers/cubing.ts";
import { Gap, gapList } from "../peers/gap.ts";
import { programEntry } from "../peers/program.ts";
import type { Context, ExternalEntry, LocalEntry, Row, Suite } from "../suite.ts";

const COLD_PROCESSES = 3;

/** The first call in a fresh process, on the default strategy. */
function coldEntry(group: string, { quick, limitSeconds }: Context): ExternalEntry {
  return {
    name: "cold",
    async measure({ once }) {
      const samples: number[] = [];
      const answers = new Set<unknown>();
      while (samples.length < (once || quick ? 1 : COLD_PROCESSES)) {
        const outcome = await runJob({ group }, limitSeconds);
        if (outcome.kind !== "measured") return outcome;
        samples.push(outcome.samples[0]);
        answers.add(outcome.answer);
      }
      return { kind: "measured", samples, answer: [...answers].join(" or ") };
    },
  };
}

async function* rows(context: Context): AsyncIterable<Row> {
  await using gap = new Gap();
  for (const { name, order } of wantedGroups(context)) {
    const generators = loadGenerators(name);
    const warm = strategies().map((strategy): LocalEntry => ({
      name: strategy,
      run: () => new PermGroup(generators, { strategy }).order(),
      answer: String,
    }));
    const entries = [
      ...warm,
      coldEntry(name, context),
      gap.entry(context, {
        setUp: () => `generators := ${gapList(generators)};;`,
        work: "Size(Group(generators))",
      }),
      cubingEntry(name, context),
      ...context.programs.map((program) => programEntry(program, { generators, order }, context)),
    ];
    yield { name, expected: String(order), entries };
  }
}

export const suite: Suite = {
  name: "order",
  description: "From generators to a proven order, by strategy, beside GAP and cubing.js",
  tables: (context) => [
    { title: "From generators to order", baseline: "GAP", rows: () => rows(context) },
  ],
};
