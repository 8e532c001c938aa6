// The output of dreadnaut and bliss, and the graphs that they take.

import { reads, refuses } from "./cases.ts";

const SQUARE = `(1 3)
level 2:  3 orbits; 1 fixed; index 2
(0 1)(2 3)
level 1:  1 orbit; 0 fixed; index 4
1 orbit; grpsize=8; 2 gens; 6 nodes; maxlev=3
cpu time = 0.00 seconds
`;
const D8 = "(2,4) (1,2)(3,4)";
const ROWS = SQUARE.replace("(1 3)", " 0 3 2\n    1").replace("(0 1)(2 3)", " 1 0 3 2");
const WRAPPED = SQUARE.replace("(0 1)(2 3)", "(0 1)\n   (2\n    3)");
const CANONICAL = " 0 1 3 2\n  0 :  1 2;\n  1 :  0\n      3;\n  2 :  0 3;\n  3 :  1 2;\n";
const TRACES = `Gen(A) #1: (1 3)
 Level 1:  3 cells; 1 singleton; target cell: 2; 2 orbits; 2 nodes (1 kept); 1 update;
Gen #2: (0 1)
   (2 3)
1 orbit; grpsize=8; 2 gens; 1 node (1 peak); maxlev=0
`;
const summary = (orbits: number, size: number, count: number) =>
  `${orbits} orbits; grpsize=${size}; ${count} gens; 3 nodes; maxlev=2\n`;

reads("dreadnaut", [
  [SQUARE, D8, { format: "cycles", base: 0, degree: 4 }],
  [WRAPPED, D8],
  [WRAPPED.replace(/^/gm, "    ").replaceAll("\n", "\r\n"), D8],
  [ROWS, D8, { format: "table", base: 0 }],
  [TRACES, D8],
  [`${ROWS}${CANONICAL} 0:3 (4);\n[N461026f2 1c16418e 6851a662]\n`, D8],
  [`${ROWS}${CANONICAL}${ROWS}`, D8],
  [`Dreadnaut version 2.8.6 (64 bits).\n> n=4 g\n 0 : 1 3;\n 1 : 2;\n 2 : 3.\n> x\n${SQUARE}`, D8],
  [`>  0 : > ${SQUARE}>  0 1 2 3 (4);\n> `, D8],
  [SQUARE.split("\n").slice(0, 4).join("\n"), D8],
  [summary(3, 1, 0), "", { degree: 3 }],
  // The orbits give the number of vertices, and so show where the labels start.
  [`(1 2)\n${summary(3, 2, 1)}`, "(2,3)", { base: 0, degree: 4 }],
  [`(1 3)\n${summary(2, 2, 1)}`, "(1,3)", { base: 1, degree: 3 }],
  [` 7 6 5\n${summary(2, 2, 1)}`, "(5,7)", { base: 1, degree: 7 }],
]);

// With M=3, the generators are those of the first repeat, and their count is that of the last.
const REPEATED = `${TRACES.replace("2 gens", "3 gens")}cpu time = 0.0000503 seconds\n`;
const ASSUMED = "the 2 printed generators were taken as all the generators of the group";
const PROGRESS = "------------- 1, 2)  1 | {de8, 635b} 0 {0:d5f} (2) [A(1,1)] \n";

reads("Traces", [
  [TRACES, D8, { notes: [] }],
  [REPEATED, D8, { notes: [`line 1: ${ASSUMED}, whose order is stated as 8`] }],
  [REPEATED.replace("3 gens", "1 gen").replace("cpu", "canupdates=0; cpu"), D8],
  [REPEATED.replace("grpsize=8", "grpsize=8.0e10"), D8, { notes: [`line 1: ${ASSUMED}`] }],
  [TRACES.split("1 orbit")[0], D8, { notes: [`line 3: ${ASSUMED}`] }],
  [PROGRESS + TRACES, D8],
  [`RFLT TCELL SelNxtLev ${TRACES}`, D8],
  [`# Gen #1: (0 2)\n${TRACES}`, D8],
]);

refuses("damaged output of dreadnaut", [
  [REPEATED.replace("0.0000503", "0.00"), "counts 3 generators, but there are 2"],
  [PROGRESS + SQUARE, "not understood"],
  [TRACES.replace("   (2 3)", `${PROGRESS}   (2 3)`), "not understood"],
  [SQUARE.replace("(1 3)\n", ""), "counts 2 generators, but there are 1"],
  [WRAPPED.replace("   (2", "(2"), "counts 2 generators, but there are 3"],
  [summary(1, 8, 2), "the command +a"],
  [SQUARE.replace("(0 1)(2 3)", "(1 3)"), "do not have 1 orbits"],
  [TRACES.replace("#2", "#3"), "counts 3 generators, but there are 2"],
  [SQUARE.split("\n").slice(0, 3).join("\n"), "the output stops"],
  [`${SQUARE}(0 2)\n${summary(3, 2, 1)}`, "a second group, unlike that of line 1"],
  [`${SQUARE}also (0 2)`, "not understood"],
]);

const BLISS = `Generator: (2,4)
Level 1: orbits=3, index=2/2, all_same_level=1
Generator: (1,2)(3,4)
Canonical labeling: (1,4,2,3)
Nodes:          6
Canrep updates: 1
Generators:     2
|Aut|:          8
Total time:\t0.00 seconds
`;

reads("bliss", [
  [BLISS, D8, { format: "cycles", base: 1, degree: 4 }],
  [BLISS + BLISS, D8],
  ["Generator: (2,4)\nGenerator: (1,2)(3,4)\n", D8, { notes: [`line 1: ${ASSUMED}`] }],
  ["Generator: (2,4)\nGenerator: (1,2)(3,4)\nCanonical labeling: (1,4,2,3)\n", D8, { notes: [] }],
  ["Canonical labeling: (2,4,6,3,5)\n", ""],
  ["Canonical labeling: \n", ""],
  ["Canonical labeling: \nCanrep updates: 0\nGenerators:     0\n|Aut|:          1\n", ""],
]);

refuses("damaged output of bliss", [
  [BLISS.replace("Generator: (2,4)\n", ""), "counts 2 generators, but there are 1"],
  [BLISS.replace("(1,2)(3,4)", "(1,2)\n(3,4)"), "not understood"],
  [BLISS + BLISS.replace("(2,4)", "(1,2)"), "a second group"],
  ["Generator: (2,4)\nCanonical labeling: (1,2)\nGenerator: (1,2)\n", "a second group"],
]);

refuses(
  "graphs",
  [
    "c a path\np edge 2 1\ne 1 2",
    "IheA@GUAo\n",
    ">>graph6<<C~",
    ":Fa@x^",
    "n=4 g\n1;2;3;0.\nx",
    "graph G {\n 1 -- 2;\n}",
    "0 1\n1 2\n2 0",
    "source,target\n1,2\n2,3",
    "0 1 1\n1 0 1\n1 1 0",
    '{"edges": [[0,1],[1,2]]}',
  ].map((text) => [text, "this is a graph, not generators"]),
);
