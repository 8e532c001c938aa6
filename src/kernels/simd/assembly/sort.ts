// The kernels that sort; ../../packed_kernels.ts defines them.

import { iota, lanesWith } from "./lanes";

/** Orders each lane with its partner. The lanes `upper` take the maximum, which is x ^ y ^ min. */
function exchange(x: v128, partners: v128, upper: v128): v128 {
  const y = i8x16.swizzle(x, partners);
  return v128.xor(i8x16.min_u(x, y), v128.and(v128.xor(x, y), upper));
}

const HALVES = 0, WHOLE = 1, INVERSE = 2;

/** Batcher's bitonic network. In a layer with partners `xorK`, lane i meets lane i ^ K. */
function network(count: i32, out: usize, a: usize, goal: i32): void {
  const xor1 = i8x16(1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 15, 14);
  const xor2 = i8x16(2, 3, 0, 1, 6, 7, 4, 5, 10, 11, 8, 9, 14, 15, 12, 13);
  const xor3 = i8x16(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
  const xor4 = i8x16(4, 5, 6, 7, 0, 1, 2, 3, 12, 13, 14, 15, 8, 9, 10, 11);
  const xor7 = i8x16(7, 6, 5, 4, 3, 2, 1, 0, 15, 14, 13, 12, 11, 10, 9, 8);
  const xor15 = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  const bit1 = lanesWith(1), bit2 = lanesWith(2), bit4 = lanesWith(4), bit8 = lanesWith(8);
  const points = iota(), lowNibble = i8x16.splat(15);
  for (; count > 0; count--, out += 16, a += 16) {
    let x = v128.load(a);
    // Sorting the bytes 16 × image + point leaves the inverse in their low nibbles.
    if (goal == INVERSE) x = v128.or(i16x8.shl(x, 4), points);
    x = exchange(x, xor1, bit1);
    x = exchange(exchange(x, xor3, bit2), xor1, bit1);
    x = exchange(exchange(exchange(x, xor7, bit4), xor2, bit2), xor1, bit1);
    if (goal != HALVES) {
      x = exchange(exchange(x, xor15, bit8), xor4, bit4);
      x = exchange(exchange(x, xor2, bit2), xor1, bit1);
    }
    if (goal == INVERSE) x = v128.and(x, lowNibble);
    v128.store(out, x);
  }
}

export function sort(count: i32, out: usize, a: usize): void {
  inline.always(network(count, out, a, WHOLE));
}

export function sortHalves(count: i32, out: usize, a: usize): void {
  inline.always(network(count, out, a, HALVES));
}

export function invert(count: i32, out: usize, a: usize): void {
  inline.always(network(count, out, a, INVERSE));
}

export function ranks(count: i32, out: usize, a: usize): void {
  const lanes = iota(), one = i8x16.splat(1), sixteen = i8x16.splat(16);
  for (; count > 0; count--, out += 16, a += 16) {
    // From 16, each lane takes off the pivots that do not sort before it: the greater ones, and
    // the equal ones that do not stand in an earlier lane. A comparison that holds is -1.
    const x = v128.load(a);
    let rank = sixteen, lane = i8x16.splat(0);
    for (let i: usize = 0; i < 16; i++, lane = i8x16.add(lane, one)) {
      const pivot = v128.load8_splat(a + i);
      const tieBefore = v128.and(i8x16.eq(x, pivot), i8x16.gt_s(lanes, lane));
      rank = i8x16.add(rank, v128.andnot(i8x16.le_u(x, pivot), tieBefore));
    }
    v128.store(out, rank);
  }
}
