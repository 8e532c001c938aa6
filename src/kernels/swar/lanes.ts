// Four unsigned bytes in a 32-bit word, lane 0 lowest. No operation carries from lane to lane.

/** Bit 7 of each lane is set where `a` exceeds `b`; the other bits are noise. */
export function greaterBits(a: number, b: number): number {
  // The mean of x and y, rounded down, is (x & y) + ((x ^ y) >> 1) and never overflows. The mean
  // of a and 255 - b reaches 128 exactly if a > b.
  return ((a & ~b) + (((a ^ ~b) >>> 1) & 0x7f7f7f7f)) | 0;
}

/** `a ^ b` in the lanes where `a` exceeds `b`, else 0. Xored into both, it puts them in order. */
export function disorder(a: number, b: number): number {
  return (a ^ b) & Math.imul((greaterBits(a, b) >>> 7) & 0x01010101, 255);
}

/** Bit 7 of each lane is set where the lane is not zero; the other bits are noise. */
export function nonzeroBits(word: number): number {
  // Adding 127 to the low seven bits carries into bit 7 unless they are all 0.
  return ((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word;
}

/** Bit 7 of lane i, as bit i. */
export function topBits(word: number): number {
  // The factor has bits 21, 14, 7 and 0, which move bits 7, 15, 23 and 31 to 28, 29, 30 and 31.
  // No two partial products meet, so nothing carries.
  return Math.imul(word & 0x80808080, 0x00204081) >>> 28;
}

/** 255 in lane i where bit i of `bits` is set, else 0. */
export function spreadBits(bits: number): number {
  // The factor of topBits, the other way: it moves bit i to bit 8i.
  return Math.imul(Math.imul(bits & 15, 0x00204081) & 0x01010101, 255);
}

/** The number of set bits of each lane: sums of 2 bits, then of 4, then of 8. */
export function lanePopcounts(word: number): number {
  word = (word - ((word >>> 1) & 0x55555555)) | 0;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return (word + (word >>> 4)) & 0x0f0f0f0f;
}

/** The sum of the lanes, which must be below 256: the product gathers it in the top lane. */
export function laneSum(word: number): number {
  return Math.imul(word, 0x01010101) >>> 24;
}

/** The number of set bits of a word. */
export function bitCount(word: number): number {
  return laneSum(lanePopcounts(word));
}
