// Every public function and command, on large inputs and under small limits, in a capped process.
// The margins are wide: they tell work that is counted from work that is not, and are no targets.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as library from "@schreier/core";
import { COMMANDS } from "../../src/cli/all_commands.ts";
import { denoCommand, ROOT } from "../../tools/deno_command.ts";
import { groupCalls, nameOf, otherCalls } from "./calls.ts";
import { groupCommands, otherCommands } from "./commands.ts";
import { GROUPS } from "./groups.ts";

/** What takes none of these limits, and why it needs none. */
const EXEMPT = {
  "has the limits on input, which tests/formats walks": /^(parse|decodeGsl|convert$)/,
  "costs about what its arguments and its result take": new RegExp(
    "^(format|encodeGsl|imageOf$|splitRanks$|(symmetric|alternating|cyclic|dihedral|mathieu)Group$" +
      "|(count|rank|unrank|next|prev)(Distinct)?Permutations?$|Semigroup.generators$)",
  ),
  "is lazy, and each step is short": /^((distinctP|p)ermutation(s|Cursor)|plainChange(s|Swaps))$/,
  "does no work": /Strateg(y|ies)$|Traits$|^useWasmModule$|Error$|\.(degree|strategy|\[nodejs.*)$/,
  "is a value, whose methods say what they cost":
    /^((P?Perm|P?Transf|Vec)(16(Array)?)?|BMat(8|16)(Array)?|Forest|Dot(Node|Edge)?)$/,
};

const WORK = { maxWork: 1e6 }, BYTES = { maxBytes: 1e7, maxWork: 2e7 };
/** The most growth of the process, garbage included; and the most time, in 10^8 plain images. */
const MAX_BYTES = 1.2e8, MAX_TIME = 20;
/** Questions that a group may rightly have no answer to. */
const NO_ANSWER = /is not transitive|is primitive|there are none|is not in the orbit/;

async function walk(subject: string, kind: string, limits) {
  const flags = "--max-old-space-size=256,--max-semi-space-size=2,--single-threaded-gc,--expose-gc";
  const script = `${ROOT}tests/limits/capped_process.ts`;
  const { code, stdout, stderr } = await denoCommand(
    [
      "run",
      "-A",
      "--no-check",
      `--v8-flags=${flags}`,
      script,
      subject,
      kind,
      JSON.stringify(limits),
    ],
    { signal: AbortSignal.timeout(120_000) },
  ).output();
  const lines = new TextDecoder().decode(stdout).trim().split("\n");
  assertEquals(code, 0, `after ${lines.at(-1)}: ${new TextDecoder().decode(stderr).slice(0, 500)}`);
  return lines.map((line) => JSON.parse(line));
}

describe("the walk over limits", () => {
  it("leaves out no public function, method or command", () => {
    const { Perm, PermGroup, Semigroup, symmetricGroup } = library, group = symmetricGroup(3);
    const walked = new Set([
      ...Object.keys({ ...groupCalls(group, group, Perm.identity(3), {}), ...otherCalls({}) })
        .map((label) => label.split(" ")[0]),
      ...[...groupCommands(1, []), ...otherCommands()].map(([args]) => args[0]),
    ]);
    const methodsOf = (name, object) =>
      Reflect.ownKeys(object).filter((key) => !["constructor", "domain", "image"].includes(key))
        .map((key) => `${name}.${nameOf(key)}`);
    const names = [
      ...Object.keys(library).filter((name) => name !== "PermGroup" && name !== "Semigroup"),
      ...methodsOf("PermGroup", PermGroup.prototype),
      ...methodsOf("Semigroup", Semigroup.prototype),
      ...methodsOf("Action", library.action(group, [])),
      ...Object.keys(COMMANDS),
    ];
    const isExempt = (name) => Object.values(EXEMPT).some((pattern) => pattern.test(name));
    assertEquals(names.filter((name) => walked.has(name) === isExempt(name)), []);
  });
});

describe("small limits hold", { skip: Deno.build.os !== "linux" }, () => {
  const walks = [
    ...[...Object.keys(GROUPS), "other"].map((subject) => [subject, "functions"]),
    ...["leaves", "alternating", "other"].map((subject) => [subject, "commands"]),
  ];
  for (const [subject, kind] of walks) {
    it(`for the ${kind} on "${subject}"`, async () => {
      const results = await Promise.all([WORK, BYTES].map((limits) => walk(subject, kind, limits)));
      const isWithin = ({ outcome, bytes, time }) =>
        bytes <= MAX_BYTES && time <= MAX_TIME &&
        (/^(answered|maxWork|maxBytes)$/.test(outcome) || NO_ANSWER.test(outcome));
      assertEquals(results.map((calls) => calls.filter((call) => !isWithin(call))), [[], []]);
      assert(results[0].some(({ outcome }) => outcome === "maxWork"));
    });
  }
});
