// The kernels on 8×8 matrices, two to a vector; ../../packed_kernels.ts defines them.

import { iota, laneSum, opaqueZero } from "./lanes";

/** Names row `k` of each of the two matrices, with the bit of column `k % 4` in the high nibble. */
function selector(k: i64, zero: v128): v128 {
  const lanes = (k + (16 << (k & 3))) * 0x0101010101010101;
  return v128.or(i64x2(lanes, lanes + 0x0808080808080808), zero);
}

/** The row of `b` that `selector` names, or 0 where `absent` has its bit: that index passes 15. */
function term(absent: v128, b: v128, selector: v128): v128 {
  return i8x16.swizzle(b, v128.and(absent, selector));
}

function mulPairs(count: i32, out: usize, a: usize, b: usize): void {
  const zero = opaqueZero(count), nibble = v128.or(i8x16.splat(15), zero);
  const r0 = selector(0, zero), r1 = selector(1, zero), r2 = selector(2, zero);
  const r3 = selector(3, zero), r4 = selector(4, zero), r5 = selector(5, zero);
  const r6 = selector(6, zero), r7 = selector(7, zero);
  for (; count > 0; count -= 2, out += 16, a += 16, b += 16) {
    // The complements of four columns in each high nibble, over a low nibble of ones.
    const x = v128.not(v128.load(a)), y = v128.load(b);
    const low = v128.or(i16x8.shl(x, 4), nibble), high = v128.or(x, nibble);
    let sum = v128.or(term(low, y, r0), term(low, y, r1));
    sum = v128.or(v128.or(sum, term(low, y, r2)), term(low, y, r3));
    sum = v128.or(v128.or(sum, term(high, y, r4)), term(high, y, r5));
    v128.store(out, v128.or(v128.or(sum, term(high, y, r6)), term(high, y, r7)));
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
