import { seededPrng } from "../../src/common/random.ts";
import { PermGroup } from "../../src/group/mod.ts";
import type { Perm } from "../../src/perm/perm.ts";
import { familyGroup, familyNames } from "../groups/families.ts";
import { runJob } from "../groups/job.ts";
import { plainLoopRow } from "../groups/yardstick.ts";
import { coldEntry } from "../harness/contestant.ts";
import { Gap, gapList } from "../peers/gap.ts";
import type { Context, LocalEntry, Row, Suite, Table } from "../suite.ts";

function wanted({ quick, wants }: Context, isLarge: boolean): string[] {
  return familyNames(isLarge).filter((name) =>
    wants(name) && (!quick || name === "Weyl group D300")
  );
}

async function* orderRows(context: Context, isLarge: boolean): AsyncIterable<Row> {
  await using gap = new Gap();
  for (const [index, name] of wanted(context, isLarge).entries()) {
    const { generators, order } = familyGroup(name)!, expected = String(order);
    const own = { name: "simd", run: () => new PermGroup(generators).order(), answer: String };
    const cold = coldEntry(() => runJob({ group: name }, context.limitSeconds), context.quick);
    const task = {
      setUp: () => `generators := ${gapList(generators)};;`,
      work: "Size(Group(generators))",
    };
    const others = isLarge ? [] : [cold, gap.entry(context, task)];
    if (index === 0 && !isLarge) yield plainLoopRow(context.quick);
    yield { name, expected, note: `degree ${generators[0].degree}`, entries: [own, ...others] };
  }
}

function* memoryRows(context: Context): Iterable<Row> {
  for (const name of [...wanted(context, false), ...wanted(context, true)]) {
    const measure = () => runJob({ group: name, memoryOf: 1 }, context.limitSeconds);
    yield {
      name,
      expected: String(familyGroup(name)!.order),
      entries: [{ name: "simd", measure }],
    };
  }
}

function* questionRows(context: Context): Iterable<Row> {
  for (const name of wanted(context, false)) {
    const { generators } = familyGroup(name)!, group = new PermGroup(generators);
    const prng = seededPrng(context.seed), member = generators[0].mul(generators[1]);
    const index = BigInt(group.orbit(0).length);
    const entries: LocalEntry[] = [
      { name: "contains", run: () => group.contains(member) },
      {
        name: "random",
        run: () => group.random({ prng }),
        answer: (x) => group.contains(x as Perm),
      },
      { name: "stabilizer", run: () => group.stabilizer(0).order() * index === group.order() },
    ];
    yield { name, expected: true, entries };
  }
}

export const suite: Suite = {
  name: "structure",
  description: "Groups on sets, grids and blocks, with shuffled points and mixed generators",
  tables: (context): Table[] => [
    { title: "From generators to order", baseline: "GAP", rows: () => orderRows(context, false) },
    {
      title: "The same, at a larger degree",
      baseline: "simd",
      rows: () => orderRows(context, true),
    },
    {
      title: "Peak memory above the idle process",
      unit: "bytes",
      baseline: "simd",
      rows: () => memoryRows(context),
    },
    {
      title: "Questions once the order is known",
      baseline: "contains",
      rows: () => questionRows(context),
    },
  ],
};
