import { factorial } from "../../src/common/factorial.ts";
import { PermGroup } from "../../src/group/mod.ts";
import { Perm } from "../../src/perm/mod.ts";
import { type KnownGroup, loadGenerators, wantedGroups } from "../groups/data.ts";
import { randomMembers } from "../groups/elements.ts";
import { strategies } from "../groups/job.ts";
import { Gap, gapList } from "../peers/gap.ts";
import type { Context, LocalEntry, Row, Suite } from "../suite.ts";

const ELEMENT_COUNT = 32;

/** n! has more than n / 2 digits, which spares computing it for most groups. */
function isSymmetric({ degree, order }: KnownGroup): boolean {
  return String(order).length > degree / 2 && order === factorial(degree);
}

async function* rows(context: Context, areMembers: boolean): AsyncIterable<Row> {
  await using gap = new Gap();
  for (const known of wantedGroups(context)) {
    if (!areMembers && isSymmetric(known)) continue;
    const { name, degree, order } = known;
    const generators = loadGenerators(name);
    // No benchmark group but the symmetric ones holds this transposition, as GAP's column confirms.
    // A member times it is a near miss, which most levels of a chain let through.
    const offset = Perm.fromCycles(areMembers ? [] : [[0, degree - 1]], degree);
    const elements = randomMembers(generators, ELEMENT_COUNT, context.seed)
      .map((member) => member.mul(offset));

    const own = strategies().map((strategy): LocalEntry => {
      let group: PermGroup;
      return {
        name: strategy,
        prepare() {
          group = new PermGroup(generators, { strategy });
          group.order();
        },
        run() {
          let count = 0;
          for (const element of elements) if (group.contains(element)) count++;
          return count;
        },
        answer: String,
      };
    });
    // GAP is told the order, and asked to recognise the alternating and symmetric groups, so that
    // it has a figure even where it cannot prove the order in time.
    const setUp = () => `
      group := Group(${gapList(generators)});; SetSize(group, ${order});
      if not (IsNaturalSymmetricGroup(group) or IsNaturalAlternatingGroup(group)) then
        StabChainMutable(group);
      fi;
      elements := ${gapList(elements)};;`;
    yield {
      name,
      operations: ELEMENT_COUNT,
      expected: String(areMembers ? ELEMENT_COUNT : 0),
      entries: [...own, gap.entry(context, { setUp, work: "Number(elements, x -> x in group)" })],
    };
  }
}

export const suite: Suite = {
  name: "membership",
  description: "Testing members and non-members once the order is known, beside GAP",
  tables: (context) => [
    { title: "Testing a member", baseline: "GAP", rows: () => rows(context, true) },
    { title: "Testing a non-member", baseline: "GAP", rows: () => rows(context, false) },
  ],
};
