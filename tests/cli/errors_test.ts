import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ROOT } from "../../tools/deno_command.ts";
import { CAUSES, INPUTS } from "../formats/samples.ts";
import { outputOf, schreier } from "./harness.ts";

const M11 = `${INPUTS}magma.m`;

/** The one harmless line of a run that must end with status 2 and no output. */
function failureOf(args: string[], stdin?: string): string {
  const { status, stdout, stderr } = schreier(args, stdin);
  assertEquals([status, stdout], [2, ""]);
  assertMatch(stderr, /^schreier: \P{C}+\n$/u);
  return stderr;
}

describe("generators that are taken as all", () => {
  const log = (order: number) =>
    `gap> G := Foo();;\ngap> G.1;\n(1,2,3)\ngap> G.2;\n(1,2)(3,4)\ngap> Size(G);\n${order}\n`;
  const commands = [
    ["order", "--json"],
    ["orbits"],
    ["convert", "--to", "gap"],
    ["contains", "--element", "()"],
    ["equivalent", "--from", "1", "--to", "1"],
  ];

  it("get a note on standard error, and the same output", () => {
    for (const args of commands) {
      const { status, stdout, stderr } = schreier(args, log(12));
      assertEquals([status, stdout], [0, outputOf(args, "Group((1,2,3), (1,2)(3,4))")]);
      assertMatch(stderr, /^schreier: note: standard input: line 3: .* taken as all .*\n$/);
    }
  });

  it("are refused unless they give the stated order", () => {
    // A chain that trusted the order 3 would stop there.
    for (const order of [3, 24]) {
      for (const args of [...commands, ["order", "--known-order", `${order}`]]) {
        const cause = `line 7 states the order ${order}, but the printed generators give 12`;
        assertStringIncludes(failureOf(args, log(order)), cause);
      }
    }
  });

  it("are checked apart from those of other files", () => {
    assertEquals(schreier(["order", M11, "-"], log(12)).status, 0);
    assertStringIncludes(failureOf(["order", M11, "-"], log(24)), "generators give 12;");
  });
});

describe("bad input", () => {
  it("names the file and the cause", () => {
    for (const [file, cause] of Object.entries(CAUSES)) {
      const message = failureOf(["order", "-", INPUTS + file], "(1,2)");
      assertStringIncludes(message, `${file}: `);
      assertMatch(message, cause);
    }
  });

  it("shows a short excerpt, with control characters spelt out", () => {
    const message = failureOf(["order"], `()\n(${"1,".repeat(999)}\x1b]0;x\x07${"y".repeat(999)}`);
    assertMatch(
      message,
      /standard input: line 2, column 2000: .* \(near "…1,.*\\u\{1b\}\]0;x\\u\{7\}y+…"\)/,
    );
    assert(message.length < 200);
  });

  const cases: [args: string[], cause: string, stdin?: string][] = [
    [[], "no command is given"],
    [["order", M11, "--moves", "U"], "no definition of ksolve or KPuzzle"],
    [["automorphisms"], "no graph found", ">>graph6<<"],
    [["--json"], "no command is given after"],
    [["ordr", M11], 'no command "ordr"; did you mean order?'],
    [["stabiliser"], "did you mean stabilizer?"],
    [["constructor"], "the commands are order,"],
    [["order", M11, "--jsno"], 'no option "--jsno"; did you mean --json?'],
    [["order", M11, "-x"], 'no option "-x"'],
    [["order", M11, "--__proto__.x=1"], "no option"],
    ...[
      "--_",
      "-_",
      "--__proto__",
      "--constructor",
      "--base.x",
      "--no-json",
      "--no-base",
      "---",
      "-json",
    ].flatMap(
      (flag): [string[], string][] => [
        [["order", flag, M11], `order has no option "${flag}"`],
        [["order", M11, `${flag}=1`], `order has no option "${flag}"`],
      ],
    ),
    [["order", M11, "--to", "gap"], 'order has no option "--to"'],
    [["order", M11, "--json=no"], "--json takes no value"],
    [["order", M11, "--base"], "--base needs a value"],
    [["order", M11, "--base", "2"], "is not one of 0, 1"],
    [["order", M11, "--base=0", "--base=1"], "given twice"],
    [["order", M11, "--strategy", "fast"], "is not one of simd, swar, reference"],
    [["order", M11, "--max-work", "-1"], '"-1" is not a whole number'],
    [["order", M11, "--max-nesting", "1e6"], "is more than 500"],
    [["order", M11, "--base-prefix", "1,1"], "point 1 stands twice"],
    [["order", M11, "--known-order", "7"], "--known-order"],
    [["order", M11, "--max-work", "5"], "raise --max-work (now 5)"],
    [["order", M11, "--max-bytes", "5"], "raise --max-bytes (now 5)"],
    [["order", M11, "--max-degree", "5"], "raise --max-degree (now 5)"],
    [["order", M11, "--max-entries", "5"], "raise --max-entries (now 5)"],
    [["order", M11, "--max-input-size", "5"], "raise --max-input-size (now 5)"],
    [["order", M11, "--format", "meataxe"], "MeatAxe header"],
    [["order"], "name a file"],
    [["order", "-", "-"], "only once", "()"],
    [["order", "no\nsuch"], "no\\u{a}such: no such file"],
    [["order", INPUTS], "a folder"],
    [["order", `${ROOT}src/kernels/simd/kernels.wasm`], "a binary file"],
    [["contains", M11], "--element"],
    [
      ["contains", M11, "--element", "(1,2"],
      "--element: line 1, column 1: the cycle is not closed",
    ],
    [["contains", M11, "--element", "(0,1)"], "points count from 1"],
    [["contains", M11, "--element", "a"], '"a" is not a permutation'],
    [["contains", M11, "--element", "(1,2),(3,4)"], "one permutation but found 2"],
    [["stabilizer", M11], "--point"],
    [["stabilizer", M11, "--point", "0"], '"0" is not a point from 1 to 11'],
    [["stabilizer", "--point", "2"], '"2" is not a point from 0 to 1', "(0,1)"],
    [["orbits", M11, "--point", "1,2"], "one point"],
    [["dot", M11, "--kind", "chain", "--point", "1"], "--base-prefix"],
    [["convert", M11], "--to"],
    [["convert", M11, "--to", "gap", "--json"], "contradicts"],
    [["permutations", "a", "--length", "1.5"], "not a whole number"],
    [["permutations", "a", "--start", "2", "--end", "1"], "--end is less than --start"],
  ];
  for (const [args, cause, stdin] of cases) {
    it(`says ${cause}`, () => assertStringIncludes(failureOf(args, stdin), cause));
  }
});
