import { assert, assertEquals, assertFalse, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { randomBelow, seededPrng } from "../../src/common/random.ts";
import { Forest } from "../../src/graph/mod.ts";
import { render, texts } from "./render.ts";

const _ = undefined;
const sample = () => Forest.from([_, 0, 0, 2, _], [_, 0, 1, 0, _]);

describe("Forest", () => {
  it("starts as roots, grows and resets", () => {
    const forest = new Forest();
    assertEquals([forest.isEmpty, forest.maxLabel(), [...forest.pathsToRoots()]], [true, _, []]);
    forest.addNodes(2).setParent(0, 1, 5).addNodes(1).addNodes(1);
    assertEquals([forest.parents(), forest.labels()], [[1, _, _, _], [5, _, _, _]]);
    assertThrows(() => forest.setParent(1, 0, 0), RangeError, "closes a cycle");
    assertEquals([forest.isEmpty, forest.nodeCount], [false, 4]);
    assert(forest.reset(2).equals(new Forest(2)));
    assert(forest.reset().isEmpty);
  });

  it("answers about nodes", () => {
    const forest = sample();
    assertEquals([forest.parent(3), forest.label(2), forest.parent(0), forest.label(4)], [
      2,
      1,
      _,
      _,
    ]);
    assertEquals([forest.depth(3), forest.isRoot(3), forest.isRoot(4), forest.maxLabel()], [
      2,
      false,
      true,
      1,
    ]);
    assertEquals([forest.pathToRoot(3), forest.pathFromRoot(3)], [[0, 1], [1, 0]]);
    const target = [9, 9, 9];
    assertStrictEquals(forest.pathFromRootInto(3, target), target);
    assertEquals(target, [1, 0]);
    assertEquals(Deno.inspect(forest), "Forest(5 nodes, 2 roots)");
  });

  it("shares nothing with copies, and survives JSON", () => {
    const forest = sample();
    forest.parents()[1] = 4;
    assertFalse(forest.clone().setParent(1, 0, 1).equals(forest));
    assertFalse(forest.clone().makeRoot(1).equals(forest));
    assertFalse(forest.clone().addNodes(1).equals(forest));
    const { parents, labels } = JSON.parse(JSON.stringify(forest));
    assert(Forest.from(parents, labels).equals(sample()));
  });

  it("refuses what is no forest", () => {
    assertThrows(() => Forest.from([_], [_, _]), RangeError, "1 parent but 2 labels");
    assertThrows(() => Forest.from([_, 0], [_, _]), RangeError, "node 1 has parent 0 but label");
    assertThrows(() => Forest.from([_], [0]), RangeError, "node 0 has parent undefined");
    assertThrows(() => Forest.from([_, 2], [_, 0]), RangeError, "parent 2");
    assertThrows(() => Forest.from([_, 0], [_, -1]), RangeError, "label -1");
    assertThrows(() => Forest.from([_, 2, 3, 2], [_, 0, 0, 0]), RangeError, "cycle");
    assertThrows(() => Forest.from([0], [0]), RangeError, "cycle");
    assertThrows(() => Forest.from([]), TypeError, "undefined is not a list");
    assertThrows(() => new Forest(1.5), RangeError, "1.5");
  });

  it("refuses a bad change and stays as it was", () => {
    const forest = sample();
    for (const args of [[0, 3, 0], [4, 4, 0], [5, 0, 0], [1, 5, 0], [1, 0, 2 ** 31], [1, 0, 0.5]]) {
      assertThrows(() => forest.setParent(...args), RangeError, "Cannot set a parent");
    }
    for (const method of ["parent", "label", "depth", "isRoot", "makeRoot", "pathToRoot"]) {
      assertThrows(() => forest[method](5), RangeError, "node 5");
    }
    assertThrows(() => forest.addNodes(-1), RangeError, "-1");
    assertThrows(() => forest.reset(NaN), RangeError, "NaN");
    assertThrows(() => forest.pathToRootInto(3, new Int32Array(2)), TypeError, "plain array");
    assert(forest.equals(sample()));
  });

  it("throws on a cycle from the unchecked setter, until it is cut", () => {
    const forest = sample().setParent(4, 1, 0).makeRoot(4).setParentUnchecked(0, 3, 0);
    const target = [9];
    assertFalse(forest.isForest());
    assertThrows(() => forest.depth(1), RangeError, "cycle");
    assertThrows(() => forest.pathFromRootInto(1, target), RangeError, "cycle");
    assertThrows(() => [...forest.pathsToRoots()], RangeError, "cycle");
    assertThrows(() => forest.setParent(1, 2, 0), RangeError, "cycle");
    assertEquals(target, [9]);
    assert(forest.makeRoot(0).isForest());
    assertFalse(forest.setParentUnchecked(0, 99, 0).isForest());
    assertThrows(() => forest.depth(0), RangeError, "not to a root");
  });

  it("agrees with the definition under seeded changes, also while iterating", () => {
    const prng = seededPrng(1);
    const n = 20;
    const forest = new Forest(n);
    const parents = Array(n).fill(_), labels = Array(n).fill(_);
    const up = (node) => parents[node] === _ ? [] : [labels[node], ...up(parents[node])];
    const isBelow = (a, b) => a === b || a !== _ && isBelow(parents[a], b);
    for (let round = 0; round < 40; round++) {
      let current = 0;
      for (const path of forest.pathsFromRoots()) {
        assertEquals(path.reverse(), up(current++));
        const [node, parent, label] = [n, n, 4].map((count) => randomBelow(count, prng));
        if (isBelow(parent, node)) assertThrows(() => forest.setParent(node, parent, label));
        else forest.setParent(node, parents[node] = parent, labels[node] = label);
      }
      assertEquals([...forest.pathsToRoots()], parents.map((_, node) => up(node)));
      assert(Forest.from(parents, labels).equals(forest));
    }
  });

  it("handles a path of a million nodes, built from either end", () => {
    const n = 1_000_000;
    const down = new Forest(n), up = new Forest(n);
    for (let i = 1; i < n; i++) down.setParent(i, i - 1, i);
    for (let i = n - 1; i > 0; i--) up.setParent(i, i - 1, i);
    assert(down.equals(up) && down.isForest());
    assertEquals(down.depth(n - 1), n - 1);
    assert(down.pathFromRoot(n - 1).every((label, i) => label === i + 1));
    const [first, second] = down.pathsToRoots();
    assertEquals([first, second], [[], [1]]);
  });
});

describe("Forest.toDot", () => {
  const arrows = ({ edges }) => edges.map(({ ends, text }) => `${ends[0]} ${text} ${ends[1]}`);

  it("counts from 1 unless told", () => {
    const drawn = render(sample().toDot());
    assertEquals(texts(drawn.nodes), ["1", "2", "3", "4", "5"]);
    assertEquals(arrows(drawn), ["1 1 2", "1 2 3", "3 1 4"]);
    assertEquals(arrows(render(sample().toDot({ base: 0 }))), ["0 0 1", "0 1 2", "2 0 3"]);
  });

  it("names labels, shows paths and leaves out isolated nodes", () => {
    const labelNames = ["\\N", '"b"'];
    const drawn = render(sample().toDot({ labelNames, showPaths: true, omitIsolated: true }));
    assertEquals(texts(drawn.nodes), ["1: ε", "2: \\N", '3: "b"', '4: "b" \\N']);
    assertEquals(texts(drawn.edges), ["\\N", '"b"', "\\N"]);
  });

  it("needs one name for each label", () => {
    assertThrows(() => sample().toDot({ labelNames: ["a"] }), RangeError, "2 label names, not 1");
    assertThrows(() => sample().toDot({ labelNames: ["a", "b", "c"] }), RangeError, "not 3");
    assertThrows(() => sample().toDot({ labelNames: ["a", _] }), TypeError, "undefined");
    assertThrows(() => sample().toDot({ base: 2 }), RangeError, "base 2");
    assertEquals(new Forest(2).toDot({ labelNames: [] }).nodeCount, 2);
  });
});
