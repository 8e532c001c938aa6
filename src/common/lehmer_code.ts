// The Lehmer code of k distinct points below n has, as digit i, the number of smaller points that
// are not among the first i. Read with the radices n, n - 1, …, it is their lexicographic rank.

import { fallingFactors } from "./factorial.ts";
import { fromDigits, toDigitsInto } from "./mixed_radix.ts";
import type { MutableArrayLike } from "./sequences.ts";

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
function decodeLehmer(code: MutableArrayLike<number>, n: number): void {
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

/** The lexicographic rank of distinct points among the lists of as many points below `n`. */
export function rankPoints(points: ArrayLike<number>, n: number): bigint {
  return fromDigits(encodeLehmer(points, n), fallingFactors(n, points.length));
}

/** The inverse of {@linkcode rankPoints}: fills `points` with the list of a rank in range. */
export function unrankPointsInto<Points extends MutableArrayLike<number>>(
  rank: bigint,
  n: number,
  points: Points,
): Points {
  decodeLehmer(toDigitsInto(rank, fallingFactors(n, points.length), points), n);
  return points;
}
