import type { Binary, MatrixKernels } from "../packed_kernels.ts";
import { apart } from "./apart.ts";

/** The definition of four rows times an 8×8 matrix, entry by entry. */
export function mulRows(rows: number, low: number, high: number): number {
  let product = 0;
  for (let i = 0; i < 4; i++) {
    for (let j = 0; j < 8; j++) {
      let entry = 0;
      for (let k = 0; k < 8; k++) {
        entry |= (rows >>> 8 * i + k) & ((k < 4 ? low : high) >>> 8 * (k & 3) + j);
      }
      product |= (entry & 1) << 8 * i + j;
    }
  }
  return product;
}

/** The 16×16 product entry by entry, with the second factor read across or down. */
function product16(transposed: boolean): Binary {
  return (count, out, a, b, step, { bytes, view }) => {
    for (; count > 0; count--, out += 32, a += 32, b += step) {
      const right = apart(bytes, b, out, 32);
      for (let i = 0; i < 16; i++) {
        const left = view.getUint16(a + 2 * i, true);
        let row = 0;
        for (let j = 0; j < 16; j++) {
          let entry = 0;
          for (let k = 0; k < 16; k++) {
            entry |= (left >> k) &
              (transposed
                ? view.getUint16(right + 2 * j, true) >> k
                : view.getUint16(right + 2 * k, true) >> j);
          }
          row |= (entry & 1) << j;
        }
        view.setUint16(out + 2 * i, row, true);
      }
    }
  };
}

const listed = new Uint8Array(256), isListed = new Uint8Array(256);

/** The definitions of the matrix kernels. */
export const matrixKernels: MatrixKernels = {
  mul8(count, out, a, b, step, { view }) {
    for (; count > 0; count--, out += 8, a += 8, b += step) {
      const low = view.getInt32(b, true), high = view.getInt32(b + 4, true);
      for (let i = 0; i < 8; i += 4) {
        view.setInt32(out + i, mulRows(view.getInt32(a + i, true), low, high), true);
      }
    }
  },

  transpose8(count, out, a, { bytes }) {
    for (; count > 0; count--, out += 8, a += 8) {
      const from = apart(bytes, a, out, 8);
      for (let i = 0; i < 8; i++) {
        let row = 0;
        for (let j = 0; j < 8; j++) row |= ((bytes[from + j] >> i) & 1) << j;
        bytes[out + i] = row;
      }
    }
  },

  rowMask8(count, out, a, { bytes, view }) {
    for (; count > 0; count--, out += 2, a += 8) {
      let mask = 0;
      for (let i = 0; i < 8; i++) if (bytes[a + i] !== 0) mask |= 1 << i;
      view.setUint16(out, mask, true);
    }
  },

  rowSpaceSize8(count, out, a, { bytes, view }) {
    for (; count > 0; count--, out += 2, a += 8) {
      // The list starts as the empty union, and each row is joined to all that it holds.
      let size = 1;
      isListed.fill(0);
      isListed[0] = 1;
      for (let i = 0; i < 8; i++) {
        for (let k = size - 1; k >= 0; k--) {
          const union = listed[k] | bytes[a + i];
          if (isListed[union] === 0) listed[size++] = union;
          isListed[union] = 1;
        }
      }
      view.setUint16(out, size, true);
    }
  },

  mul16: product16(false),
  mulTransposed16: product16(true),

  transpose16(count, out, a, { bytes, view }) {
    for (; count > 0; count--, out += 32, a += 32) {
      const from = apart(bytes, a, out, 32);
      for (let i = 0; i < 16; i++) {
        let row = 0;
        for (let j = 0; j < 16; j++) row |= ((view.getUint16(from + 2 * j, true) >> i) & 1) << j;
        view.setUint16(out + 2 * i, row, true);
      }
    }
  },

  rowMask16(count, out, a, { view }) {
    for (; count > 0; count--, out += 2, a += 32) {
      let mask = 0;
      for (let i = 0; i < 16; i++) if (view.getUint16(a + 2 * i, true) !== 0) mask |= 1 << i;
      view.setUint16(out, mask, true);
    }
  },
};
