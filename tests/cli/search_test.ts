import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { searchCases } from "../search/cases.ts";
import { jsonOf, linesOf, outputOf, schreier } from "./harness.ts";

const SQUARE = "(1,2,3,4), (1,3)", PETERSEN = "IheA@GUAo";

describe("searches", () => {
  const folder = Deno.makeTempDirSync();
  addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
  const file = (
    name,
    text,
  ) => (Deno.writeTextFileSync(`${folder}/${name}`, text), `${folder}/${name}`);
  const square = file("square", SQUARE);

  it("stabilizer and equivalent agree with GAP", () => {
    for (const row of searchCases("small").filter((_, i) => i % 10 === 0)) {
      const input = JSON.stringify(row.generators);
      const from = `[${row.set}]`, to = `[${row.otherSet}]`;
      const text = outputOf(["stabilizer", "--set", from], input);
      assertEquals(linesOf(["order"], text), [row.setStabilizer]);
      const { status } = schreier(["equivalent", "--from", from, "--to", to], input);
      assertEquals(status, row.setsEquivalent ? 0 : 1);
    }
  });

  it("stabilizer takes colours, a graph, JSON, and several together", () => {
    const orderOf = (...args) => jsonOf(["stabilizer", square, ...args], "1 2\n3 4").order;
    assertEquals(orderOf("--colors", "red,blue,red,blue"), "4");
    assertEquals(orderOf("--colors", "xxoo"), "2");
    assertEquals(orderOf("--colors", "1,01,1,01"), "4");
    assertEquals(orderOf("--graph", "-"), "4");
    assertEquals(orderOf("--graph", "-", "--directed"), "2");
    assertEquals(orderOf("--structure", '{"sets":[[1,3],[2,4]]}'), "8");
    assertEquals(orderOf("--structure", '{"perm":[2,3,4,1]}'), "4");
    assertEquals(orderOf("--set", "1,3", "--point", "2"), "2");
  });

  it("equivalent prints an element or no", () => {
    const args = ["equivalent", square, "--as", "tuple", "--from", "1,2", "--to"];
    assertEquals(linesOf([...args, "2,3"]), ["(1,2,3,4)"]);
    assertEquals(jsonOf([...args, "2,3"]), { base: 1, equivalent: true, element: [2, 3, 4, 1] });
    assertEquals(schreier([...args, "1,3"]), { status: 1, stdout: "no\n", stderr: "" });
    const graphs = ["equivalent", "--symmetric", "--as", "graph", "--from-file", "-", "--to"];
    assertEquals(schreier([...graphs, "Ch"], "0 2\n2 1\n1 3").status, 0);
    assertEquals(schreier([...graphs, "Ch"], "0 1\n0 2\n0 3").status, 1);
    assertEquals(schreier([...graphs, PETERSEN], "0 1").status, 1);
  });

  it("canonical gives one line for each orbit, in the form that it read", () => {
    const [a, b, c, empty] = linesOf(["canonical", square], "1 2\n# a note\n{3,4}\n1,3\n\n");
    assert(a === b && a !== c && empty === "");
    assertEquals(linesOf(["canonical", square, "--minimal"], '3 4\r\n{"set":[4]}'), [
      "1 2",
      '{"set":[1]}',
    ]);
    assertEquals(linesOf(["canonical", square, "--minimal", "--as", "colors"], "xoox\n9 10 9 10"), [
      "ooxx",
      "9 10 9 10",
    ]);
    const { image, element } = jsonOf(["canonical", square, "--as", "tuple"], "2 3");
    assertEquals(image.tuple, [element[1], element[2]]);
    const onFour = Array.from({ length: 64 }, (_, bits) => `C${String.fromCharCode(63 + bits)}`);
    const forms = linesOf(["canonical", "--symmetric", "--as", "graph"], onFour.join("\n"));
    assertEquals(new Set(forms).size, 11);
    assert(forms.every((form) => onFour.includes(form)));
  });

  it("canonical answers each line before it reads on, and before an error", () => {
    const events = [];
    const { status, stderr } = schreier(["canonical", square, "--minimal"], "", {
      *chunks() {
        for (const text of ["3\r", "\n2 ", "4\n2\n9\n1"]) {
          events.push("read");
          yield new TextEncoder().encode(text);
        }
      },
      write: (text) => events.push(text),
    });
    assertEquals(events, ["read", "1\n", "read", "read", "1 3\n1\n"]);
    assertEquals(status, 2);
    assertStringIncludes(stderr, 'line 4: "9" is not a point from 1 to 4');
  });

  it("automorphisms prints what the other commands read", () => {
    for (
      const [graph, order] of [
        [PETERSEN, "120"],
        ["?", "1"],
        ["&DI?AO?", "2"],
        ["p edge 5 2\nn 1 1\ne 1 2\ne 2 3", "2"],
        ["1 2\n2 3\n3 1", "6"],
        ['{"edges":[[0,1],[1,2]]}', "2"],
      ]
    ) {
      for (const flags of [[], ["--json"]]) {
        assertEquals(linesOf(["order"], outputOf(["automorphisms", ...flags], graph)), [order]);
      }
    }
    assertEquals(linesOf(["automorphisms", "--each"], `${PETERSEN}\n\nC~\n`), ["120", "24"]);
  });

  it("a stream of graphs may be a header alone, as geng -h prints for none", () => {
    for (const args of [["automorphisms", "--each"], ["canonical", "--symmetric", "--as=graph"]]) {
      assertEquals(outputOf(args, ">>graph6<<"), "");
      assertEquals(outputOf(args, ">>sparse6<<\n>>graph6<<>>graph6<<C~\n"), outputOf(args, "C~"));
    }
  });

  it("automorphisms prints many sparse generators in the space of their cycles", () => {
    const matching = Array.from({ length: 10_000 }, (_, i) => `${2 * i} ${2 * i + 1}`).join("\n");
    const text = outputOf(["automorphisms"], matching);
    assert(text.length < 1e6);
    assertEquals(jsonOf(["orbits"], text).orbits.map(({ length }) => length), [20_000]);
  });

  it("short cycles on many points read as they do in full", () => {
    const text = "degree = 2000\na = (1,2,3)(7,1999)\nb = (2,3)\nc = (5)\nd = (1,2)*(900,901)";
    const expanded = outputOf(["convert", "--to", "gap"], text);
    for (const input of [text, expanded]) {
      assertEquals(linesOf(["order"], input), ["24"]);
      assertEquals(linesOf(["contains", "--element", "(7,1999)"], input), ["yes"]);
    }
    assertStringIncludes(schreier(["order"], "(1,2,1)\n(3,5000)").stderr, "point 1 stands twice");
  });

  for (
    const [args, words, stdin] of [
      [["stabilizer", square, "--set", "1,5"], '--set: "5" is not a point from 1 to 4'],
      [["stabilizer", square, "--set", "4,4"], "point 4 stands twice"],
      [["stabilizer", square, "--colors", "a,b"], "2 colours, but 4 points"],
      [["stabilizer", square, "--structure", '{"edge":[]}'], 'key "edge"'],
      [["stabilizer", square, "--structure", '{"edges":[1]}'], "expected a list in edges"],
      [["stabilizer", square, "--graph", "-"], "10 vertices, but there are 4 points", PETERSEN],
      [["stabilizer", "--graph", "-"], "only once", SQUARE],
      [["equivalent", square, "--from", "1"], "--to"],
      [["canonical", square], "--lines"],
      [["canonical", square, "--lines", `${folder}/none`], "no such file"],
      [["canonical", "--symmetric"], "--degree", "1 2"],
      [["automorphisms"], "line 2, column 1", "1 2\n3"],
      [["automorphisms", "--each"], "graph6, sparse6", "1 2\n2 3"],
      [["automorphisms", "--max-work", "5"], "raise --max-work", PETERSEN],
      [["order"], "schreier automorphisms", PETERSEN],
    ]
  ) {
    it(`refuses with: ${words}`, () => {
      const { status, stdout, stderr } = schreier(args, stdin);
      assertEquals([status, stdout], [2, ""]);
      assertStringIncludes(stderr, words);
    });
  }
});
