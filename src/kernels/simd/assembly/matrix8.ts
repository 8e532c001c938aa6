// The kernels on 8×8 matrices, two to a vector; ../../packed_kernels.ts defines them.

import { iota, laneSum } from "./lanes";

/** The rows of `b` that `row` selects, in the lanes where `a` has its top bit. */
function term(a: v128, b: v128, row: v128): v128 {
  return v128.and(i8x16.lt_s(a, i8x16.splat(0)), i8x16.swizzle(b, row));
}

/** Selects row `k` of each of the two matrices. */
function selector(k: i64): v128 {
  return i64x2(k * 0x0101010101010101, (k + 8) * 0x0101010101010101);
}

function mulPairs(count: i32, out: usize, a: usize, b: usize): void {
  const r0 = selector(0), r1 = selector(1), r2 = selector(2), r3 = selector(3);
  const r4 = selector(4), r5 = selector(5), r6 = selector(6), r7 = selector(7);
  for (; count > 0; count -= 2, out += 16, a += 16, b += 16) {
    // Shifting by 7 - k brings column k to the top of each row.
    const x = v128.load(a), y = v128.load(b);
    const p76 = v128.or(term(x, y, r7), term(i16x8.shl(x, 1), y, r6));
    const p54 = v128.or(term(i16x8.shl(x, 2), y, r5), term(i16x8.shl(x, 3), y, r4));
    const p32 = v128.or(term(i16x8.shl(x, 4), y, r3), term(i16x8.shl(x, 5), y, r2));
    const p10 = v128.or(term(i16x8.shl(x, 6), y, r1), term(i16x8.shl(x, 7), y, r0));
    v128.store(out, v128.or(v128.or(p76, p54), v128.or(p32, p10)));
  }
}

/** Lane n is the union of the rows `rows + k` for the bits k of n. */
function unionsOf(rows: usize): v128 {
  let unions = i8x16.splat(0);
  for (let k = 0; k < 4; k++) {
    const hasBit = i8x16.lt_s(i16x8.shl(iota(), 7 - k), i8x16.splat(0));
    unions = v128.or(unions, v128.and(hasBit, v128.load8_splat(rows + k)));
  }
  return unions;
}

export function mul8(count: i32, out: usize, a: usize, b: usize, step: usize): void {
  if (step != 0) return mulPairs(count, out, a, b);
  // With one right factor, a row of the product is a look-up for each of its two nibbles.
  const low = unionsOf(b), high = unionsOf(b + 4), nibble = i8x16.splat(15);
  for (; count > 0; count -= 2, out += 16, a += 16) {
    const x = v128.load(a);
    const upper = i8x16.swizzle(high, v128.and(i16x8.shr_u(x, 4), nibble));
    v128.store(out, v128.or(i8x16.swizzle(low, v128.and(x, nibble)), upper));
  }
}

/** Exchanges the bits of `mask` with those `shift` above them, in each matrix. */
function swapBits(x: v128, shift: i32, mask: v128): v128 {
  const change = v128.and(v128.xor(i64x2.shr_u(x, shift), x), mask);
  return v128.xor(v128.xor(x, change), i64x2.shl(change, shift));
}

export function transpose8(count: i32, out: usize, a: usize): void {
  // For s = 1, 2 and 4, entry (i, j + s) and entry (i + s, j) are 7s bits apart.
  const ones = i64x2.splat(0x00aa00aa00aa00aa), twos = i64x2.splat(0x0000cccc0000cccc);
  const fours = i64x2.splat(0x00000000f0f0f0f0);
  for (; count > 0; count -= 2, out += 16, a += 16) {
    v128.store(out, swapBits(swapBits(swapBits(v128.load(a), 7, ones), 14, twos), 28, fours));
  }
}

export function rowMask8(count: i32, out: usize, a: usize): void {
  for (; count > 0; count -= 2, out += 4, a += 16) {
    const both = ~i8x16.bitmask(i8x16.eq(v128.load(a), i8x16.splat(0)));
    store<u32>(out, both & 0xff | (both & 0xff00) << 8);
  }
}

// A vector v is a union of rows exactly if it is the union of the rows that lie inside it. All 256
// are tried, 16 at a time: the lane is the low nibble of v, and the step its high nibble.
export function rowSpaceSize8(count: i32, out: usize, a: usize): void {
  const lanes = iota(), nibble = i8x16.splat(15), zero = i8x16.splat(0), one = i8x16.splat(1);
  for (; count > 0; count--, out += 2, a += 8) {
    // Bit k of lane n tells whether the low, or the high, nibble of row k lies inside n.
    let fitsLow = zero, fitsHigh = zero;
    for (let k = 7; k >= 0; k--) {
      const row = v128.load8_splat(a + k);
      const lowExcess = v128.andnot(v128.and(row, nibble), lanes);
      const highExcess = v128.andnot(v128.and(i16x8.shr_u(row, 4), nibble), lanes);
      fitsLow = i8x16.sub(i8x16.add(fitsLow, fitsLow), i8x16.eq(lowExcess, zero));
      fitsHigh = i8x16.sub(i8x16.add(fitsHigh, fitsHigh), i8x16.eq(highExcess, zero));
    }
    const top = unionsOf(a), bottom = unionsOf(a + 4);
    let found = zero, high = zero;
    for (let step = 0; step < 16; step++, high = i8x16.add(high, one)) {
      const inside = v128.and(fitsLow, i8x16.swizzle(fitsHigh, high));
      const union = v128.or(
        i8x16.swizzle(top, v128.and(inside, nibble)),
        i8x16.swizzle(bottom, v128.and(i16x8.shr_u(inside, 4), nibble)),
      );
      found = i8x16.sub(found, i8x16.eq(union, v128.or(i16x8.shl(high, 4), lanes)));
    }
    store<u16>(out, laneSum(found));
  }
}
