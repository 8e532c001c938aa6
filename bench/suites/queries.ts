import { PermGroup } from "../../src/group/mod.ts";
import type { Perm } from "../../src/perm/mod.ts";
import { smallGroups } from "../groups/data.ts";
import { factorTables } from "../groups/factor_tables.ts";
import { strategies } from "../groups/job.ts";
import { Gap, gapList } from "../peers/gap.ts";
import type { Context, LocalEntry, Row, Suite } from "../suite.ts";

interface Query {
  readonly name: string;
  /** The field of small.jsonl that holds the order of the result. */
  readonly field: "stabilizerOf0" | "derivedOrder" | "intersectionOrder";
  own(group: PermGroup, other: () => PermGroup): PermGroup;
  /** In GAP, where `pair` holds the generators of the group and of the other. */
  readonly gap: string;
}

const QUERIES: readonly Query[] = [{
  name: "stabiliser",
  field: "stabilizerOf0",
  own: (group) => group.stabilizer(0),
  gap: "Stabilizer(Group(pair[1], ()), 1)",
}, {
  name: "derived subgroup",
  field: "derivedOrder",
  own: (group) => group.derivedSubgroup(),
  gap: "DerivedSubgroup(Group(pair[1], ()))",
}, {
  name: "intersection",
  field: "intersectionOrder",
  own: (group, other) => group.intersection(other()),
  gap: "Intersection(Group(pair[1], ()), Group(pair[2], ()))",
}];

/** From generators to the order of the subgroup, for all small groups together. */
async function* subgroupRows(context: Context): AsyncIterable<Row> {
  await using gap = new Gap();
  const groups = smallGroups().filter((_, i) => !context.quick || i % 24 === 0);
  const pairs = () =>
    groups.map(({ generators, other }) => `[${gapList(generators)}, ${gapList(other)}]`);
  for (const query of QUERIES) {
    const own = strategies().map((strategy): LocalEntry => {
      const make = (generators: readonly Perm[]) => new PermGroup(generators, { strategy });
      return {
        name: strategy,
        run: () =>
          groups.map(({ generators, other }) =>
            query.own(make(generators), () => make(other)).order()
          ),
        answer: String,
      };
    });
    const peer = gap.entry(context, {
      setUp: () => `pairs := [${pairs()}];;`,
      work: `List(pairs, pair -> Size(${query.gap}))`,
      answer: 'JoinStringsWithSeparator(List(result, String), ",")',
    });
    yield {
      name: query.name,
      expected: String(groups.map((group) => group[query.field])),
      entries: [...own, peer],
    };
  }
}

export const suite: Suite = {
  name: "queries",
  description: "Stabilisers, derived subgroups, intersections and words, beside GAP",
  tables: (context) => [{
    title: "Subgroups of the small groups, in total",
    baseline: "GAP",
    rows: () => subgroupRows(context),
  }, ...factorTables(context)],
};
