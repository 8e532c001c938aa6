import type { PermKernels } from "../packed_kernels.ts";
import { permKernels as plain } from "../reference/perm.ts";
import { laneSum } from "./lanes.ts";

// For x and y below 16, x + (15 - y) has bit 4 set exactly if x > y. The two helpers add up those
// bits, so they count in units of 16; a lane holds the 15 that it can reach.

/** For each lane of `word`, how many of the four lanes of `other` are less. */
function lessIn(word: number, other: number): number {
  const y = other ^ 0x0f0f0f0f;
  return ((word + y) & 0x10101010) + ((word + (y >>> 8 | y << 24)) & 0x10101010) +
    ((word + (y >>> 16 | y << 16)) & 0x10101010) + ((word + (y >>> 24 | y << 8)) & 0x10101010);
}

/** For each lane of `word`, how many of its later lanes are less. */
function lessAfter(word: number): number {
  const y = word ^ 0x0f0f0f0f;
  return ((word + (y >>> 8)) & 0x10101010) + ((word + (y >>> 16)) & 0x10101010) +
    ((word + (y >>> 24)) & 0x10101010);
}

/** Writes Lehmer codes or, if `summed`, their sums. */
function lehmer(view: DataView, summed: boolean, count: number, out: number, a: number): void {
  for (; count > 0; count--, out += summed ? 2 : 16, a += 16) {
    const w0 = view.getInt32(a, true), w1 = view.getInt32(a + 4, true);
    const w2 = view.getInt32(a + 8, true), w3 = view.getInt32(a + 12, true);
    const c0 = (lessAfter(w0) + lessIn(w0, w1) + lessIn(w0, w2) + lessIn(w0, w3)) >>> 4;
    const c1 = (lessAfter(w1) + lessIn(w1, w2) + lessIn(w1, w3)) >>> 4;
    const c2 = (lessAfter(w2) + lessIn(w2, w3)) >>> 4;
    const c3 = lessAfter(w3) >>> 4;
    if (summed) {
      view.setUint16(out, laneSum(c0 + c1 + c2 + c3), true);
    } else {
      view.setInt32(out, c0, true);
      view.setInt32(out + 4, c1, true);
      view.setInt32(out + 8, c2, true);
      view.setInt32(out + 12, c3, true);
    }
  }
}

/** The permutation kernels on four lanes at once. Those that chase images keep the plain loop. */
export const permKernels: PermKernels = {
  ...plain,
  lehmerCode: (count, out, a, { view }) => lehmer(view, false, count, out, a),
  inversions: (count, out, a, { view }) => lehmer(view, true, count, out, a),
};
