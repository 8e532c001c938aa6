import { PermGroup } from "../../src/group/mod.ts";
import { drawGroup, knownOrder } from "../groups/grammar.ts";
import { plainLoopRow } from "../groups/yardstick.ts";
import { Gap, gapList } from "../peers/gap.ts";
import type { Context, Row, Suite } from "../suite.ts";

/** How many groups one seed gives. */
const COUNT = 200, QUICK_COUNT = 3;

async function* rows(context: Context): AsyncIterable<Row> {
  await using gap = new Gap();
  for (let i = 0; i < (context.quick ? QUICK_COUNT : COUNT); i++) {
    const number = 1000 * context.seed + i;
    const group = context.quick ? drawGroup(number, 60, 120) : drawGroup(number);
    const { generators, recipe } = group, name = `group ${number}`;
    if (!context.wants(name)) continue;
    const run = () => new PermGroup(generators).order();
    // Without a formula, the answer stands only if GAP finishes and agrees.
    const known = knownOrder(group), expected = String(known ?? run());
    const entries = [
      { name: "simd", run, answer: String },
      gap.entry(context, {
        setUp: () => `generators := ${gapList(generators)};;`,
        work: "Size(Group(generators))",
      }),
    ];
    const note = `${recipe}, degree ${generators[0].degree}${known ? "" : "; no formula"}`;
    yield { name, expected, note, entries };
  }
}

export const suite: Suite = {
  name: "drawn",
  description: "Orders of groups drawn from a grammar, others for each seed; prints the worst",
  tables: (context) => [
    { title: "From generators to order", baseline: "GAP", worst: 10, rows: () => rows(context) },
    { title: "The yardstick", baseline: "10^9 images", rows: () => [plainLoopRow(context.quick)] },
  ],
};
