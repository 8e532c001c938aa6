// The kernels on 16×16 matrices, two vectors each; ../../packed_kernels.ts defines them.

import { interleaveHigh, interleaveLow, opaqueZero } from "./lanes";

/**
 * Lane n is one byte of the union of the four rows that the bits of n select. `four` holds the rows,
 * and in its bytes 8 and 12 the unions of each pair; `first` and `second` pick from the two pairs.
 */
function unionsOf(four: v128, first: v128, second: v128): v128 {
  return v128.or(i8x16.swizzle(four, first), i8x16.swizzle(four, second));
}

// The method of four Russians. Nibble g of a row of a selects among rows 4g to 4g + 3 of b, whose
// 16 unions fill one vector with their low bytes and one with their high bytes. A swizzle then
// looks up all 16 rows at once.
export function mul16(count: i32, out: usize, a: usize, b: usize, step: usize): void {
  const zero = opaqueZero(count), one = i8x16.splat(1);
  // Index 64 looks up 0.
  const low1 = v128.or(i8x16(64, 0, 2, 8, 64, 0, 2, 8, 64, 0, 2, 8, 64, 0, 2, 8), zero);
  const low2 = v128.or(i8x16(64, 64, 64, 64, 4, 4, 4, 4, 6, 6, 6, 6, 12, 12, 12, 12), zero);
  const high1 = i8x16.add(low1, one), high2 = i8x16.add(low2, one);
  const lowByte = v128.or(i16x8.splat(255), zero), nibble = v128.or(i8x16.splat(15), zero);
  for (; count > 0; count--, out += 32, a += 32, b += step) {
    const top = v128.load(a), bottom = v128.load(a, 16);
    let bytes = i8x16.narrow_i16x8_u(v128.and(top, lowByte), v128.and(bottom, lowByte));
    const right = i8x16.narrow_i16x8_u(i16x8.shr_u(top, 8), i16x8.shr_u(bottom, 8));
    let low = zero, high = zero;
    for (let half = 0; half < 32; half += 16, bytes = right) {
      const rows = v128.load(b + half), pairs = v128.or(rows, i32x4.shr_u(rows, 16));
      let four = i64x2.shuffle(rows, pairs, 0, 2), n = v128.and(bytes, nibble);
      low = v128.or(low, i8x16.swizzle(unionsOf(four, low1, low2), n));
      high = v128.or(high, i8x16.swizzle(unionsOf(four, high1, high2), n));
      four = i64x2.shuffle(rows, pairs, 1, 3), n = v128.and(i16x8.shr_u(bytes, 4), nibble);
      low = v128.or(low, i8x16.swizzle(unionsOf(four, low1, low2), n));
      high = v128.or(high, i8x16.swizzle(unionsOf(four, high1, high2), n));
    }
    v128.store(out, interleaveLow(low, high));
    v128.store(out, interleaveHigh(low, high), 16);
  }
}

export function mulTransposed16(count: i32, out: usize, a: usize, b: usize, step: usize): void {
  const one = i16x8.splat(1);
  for (; count > 0; count--, out += 32, a += 32, b += step) {
    // Column j, from the last, tells which rows of a meet row j of b, and is shifted in from below.
    const top = v128.load(a), bottom = v128.load(a, 16);
    let x = i16x8.splat(0), y = x;
    for (let at = 30; at >= 0; at -= 2) {
      const row = v128.load16_splat(b + at);
      x = v128.or(i16x8.add(x, x), i16x8.min_u(v128.and(top, row), one));
      y = v128.or(i16x8.add(y, y), i16x8.min_u(v128.and(bottom, row), one));
    }
    v128.store(out, x);
    v128.store(out, y, 16);
  }
}

function interleaveLowPairs(x: v128, y: v128): v128 {
  return i16x8.shuffle(x, y, 0, 8, 1, 9, 2, 10, 3, 11);
}

function interleaveHighPairs(x: v128, y: v128): v128 {
  return i16x8.shuffle(x, y, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** Where the bits `mask` of `y` differ from the bits of `x` that lie `shift` above them. */
function difference(x: v128, y: v128, shift: i32, mask: v128): v128 {
  return v128.and(v128.xor(i16x8.shr_u(x, shift), y), mask);
}

// With row r3 r2 r1 r0 and column c3 c2 c1 c0 in binary, an entry lies at (vector | byte | bit) =
// (r3 | r2 r1 r0 c3 | c2 c1 c0). Interleaving rotates the digits of vector and byte, and a swap by
// mask and shift exchanges the vector's digit with one of the bit's. Each line shows its result.
export function transpose16(count: i32, out: usize, a: usize): void {
  const zero = opaqueZero(count), fours = v128.or(i8x16.splat(0x0f), zero);
  const twos = v128.or(i8x16.splat(0x33), zero), ones = v128.or(i8x16.splat(0x55), zero);
  for (; count > 0; count--, out += 32, a += 32) {
    let p = v128.load(a), q = v128.load(a, 16);
    let x = interleaveLow(p, q), y = interleaveHigh(p, q); // r2 | r1 r0 c3 r3 | c2 c1 c0
    let d = difference(x, y, 4, fours);
    p = v128.xor(x, i16x8.shl(d, 4)), q = v128.xor(y, d); // c2 | r1 r0 c3 r3 | r2 c1 c0
    x = interleaveLowPairs(p, q), y = interleaveHighPairs(p, q); // r1 | r0 c3 c2 r3 | r2 c1 c0
    d = difference(x, y, 2, twos);
    p = v128.xor(x, i16x8.shl(d, 2)), q = v128.xor(y, d); // c1 | r0 c3 c2 r3 | r2 r1 c0
    x = interleaveLowPairs(p, q), y = interleaveHighPairs(p, q); // r0 | c3 c2 c1 r3 | r2 r1 c0
    d = difference(x, y, 1, ones);
    p = v128.xor(x, i16x8.add(d, d)), q = v128.xor(y, d); // c0 | c3 c2 c1 r3 | r2 r1 r0
    v128.store(out, interleaveLowPairs(p, q)); // c3 | c2 c1 c0 r3 | r2 r1 r0
    v128.store(out, interleaveHighPairs(p, q), 16);
  }
}

export function rowMask16(count: i32, out: usize, a: usize): void {
  for (; count > 0; count--, out += 2, a += 32) {
    // Narrowing saturates, so only a zero row becomes a zero byte.
    const rows = i8x16.narrow_i16x8_s(v128.load(a), v128.load(a, 16));
    store<u16>(out, ~i8x16.bitmask(i8x16.eq(rows, i8x16.splat(0))));
  }
}
