// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { type MutableArrayLike, swapItems } from "./sequences.ts";

/** A source of numbers in [0, 1), as in @std/random. */
export type Prng = () => number;

/** Options of anything random. */
export interface RandomOptions {
  /** A source of numbers in [0, 1). Defaults to `Math.random`. */
  readonly prng?: Prng;
}

/** A repeatable source: a Weyl sequence through the 32-bit finaliser of MurmurHash3. */
export function seededPrng(seed: number): Prng {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let x = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return ((x ^ (x >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** An integer from 0 to `count - 1`. Throws if `prng` leaves [0, 1). */
export function randomBelow(count: number, prng: Prng): number {
  const fraction = prng();
  if (!(fraction >= 0 && fraction < 1)) {
    throw new RangeError(`Cannot draw a random number: prng returned ${fraction}, not in [0, 1)`);
  }
  return Math.floor(fraction * count);
}

/** Puts the first `count` items in a uniformly random order, by Fisher and Yates. */
export function shuffleFirst<Items extends MutableArrayLike<number>>(
  items: Items,
  count: number,
  prng: Prng,
): Items {
  for (let i = count - 1; i > 0; i--) swapItems(items, i, randomBelow(i + 1, prng));
  return items;
}
