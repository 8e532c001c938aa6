import { randomBelow, seededPrng } from "../../src/common/random.ts";
import type { Perm } from "../../src/perm/mod.ts";

/**
 * Random members of a group, by product replacement with an accumulator. They are products of the
 * generators, so they owe nothing to the stabiliser chain that they are to test.
 */
export function randomMembers(generators: readonly Perm[], count: number, seed: number): Perm[] {
  const prng = seededPrng(seed);
  const length = Math.max(10, generators.length);
  const pool = Array.from({ length }, (_, i) => generators[i % generators.length]);
  let product = pool[0];
  const advance = (steps: number) => {
    for (let step = 0; step < steps; step++) {
      const i = randomBelow(length, prng);
      pool[i] = pool[i].mul(pool[(i + 1 + randomBelow(length - 1, prng)) % length]);
      product = product.mul(pool[i]);
    }
    return product;
  };
  advance(20 * length);
  return Array.from({ length: count }, () => advance(5));
}
