import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { LimitError, ParseError, parseGenerators, type Perm } from "@schreier/core";
import { reads, refuses } from "./cases.ts";

// The piece at the second place comes to the first, and is twisted once on its way. So (place 2,
// orientation 0), which is point 4, goes to (place 1, orientation 1), which is point 2.
const TWIST = "(1,4,2,5,3,6)";
const SETS = "Name toy\nSet C 2 3\nSet E 2 1\nSolved\nC\n1 1\n0 ?\nEnd\n";
const MOVES = "Move F\nC\n2 1\n0 1\nEnd\nMove 2R'\nE\n2 1\nEnd\n";
const FACTS = { names: ["F", "2R'"], degree: 8 };

reads("ksolve and twsearch", [
  [SETS + MOVES, `${TWIST} (7,8)`, { ...FACTS, format: "table", base: 1 }],
  [(SETS + MOVES).toLowerCase(), `${TWIST} (7,8)`],
  [SETS + MOVES, `${TWIST} (7,8)`, { base: 0 }, { base: 0 }],
  [SETS + MOVES.replace("0 1", "3 7"), `${TWIST} (7,8)`, { notes: [] }],
  [SETS + MOVES.replace("0 1", "-6 -5").replace("E\n2 1", "E\n2 1\n1 1"), `${TWIST} (7,8)`],
  [`${SETS}MoveTransformation F\nC\n1 0\n1 0\nEnd`, TWIST],
  [`# 1 2 3 4\n${SETS}Move F # front\nE\n2 1\n0 0\nC\n2\n1\n\n0 1\nEnd`, `${TWIST}(7,8)`],
  [
    `${SETS}Illegal E 1 2\n${MOVES}MoveSequence G F F\nIgnore\nE\n1 0\nEnd\nBlock\nC\n1 2\nEnd`,
    `${TWIST} (7,8)`,
    { notes: ['line 9: "Illegal" was ignored, and every move was taken as always possible'] },
  ],
]);

refuses("damaged ksolve", [
  [SETS, "the puzzle has no move"],
  [SETS + MOVES.replace("End\n", ""), '"Move F" has no End'],
  [SETS + MOVES.replace("Move F\n", ""), "outside every Move block"],
  [SETS + MOVES.replace("2 1", "2 2"), 'in move "F", set "C" needs each of 1 to 2 once'],
  [SETS + MOVES.replace("0 1", "0 1 0"), "needs 2 orientations"],
  [SETS + MOVES.replace("E\n", "X\n"), 'the name of a set but found "X"'],
  [`${SETS}Move F\nE\n2 1\nE\n1 2\nEnd`, 'set "E" stands twice'],
  [`Set C 2 1\n${SETS}${MOVES}`, 'set "C" is defined twice'],
]);

const F = { C: { permutation: [1, 0], orientationDelta: [1, 0] } };
const R = { E: { permutation: [1, 0], orientationDelta: [0, 0] } };
const kpuzzle = (moves: object, pieces = 2, derivedMoves: object = { G: "[F: 2R']" }) =>
  JSON.stringify({
    name: "toy (2x2)",
    orbits: [
      { orbitName: "C", numPieces: pieces, numOrientations: 3 },
      { orbitName: "E", numPieces: 2, numOrientations: 1 },
    ],
    defaultPattern: { C: { pieces: [0, 0], orientation: [0, 0] } },
    moves,
    derivedMoves,
  });

reads("KPuzzle", [
  [kpuzzle({ F, "2R'": R }), `${TWIST} (7,8)`, { ...FACTS, format: "json", base: 0 }],
  [`export const toy = ${kpuzzle({ F }).replace(/"(\w+)":/g, "\n$1: ")};`, TWIST],
  [kpuzzle({ F: { ...F, ...R, UNUSED: R.E } }), `${TWIST}(7,8)`],
  [
    JSON.stringify({
      orbits: { C: { numPieces: 2, orientations: 3 } },
      moves: { F: { C: { permutation: [1, 0], orientation: [1, 0] } } },
    }),
    TWIST,
  ],
]);

