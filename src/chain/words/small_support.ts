// The deep levels of a table need short words that move few points. These heuristics find some,
// and order the points to suit them. They affect the length of words, never their truth.

import { gcd } from "../../common/divisors.ts";
import { decompose } from "../../perm/cycles.ts";
import type { Word, Words } from "./words.ts";

/** The highest power that is tried, as a multiple of the degree. */
const MAX_POWER = 16;

/** How many conjugates of the seeds help to order the points. */
const CONJUGATES = 1024;

/** What the search for a table starts from. */
export interface Stock {
  /** The shortest words, in order of length. */
  readonly pool: readonly Word[];
  /** Words that move few points. */
  readonly seeds: readonly Word[];
}

/**
 * For each point, a power of one of the words that moves it and few others. A power by the least
 * common multiple of some cycle lengths fixes those cycles.
 */
export function smallPowers(words: Words, pool: readonly Word[]): Word[] {
  words.reserve(64 * words.degree);
  const best: { cost: number; word: Word; exponent: number }[] = [];
  for (const word of pool) {
    const { points, lengths } = decompose(word.images!);
    const distinct = [...new Set(lengths)];
    for (const spared of distinct) {
      let exponent = 1;
      for (const length of distinct) {
        if (length % spared !== 0 && exponent <= MAX_POWER * words.degree) {
          exponent *= length / gcd(exponent, length);
        }
      }
      if (exponent % spared === 0 || exponent > MAX_POWER * words.degree) continue;
      const support = lengths.reduce((sum, length) => sum + (exponent % length && length), 0);
      const power = { cost: exponent * word.length * support * support * support, word, exponent };
      let end = 0;
      for (const length of lengths) {
        end += length;
        if (exponent % length === 0) continue;
        for (let i = end - length; i < end; i++) {
          if (!(best[points[i]]?.cost <= power.cost)) best[points[i]] = power;
        }
      }
    }
    words.report(distinct.length * words.degree);
  }
  return [...new Set(Object.values(best))].map(({ word, exponent }) => {
    words.report();
    words.allowLength(exponent * word.length);
    return words.keep(words.join(new Array(exponent).fill(word)));
  });
}

/**
 * All the points, each in turn the one moved by the fewest of the words that fix those before it,
 * short words counting most. So the stabilisers keep short words for as long as they can.
 */
export function orderPoints(words: Words, { pool, seeds }: Stock): number[] {
  const conjugators = pool.slice(0, CONJUGATES / seeds.length);
  const conjugates = seeds.flatMap((seed) =>
    conjugators.map((by) => {
      words.allowLength(seed.length + 2 * by.length);
      words.report();
      return words.keep(words.join([by.inverse, seed, by]));
    })
  );
  let left = [...pool, ...seeds, ...conjugates];
  words.reserve(16 * words.degree + 16 * left.length);
  const loads = new Float64Array(words.degree);
  const weigh = ({ images, length }: Word, sign: number) => {
    // Whole weights, so that taking them away again leaves no rounding error.
    const weight = sign * Math.ceil(2 ** 20 / (length * length * length * length));
    for (let point = 0; point < loads.length; point++) {
      if (images![point] !== point) loads[point] += weight;
    }
  };
  for (const word of left) weigh(word, 1);
  words.work += 2 * left.length * loads.length;
  return Array.from(loads, () => {
    let next = 0;
    for (let point = 1; point < loads.length; point++) if (loads[point] < loads[next]) next = point;
    loads[next] = Infinity;
    for (const word of left) if (word.images![next] !== next) weigh(word, -1);
    left = left.filter((word) => word.images![next] === next);
    words.report(loads.length);
    return next;
  });
}
