import { type KnownGroup, knownGroups, wantedGroups } from "../groups/data.ts";
import { runJob, strategies } from "../groups/job.ts";
import { psl3 } from "../groups/projective.ts";
import type { Context, ExternalEntry, Outcome, Row, Suite, Table } from "../suite.ts";

function* tables(context: Context): Iterable<Table> {
  const { quick, limitSeconds } = context;
  // Memory does not depend on the kernels' speed, so the default strategy and the fallback suffice.
  const columns = strategies().slice(0, quick ? 1 : 2);
  /** Two tables show the same measurement of a projective group. */
  const outcomes = new Map<string, Promise<Outcome>>();

  const rowOf = ({ name: group, order }: KnownGroup, name = group, memoryOf = 1): Row => {
    const entries = columns.map((strategy): ExternalEntry => ({
      name: strategy,
      measure() {
        const key = `${name} ${strategy}`;
        const outcome = outcomes.get(key) ?? runJob({ group, strategy, memoryOf }, limitSeconds);
        outcomes.set(key, outcome);
        return outcome;
      },
    }));
    return { name, expected: String(order), entries };
  };
  const tableOf = (title: string, rows: Row[]): Table => (
    { title, unit: "bytes", baseline: columns[0], rows: () => rows }
  );

  const projective = (quick ? [31] : [101, 317]).map(psl3);
  const m12 = knownGroups().find(({ name }) => name === "m12")!;
  const count = quick ? 1000 : 100_000;
  yield tableOf("Peak memory above the idle process", [
    ...[...wantedGroups(context), ...projective].map((group) => rowOf(group)),
    rowOf(m12, `${count.toLocaleString("en")} × m12, each dropped`, count),
  ]);
  yield tableOf(
    "Peak memory for each point",
    projective.map((group) => ({ ...rowOf(group), operations: group.degree })),
  );
}

export const suite: Suite = {
  name: "memory",
  description: "The peak of memory while an order is found, and while groups are made and dropped",
  tables,
};
