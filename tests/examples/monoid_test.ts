import { assertEquals, assertStringIncludes } from "@std/assert";
import { it } from "@std/testing/bdd";
import { countMatrices, countTransformations } from "../../examples/monoid.ts";
import { denoCommand, ROOT } from "../../tools/deno_command.ts";
import { describeOnEachStrategy, times } from "../packed/support.ts";

/** Closes the identity under the four generators, as operations on the columns of plain rows. */
function countByDefinition(n: number): number {
  const operations = [
    (row) => row & ~3 | row >> 1 & 1 | (row & 1) << 1,
    (row) => (row << 1 | row >> n - 1) % 2 ** n,
    (row) => row | row >> 1 & 1,
    (row) => row % 2 ** (n - 1),
  ];
  const one = times(n, (i) => 1 << i), seen = new Map([[`${one}`, one]]);
  for (const rows of seen.values()) {
    for (const next of operations.map((operation) => rows.map(operation))) {
      seen.set(`${next}`, next);
    }
  }
  return seen.size;
}

describeOnEachStrategy("the monoid example", () => {
  it("finds all n^n transformations", () => {
    assertEquals([2, 3, 4, 5].map(countTransformations), [4, 27, 256, 3125]);
  });

  it("finds the matrices that a plain search finds", () => {
    assertEquals([2, 3].map(countMatrices), [2, 3].map(countByDefinition));
  });
});

it("the monoid example runs without permissions, and refuses sizes out of reach", async () => {
  const run = (...args) => denoCommand(["run", `${ROOT}examples/monoid.ts`, ...args]).output();
  assertEquals(
    new TextDecoder().decode((await run()).stdout),
    `823543 transformations of 7 points\n${countByDefinition(4)} boolean matrices of dimension 4\n`,
  );
  const { code, stderr } = await run("16");
  assertEquals(code, 2);
  assertStringIncludes(new TextDecoder().decode(stderr), "give 2 to 8 points");
});
