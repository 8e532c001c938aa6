import type { MatrixKernels } from "../packed_kernels.ts";
import { bitCount, nonzeroBits, topBits } from "./lanes.ts";

/** Four rows times an 8×8 matrix. */
export function mulRows(rows: number, low: number, high: number): number {
  // Column k of the rows is a 0 or 1 in each lane; times row k, it copies that row to each 1.
  return Math.imul(rows & 0x01010101, low & 255) |
    Math.imul(rows >>> 1 & 0x01010101, low >>> 8 & 255) |
    Math.imul(rows >>> 2 & 0x01010101, low >>> 16 & 255) |
    Math.imul(rows >>> 3 & 0x01010101, low >>> 24) |
    Math.imul(rows >>> 4 & 0x01010101, high & 255) |
    Math.imul(rows >>> 5 & 0x01010101, high >>> 8 & 255) |
    Math.imul(rows >>> 6 & 0x01010101, high >>> 16 & 255) |
    Math.imul(rows >>> 7 & 0x01010101, high >>> 24);
}

// A transpose exchanges each bit of the row number with the same bit of the column number. For bit
// s that swaps entry (i, j + s) with (i + s, j), wherever i and j lack s: one mask and two shifts.

/** `word` with the bits of `mask` and the bits `shift` above them exchanged. */
function swapBits(word: number, shift: number, mask: number): number {
  const change = (word >>> shift ^ word) & mask;
  return word ^ change ^ change << shift;
}

/** Entry 16g + n is the union of the rows 4g + k for the bits k of n. */
const unions = new Int32Array(64);

function tabulateUnions(view: DataView, b: number): void {
  for (let at = 0; at < 64; at += 16, b += 8) {
    const low = view.getInt32(b, true), high = view.getInt32(b + 4, true);
    const r0 = low & 0xffff, r1 = low >>> 16, r2 = high & 0xffff, r3 = high >>> 16;
    tabulateFour(at, 0, r0, r1);
    tabulateFour(at + 4, r2, r0, r1);
    tabulateFour(at + 8, r3, r0, r1);
    tabulateFour(at + 12, r2 | r3, r0, r1);
  }
}

function tabulateFour(at: number, base: number, r0: number, r1: number): void {
  unions[at] = base;
  unions[at + 1] = base | r0;
  unions[at + 2] = base | r1;
  unions[at + 3] = base | r0 | r1;
}

/** The row in the low 16 bits of `row`, times the tabulated matrix. */
function unionOf(row: number): number {
  return unions[row & 15] | unions[16 + (row >>> 4 & 15)] | unions[32 + (row >>> 8 & 15)] |
    unions[48 + (row >>> 12 & 15)];
}

/** A set of rows of 8 columns: row v is bit v % 32 of word v / 32. */
const rowSpace = new Int32Array(8);

/** Adds to the set the union of each member with `row`. */
function joinRow(row: number): void {
  for (let w = 7; w >= 0; w--) {
    let members = rowSpace[w];
    if (members === 0) continue;
    // Joining the bit s moves each member that lacks it s places up, and leaves the others. The
    // mask keeps the places that have s; without s in the row, it is -1 and the shift is 0.
    members = (members | members << (row & 1)) & (0xaaaaaaaa | (row & 1) - 1);
    members = (members | members << (row & 2)) & (0xcccccccc | (row >> 1 & 1) - 1);
    members = (members | members << (row & 4)) & (0xf0f0f0f0 | (row >> 2 & 1) - 1);
    members = (members | members << (row & 8)) & (0xff00ff00 | (row >> 3 & 1) - 1);
    members = (members | members << (row & 16)) & (0xffff0000 | (row >> 4 & 1) - 1);
    rowSpace[w | row >> 5] |= members;
  }
}

/** Bits 0 and 16 tell whether the low and the high half of `word` are not zero. */
function nonzeroHalves(word: number): number {
  return (((word & 0x7fff7fff) + 0x7fff7fff) | word) >>> 15 & 0x10001;
}

const doubled = new Int32Array(16);

