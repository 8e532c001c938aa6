import type { SortKernels } from "../packed_kernels.ts";
import { apart } from "./apart.ts";

function insertionSort(bytes: Uint8Array, out: number, from: number, length: number): void {
  for (let i = 0; i < length; i++) {
    const value = bytes[from + i];
    let at = out + i;
    for (; at > out && bytes[at - 1] > value; at--) bytes[at] = bytes[at - 1];
    bytes[at] = value;
  }
}

/** The definitions of the sorting kernels. */
export const sortKernels: SortKernels = {
  sort(count, out, a, { bytes }) {
    for (let at = 0; at < 16 * count; at += 16) insertionSort(bytes, out + at, a + at, 16);
  },

  sortHalves(count, out, a, { bytes }) {
    for (let at = 0; at < 16 * count; at += 8) insertionSort(bytes, out + at, a + at, 8);
  },

  ranks(count, out, a, { bytes }) {
    for (; count > 0; count--, out += 16, a += 16) {
      const from = apart(bytes, a, out, 16);
      for (let i = 0; i < 16; i++) {
        const value = bytes[from + i];
        let rank = 0;
        for (let j = 0; j < i; j++) rank += Number(bytes[from + j] <= value);
        for (let j = i + 1; j < 16; j++) rank += Number(bytes[from + j] < value);
        bytes[out + i] = rank;
      }
    }
  },
};
