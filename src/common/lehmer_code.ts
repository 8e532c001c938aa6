// The Lehmer code of k distinct points below n has, as digit i, the number of smaller points that
// are not among the first i. Read with the radices n, n - 1, …, it is their lexicographic rank.

import { fallingFactorial } from "./factorial.ts";
import type { MutableArrayLike } from "./sequences.ts";

/** How many digits are converted one at a time; longer runs are halved. */
const SHORT_RUN = 32;

/** The lowest set bit of 1 ≤ i ≤ 2^32: negation flips every bit above it and keeps the rest. */
function lowestBit(i: number): number {
  return (i & -i) >>> 0 || 2 ** 32;
}

// Both directions keep a Fenwick tree: entry i - 1 counts the used points from i - lowestBit(i)
// to i - 1.
function markUsed(tree: Uint32Array, point: number): void {
  for (let i = point + 1; i <= tree.length; i += lowestBit(i)) tree[i - 1]++;
}

/** The Lehmer code of distinct points below `n`. O(n + k log n). */
export function encodeLehmer(points: ArrayLike<number>, n: number): Uint32Array {
  const tree = new Uint32Array(n);
  const code = new Uint32Array(points.length);
  for (let position = 0; position < code.length; position++) {
    const point = points[position];
    let digit = point;
    for (let i = point; i > 0; i -= lowestBit(i)) digit -= tree[i - 1];
    code[position] = digit;
    markUsed(tree, point);
  }
  return code;
}

/** Overwrites a valid Lehmer code with the points below `n` that it stands for. O(n + k log n). */
export function decodeLehmer(code: MutableArrayLike<number>, n: number): void {
  const tree = new Uint32Array(n);
  let widest = 1;
  while (widest * 2 <= n) widest *= 2;
  for (let position = 0; position < code.length; position++) {
    let skip = code[position];
    let point = 0;
    for (let width = widest; width >= 1; width /= 2) {
      if (point + width > n) continue;
      const unused = width - tree[point + width - 1];
      if (unused > skip) continue;
      skip -= unused;
      point += width;
    }
    code[position] = point;
    markUsed(tree, point);
  }
}

/** The number that the digits from `start` up to `end` spell, digit i having radix n - i. */
export function rankOfLehmer(
  code: ArrayLike<number>,
  n: number,
  start = 0,
  end: number = code.length,
): bigint {
  if (end - start > SHORT_RUN) {
    const middle = Math.floor((start + end) / 2);
    const weight = fallingFactorial(n - middle, end - middle);
    return rankOfLehmer(code, n, start, middle) * weight + rankOfLehmer(code, n, middle, end);
  }
  let rank = 0n;
  for (let i = start; i < end; i++) rank = rank * BigInt(n - i) + BigInt(code[i]);
  return rank;
}

/** The inverse of {@linkcode rankOfLehmer}: writes the digits of a rank in range to `code`. */
export function writeLehmer(
  rank: bigint,
  code: MutableArrayLike<number>,
  n: number,
  start = 0,
  end: number = code.length,
): void {
  if (end - start > SHORT_RUN) {
    const middle = Math.floor((start + end) / 2);
    const weight = fallingFactorial(n - middle, end - middle);
    const high = rank / weight;
    writeLehmer(high, code, n, start, middle);
    writeLehmer(rank - high * weight, code, n, middle, end);
    return;
  }
  for (let i = end - 1; i >= start; i--) {
    const radix = BigInt(n - i);
    code[i] = Number(rank % radix);
    rank /= radix;
  }
}
