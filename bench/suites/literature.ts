import { PermGroup } from "../../src/group/mod.ts";
import { runJob } from "../groups/job.ts";
import { LITERATURE_NAMES, literatureGroup } from "../groups/literature.ts";
import { Gap, gapList } from "../peers/gap.ts";
import type { Context, Row, Suite, Table } from "../suite.ts";

function wanted({ quick, wants }: Context): string[] {
  return LITERATURE_NAMES.filter((name) => wants(name) && (!quick || name === "gupta-sidki-6"));
}

async function* orderRows(context: Context): AsyncIterable<Row> {
  await using gap = new Gap();
  for (const name of wanted(context)) {
    const { generators, order, isSolvable } = literatureGroup(name)!;
    // GAP has a far better method for a solvable group, once it has been asked whether it is one.
    const setUp = () =>
      `generators := ${gapList(generators)};;
      sizeOf := function(group) ${
        isSolvable ? "IsSolvableGroup(group);" : ""
      } return Size(group); end;;`;
    const entries = [
      { name: "simd", run: () => new PermGroup(generators).order(), answer: String },
      gap.entry(context, { setUp, work: "sizeOf(Group(generators))" }),
    ];
    yield { name, expected: String(order), note: `degree ${generators[0].degree}`, entries };
  }
}

function* memoryRows(context: Context): Iterable<Row> {
  for (const name of wanted(context)) {
    const measure = () => runJob({ group: name, memoryOf: 1 }, context.limitSeconds);
    const expected = String(literatureGroup(name)!.order);
    yield { name, expected, entries: [{ name: "simd", measure }] };
  }
}

export const suite: Suite = {
  name: "literature",
  description: "Orders of self-similar groups, deep p-groups, and linear groups of large degree",
  tables: (context): Table[] => [
    { title: "From generators to order", baseline: "GAP", rows: () => orderRows(context) },
    {
      title: "Peak memory above the idle process",
      unit: "bytes",
      baseline: "simd",
      rows: () => memoryRows(context),
    },
  ],
};
