// Which group a session or a program is about.

import { assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { parseGenerators } from "@schreier/core";
import { type Case, reads, type Refusal, refuses } from "./cases.ts";

const AB = "(1,2,3) (1,2)(3,4)";
const G = "G := Group((1,2,3),(1,2)(3,4));";
const LIST = "[ (1,2,3), (1,2)(3,4) ]";

reads(
  "later statements that make no group",
  [
    "w := Factorization(G, (2,3,4));",
    "n := Size(G);; o := Orbits(G, [1,2,3,4]);; x := G.1*G.2;; Print(n);",
    "hom := EpimorphismFromFreeGroup(G);; w := PreImagesRepresentative(hom, (2,3,4));",
    "options := rec(limit := 5, base := [2,1]);",
    "H := DerivedSubgroup(G);; Size(G);",
    "Size(Group((1,2,3),(1,2)(3,4)));",
    "Generators of PSL(2,3)",
  ].map((rest): Case => [`${G}\n${rest}`, AB]),
);

reads("printed generators", [
  [`gap> K := TransitiveGroup(4,4);\n[2^2]3\ngap> GeneratorsOfGroup(K);\n${LIST}`, AB],
  [`gap> K := PSL(2,3);;\ngap> Random(K);\n(2,3,4)\ngap> Print(K.generators);\n${LIST}`, AB],
  [`gap> K := PSL(2,3);;\ngap> Print(K, "\\n");\nGroup( ${LIST} )`, AB],
  [`gap> GeneratorsOfGroup(PSL(2,3));\n${LIST}`, AB],
  ["gap> K := PSL(2,3);;\ngap> K.1;\n(1,2,3)\ngap> K.2;\n(1,2)\n(3,4)", AB],
  [`sage: K = PSL(2,3)\nsage: K.gens()\n${LIST}\nsage: K.order()\n12`, AB],
  ["> K := Alt(4);\n> Generators(K);\n{\n    (1, 2, 3),\n    (1, 2)(3, 4)\n}", AB],
  ["gap> K.2;\n(1,2,3)", "(1,2,3)"],
  [`gap> ${G}\ngap> x := Foo(G);\n17`, AB],
  ["G = PSL(2,3)\na = (1,2,3)\nb = (1,2)(3,4)", AB],
]);

const NAMED = "gap> K := PSL(2,3);;\n";
const PICKS = "gap> K.1;\n(1,2,3)\ngap> K.2;\n(1,2)(3,4)\n";
const noted = (line: number, rest = "") => ({
  notes: [`line ${line}: the 2 printed generators were taken as all the generators of "K"${rest}`],
});
const STATED = ", whose order is stated as 12";

reads("what is assumed is noted", [
  [NAMED + PICKS, AB, noted(3)],
  [PICKS, AB, noted(2)],
  [(NAMED + PICKS).replaceAll("gap> ", ""), AB, noted(3)],
  [NAMED + PICKS.replace(/K\.\d/g, 'Print($&, "\\n")'), AB, noted(3)],
  [NAMED + PICKS.replace(/K\.(\d)/g, "x$1 := $&"), AB, noted(3)],
  [NAMED + PICKS.replace(/K\.(\d)/g, "GeneratorsOfGroup(K)[$1]"), AB, noted(3)],
  [`${NAMED}gap> [K.1, K.2];\n${LIST}`, AB, noted(3)],
  [`${NAMED}gap> GeneratorsOfGroup(K){[1,2]};\n${LIST}`, AB, noted(3)],
  ...[
    "gap> Size(K);\n12",
    "gap> n := Order( K );\n12",
    'gap> Print(Size(K), "\\n");\n1\\\n2',
    "gap> K;\n<permutation group of size 12 with \n2 generators>",
    "gap> L := K;;\ngap> Size(L);\n12",
  ].map((rest): Case => [NAMED + PICKS + rest, AB, noted(3, STATED)]),
  [
    "sage: K = PSL(2,3)\nsage: K.0\n(1,2,3)\nsage: K.1\n(1,2)(3,4)\nsage: K.order()\n12",
    AB,
    noted(3, STATED),
  ],
  // None of these is the order of the group.
  ...[
    "gap> Order(K.1);\n3",
    "gap> Size(Centre(K));\n1",
    "gap> Size(GeneratorsOfGroup(K));\n2",
    "gap> Order(K.1); Size(K);\n3\n12",
  ].map((rest): Case => [NAMED + PICKS + rest, AB, noted(3)]),
  [
    `gap> K := Foo();\n<permutation group of size 6 with 3 generators>\n${NAMED}${PICKS}`,
    AB,
    noted(5),
  ],
  [`${NAMED}gap> Stabilizer(K,1);\nGroup([ (2,3,4) ])`, "(2,3,4)", {
    notes: ['line 3: the result of "Stabilizer" was taken as the group, and not "K"'],
  }],
  ["gap> x := Random(K);\n(2,3,4)", "(2,3,4)", {
    notes: ["line 2: printed elements of a group were taken as its generators"],
  }],
  [`${NAMED}gap> GeneratorsOfGroup(K);\n${LIST}\n${PICKS}`, AB, { notes: [] }],
  [`gap> K := PSL(2,3);\nGroup(${LIST})\ngap> K.1;\n(1,2,3)`, AB, { notes: [] }],
  [G, AB, { notes: [] }],
]);

it("notes name their input, and are no enumerable field", () => {
  const parsed = parseGenerators(["(1,2)", PICKS]);
  assertEquals(parsed.notes, [`input 2, ${noted(2).notes[0]}`]);
  assertEquals(Object.keys(parsed), ["0", "1", "2", "degree", "names", "format", "base"]);
});

refuses("printed generators that are not all", [
  ...[
    `gap> K := Foo();\n<permutation group with 3 generators>\n${PICKS}`,
    `gap> Foo();\n<permutation group with 3 generators>\ngap> K := last;;\n${PICKS}`,
    `${NAMED}${PICKS}gap> K;\n<permutation group of size 12 with 3 generators>`,
    `${NAMED}${PICKS}gap> Length(GeneratorsOfGroup(K));\n3`,
    `${NAMED}gap> l := GeneratorsOfGroup(K);;\ngap> Size(l);\n3\n${PICKS}`,
    `${NAMED}${PICKS}gap> Ngens(K);\n3`.replaceAll("gap", ""),
  ].map((text): Refusal => [text, '"K" has 3 generators, but the text prints only 2']),
  [NAMED + PICKS.replace("K.2", "K.3"), "has at least 3 generators"],
  [NAMED + PICKS.replace("K.2", "K.1 "), "only a group's name"],
  [`${NAMED}gap> Print(K.1, "\\n");\n(1,2,3)`, "only a group's name"],
  [`${NAMED}gap> GeneratorsOfGroup(A(B(C(K))))[1];\n(1,2,3)`, "only a group's name"],
  [NAMED + PICKS.replace("K.2", "L.2"), 'generators of both "K" and "L"'],
  ["gap> K.1; K.2;\n(1,2)\n(3,4)", "a line of its own"],
  ["gap> Print(K.1, K.2);\n(1,2)(3,4)", "2 generators are asked for, but this reads as 1"],
]);

reads("logs without prompts", [
  [`${G}\nGroup(${LIST})\nOrbit(G,1);\n[ 1, 2, 4, 3 ]\nRandom(G);\n(2,3,4)\nLogTo();`, AB],
  ["a := (1,2,3);\n(1,2,3)\nb := (1,2)(3,4);\n(1,2)(3,4)\nGroup(a,b);\n", AB, {
    names: ["a", "b"],
  }],
  [`K := PSL(2,3);\nA4\nRandom(K);\n(2,3,4)\nGeneratorsOfGroup(K);\n${LIST}\nSize(K);\n12`, AB],
  [`${G}\nStabilizer(G,1);\nGroup([ (2,3,4) ])`, AB],
  ['LoadPackage("atlasrep");\n(1,2,3)\n(1,2)(3,4)', AB],
]);

refuses(
  "a group that is only named",
  [
    "gap> K := AlternatingGroup(5);;\ngap> r := Random(K);\n(1,4,2)\ngap> Size(K);\n60",
    "gap> K := MathieuGroup(24);;\ngap> K.1;\n(1,2,3)",
    "gap> Random(SymmetricGroup(5));\n(1,2)",
    "K := AlternatingGroup(5);\n(1,2,3)",
    "K := AlternatingGroup(5);;\nx := (1,2,3);;\nx in K;",
    "K = SymmetricGroup(5)\nK.random_element()\n(1,2,3)",
    'sage: K = SymmetricGroup(5)\nsage: x = K("(1,2)")\nsage: K.order()\n120',
  ].map((text): Refusal => [text, "only a group's name"]),
);

refuses("a later group", [
  ...[
    "H := WreathProduct(G,G);;\nSize(H);",
    "H := DerivedSubgroup(G);",
    "H := Stabilizer(G, 1);; Size(H); Size(G);",
    "H := G^(1,5);",
    "H := SymmetricGroup(5);",
    "H := Mystery(3);",
  ].map((rest): Refusal => [`${G}\n${rest}`, '"H" may be a second group, after "G" of line 1']),
  [`${G}\nSize(DirectProduct(G,G));`, 'comes from "DirectProduct"'],
  [`${G}\nH := Group((1,2));`, '"H" is a second group, unlike that of line 1, "G"'],
  [`gap> ${G}\ngap> H := Centre(G);;\ngap> GeneratorsOfGroup(H);\n[ (5,6) ]`, "second group"],
]);

refuses("what an unread statement may change", [
  ["l := [(1,2)];; m := l;; c := (2,3);; Add(m, c); Group(l);", 'may change "l"'],
  ["a := Foo(1);; b := (1,2);; Size(Group(a, b));", '"a" is not defined'],
]);

refuses("notations that are not read", [
  ["[ (1,2,3)(4,5)( [...] ), (1,4) ]", "GAP cut this output short; use Print"],
  ["gap> GeneratorsOfGroup(G);\n[ (1,2)( [...] ) ]", "GAP cut this output short"],
  ["u = cperm([1,2,3,4])\nK = permutation_group(4, [u])", "Oscar"],
  ["\\pi = \\begin{pmatrix} 1&2&3 \\\\ 2&3&1 \\end{pmatrix}\n(1,2)", "two-line notation"],
  ["PermutationGroup([('x','y','z'),('x','y')])", "points are numbers"],
  ["kind,moves\nring,\"{'p': [1, 2, 0]}\"", "inside a CSV cell"],
  [`(1 2)(${Array.from({ length: 30 }, (_, i) => i + 3).join(" ")})\n   (40 41)`, "may continue"],
  ["(1,2)\nU(2,3)", '"U" is not a function'],
]);
