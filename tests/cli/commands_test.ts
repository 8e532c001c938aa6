import { assert, assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { availableStrategies, parseGenerators, parsePerm } from "@schreier/core";
import { ROOT } from "../../tools/deno_command.ts";
import { INPUTS, M11, SAMPLES } from "../formats/samples.ts";
import { render } from "../graph/render.ts";
import { jsonOf, linesOf, outputOf, schreier } from "./harness.ts";

const NAMED = `${INPUTS}gap-named.g`;
const ZERO_BASED = `${INPUTS}sympy.txt`;
const RUBIK = `${ROOT}examples/groups/rubik.g`;
/** Lines of JSON with GAP's answers, which the command reads as they are. */
const SMALL = Deno.readTextFileSync(`${ROOT}tests/data/groups/small.jsonl`).trim().split("\n")
  .filter((_, i) => i % 12 === 0);

describe("order", () => {
  it("prints the order of each sample, and nothing else", () => {
    for (const { files, result } of SAMPLES.filter(({ result }) => /^\d+$/.test(result))) {
      assertEquals(
        outputOf(["order", ...files.map((file) => INPUTS + file)]),
        `${result}\n`,
        files[0],
      );
    }
  });

  it("takes the moves of a puzzle that --moves names", () => {
    const coins = "Set C 2 2\nMove F\nC\n2 1\n1 0\nEnd\nMoveSequence G F F";
    assertEquals(
      ["F", "G", "G,F"].map((m) => outputOf(["order", "--moves", m], coins)).join(""),
      "4\n2\n4\n",
    );
  });

  it("is the same with every strategy, algorithm and hint", () => {
    const order = "43252003274489856000";
    const choices = [
      ...availableStrategies().map((strategy) => ["--strategy", strategy]),
      ["--algorithm=deterministic"],
      ["--known-order", order, "--base-prefix", "48,1"],
      ["--max-work", "1e12", "--max-bytes", "1e8"],
    ];
    for (const flags of choices) assertEquals(jsonOf(["order", RUBIK, ...flags]), { order });
  });

  it("reads standard input, alone or beside files", () => {
    assertEquals(outputOf(["order"], "(1,2,3), (3,4)"), "24\n");
    assertEquals(outputOf(["--json", "order", "-", NAMED], "(12,13)"), '{"order":"15840"}\n');
  });
});

describe("contains", () => {
  it("answers as GAP does, by text and by status", () => {
    for (const line of SMALL) {
      const { members, nonMembers } = JSON.parse(line);
      const ask = (images) =>
        schreier(["contains", "-", "--element", JSON.stringify(images)], line);
      for (const images of members) {
        assertEquals(ask(images), { status: 0, stdout: "yes\n", stderr: "" });
      }
      for (const images of nonMembers) {
        assertEquals(ask(images), { status: 1, stdout: "no\n", stderr: "" });
      }
    }
  });

  it("reads the element in the base of the input, at any degree", () => {
    const status = (group: string, element: string) =>
      schreier(["contains", "--element", element], group).status;
    assertEquals(status("[[0,2,1]]", "(1,2)"), 0);
    assertEquals(status("[[1,3,2]]", "(1,2)"), 1);
    assertEquals(status("[[1,3,2]]", "(2,3)(9)"), 0);
    assertEquals(status("[[1,3,2]]", "(2,3)(8,9)"), 1);
    assertEquals(status("[[1,3,2]]", "()"), 0);
    assertEquals(jsonOf(["contains", NAMED, "--element-file", `${INPUTS}meataxe.m2`]), {
      contains: true,
    });
  });
});

describe("info", () => {
  it("says what was read and what the group is", () => {
    const lines = linesOf(["info", NAMED, "--base-prefix", "4,3,2,1"]).map((line) =>
      line.replace(/: +/, ": ")
    );
    assertEquals(lines.slice(0, -1), [
      "read as: gap, 1-based",
      "degree: 11",
      "generators: 2 (a, b)",
      "order: 7920",
      "factorisation: 2^4 * 3^2 * 5 * 11",
      "orbits: 1",
      "orbit lengths: 11",
      "transitive: yes",
      "primitive: yes",
      "base points: 4, 3, 2, 1",
      "basic orbit lengths: 11, 10, 9, 8",
    ]);
    assertMatch(
      outputOf(["info", ZERO_BASED, "--degree", "13"]),
      /sympy, 0-based[^]*11, 1 \(2 times\)/,
    );
  });

  it("agrees with GAP", () => {
    for (const line of SMALL) {
      const expected = JSON.parse(line), facts = jsonOf(["info"], line);
      for (const key of ["degree", "order", "orbits", "primitive"]) {
        assertEquals(facts[key], expected[key], key);
      }
      const product = facts.factorization.reduce((n, [p, e]) => n * BigInt(p) ** BigInt(e), 1n);
      assertEquals(String(product), expected.order);
    }
  });
});

describe("orbits", () => {
  it("prints points in the base of the input", () => {
    assertEquals(linesOf(["orbits"], "(1,4,2)(5,6)"), ["1 2 4", "3", "5 6"]);
    assertEquals(linesOf(["orbits", "--base", "0", "--point", "4"], "(1,4,2)(5,6)"), ["1 2 4"]);
    assertEquals(jsonOf(["orbits"], "(0,2)"), { base: 0, orbits: [[0, 2], [1]] });
  });
});

describe("stabilizer", () => {
  it("has GAP's order", () => {
    for (const line of SMALL) {
      assertEquals(
        jsonOf(["stabilizer", "--point", "0"], line).order,
        JSON.parse(line).stabilizerOf0,
      );
    }
  });

  it("prints what reads back with its base and degree, as text and as JSON", () => {
    for (const flags of [[], ["--json"]]) {
      const text = outputOf(["stabilizer", ZERO_BASED, "--point", "0,10", ...flags]);
      const { order, base, orbits } = jsonOf(["info"], text);
      assertEquals([order, base, orbits], ["72", 0, [[0], [1, 2, 3, 4, 5, 6, 7, 8, 9], [10]]]);
      const trivial = outputOf(["stabilizer", NAMED, "--point", "1 2 3 4", ...flags]);
      assertEquals(linesOf(["orbits"], trivial).length, 11);
    }
  });
});

describe("random", () => {
  it("draws every element, in the base of the input, and repeats with a seed", () => {
    const draw = (seed: string) =>
      linesOf(["random", "--count", "60", "--seed", seed], "(0,1,2), (0,1)");
    assertEquals([...new Set(draw("1"))].sort(), [
      "()",
      "(0,1)",
      "(0,1,2)",
      "(0,2)",
      "(0,2,1)",
      "(1,2)",
    ]);
    assertEquals(draw("1"), draw("1"));
    assertNotEquals(draw("1"), draw("2"));
    assertEquals(jsonOf(["random"], "(1)(2)"), [1, 2]);
  });
});

describe("factor", () => {
  it("gives a word, in the file's names, whose value is the element", () => {
    for (const element of linesOf(["random", NAMED, "--count", "8", "--seed", "3"])) {
      const [word] = linesOf(["factor", NAMED, "--element", element]);
      assertEquals(
        String(parseGenerators(`a := ${M11[0]}; b := ${M11[1]}; Group(${word})`)),
        element,
      );
    }
  });

  it("numbers generators that have no names", () => {
    assertEquals(outputOf(["factor", "--element", "(3,4)"], "(1,2), (3,4)"), "g2\n");
    assertEquals(outputOf(["factor", "--element", "(1,2)"], "g2 = (1,2)\n(3,4)"), "g1\n");
    assertEquals(outputOf(["factor", "--element", "()"], "(1,2)"), "()\n");
    const { letters } = jsonOf(["factor", "--element", "(5,4,3,2,1)"], "(1,2,3,4,5)");
    assertEquals(letters, [{ generator: 0, inverse: true }]);
  });

  it("says no for a non-member", () => {
    const stderr = "schreier: the element is not in the group\n";
    assertEquals(schreier(["factor", NAMED, "--element", "(1,2)"]), {
      status: 1,
      stdout: "",
      stderr,
    });
  });
});

/** What Graphviz makes of a picture: its clusters, and the texts of its nodes and its edges. */
function draw(args: string[], stdin?: string) {
  const { graph, nodes, edges } = render(outputOf(["dot", ...args], stdin));
  return {
    clusters: (graph.objects ?? []).filter((object) => object.nodes),
    nodes: nodes.map(({ text }) => text).sort(),
    edges: edges.map((
      { tail, head, text },
    ) => [graph.objects[tail].name, text, graph.objects[head].name]),
  };
}

describe("dot", () => {
  it("draws a tree whose arrows follow the generators", () => {
    const { objects, edges } = render(outputOf(["dot", NAMED, "--point", "5"])).graph;
    assertEquals([objects.length, edges.length], [11, 10]);
    for (const { tail, head, label } of edges) {
      const generator = parsePerm(M11["ab".indexOf(label)], { degree: 11 });
      assertEquals(generator.get(objects[tail].name - 1), objects[head].name - 1);
      assert(objects[head].name !== "5");
    }
    assertEquals(draw(["--paths"], "x = (2,3,4)").nodes, ["2: ε", "3: x", "4: x x"]);
    assertEquals(draw(["--point", "1"], "(2,3)").nodes, ["1"]);
  });

  it("draws the action, with names as text", () => {
    const { nodes, edges } = draw(["--kind", "action"], '{"a&b": [1,2,0,3], "<s>": [1,0,2,3]}');
    assertEquals(nodes, ["0", "1", "2", "3"]);
    assertEquals(edges.map((edge) => edge.join(" ")).sort(), [
      "0 <s> 1",
      "0 a&b 1",
      "1 a&b 2",
      "2 a&b 0",
    ]);
  });

  it("draws a cluster for each level of the chain", () => {
    const { clusters, edges } = draw([NAMED, "--kind", "chain"]);
    assertEquals(clusters.map(({ nodes }) => nodes.length), [11, 10, 9, 8]);
    assertEquals(edges.length, 10 + 9 + 8 + 7);
  });

  it("draws the group on no points", () => {
    for (const kind of ["tree", "action", "chain"]) {
      assertEquals(draw(["--kind", kind], "()").nodes, []);
    }
  });
});

describe("convert", () => {
  it("keeps the generators through every form in turn", () => {
    let text = Deno.readTextFileSync(NAMED);
    for (const format of ["magma", "sage", "sympy", "mathematica", "gap"]) {
      text = outputOf(["convert", "--to", format], text);
    }
    assertEquals(text, `a := ${M11[0]};\nb := ${M11[1]};\nGroup([a, b]);\n`);
    const images = jsonOf(["convert"], outputOf(["convert", "--to", "MeatAxe"], text));
    assertEquals(images, JSON.parse(Deno.readTextFileSync(`${INPUTS}images.json`)));
  });
});

describe("permutations", () => {
  const list = (words: string) => linesOf(["permutations", ...words.split(" ")]);

  it("lists, shortens and cuts arrangements", () => {
    assertEquals(list("a b c"), ["a b c", "a c b", "b a c", "b c a", "c a b", "c b a"]);
    assertEquals(list("--distinct 1 1 2"), ["1 1 2", "1 2 1", "2 1 1"]);
    assertEquals(list("a b c --length 2 --start 1 --end 4"), ["a c", "b a", "b c"]);
    assertEquals(list("a --length 2"), []);
    assertEquals(linesOf(["permutations"]), [""]);
  });

  it("counts exactly", () => {
    assertEquals(list(`--count ${[..."abcdefghijklmnopqrstu"].join(" ")}`), [
      "51090942171709440000",
    ]);
    assertEquals(list(`--count --distinct --json ${[..."mississippi"].join(" ")}`), [
      '{"count":"34650"}',
    ]);
    assertEquals(list("--count --start 4 a b c"), ["2"]);
  });

  it("keeps items as they were typed", () => {
    assertEquals(list('--end 1 --json true 007 1e3 -1 - " -- --help'), [
      '["true","007","1e3","-1","-","\\"","--help"]',
    ]);
  });
});
