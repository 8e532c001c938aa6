import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { INPUTS } from "../formats/samples.ts";
import { jsonOf, linesOf, schreier } from "./harness.ts";

const T3 = "[[2,1,3],[2,3,1],[1,1,3]]";

describe("schreier semigroup", () => {
  it("counts what all transformations of three points have", () => {
    // An R-class for each partition, an L-class for each image, and a D-class for each rank.
    const classes = { R: "5", L: "7", H: "13", D: "3" };
    assertEquals(jsonOf(["semigroup"], T3), {
      degree: 3,
      generators: 3,
      size: "27",
      idempotents: "10",
      classes,
    });
    assertEquals(linesOf(["semigroup"], T3).slice(2, 5), [
      "size:        27",
      "idempotents: 10",
      "R-classes:   5",
    ]);
  });

  it("reads each form", () => {
    const gap =
      "Transformation( [ 2, 1 ] ), Transformation( [ 2, 3,\n 1 ] ), Transformation( [ 1, 1 ] )";
    for (
      const [size, text, ...flags] of [
        [27, `[ ${gap} ]`],
        [27, `Semigroup( [ ${gap} ] )`],
        [
          27,
          `gap> S := Semigroup(${gap});\n<transformation semigroup of degree 3 with 3 generators>`,
        ],
        [27, "# T3\r\n2 1 3\r\n2 3 1\r\n1 1 3\r\n"],
        [27, "2,1,3\n2,3,1\n1,1,3"],
        [27, "sep=;\r\n2;1;3\r\n2;3;1\r\n1;1;3"],
        [27, `\`\`\`json\n${T3}\n\`\`\``],
        [27, "[1,0,2]\n[1,2,0]\n[0,0,2]", "--base", "0"],
        [2, "a := Transformation([2,3,3]);; b := Transformation([2,1]);; S := Semigroup(a);"],
        [3, "Monoid( [ Transformation( [ 2, 3, 3 ] ) ] )"],
        [3, "[2,3,3]", "--monoid"],
        // The sizes from here on are GAP's.
        [244, "Transformation([2,3,1]), Transformation([1,2],[2,2]), Transformation([4,3..1])"],
        [244, "[2,3,1,4]\n[2,2,3,4]\n[4,3..1]"],
        [1, "Transformation([1..4])"],
        [13, "a := PartialPerm([2,0,1]);\n[3,1,2]\nb := PartialPerm([1,2],[2,3]);\n[1,2,3]"],
        [13, "PartialPerm([0,2],[1,0]), PartialPerm([0,1],[1,2])", "--base", "0"],
        [19, "InverseSemigroup(PartialPerm([2,0,1]), PartialPerm([1,2],[2,3]))"],
        [2, "Monoid(PartialPerm([2,3],[3,2]))"],
        [3, "PartialPerm([2],[5])", "--monoid"],
        [2, 'LoadPackage("io");\ntrue\nSize(Semigroup(Transformation([2,1])));\n2'],
        [3, "IdentityTransformation, Transformation([2,3,3])"],
      ]
    ) assertEquals(linesOf(["semigroup", "--size", ...flags], text), [`${size}`], text);
  });

  it("reads GAP's logs, with and without prompts, and agrees with their answers", () => {
    const partial = Deno.readTextFileSync(`${INPUTS}gap-partial-perms.txt`);
    for (const log of [partial, partial.replaceAll("gap> ", "")]) {
      const { generators, size, idempotents, classes: { R, D } } = jsonOf(["semigroup"], log);
      assertEquals([generators, size, idempotents, R, D], [4, "32", "9", "10", "6"]);
    }
    assertEquals(linesOf(["semigroup", "--size", `${INPUTS}gap-transformations.txt`]), ["244"]);
  });

  it("names the cause of a refusal", () => {
    for (
      const [text, message, ...flags] of [
        ["", "no generators found"],
        ["[0,1,1]", "image 0 is outside 1 to 3"],
        ["2 1 3\n1 1", "line 2, column 1: there are 2 images here, but 3 before"],
        ["[2,1,,3]", "expected an image"],
        [",1,3", "row 1, cell 1 is empty"],
        ["2,1,3\n,1,3", "row 2, cell 1 is empty"],
        ["\t1\t1\n2\t1\t3", "row 1, cell 1 is empty"],
        ["2;1;3\n1;1;", "row 2, cell 3 is empty"],
        ["2,1,\n2,3,", "row 2, cell 3 is empty"],
        [",1,1\n,1,9", "image 9 is outside 1 to 2"],
        ["Transformation([1,1],[2,3])", "point 1 stands twice"],
        ["Transformation([1,2],[2])", "1 images for 2 points"],
        ["Transformation([4,2..1])", "not a range"],
        ["Transformation([99999999],[1])", "raise --max-degree"],
        ["PartialPerm([2,0,2])", "point 2 stands twice"],
        ["PartialPerm([0],[1])", "point 0 occurs"],
        ["PartialPerm([1,0])", "a point or no image", "--base", "0"],
        ["PartialPerm([2]), Transformation([1,1])", "both transformations and partial"],
        ["InverseSemigroup(Transformation([1,1]))", "only of partial permutations"],
        ["S := Semigroup([1,1]);\nSize(ClosureSemigroup(S, [2,1]));", '"Size" is not'],
        ["S := Semigroup([1,1]);\nSize(S);\n1\nSemigroup([2,1])", "second semigroup"],
        ["S := Semigroup([1,1]);\nT := Semigroup ([2,1]);", "second semigroup"],
        ["a := [2,3,1];\nb := Inverse(a);", "not clear which"],
        ["(1,2,3)", "expected a transformation"],
        ["Transformation([2,1])^2", "expected a transformation"],
        ["Semigroup([1,1]); Semigroup([2,1]);", "second semigroup"],
        ["a := [1,1]; b := [2,1]; c := [a];", "not clear which"],
        ["<transformation semigroup of degree 3 with 3 generators>", "only a description"],
        [T3, "raise --max-work", "--max-work", "5"],
        [T3, "raise --max-bytes", "--max-bytes", "5"],
      ]
    ) {
      const { status, stdout, stderr } = schreier(["semigroup", ...flags], text);
      assertEquals([status, stdout], [2, ""], text);
      assertStringIncludes(stderr, message);
    }
  });
});
