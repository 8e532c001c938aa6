// Helpers on 16 byte lanes. V8 rebuilds a vector constant where it stands and has single
// instructions only for the common constant shuffles, so kernels make their constants before the
// loop and keep to interleaving, shifting by lanes and swizzles.

/** 0, 1, …, 15. */
export function iota(): v128 {
  return i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

/** 255 in the lanes whose number has `bit`. */
export function lanesWith(bit: i8): v128 {
  return i8x16.eq(v128.and(iota(), i8x16.splat(bit)), i8x16.splat(bit));
}

/** The 32-bit lanes in the order 2, 3, 0, 1. */
export function swapHalves(x: v128): v128 {
  return i32x4.shuffle(x, x, 2, 3, 0, 1);
}

/** The sum of all lanes. */
export function laneSum(x: v128): i32 {
  const pairs = i16x8.add(i16x8.extend_low_i8x16_u(x), i16x8.extend_high_i8x16_u(x));
  const four = i64x2.extract_lane(i16x8.add(pairs, swapHalves(pairs)), 0);
  // The product gathers the four 16-bit sums in its top 16 bits.
  return i32((four * 0x0001000100010001) >>> 48);
}

/** x[0], y[0], x[1], y[1], …, x[7], y[7]. */
export function interleaveLow(x: v128, y: v128): v128 {
  return i8x16.shuffle(x, y, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
}

/** x[8], y[8], x[9], y[9], …, x[15], y[15]. */
export function interleaveHigh(x: v128, y: v128): v128 {
  return i8x16.shuffle(x, y, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
}

/** 0, for a `count` that is not negative. A constant mixed with it stays in its register. */
export function opaqueZero(count: i32): v128 {
  return i32x4.splat(count >> 31);
}
