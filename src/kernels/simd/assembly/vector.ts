// The vector kernels; ../../packed_kernels.ts defines them.

import { interleaveHigh, interleaveLow, iota, laneSum, swapHalves } from "./lanes";

export function min(count: i32, out: usize, a: usize, b: usize, step: usize): void {
  for (; count > 0; count--, out += 16, a += 16, b += step) {
    v128.store(out, i8x16.min_u(v128.load(a), v128.load(b)));
  }
}

export function max(count: i32, out: usize, a: usize, b: usize, step: usize): void {
  for (; count > 0; count--, out += 16, a += 16, b += step) {
    v128.store(out, i8x16.max_u(v128.load(a), v128.load(b)));
  }
}

export function equalMask(count: i32, out: usize, a: usize, b: usize, step: usize): void {
  for (; count > 0; count--, out += 2, a += 16, b += step) {
    store<u16>(out, i8x16.bitmask(i8x16.eq(v128.load(a), v128.load(b))));
  }
}

export function greaterMask(count: i32, out: usize, a: usize, b: usize, step: usize): void {
  for (; count > 0; count--, out += 2, a += 16, b += step) {
    store<u16>(out, ~i8x16.bitmask(i8x16.le_u(v128.load(a), v128.load(b))));
  }
}

export function sum(count: i32, out: usize, a: usize): void {
  for (; count > 0; count--, out += 2, a += 16) store<u16>(out, laneSum(v128.load(a)));
}

// A scan takes four steps, in which each lane meets the lane 1, 2, 4 and 8 before it, or a zero.
// The first three stay inside a half; the last hands lane 7 to the upper half.

function lane7ToUpperHalf(): v128 {
  return i8x16(-1, -1, -1, -1, -1, -1, -1, -1, 7, 7, 7, 7, 7, 7, 7, 7);
}

export function prefixSums(count: i32, out: usize, a: usize): void {
  const carry = lane7ToUpperHalf();
  for (; count > 0; count--, out += 16, a += 16) {
    let x = v128.load(a);
    x = i8x16.add(x, i64x2.shl(x, 8));
    x = i8x16.add(x, i64x2.shl(x, 16));
    x = i8x16.add(x, i64x2.shl(x, 32));
    v128.store(out, i8x16.add(x, i8x16.swizzle(x, carry)));
  }
}

/** Running maxima, or with `flip` -1 minima: complementing reverses the order. */
function runningExtremes(count: i32, out: usize, a: usize, flip: v128): void {
  const carry = lane7ToUpperHalf();
  for (; count > 0; count--, out += 16, a += 16) {
    let x = v128.xor(v128.load(a), flip);
    x = i8x16.max_u(x, i64x2.shl(x, 8));
    x = i8x16.max_u(x, i64x2.shl(x, 16));
    x = i8x16.max_u(x, i64x2.shl(x, 32));
    v128.store(out, v128.xor(i8x16.max_u(x, i8x16.swizzle(x, carry)), flip));
  }
}

export function prefixMin(count: i32, out: usize, a: usize): void {
  runningExtremes(count, out, a, i8x16.splat(-1));
}

export function prefixMax(count: i32, out: usize, a: usize): void {
  runningExtremes(count, out, a, i8x16.splat(0));
}

export function popcounts(count: i32, out: usize, a: usize): void {
  for (; count > 0; count--, out += 16, a += 16) v128.store(out, i8x16.popcnt(v128.load(a)));
}

export function histogram(count: i32, out: usize, a: usize): void {
  const values = iota();
  for (; count > 0; count--, out += 16, a += 16) {
    let counts = i8x16.splat(0);
    // A comparison that holds is -1.
    for (let i: usize = 0; i < 16; i++) {
      counts = i8x16.sub(counts, i8x16.eq(values, v128.load8_splat(a + i)));
    }
    v128.store(out, counts);
  }
}

export function valueMask(count: i32, out: usize, a: usize): void {
  const lowBit = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0);
  const highBit = swapHalves(lowBit);
  for (; count > 0; count--, out += 2, a += 16) {
    // The two bytes of 1 << value for each lane, then the union of those 16-bit numbers.
    const x = v128.load(a), low = i8x16.swizzle(lowBit, x), high = i8x16.swizzle(highBit, x);
    let bits = v128.or(interleaveLow(low, high), interleaveHigh(low, high));
    bits = v128.or(bits, swapHalves(bits));
    bits = v128.or(bits, i64x2.shr_u(bits, 32));
    v128.store16_lane(out, v128.or(bits, i64x2.shr_u(bits, 16)), 0);
  }
}

export function positions(count: i32, out: usize, a: usize): void {
  const values = iota(), minusOne = i8x16.splat(-1);
  for (; count > 0; count--, out += 16, a += 16) {
    // Counts the lanes passed before each value is met; a value never met is then set to 255.
    let unseen = minusOne, passed = i8x16.splat(0);
    for (let i: usize = 0; i < 16; i++) {
      unseen = v128.andnot(unseen, i8x16.eq(values, v128.load8_splat(a + i)));
      passed = i8x16.sub(passed, unseen);
    }
    v128.store(out, v128.or(passed, unseen));
  }
}
