// Generators that move few points are read as their moves. The definitions here use all images.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { directProduct, groupOrder, Perm, PermGroup, wreathProduct } from "@schreier/core";
import { randomBelow, seededPrng } from "../../src/common/random.ts";
import { plainChain } from "./families.ts";

const DEGREE = 80, prng = seededPrng(11), below = (count: number) => randomBelow(count, prng);

/** A few short cycles near each other, and now and then one that turns all the points. */
function draw(): Perm {
  if (below(12) === 0) return Perm.identity(DEGREE).shift(DEGREE / 2);
  const start = 4 * below(4), cycle = [...Perm.random(4, { prng })].map((x) => start + x);
  return Perm.fromCycles([cycle], DEGREE).pow(1 + below(2));
}

const CASES = Array.from({ length: 150 }, () => Array.from({ length: 1 + below(4) }, draw));

describe("a group with sparse generators", () => {
  it("knows its order, whether it is abelian, and its text", () => {
    const kinds = new Set();
    for (const generators of CASES) {
      const group = new PermGroup(generators);
      const isAbelian = generators.every((a) => generators.every((b) => a.mul(b).equals(b.mul(a))));
      kinds.add(isAbelian);
      assertEquals(
        [groupOrder(generators), group.isAbelian(), String(group)],
        [plainChain(generators).size(), isAbelian, `Group(${generators.join(", ")})`],
      );
    }
    assertEquals(kinds.size, 2);
  });

  it("evaluates words, with runs long and short", () => {
    for (const generators of CASES) {
      const word = [1, 3, 1, 200 + below(4), 2].flatMap((run) =>
        Array(run).fill({ generator: below(generators.length), inverse: below(2) === 0 })
      );
      const factors = word.map(({ generator, inverse }) =>
        generators[generator].pow(inverse ? -1 : 1)
      );
      assertEquals(new PermGroup(generators).evaluate(word), factors.reduce((a, b) => a.mul(b)));
    }
  });

  it("finds normal subgroups and closures", () => {
    for (const generators of CASES) {
      const group = new PermGroup(generators), own = new PermGroup([generators[0]]);
      const closure = plainChain([generators[0]]), found = [generators[0]];
      for (const x of found) {
        found.push(...generators.map((g) => x.conjugate(g)).filter((y) => closure.addGenerator(y)));
      }
      assertEquals(
        [group.normalClosure(own).order(), own.isNormalIn(group)],
        [closure.size(), found.length === 1],
      );
    }
  });

  it("makes products that compare equal to groups made from their generators", () => {
    const pair = new PermGroup([Perm.from([1, 0])]);
    for (const group of CASES.slice(0, 20).map((generators) => new PermGroup(generators))) {
      const swap = Perm.from([1, 0]), sum = directProduct(pair, group);
      const shifted = group.generators().map((g) => Perm.identity(2).directSum(g));
      assertEquals(sum, new PermGroup([swap, ...shifted]));
      const between = swap.withInner(Perm.identity(DEGREE));
      assertEquals(wreathProduct(group, pair), new PermGroup([...group.generators(), between]));
    }
  });
});
