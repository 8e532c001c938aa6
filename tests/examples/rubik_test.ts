import { assert, assertEquals, assertNotEquals, assertStringIncludes } from "@std/assert";
import { it } from "@std/testing/bdd";
import { denoCommand, ROOT } from "../../tools/deno_command.ts";

const SOLVED = ["    UUU", "LLL FFF RRR BBB", "    DDD"].flatMap((row) => [row, row, row]);

async function runExample(...args: string[]) {
  const output = await denoCommand(["run", `${ROOT}examples/rubik.ts`, ...args]).output();
  const lines = new TextDecoder().decode(output.stdout).split("\n");
  return {
    code: output.code,
    error: new TextDecoder().decode(output.stderr),
    title: lines[0],
    before: lines.slice(1, 10),
    solution: lines[12],
    after: lines.slice(15, 24),
  };
}

it("the cube example prints moves that undo a scramble", async () => {
  const scramble = "D2 F' U2 B R2 F2 L' U B' R D F2 L U' R2 B D' L2 F R'";
  const { title, before, solution, after } = await runExample(scramble);
  assertEquals(title, "One of 43252003274489856000 positions:");
  assertNotEquals(before, SOLVED);
  assertEquals(after, SOLVED);
  assert(solution.split(" ").length <= 120);
  assertEquals((await runExample(scramble, solution)).before, SOLVED);
});

it("the cube example turns faces as a real cube does", async () => {
  const { before, solution } = await runExample("R U");
  assertEquals(before, [
    "    UUU",
    "    UUU",
    "    FFF",
    "FFD RRR UBB LLL",
    "LLL FFD RRR UBB",
    "LLL FFD RRR UBB",
    "    DDB",
    "    DDB",
    "    DDB",
  ]);
  assertEquals(solution, "U' R'");
});

it("the cube example scrambles by itself, and refuses an unknown move", async () => {
  assertEquals((await runExample()).after, SOLVED);
  const { code, error } = await runExample("R X");
  assertEquals(code, 2);
  assertStringIncludes(error, '"X" is not a move');
});
