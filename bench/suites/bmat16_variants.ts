// Other ways to multiply and transpose a BMat16, which the tests also check.

import { setRows } from "../../src/packed/bmat.ts";
import { BMat16 } from "../../src/packed/bmat16.ts";
import { CHECKED } from "../../src/packed/packed.ts";

/** The matrix whose entry (i, j) is the lowest bit of `entry(i, j)`. */
function tabulate(entry: (i: number, j: number) => number): BMat16 {
  const rows = new Array<number>(16).fill(0);
  for (let i = 0; i < 16; i++) for (let j = 0; j < 16; j++) rows[i] |= (entry(i, j) & 1) << j;
  return setRows(new BMat16(CHECKED), rows);
}

/** Products with equal results. The first two are the same loop on every strategy. */
export const PRODUCTS: Readonly<Record<string, (a: BMat16, b: BMat16) => BMat16>> = {
  "naive"(a, b) {
    const left = a.rows(), right = b.rows();
    return tabulate((i, j) => {
      let entry = 0;
      for (let k = 0; k < 16; k++) entry |= left[i] >> k & right[k] >> j;
      return entry;
    });
  },

  "naive over arrays"(a, b) {
    const left = a.toArray(), right = b.toArray();
    return tabulate((i, j) => {
      for (let k = 0; k < 16; k++) if (left[i][k] && right[k][j]) return 1;
      return 0;
    });
  },

  "by four blocks"(a, b) {
    const [a00, a01, a10, a11] = a.blocks(), [b00, b01, b10, b11] = b.blocks();
    return BMat16.fromBlocks(
      a00.mul(b00).or(a01.mul(b10)),
      a00.mul(b01).or(a01.mul(b11)),
      a10.mul(b00).or(a11.mul(b10)),
      a10.mul(b01).or(a11.mul(b11)),
    );
  },

  "by transposition": (a, b) => a.mulTransposed(b.transpose()),

  /** The method of four Russians, except on the reference strategy. */
  "the method": (a, b) => a.mul(b),
};

/** Transposes with equal results. The first is the same loop on every strategy. */
export const TRANSPOSES: Readonly<Record<string, (a: BMat16) => BMat16>> = {
  "naive"(a) {
    const rows = a.rows();
    return tabulate((i, j) => rows[j] >> i);
  },

  /** By mask and shift, except on the reference strategy. */
  "the method": (a) => a.transpose(),
};
