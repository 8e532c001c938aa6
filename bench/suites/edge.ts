// What a request to an edge function costs under each limit. The work is synchronous, so on an idle
// machine its time is the CPU time of its thread.

import type { Question } from "../../examples/edge/question.ts";
import { seededPrng } from "../../src/common/random.ts";
import { Perm } from "../../src/perm/mod.ts";
import { hardJob, hardJobNames } from "../edge/hard_jobs.ts";
import type { Gauge, Work } from "../edge/request_process.ts";
import { askOnce, coldEntry } from "../harness/contestant.ts";
import { spawnScript } from "../harness/messages.ts";
import type { Context, ExternalEntry, Outcome, Row, Suite, Table } from "../suite.ts";

const MAX_WORK = [1e5, 7e5, 1e8];
const MAX_BYTES = [2 ** 22, 2 ** 24];
const BODY_BYTES = [2 ** 9, 2 ** 11, 2 ** 14, 2 ** 16, 2 ** 18];

type Ask = (gauge: Gauge) => Promise<Outcome>;

function asker(work: Work, { limitSeconds }: Context): Ask {
  const script = new URL("../edge/request_process.ts", import.meta.url);
  return (gauge) =>
    askOnce(spawnScript(script, gauge, "piped"), JSON.stringify(work), limitSeconds);
}

function timeEntries(ask: Ask, { quick, budgetMs }: Context): ExternalEntry[] {
  return [
    coldEntry(() => ask({ budgetMs: 0 }), quick),
    { ...coldEntry(() => ask({ budgetMs: 0, warmsUp: true }), quick), name: "after warm-up" },
    { name: "warm", measure: ({ once }) => ask({ budgetMs: once ? 0 : budgetMs }) },
  ];
}

/** A row for each hard job. It must end in a `LimitError` or in the right order. */
function* limitedRows(
  limits: { maxWork: number; maxBytes: number },
  entriesOf: (ask: Ask) => ExternalEntry[],
  context: Context,
): Iterable<Row> {
  for (const name of hardJobNames(context.quick).filter(context.wants)) {
    const { generators, structure, order } = hardJob(name, context.seed);
    const ask = asker(
      { generators: generators.map((g) => g.toArray()), structure, limits },
      context,
    );
    let isAnswered = false;
    const expected = "a LimitError or the order";
    const entries = entriesOf(async (gauge) => {
      const outcome = await ask(gauge);
      if (outcome.kind !== "measured") return outcome;
      isAnswered = outcome.answer === String(order);
      return isAnswered || outcome.answer === "0" ? { ...outcome, answer: expected } : outcome;
    });
    yield {
      name,
      expected,
      entries,
      get note() {
        return isAnswered ? "answered within the limits" : undefined;
      },
    };
  }
}

/** Texts of random permutations that fill each size of body. */
function* readingRows(context: Context): Iterable<Row> {
  const prng = seededPrng(context.seed);
  for (const bytes of context.quick ? [2 ** 11] : BODY_BYTES) {
    for (const form of ["cycles", "images"]) {
      const name = `${bytes} bytes of ${form}`;
      if (!context.wants(name)) continue;
      const perms = Array.from({ length: bytes / 100 }, () => Perm.random(36, { prng }));
      const text = `[${perms.map((g) => form === "cycles" ? String(g) : `[${g.toArray()}]`)}]`;
      const entries = timeEntries(asker({ text }, context), context);
      yield { name, expected: String(perms.length), entries };
    }
  }
}

/** Small questions, each with the order of its group. */
const QUESTIONS: Record<string, readonly [Question, number]> = {
  "an order": [{ generators: "(1,2,3), (4,5)", elements: [] }, 6],
  "two members": [{ generators: "(1,2,3), (4,5)", elements: ["(1,3,2)", "(1,2)"] }, 6],
  "a member, in JSON": [{ generators: [[1, 2, 0, 3], [0, 1, 3, 2]], elements: [[1, 0, 2, 3]] }, 24],
  "a member, as GAP writes it": [
    { generators: "Group([ (1,2,3), (3,4) ]);", elements: ["(1,2)"] },
    24,
  ],
  "a canonical set": [{ generators: "(1,2,3,4)", elements: [], structure: { set: [2, 3] } }, 4],
};

function* questionRows(context: Context): Iterable<Row> {
  for (
    const [name, [question, order]] of Object.entries(QUESTIONS).slice(
      0,
      context.quick ? 1 : undefined,
    )
  ) {
    yield {
      name,
      expected: String(order),
      entries: timeEntries(asker({ question }, context), context),
    };
  }
}

function* tables(context: Context): Iterable<Table> {
  yield {
    title: "Time to answer a small question",
    baseline: "cold",
    rows: () => questionRows(context),
  };
  for (const maxWork of context.quick ? [1e5] : MAX_WORK) {
    const limits = { maxWork, maxBytes: 2 ** 24 };
    yield {
      title: `Time under maxWork ${maxWork.toExponential()}`,
      baseline: "cold",
      rows: () => limitedRows(limits, (ask) => timeEntries(ask, context), context),
    };
  }
  yield { title: "Time to read generators", baseline: "cold", rows: () => readingRows(context) };
  for (const maxBytes of context.quick ? [2 ** 22] : MAX_BYTES) {
    const entriesOf = (ask: Ask) => [{ name: "peak", measure: () => ask("memory") }];
    yield {
      title: `Memory above the idle process under maxBytes 2^${Math.log2(maxBytes)}`,
      unit: "bytes",
      baseline: "peak",
      rows: () => limitedRows({ maxWork: 3e7, maxBytes }, entriesOf, context),
    };
  }
}

export const suite: Suite = {
  name: "edge",
  description: "The time and memory of hard requests under each limit, cold and warm",
  tables,
};
