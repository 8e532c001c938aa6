import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm } from "@schreier/core";
import { abelianize, vectorOf } from "../../../src/chain/abelian/quotient.ts";
import { Span } from "../../../src/chain/abelian/span.ts";
import { randomBelow, seededPrng } from "../../../src/common/random.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { plainChain } from "../../group/families.ts";
import { newJob, pick, plainDerived, randomWord, range } from "./means.ts";

describe("a span", () => {
  it("holds just the sums of its generators", () => {
    const prng = seededPrng(1);
    for (let round = 0; round < 150; round++) {
      const moduli = range(3).map(() => pick([2, 2, 3, 4, 5, 8, 9], prng)), span = new Span(moduli);
      const random = () => moduli.map((modulus) => randomBelow(modulus, prng));
      const sums = new Map([["0,0,0", [0, 0, 0]]]);
      for (const generator of [random(), random()]) {
        span.add(generator, newJob().meter);
        for (const vector of sums.values()) {
          const sum = vector.map((entry, i) => (entry + generator[i]) % moduli[i]);
          sums.set(sum.join(), sum);
        }
        assertEquals(span.order, BigInt(sums.size));
        for (const vector of range(20).map(random)) {
          assertEquals(span.has(vector), sums.has(vector.join()));
        }
      }
    }
  });

  it("carries entries that have no pivots", () => {
    const span = new Span([2, 3], [2, 3]);
    for (const row of [[1, 0, 1, 0], [0, 1, 1, 1], [0, 0, 1, 0]]) span.add(row, newJob().meter);
    // The first row is subtracted once, and the second twice.
    assertEquals([span.order, [...span.remainder([1, 2, 0, 0])]], [6n, [0, 0, 1, 1]]);
  });
});

describe("an abelian quotient that is listed", () => {
  it("is a homomorphism whose kernel is the plain derived subgroup", () => {
    const prng = seededPrng(2);
    for (let round = 0; round < 60; round++) {
      // Subdirect products of cyclic groups and a symmetric one.
      const lengths = range(2).map(() => pick([2, 3, 4, 6, 8], prng));
      const generators = range(3).map(() =>
        lengths.map((n) => Perm.identity(n).shift(randomBelow(n, prng)))
          .reduce((a, b) => a.directSum(b), Perm.random(round % 2 * 3, { prng }))
      );
      const job = newJob(), derived = plainDerived(generators);
      const quotient = abelianize(job.build(generators.map(imagesOf), generators[0].degree), job)!;
      assertEquals(quotient.order * derived.size(), plainChain(generators).size());
      const reduced = (vector: Int32Array) => vector.map((entry, i) => entry % quotient.moduli[i]);
      const image = (member: Perm) => reduced(vectorOf(quotient, imagesOf(member)));
      for (let i = 0; i < 4; i++) {
        const a = randomWord(generators, prng), b = pick(generators, prng), second = image(b);
        assertEquals(image(a.mul(b)), reduced(image(a).map((entry, i) => entry + second[i])));
        assertEquals(image(a).every((entry) => entry === 0), derived.contains(a));
      }
    }
  });
});