refuses("damaged KPuzzle", [
  [kpuzzle({ F: { X: R.E } }), 'in move "F", set "X" is not defined'],
  [kpuzzle({ F }, 3), "needs each of 0 to 2 once"],
  [kpuzzle({ F: { C: { orientationDelta: [1, 0] } } }), 'has no "permutation"'],
  [kpuzzle({ F }).replace('"moves"', '"turns"'), 'has no "moves"'],
  [kpuzzle({ F }) + kpuzzle({ R }), "a second definition"],
]);

describe("chosen moves", () => {
  const move = (permutation: number[]) => ({ C: { permutation } });
  const basic = { A: move([1, 2, 3, 4, 0]), B: move([0, 2, 3, 1, 4]), y2: move([1, 0, 2, 3, 4]) };
  const [a, b, y2] = parseGenerators(kpuzzle(basic, 5));
  const [A, B] = [a.inverse(), b.inverse()];
  const product = (...perms: Perm[]) => perms.reduce((x, y) => x.mul(y));
  const chosen = (moves: string[], derived = {}) =>
    parseGenerators(kpuzzle(basic, 5, derived), { moves });

  it("are products, conjugates and commutators of others", () => {
    for (
      const [sequence, expected] of [
        ["A B'", product(a, B)],
        ["A2' . B", product(A, A, b)],
        ["[A: B]", product(a, b, A)],
        ["[A B, later]'", product(B, a, b, b, B, A)],
        ["(A y2')2", product(a, y2, a, y2)],
        [".", product(a, A)],
      ] as const
    ) assertEquals(chosen(["X"], { X: sequence, later: "B'" })[0], expected, sequence);
  });

  it("come in the order given, under their names", () => {
    const moves = chosen(["B", "X", "A2"], { X: "A" });
    assertEquals([[...moves], moves.names], [[b, a, a.mul(a)], ["B", "X", "A2"]]);
  });

  it("may be twsearch's aliases and sequences", () => {
    const text = `${SETS}${MOVES}MoveAlias G F\nMoveSequence H G2 2R'\n`;
    assertEquals(parseGenerators(text, { moves: ["H"] }).join(), "(1,2,3)(4,5,6)(7,8)");
  });

  it("must be defined", () => {
    assertThrows(() => chosen(["Q"]), ParseError, 'the puzzle has no move "Q"');
    assertThrows(() => chosen(["X"], { X: "A Y", Y: "X'" }), ParseError, "derived from itself");
    for (const X of ["[A B]", "(A", "A)", "[A: B"]) {
      assertThrows(() => chosen(["X"], { X }), ParseError, "is not a sequence of moves");
    }
    assertThrows(() => chosen(["(".repeat(9999)]), LimitError, "maxNesting");
    assertThrows(() => chosen("A" as never), TypeError, "not a list of names");
    assertThrows(() => parseGenerators("A = (1,2)", { moves: ["A"] }), ParseError, "no definition");
  });
});

reads("the GAP export of cubing.js", [
  ...["[[1],[2],[3],[4]]", "[[1,2,3,4]]", "[]"].map((sets): [string, string, object] => [
    `M_F:=(1,2,3);\nM_2F:=(3,4);\nGen:=[\nM_F,M_2F\n];\nip:=${sets};\n# Size(Group(Gen));`,
    "(1,2,3) (3,4)",
    { names: ["M_F", "M_2F"], format: "gap" },
  ]),
]);

refuses("lists beside the generators", [
  ["p:=(1,2,3);\nGen:=[p];\nmore:=[[2,1,3]];", "is not in the list"],
]);

it("a puzzle obeys the limits", () => {
  const optionOf = (text: string) => assertThrows(() => parseGenerators(text), LimitError).option;
  assertEquals(optionOf(kpuzzle({ F }, 4e9)), "maxDegree");
  assertEquals(optionOf("Set C 9999999 9\nMove F\nEnd"), "maxDegree");
  // All these moves are refused before the first is written out.
  assertThrows(
    () => parseGenerators(`Set C 9999999 1\n${"Move F\nEnd\n".repeat(11)}`),
    LimitError,
    "degree 9999999 times 11 generators",
  );
  const many = `Set C 1000 1\n${"Move F\nEnd\n".repeat(2000)}`;
  assertThrows(() => parseGenerators(many, { maxEntries: 1e6 }), LimitError, "maxEntries");
});