/** The matrix kernels on four short rows or two long ones at once. */
export const matrixKernels: MatrixKernels = {
  mul8(count, out, a, b, step, { view }) {
    for (; count > 0; count--, out += 8, a += 8, b += step) {
      const low = view.getInt32(b, true), high = view.getInt32(b + 4, true);
      view.setInt32(out, mulRows(view.getInt32(a, true), low, high), true);
      view.setInt32(out + 4, mulRows(view.getInt32(a + 4, true), low, high), true);
    }
  },

  transpose8(count, out, a, { view }) {
    for (; count > 0; count--, out += 8, a += 8) {
      const low = swapBits(swapBits(view.getInt32(a, true), 7, 0x00aa00aa), 14, 0xcccc);
      const high = swapBits(swapBits(view.getInt32(a + 4, true), 7, 0x00aa00aa), 14, 0xcccc);
      const change = (low >>> 4 ^ high) & 0x0f0f0f0f;
      view.setInt32(out, low ^ change << 4, true);
      view.setInt32(out + 4, high ^ change, true);
    }
  },

  rowMask8(count, out, a, { view }) {
    for (; count > 0; count--, out += 2, a += 8) {
      const low = topBits(nonzeroBits(view.getInt32(a, true)));
      view.setUint16(out, low | topBits(nonzeroBits(view.getInt32(a + 4, true))) << 4, true);
    }
  },

  rowSpaceSize8(count, out, a, { bytes, view }) {
    for (; count > 0; count--, out += 2, a += 8) {
      rowSpace[0] = 1;
      for (let w = 1; w < 8; w++) rowSpace[w] = 0;
      for (let i = 0; i < 8; i++) joinRow(bytes[a + i]);
      let size = 0;
      for (let w = 0; w < 8; w++) size += bitCount(rowSpace[w]);
      view.setUint16(out, size, true);
    }
  },

  // The method of four Russians: a row of the product is four look-ups.
  mul16(count, out, a, b, step, { view }) {
    for (let first = true; count > 0; count--, out += 32, a += 32, b += step, first = false) {
      if (first || step !== 0) tabulateUnions(view, b);
      for (let i = 0; i < 32; i += 4) {
        const rows = view.getInt32(a + i, true);
        view.setInt32(out + i, unionOf(rows) | unionOf(rows >>> 16) << 16, true);
      }
    }
  },

  // Entry (i, j) tells whether row i of a meets row j of b, which is doubled to meet two at once.
  mulTransposed16(count, out, a, b, step, { view }) {
    for (; count > 0; count--, out += 32, a += 32, b += step) {
      for (let j = 0; j < 16; j++) doubled[j] = Math.imul(view.getUint16(b + 2 * j, true), 0x10001);
      for (let i = 0; i < 32; i += 4) {
        const rows = view.getInt32(a + i, true);
        let product = 0;
        for (let j = 0; j < 16; j++) product |= nonzeroHalves(rows & doubled[j]) << j;
        view.setInt32(out + i, product, true);
      }
    }
  },

  transpose16(count, out, a, { view }) {
    for (; count > 0; count--, out += 32, a += 32) {
      let w0 = view.getInt32(a, true), w1 = view.getInt32(a + 4, true);
      let w2 = view.getInt32(a + 8, true), w3 = view.getInt32(a + 12, true);
      let w4 = view.getInt32(a + 16, true), w5 = view.getInt32(a + 20, true);
      let w6 = view.getInt32(a + 24, true), w7 = view.getInt32(a + 28, true);
      let d: number;
      d = (w0 >>> 8 ^ w4) & 0x00ff00ff, w0 ^= d << 8, w4 ^= d;
      d = (w1 >>> 8 ^ w5) & 0x00ff00ff, w1 ^= d << 8, w5 ^= d;
      d = (w2 >>> 8 ^ w6) & 0x00ff00ff, w2 ^= d << 8, w6 ^= d;
      d = (w3 >>> 8 ^ w7) & 0x00ff00ff, w3 ^= d << 8, w7 ^= d;
      finishEightRows(view, out, w0, w1, w2, w3);
      finishEightRows(view, out + 16, w4, w5, w6, w7);
    }
  },

  rowMask16(count, out, a, { view }) {
    for (; count > 0; count--, out += 2, a += 32) {
      // Even rows gather in the low half, and odd rows 15 bits above their place.
      let bits = 0;
      for (let i = 0; i < 16; i += 2) bits |= nonzeroHalves(view.getInt32(a + 2 * i, true)) << i;
      view.setUint16(out, bits | bits >>> 15, true);
    }
  },
};

/** Exchanges bits 4, 2 and 1 of the row and column numbers of eight rows, and stores them. */
function finishEightRows(
  view: DataView,
  out: number,
  p: number,
  q: number,
  r: number,
  s: number,
): void {
  let d = (p >>> 4 ^ r) & 0x0f0f0f0f, e = (q >>> 4 ^ s) & 0x0f0f0f0f;
  p ^= d << 4, r ^= d, q ^= e << 4, s ^= e;
  d = (p >>> 2 ^ q) & 0x33333333, e = (r >>> 2 ^ s) & 0x33333333;
  view.setInt32(out, swapBits(p ^ d << 2, 15, 0xaaaa), true);
  view.setInt32(out + 4, swapBits(q ^ d, 15, 0xaaaa), true);
  view.setInt32(out + 8, swapBits(r ^ e << 2, 15, 0xaaaa), true);
  view.setInt32(out + 12, swapBits(s ^ e, 15, 0xaaaa), true);
}
