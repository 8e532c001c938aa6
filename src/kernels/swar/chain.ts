import { type ChainKernels, WIDTH } from "../chain_kernels.ts";
import { PlainChainKernels } from "../reference/chain.ts";

// A table look-up has no word-parallel form, but its loads and stores have: one word carries four
// 8-bit or two 16-bit points each way. Every lane returns to the place it came from, so the byte
// order of the machine does not matter. Each width has its own loop, which sees one type of array.

function applyBytes(
  words: Int32Array,
  bytes: Uint8Array,
  to: number,
  from: number,
  perm: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) {
    const x = words[(from + i) | 0];
    words[(to + i) | 0] = bytes[(perm + (x & 0xff)) | 0] |
      bytes[(perm + (x >>> 8 & 0xff)) | 0] << 8 |
      bytes[(perm + (x >>> 16 & 0xff)) | 0] << 16 |
      bytes[(perm + (x >>> 24)) | 0] << 24;
  }
}

function applyHalves(
  words: Int32Array,
  halves: Uint16Array,
  to: number,
  from: number,
  perm: number,
  count: number,
): void {
  for (let i = 0; i < count; i += 2) {
    const x = words[(from + i) | 0], y = words[(from + i + 1) | 0];
    words[(to + i) | 0] = halves[(perm + (x & 0xffff)) | 0] | halves[(perm + (x >>> 16)) | 0] << 16;
    words[(to + i + 1) | 0] = halves[(perm + (y & 0xffff)) | 0] |
      halves[(perm + (y >>> 16)) | 0] << 16;
  }
}

function applyWords(words: Int32Array, to: number, from: number, perm: number, count: number) {
  for (let i = 0; i < count; i++) words[(to + i) | 0] = words[(perm + words[(from + i) | 0]) | 0];
}

class SwarChainKernels extends PlainChainKernels {
  override apply(target: number, source: number, perm: number, size: number): void {
    const words = this.words;
    const to = target >> 2, from = source >> 2, count = size >> 2;
    if (words[WIDTH] === 1) applyBytes(words, this.bytes, to, from, perm, count);
    else if (words[WIDTH] === 2) applyHalves(words, this.halves, to, from, perm >> 1, count);
    else applyWords(words, to, from, perm >> 2, count);
  }
}

/** A fresh memory, whose products move a word at a time. The other loops are the plain ones. */
export function createChainKernels(): ChainKernels {
  return new SwarChainKernels();
}
