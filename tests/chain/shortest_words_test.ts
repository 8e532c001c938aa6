import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { LimitError, Perm, PermGroup } from "@schreier/core";
import { cyclic, disguise, onSubsets, power, symmetric } from "../../bench/groups/families.ts";
import { searchBall } from "../../src/chain/words/ball.ts";
import { countLetters, Words } from "../../src/chain/words/words.ts";
import { Meter } from "../../src/common/meter.ts";
import { randomBelow, seededPrng } from "../../src/common/random.ts";
import { imagesOf } from "../../src/perm/perm.ts";
import { namedGroup } from "../group/cases.ts";

/** The documented length up to which words are shortest. */
function reachOf(generators: readonly Perm[]): number {
  const { length: count, 0: { degree } } = generators;
  if (count <= 3) return count === 3 ? 8 : 12;
  return 2 * [1, 2, 3].filter((r) => (2 * count) ** r * Math.max(degree, 256) <= 2 ** 25).length;
}

const lettersOf = (generators: readonly Perm[]) => generators.flatMap((g) => [g, g.inverse()]);

/** The elements at each distance from `start`, by a plain breadth-first search. */
function layersOf(generators: readonly Perm[], radius: number): Perm[][] {
  const layers = [[Perm.identity(generators[0].degree)]], seen = new Set([layers[0][0].key()]);
  const letters = lettersOf(generators);
  while (layers.length <= radius) {
    const products = layers.at(-1)!.flatMap((element) => letters.map((g) => element.mul(g)));
    layers.push(products.filter((element) => seen.size < seen.add(element.key()).size));
  }
  return layers;
}

/** Products of up to `length` random letters, most of them of that length. */
function scrambles(generators: readonly Perm[], length: number, count: number) {
  const prng = seededPrng(length), letters = lettersOf(generators);
  return Array.from({ length: count }, (_, i) => {
    const word = Array.from(
      { length: Math.min(i + 1, length) },
      () => letters[randomBelow(letters.length, prng)],
    );
    return { length: word.length, member: word.reduce((a, b) => a.mul(b)) };
  });
}

describe("a word near the identity", () => {
  const prng = seededPrng(1);
  const twisted = (perms: readonly Perm[]) => perms.map((g, i) => g.mul(perms[i + 1] ?? g.pow(0)));
  const groups = {
    "S12 on two generators": symmetric(12).generators,
    // The third is a product of the others, so that many words are one letter longer than need be.
    "S10 on three generators": [...symmetric(10).generators, Perm.identity(10).shift(2)],
    "S9 on adjacent transpositions": [...Array(8).keys()].map((i) =>
      Perm.identity(9).swap(i, i + 1)
    ),
    "S14 on pairs": onSubsets(symmetric(14), 2).generators,
    "a small abelian group": disguise(power(cyclic(2), 11), 2, prng).generators
      .flatMap((g, i, all) => [g, g.mul(all.at(i - 1)!)])
      .map((g) => g.withInner(Perm.identity(3))),
  };
  for (const [name, generators] of Object.entries(groups)) {
    it(`is as long as a plain search finds: ${name}`, () => {
      const group = new PermGroup(generators), reach = reachOf(generators);
      layersOf(generators, reach).forEach((layer, distance) => {
        for (let i = 0; i < layer.length; i += Math.ceil(layer.length / 40)) {
          const word = group.factor(layer[i]);
          assertEquals([word.length, group.evaluate(word)], [distance, layer[i]]);
        }
      });
    });
  }

  it("is shortest in an abelian group that linear algebra serves", () => {
    const basis = twisted(power(cyclic(6), 12).generators);
    const generators = [...basis, ...twisted(twisted(basis)), ...basis.map((g) => g.pow(3))];
    const group = new PermGroup(generators);
    layersOf(generators, 2).forEach((layer, distance) => {
      for (const member of layer) assertEquals(group.factor(member).length, distance);
    });
    for (const { length, member } of scrambles(generators, reachOf(generators), 40)) {
      const word = group.factor(member);
      assert(word.length <= length && group.evaluate(word).equals(member));
    }
  });

  it("is shortest for six turns of Rubik's cube, also after a limit", () => {
    const { generators } = namedGroup("cube3"), cube = new PermGroup(generators);
    const fourTurns = [3, 0, 4, 2].map((i) => generators[i]).reduce((a, b) => a.mul(b));
    cube.order();
    assertThrows(() => cube.factor(fourTurns, { maxWork: 2e4 }), LimitError, "maxWork");
    assertThrows(() => cube.factor(fourTurns, { maxBytes: 4e4 }), LimitError, "maxBytes");
    assertEquals(cube.factor(fourTurns).length, 4);
    // A member is as far away as its least sum of two distances, each of at most three.
    const near = layersOf(generators, 3).flatMap((layer, d) => layer.map((x) => [x, d] as const));
    const distances = new Map(near.map(([x, d]) => [x.key(), d]));
    for (const { member } of scrambles(generators, 6, 60)) {
      const sums = near.map(([x, d]) => d + (distances.get(member.mul(x).key()) ?? Infinity));
      const word = cube.factor(member);
      assertEquals([word.length, cube.evaluate(word)], [Math.min(...sums), member]);
    }
  });

  // These are too large for a plain search. The ball is asked directly, to spare the tables.
  it("is no longer than a scramble, up to the limits of the rule", () => {
    const random = (count: number, degree: number) =>
      Array.from({ length: count }, () => Perm.random(degree, { prng }));
    const cases = [
      ...["cube4", "megaminx", "cube7"].map((name) => [namedGroup(name).generators, 6] as const),
      ...[[2, 30, 12], [3, 30, 8], [25, 30, 6], [181, 30, 4], [400, 30, 2], [5, 1024, 6]]
        .map(([count, degree, reach]) => [random(count, degree), reach] as const),
    ];
    for (const [generators, reach] of cases) {
      assertEquals(reachOf(generators), reach);
      const group = new PermGroup(generators), { degree } = group, meter = new Meter("factor");
      const chain = { degree, base: group.base(), orbitLengths: group.basicOrbitLengths() };
      const words = new Words(generators.map(imagesOf), degree, false, meter);
      const ball = searchBall(words, chain, meter);
      for (const { length, member } of scrambles(generators, reach, 20)) {
        const powers = ball.find(imagesOf(member), meter)!;
        let product = Perm.identity(degree);
        for (let i = 0; i < powers.length; i += 2) {
          product = product.mul(generators[powers[i]].pow(powers[i + 1]));
        }
        assert(countLetters(powers) <= length && product.equals(member));
      }
      // To miss a random member takes a few images for each element of the ball.
      const limited = new Meter("factor", {
        maxWork: 16 * Math.max(2048, (2 * generators.length) ** Math.min(reach / 2, 3)),
      });
      assertEquals(ball.find(imagesOf(group.random({ prng })), limited), undefined);
    }
  });
});
