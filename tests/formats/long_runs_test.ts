// Puts a long run of one piece of text at each "@" of a sample. No clock is read: the runs are so long
// that a reader whose time is quadratic hangs. With ALL_RUNS=1, each sample gets the pieces of all.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { LimitError, ParseError, parseGenerators, parseGslText, parseTransf } from "@schreier/core";
import { readGraph } from "../../src/formats/graphs/read_graph.ts";
import { settingsOf } from "../../src/formats/options.ts";
import { readTransformations } from "../../src/formats/transformations.ts";

/** A piece of one character is for the patterns, and a longer one for the loops over tokens. */
const runOf = (piece: string) => piece.repeat(piece.length === 1 ? 100_000 : 10_000);

const generators = (text: string) => parseGenerators(text).join();
const moves = (text: string) => parseGenerators(text, { moves: ["G"] }).join();
const graph = (text: string) => readGraph(text, { maxDegree: 1e7 }).pairs.join();
const maps = (text: string) => readTransformations(text, settingsOf({})).generators.join();

const KPUZZLE = '@{"orbits": {"C": {"numPieces": 2, "orientations": 1}}, ' +
  '"moves": {"F": {"C": {"permutation": [1,0]}}}, "derivedMoves": {"G": "F@"}}@';

const SAMPLES: Record<string, [read: (text: string) => unknown, text: string, pieces: string[]]> = {
  "cycles": [generators, "Title@\n(1,2@)\n(2,3)@", [..." \n(1a#", "1,", "/**/"]],
  "table": [generators, "Title@\na,2,1,3,4\n@b,1,3,2,4@", [...',\t"', "x,1,2,y\n"]],
  "JSON": [generators, '{"a@": [1,0], "b": [@0,1]}@', [..."[\\'", '\\"', "\\u00e9"]],
  "strings": [generators, '"@(1,2)"', ["{a},"]],
  "session": [generators, "gap> G := F();@\ngap> G.1@;\n(1,2)\ngap> G.2;\n(2,3)\n@", [
    ..."<.1",
    '(1,2")"\n',
  ]],
  "log": [generators, "a := (1,2);\n@G := Group(a);\nSize(G);\n@", [";", "a;"]],
  "Magma": [generators, "Permutation group @acting on a set of cardinality 3\n@ (1, 2)", [..." a"]],
  "MeatAxe": [generators, "@12 1 2 1\n2\n@1\n@", [..." 1", "1\n"]],
  "nauty": [generators, "@Gen #1: (0 1)@\n1 orbit; grpsize=2; 1 gen@", [..."> 1", "1 :"]],
  "bliss": [generators, "@Generator: (1,2)\n@Canonical labeling: @\n", [..." \n1"]],
  "ksolve": [generators, "Name x@\nSet C 2 1\nMove F\nC\n2 1@\nEnd\n@", [..." a#", "1 "]],
  "KPuzzle": [moves, KPUZZLE, [..."{(2'", " F"]],
  "edges": [graph, "Title@x\n1 2@\n@2 3", [...' \t\n,;|"1a#%.{', "1,", '"1";']],
  "edges after a bad line": [graph, "1 2\n@2 3@", [...' ,;"', "1;", "1 x"]],
  "DIMACS": [graph, "c @\np edge 2 @1\ne 1 2@", [..." \n1ep"]],
  "graph6": [graph, "@A@_@", [..."~?:&;> ", ">>graph6<<"]],
  "semigroup": [maps, "@a := PartialPerm([2,1]);\n@S := Semigroup(a);\nSize(S);\n@", [
    ..."[< ",
    "Size(a),",
    "<transformation group ",
  ]],
  "rows of maps": [maps, "@2,1@\n1,1@", [...",\t1", "1,"]],
  "transformation": [(text) => String(parseTransf(text)), "@[1,@1]@", [..."[ 1"]],
  "GSL": [(text) => String(parseGslText(text)), "@1 @0@", [..." \n1+", "0 "]],
};

const ALL = Deno.env.has("ALL_RUNS")
  ? new Set(Object.values(SAMPLES).flatMap(([, , pieces]) => pieces))
  : undefined;

describe("long runs are read, or refused with a short message", () => {
  for (const [name, [read, sample, pieces]] of Object.entries(SAMPLES)) {
    it(name, () => {
      const plain = read(sample.replaceAll("@", ""));
      for (const { index } of sample.matchAll(/@/g)) {
        for (const piece of ALL ?? pieces) {
          const text = sample.slice(0, index) + runOf(piece) + sample.slice(index);
          try {
            const result = read(text.replaceAll("@", ""));
            if (piece === " ") assertEquals(result, plain);
          } catch (error) {
            if (!(error instanceof ParseError || error instanceof LimitError)) throw error;
            assert(error.message.length < 300, error.message.slice(0, 300));
          }
        }
      }
    });
  }

  it("many names for one long list or group", () => {
    const names = Array.from({ length: 20_000 }, (_, i) => `x${i} := H;`).join("");
    const groups = `G := Group((1,2)); H := Group([${"(1,2),".repeat(20_000)}]);`;
    assertEquals(generators(groups + names), "(1,2)");
  });
});
