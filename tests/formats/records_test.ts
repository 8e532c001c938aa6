// Tables, objects, records and domains.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { parseGenerators } from "@schreier/core";
import { type Case, reads, refuses } from "./cases.ts";

const S3 = "(1,2,3) (1,2)";

reads(
  "tables with row numbers",
  [
    ",0,1,2\n0,1,2,0\n1,1,0,2",
    ",0,1,2\n0,2,3,1\n1,2,1,3",
    ",0,1,2\n3,1,2,0\n7,1,0,2",
    ",0,1,2\nr,2,3,1\ns,2,1,3",
    "\t0\t1\t2\n0\t1\t2\t0\n1\t1\t0\t2",
    "   0  1  2\n0  1  2  0\n1  1  0  2",
    "0,1,2,0\n1,1,0,2",
    "id;a;b;c\n1;2;3;1\n2;2;1;3",
    '"","V1","V2","V3"\n"1",2,3,1\n"2",2,1,3',
    "     [,1] [,2] [,3]\n[1,]    2    3    1\n[2,]    2    1    3",
  ].map((text): Case => [text, S3, { format: "table", degree: 3 }]),
);

reads("tables whose first column only looks like row numbers", [
  ["1 2 3\n2 3 1\n3 1 2", "() (1,2,3) (1,3,2)"],
  ["0,2,1\n1,0,2", "(2,3) (1,2)"],
]);

refuses("tables with a bad cell", [
  ["turn,2,,1", "row 1, cell 3 is empty"],
  ["turn;2;x;1\nflip;2;1;3", 'row 1, cell 3 is "x"'],
  ["2,1,3\nturn,2,,1", "row 2, cell 3 is empty"],
  ["2,1,\n2,3,", "row 2, cell 3 is empty"],
  [",3,1", "row 1, cell 1 is empty"],
  ["turn,2,3,", "row 1, cell 4 is empty"],
  ["2\t\t3", "row 1, cell 2 is empty"],
  [",4,1,3\n2,1,3,4", "row 1, cell 1 is empty"],
  ["2,3,\n2,1,3", "row 1, cell 3 is empty"],
  ["2,3,1\n,2,1", "row 2, cell 1 is empty"],
  ["2\t\t1\t3\n2\t1\t4\t3", "row 1, cell 2 is empty"],
  ["NaN;3;1\n2;1;3", 'row 1, cell 1 is "NaN"'],
  ["2,3,1\nNA,NA,NA", 'row 2, cell 1 is "NA"'],
  ["a,2,3,1\nb,x,2,1", 'row 2, cell 2 is "x"'],
  [",0,1,2\n0,1,,0\n1,1,0,2", "row 2, cell 3 is empty"],
  ["a\t2\t3\t1\t4\nb\t21\t4\t3", "row 2 is not a list of images"],
  ["1,2,1", "sends two points to 1"],
]);

const NAMED = { names: ["U", "R'"] };

reads("objects and records", [
  [`{"turns": [[1,2,0],[1,0,2]], "names": ["U", "R'"]}`, S3, NAMED],
  [`{"move_names": ["U", "R'"], "moves": ["(1,2,3)", "(1,2)"], "state": [0,1,2]}`, S3, NAMED],
  [`{"central_state": [0,0,1], "generators": {"U": [1,2,0], "R'": [1,0,2]}}`, S3, NAMED],
  ['{"generators": [[1,2,0],[1,0,2]], "labels": ["x", "y", "z"]}', S3],
  ["rec(\n  generators := [ (1,2,3), (1,2) ],\n  size := 6 )", S3, { format: "gap" }],
  ['r := rec(base := [2,1], gens := [(1,2,3),(1,2)], name := "S3");; Group(r.gens);', S3],
  ["return rec(a := (1,2,3), b := (1,2), degree := 5);", S3, { names: ["a", "b"], degree: 5 }],
  ["rec(group := Group((1,2,3),(1,2)), size := 6)", S3],
  ["PermutationGroup([(2,5),(5,7)], domain=[2,5,7])", "(2,5) (5,7)", { degree: 7 }],
]);

refuses("objects and domains that disagree with their generators", [
  ['{"actions": [[1,2,0]], "names": ["turn", "flip"]}', "2 names for 1 generators"],
  ["[[NaN,2,0],[1,0,2]]", 'a point is missing: "NaN"'],
  ["[[1,2,0],[1,null,2]]", 'found "null"'],
  ["PermutationGroup([(2,4)], domain=[2,5,7])", "point 4 is not in the domain"],
  ["PermutationGroup([[2,1]], domain=[2,5])", "write cycles"],
  ["PermutationGroup([(1,2)], domain=[1,2,2])", "stands twice"],
]);

it("a degree with generators reads back exactly", () => {
  const groups = [[0, []], [0, [[]]], [3, []], [1, [[0]]], [3, [[0, 1, 2], [1, 0, 2]]]] as const;
  for (const [degree, generators] of groups) {
    const parsed = parseGenerators(JSON.stringify({ degree, generators }));
    assertEquals([parsed.degree, parsed.map((perm) => perm.toArray())], [degree, generators]);
  }
});

describe("escapes in the names of JSON", () => {
  const names = [
    "caf\u00e9",
    "\u00e9",
    'a"b',
    '"',
    "\\",
    "a\\",
    "x/y",
    "t\tu\n",
    "2'",
    "😀",
    'a"],[1',
  ];
  const ascii = (value: unknown) =>
    JSON.stringify(value).replaceAll("/", "\\/")
      .replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  for (const name of names) {
    it(ascii(name), () => {
      const move = { C: { permutation: [1, 0] } };
      for (
        const value of [
          { [name]: [1, 0], z: [0, 1] },
          { names: [name, "z"], generators: [[1, 0], [0, 1]] },
          [{ name, images: [1, 0] }, { name: "z", images: [0, 1] }],
          { orbits: { C: { numPieces: 2, orientations: 1 } }, moves: { [name]: move, z: {} } },
        ]
      ) {
        const parsed = parseGenerators(ascii(value));
        assertEquals([parsed.names, parsed.join()], [[name, "z"], "(1,2),()"], ascii(value));
      }
    });
  }
});
