// A first test of membership in a new process: from generators, and from a saved group.

import { seededPrng } from "../../src/common/random.ts";
import { PermGroup, saveGroup } from "../../src/group/mod.ts";
import { generatorsOf } from "../groups/by_name.ts";
import { knownGroups } from "../groups/data.ts";
import { familyNames } from "../groups/families.ts";
import { LITERATURE_NAMES, specialLinear } from "../groups/literature.ts";
import type { Start } from "../groups/first_member_process.ts";
import { askOnce, coldEntry } from "../harness/contestant.ts";
import { spawnScript } from "../harness/messages.ts";
import type { Context, Row, Suite } from "../suite.ts";

const SCRIPT = new URL("../groups/first_member_process.ts", import.meta.url);

function* rows(names: readonly string[], context: Context): Iterable<Row> {
  for (const name of names.filter(context.wants)) {
    const generators = name === "psl12-2" ? specialLinear(12, 2) : generatorsOf(name);
    const group = new PermGroup(generators), bytes = saveGroup(group);
    const member = group.random({ prng: seededPrng(context.seed) }).toArray();
    const entry = (column: string, start: () => Start) => ({
      ...coldEntry(
        () =>
          askOnce(spawnScript(SCRIPT, {}, "piped"), JSON.stringify(start()), context.limitSeconds),
        context.quick,
      ),
      name: column,
    });
    const entries = [
      entry("generators", () => ({ member, generators: group.toJSON().generators })),
      entry("saved", () => ({ member, bytes: [...bytes] })),
    ];
    yield { name, expected: "1", note: `${bytes.length} bytes`, entries };
  }
}

export const suite: Suite = {
  name: "saved",
  description: "A first test of membership in a new process, from generators and from saved bytes",
  tables(context) {
    const lists = context.quick ? { "Benchmark groups": ["psl4-8"] } : {
      "Benchmark groups": [...knownGroups().map(({ name }) => name), "psl12-2"],
      "Deep and wide groups": LITERATURE_NAMES,
      "Groups with structure": familyNames(false),
    };
    return Object.entries(lists).map(([title, names]) => (
      { title, baseline: "generators", rows: () => rows(names, context) }
    ));
  },
};
