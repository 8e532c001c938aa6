import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm } from "@schreier/core";
import {
  alternating as A,
  cyclic as C,
  grid,
  onSubsets,
  productAction,
  symmetric as S,
  together,
} from "../../../bench/groups/families.ts";
import { Spelling } from "../../../src/chain/letters/spelling.ts";
import { identityPoints } from "../../../src/common/points.ts";
import { randomBelow, seededPrng } from "../../../src/common/random.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { plainChain, sideBySide } from "../../group/families.ts";
import { assertMembers, byStructure, randomWord, range, structuredChain } from "./means.ts";

/** The spelling of points by these words, all letters in one role. */
function spell(words: number[][]): Spelling | undefined {
  const letters = Int32Array.from(words.flat()), starts = new Int32Array(words.length + 1);
  words.forEach(({ length }, point) => starts[point + 1] = starts[point] + length);
  const letterCount = 1 + letters.reduce((a, b) => Math.max(a, b));
  return Spelling.of({ letterCount, starts, letters, roles: letters.map(() => 0) });
}

const pairsOf = (n: number) => range(n).flatMap((b) => range(b).map((a) => [a, b]));

describe("a smaller action", () => {
  it("has the plain algorithm's order and members", () => {
    const prng = seededPrng(1);
    // The second of each pair holds the first, and has the same letters.
    const cases = [
      [onSubsets(A(10), 2), onSubsets(S(10), 2)],
      [onSubsets(A(7), 2, true), onSubsets(S(7), 2, true)],
      [onSubsets(S(7), 3, true), onSubsets(S(7), 3, true)],
      [onSubsets(A(15), 3), onSubsets(S(15), 3)],
      [grid(S(7), C(6)), grid(S(7), S(6))],
      [productAction(A(6), 2), productAction(S(6), 2)],
      [together(A(9), onSubsets(A(9), 2), A(9)), together(S(9), onSubsets(S(9), 2), S(9))],
    ];
    for (const [group, larger] of cases) {
      const degree = group.generators[0].degree + 2, extend = (g: Perm) => g.extend(degree);
      const generators = group.generators.map(extend), plain = plainChain(generators);
      const chain = structuredChain(generators, prng);
      assert(chain.proof.includes("smaller-action"), `degree ${degree}`);
      assertEquals([chain.order, chain.orbitLengths.reduce((a, b) => a * BigInt(b), 1n)], [
        group.order,
        group.order,
      ]);
      const member = randomWord(generators, prng);
      assertMembers(chain, plain, [
        ...range(10).map(() => extend(randomWord(larger.generators, prng))),
        ...range(degree - 1).map((point) => member.swap(point, point + 1)),
      ]);
    }
  });

  it("finds a copy of an orbit under any names", () => {
    const prng = seededPrng(3), { generators, order } = A(7);
    for (let round = 0; round < 20; round++) {
      const names = Perm.random(7, { prng });
      const both = sideBySide(generators, generators.map((g) => g.conjugate(names)));
      const chain = structuredChain(both, prng);
      assert(both.every((g) => chain.contains(imagesOf(g))));
      assertEquals(chain.order, order);
    }
  });

  it("takes an orbit for a copy of another only if it is one", () => {
    const prng = seededPrng(2);
    let copies = 0;
    for (let round = 0; round < 150; round++) {
      // Each generator has one cycle type on both orbits, or at least fixes as many points.
      const n = 3 + randomBelow(3, prng), random = () => Perm.random(n, { prng });
      const first = range(2 + round % 2).map(random), names = random();
      const second = first.map((g) => {
        let other = prng() < 0.5 ? g.conjugate(names) : random();
        while (other.support().length !== g.support().length) other = random();
        return other;
      });
      const generators = sideBySide(first, second);
      const { kind, chain } = byStructure(generators, prng);
      if (kind !== "reduced") continue;
      assertEquals(chain.order, plainChain(generators).size());
      assert(generators.every((g) => chain.contains(imagesOf(g))));
      if (chain.proof.includes("smaller-action")) copies++;
    }
    assert(copies > 20);
  });
});

describe("a spelling", () => {
  it("needs a word of its own for each point, and points of its own for each letter", () => {
    assert(spell(pairsOf(4)));
    assertEquals(spell([...pairsOf(4), [1, 3]]), undefined);
    assertEquals(spell([[0, 1], [2, 3]]), undefined);
  });

  it("projects any permutation to a permutation, or to nothing", () => {
    const spelling = spell(pairsOf(4))!;
    for (let rank = 0; rank < 720; rank++) {
      assertEquals(new Set(spelling.project(imagesOf(Perm.unrank(6, rank))) ?? range(4)).size, 4);
    }
  });

  it("tells apart two points whose first keys are equal", () => {
    const words = pairsOf(250), spelling = spell(words)!;
    const identity = Perm.identity(words.length), action = identityPoints(250);
    assertEquals(spelling.lift(action), imagesOf(identity));
    assert(!spelling.isLift(imagesOf(identity.swap(30034, 31085)), action));
  });
});
