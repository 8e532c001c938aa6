import { assert, assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { SchreierSims } from "@schreier/core";
import { generalLinearGroup, matrixTraits } from "../../examples/matrix_group.ts";
import { denoCommand, ROOT } from "../../tools/deno_command.ts";

it("the matrix example prints the order of GL(4,3)", async () => {
  const { stdout } = await denoCommand(["run", `${ROOT}examples/matrix_group.ts`]).output();
  assertEquals(new TextDecoder().decode(stdout), "GL(4,3) has order 24261120\n");
});

it("GL(n,p) has as many elements as there are ordered bases", () => {
  for (const [n, p] of [[1, 2], [1, 7], [2, 5], [3, 3], [5, 2]]) {
    let bases = 1n;
    for (let i = 0; i < n; i++) bases *= BigInt(p ** n - p ** i);
    assertEquals(generalLinearGroup(n, p).size(), bases);
  }
});

it("two transvections generate the matrices of determinant 1", () => {
  const group = new SchreierSims(matrixTraits(2, 5));
  group.addGenerator([[1, 1], [0, 1]]);
  group.addGenerator([[1, 0], [1, 1]]);
  for (let code = 0; code < 625; code++) {
    const [a, b, c, d] = [1, 5, 25, 125].map((unit) => Math.floor(code / unit) % 5);
    assertEquals(group.contains([[a, b], [c, d]]), (a * d - b * c + 25) % 5 === 1);
  }
  assert(!group.contains([[1]]));
});
