import type { Meter } from "../../common/meter.ts";
import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";
import { LOOKUP_COST, mix, type Tuples } from "./tuples.ts";

/** The first tuple from `start` on that a member may take to another; if none, their count. */
export type Sieve = (start: number, member: PointArray, meter: Meter) => number;

/**
 * A sieve for the first `count` of some images of a base with these orbit lengths. It reads only the
 * first few points of each: enough that, under a random member, they seldom start any of the others.
 */
export function sieveOf(
  elements: Tuples,
  count: number,
  orbitLengths: readonly number[],
  meter: Meter,
): Sieve {
  const { degree } = elements;
  let width = 0;
  for (let tuples = 1; width < elements.length && tuples < 4 * count * elements.length;) {
    tuples *= orbitLengths[width++];
  }
  // A Bloom filter, with two to four words for each tuple. A hash picks a word, and two of its bits.
  const shift = Math.clz32(count) - 1, wordCount = 2 ** (32 - shift);
  const maskOf = (hash: number) => 1 << (hash >>> shift - 5) | 1 << (hash >>> shift - 10);
  meter.allocate(count * width * pointWidth(degree) + 4 * wordCount);
  meter.work(count * (width + LOOKUP_COST));
  const heads = allocatePoints(degree, count * width), bits = new Int32Array(wordCount);
  for (let index = 0; index < count; index++) {
    let hash = 0;
    for (let i = 0; i < width; i++) {
      hash = mix(hash, heads[index * width + i] = elements.points[index * elements.length + i]);
    }
    bits[hash >>> shift] |= maskOf(hash);
  }
  return (start, member, meter) => {
    let index = start;
    for (; index < count; index++) {
      let hash = 0;
      for (let i = index * width, end = i + width; i < end; i++) hash = mix(hash, member[heads[i]]);
      if ((maskOf(hash) & ~bits[hash >>> shift]) === 0) break;
    }
    meter.work((index + 1 - start) * (width + LOOKUP_COST));
    return index;
  };
}
