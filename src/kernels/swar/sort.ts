import type { SortKernels } from "../packed_kernels.ts";
import { disorder, greaterBits } from "./lanes.ts";

function swapNeighbors(word: number): number {
  return (word & 0x00ff00ff) << 8 | (word >>> 8) & 0x00ff00ff;
}

/**
 * Batcher's bitonic network, four comparators at a time. Position 4l + w of the order is lane l of
 * word w (p, q, r, s), so that most comparators join the same lane of two words. Stage 0 makes
 * sorted runs of 4, stage 1 of 8 and stage 2 of 16.
 */
function sortRuns(view: DataView, stages: number, count: number, out: number, a: number): void {
  for (; count > 0; count--, out += 16, a += 16) {
    // Any start serves that has the first eight values in lanes 0 and 1.
    const w0 = view.getInt32(a, true), w1 = view.getInt32(a + 4, true);
    const w2 = view.getInt32(a + 8, true), w3 = view.getInt32(a + 12, true);
    let p = w0 & 0xffff | w2 << 16, q = w0 >>> 16 | w2 & ~0xffff;
    let r = w1 & 0xffff | w3 << 16, s = w1 >>> 16 | w3 & ~0xffff;
    let d = disorder(p, q), e = disorder(r, s);
    p ^= d, q ^= d, r ^= e, s ^= e;

    for (let stage = 0; stage < stages; stage++) {
      // Each position meets its mirror image in the run: p meets s and q meets r, with their lanes
      // mirrored. In the lanes `upper`, p and q hold the later position and keep the greater value.
      const upper = stage === 0 ? 0 : stage === 1 ? ~0x00ff00ff : ~0xffff;
      if (stage > 0) r = swapNeighbors(r), s = swapNeighbors(s);
      if (stage > 1) r = r << 16 | r >>> 16, s = s << 16 | s >>> 16;
      d = disorder(p, s) ^ (p ^ s) & upper, e = disorder(q, r) ^ (q ^ r) & upper;
      p ^= d, s ^= d, q ^= e, r ^= e;
      if (stage > 0) r = swapNeighbors(r), s = swapNeighbors(s);
      if (stage > 1) {
        r = r << 16 | r >>> 16, s = s << 16 | s >>> 16;
        // Distance 4 joins neighbouring lanes: the even lanes of two words meet their odd lanes.
        d = disorder(
          p & 0x00ff00ff | (q & 0x00ff00ff) << 8,
          p >>> 8 & 0x00ff00ff | q & ~0x00ff00ff,
        );
        e = disorder(
          r & 0x00ff00ff | (s & 0x00ff00ff) << 8,
          r >>> 8 & 0x00ff00ff | s & ~0x00ff00ff,
        );
        p ^= Math.imul(d & 0x00ff00ff, 0x101), q ^= Math.imul(d >>> 8 & 0x00ff00ff, 0x101);
        r ^= Math.imul(e & 0x00ff00ff, 0x101), s ^= Math.imul(e >>> 8 & 0x00ff00ff, 0x101);
      }
      if (stage > 0) {
        d = disorder(p, r), e = disorder(q, s);
        p ^= d, r ^= d, q ^= e, s ^= e;
      }
      d = disorder(p, q), e = disorder(r, s);
      p ^= d, q ^= d, r ^= e, s ^= e;
    }

    // Transposes the 4×4 bytes into memory order: single bytes, then pairs.
    d = (p >>> 8 ^ q) & 0x00ff00ff, e = (r >>> 8 ^ s) & 0x00ff00ff;
    p ^= d << 8, q ^= d, r ^= e << 8, s ^= e;
    view.setInt32(out, p & 0xffff | r << 16, true);
    view.setInt32(out + 4, q & 0xffff | s << 16, true);
    view.setInt32(out + 8, p >>> 16 | r & ~0xffff, true);
    view.setInt32(out + 12, q >>> 16 | s & ~0xffff, true);
  }
}

/** 1 in each lane of `word` that sorts after the value in all lanes of `pivot`. */
function follows(word: number, pivot: number, laterLanes: number): number {
  // A lane after the pivot's follows it unless it is less; any other only if it is greater.
  const bits = greaterBits(word, pivot) | ~greaterBits(pivot, word) & laterLanes;
  return (bits >>> 7) & 0x01010101;
}

/** The sorting kernels on four lanes at once. */
export const sortKernels: SortKernels = {
  sort: (count, out, a, { view }) => sortRuns(view, 3, count, out, a),
  sortHalves: (count, out, a, { view }) => sortRuns(view, 2, count, out, a),

  ranks(count, out, a, { bytes, view }) {
    for (; count > 0; count--, out += 16, a += 16) {
      const w0 = view.getInt32(a, true), w1 = view.getInt32(a + 4, true);
      const w2 = view.getInt32(a + 8, true), w3 = view.getInt32(a + 12, true);
      let r0 = 0, r1 = 0, r2 = 0, r3 = 0;
      for (let i = 0; i < 16; i++) {
        const pivot = Math.imul(bytes[a + i], 0x01010101), later = ~0xff << 8 * (i & 3);
        r0 += follows(w0, pivot, i < 4 ? later : 0);
        r1 += follows(w1, pivot, i < 4 ? -1 : i < 8 ? later : 0);
        r2 += follows(w2, pivot, i < 8 ? -1 : i < 12 ? later : 0);
        r3 += follows(w3, pivot, i < 12 ? -1 : later);
      }
      view.setInt32(out, r0, true);
      view.setInt32(out + 4, r1, true);
      view.setInt32(out + 8, r2, true);
      view.setInt32(out + 12, r3, true);
    }
  },
};
