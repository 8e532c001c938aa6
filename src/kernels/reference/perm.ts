import type { PermKernels } from "../packed_kernels.ts";
import { apart } from "./apart.ts";

/** How many bytes after `at` and before `end` are less than the byte at `at`. */
function smallerAfter(bytes: Uint8Array, at: number, end: number): number {
  const value = bytes[at];
  let smaller = 0;
  for (let j = at + 1; j < end; j++) smaller += Number(bytes[j] < value);
  return smaller;
}

/** The definitions of the permutation kernels. */
export const permKernels: PermKernels = {
  invert(count, out, a, { bytes }) {
    for (; count > 0; count--, out += 16, a += 16) {
      const from = apart(bytes, a, out, 16);
      for (let i = 0; i < 16; i++) bytes[out + bytes[from + i]] = i;
    }
  },

  lehmerCode(count, out, a, { bytes }) {
    for (; count > 0; count--, out += 16, a += 16) {
      for (let i = 0; i < 16; i++) bytes[out + i] = smallerAfter(bytes, a + i, a + 16);
    }
  },

  inversions(count, out, a, { bytes, view }) {
    for (; count > 0; count--, out += 2, a += 16) {
      let inversions = 0;
      for (let i = 0; i < 16; i++) inversions += smallerAfter(bytes, a + i, a + 16);
      view.setUint16(out, inversions, true);
    }
  },

  cycleMinima(count, out, a, { bytes }) {
    for (; count > 0; count--, out += 16, a += 16) {
      const from = apart(bytes, a, out, 16);
      for (let least = 0, seen = 0; least < 16; least++) {
        for (let i = least; (seen & 1 << i) === 0; i = bytes[from + i]) {
          seen |= 1 << i;
          bytes[out + i] = least;
        }
      }
    }
  },

  cycleCount(count, out, a, { bytes, view }) {
    for (; count > 0; count--, out += 2, a += 16) {
      let cycles = 0;
      for (let least = 0, seen = 0; least < 16; least++) {
        if ((seen & 1 << least) === 0) cycles++;
        for (let i = least; (seen & 1 << i) === 0; i = bytes[a + i]) seen |= 1 << i;
      }
      view.setUint16(out, cycles, true);
    }
  },
};
