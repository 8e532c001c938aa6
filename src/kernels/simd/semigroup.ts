import {
  type Layout,
  type SemigroupKernels,
  type SemigroupKernelSource,
  wordsOf,
} from "../semigroup_kernels.ts";
import { SwarSemigroupKernels } from "../swar/semigroup.ts";
import { compileEmbedded, growMemory, instantiate, type WasmExports } from "./module.ts";
import { SEMIGROUP_TEXT } from "./wasm_bytes.ts";

const semigroupModule = /* @__PURE__ */ compileEmbedded(SEMIGROUP_TEXT);

/** With a hash table this small, the work is over sooner than a WebAssembly memory is made. */
const MAX_PLAIN_SLOT_BITS = 9;

interface SemigroupExports extends WasmExports {
  /** Takes addresses and sizes in bytes. */
  semigroupLayout(...numbers: number[]): void;
  readonly semigroupGather: SemigroupKernels["gather"];
  /** `lookUps` is the number of vectors in a table of single images, 0 by nibbles, -1 by long rows. */
  semigroupMultiply(count: number, lookUps: number): void;
  /** Appends nothing if `size` is 0. */
  readonly semigroupInsert: SemigroupKernels["insert"];
  readonly semigroupRehash: SemigroupKernels["rehash"];
}

class SimdSemigroupKernels implements SemigroupKernels {
  readonly words: Int32Array;
  readonly gather: SemigroupKernels["gather"];
  readonly insert: SemigroupKernels["insert"];
  readonly rehash: SemigroupKernels["rehash"];
  readonly #exports: SemigroupExports;
  readonly #lookUps: number;

  /** In the memory of `previous`, or else in a new one. Undefined if there is none of that size. */
  static after(
    layout: Layout,
    previous: SemigroupKernels | undefined,
    kept: number,
  ): SemigroupKernels | undefined {
    const bytes = 4 * wordsOf(layout);
    if (previous instanceof SimdSemigroupKernels) {
      // A memory grows in place, and records spread over the pages of the tables before.
      const wasm = previous.#exports;
      return growMemory(wasm.memory, bytes) ? new SimdSemigroupKernels(layout, wasm) : undefined;
    }
    const wasm = instantiate<SemigroupExports>(semigroupModule, bytes);
    const kernels = wasm && new SimdSemigroupKernels(layout, wasm);
    if (previous) kernels?.words.set(previous.words.subarray(0, kept));
    return kernels;
  }

  private constructor(layout: Layout, wasm: SemigroupExports) {
    this.#exports = wasm;
    this.words = new Int32Array(wasm.memory.buffer);
    const { width, tables, batch, batchStride, records, slots, bits, isMatrix, degree } = layout;
    const inBytes = [width, tables, batch, batchStride, records, slots].map((words) => 4 * words);
    wasm.semigroupLayout(...inBytes, layout.slotBits);
    this.gather = wasm.semigroupGather;
    this.insert = wasm.semigroupInsert;
    this.rehash = wasm.semigroupRehash;
    this.#lookUps = bits === 16 ? -1 : bits === 4 || isMatrix ? 0 : Math.min(degree >> 4, 15) + 1;
  }

  multiply(count: number): void {
    this.#exports.semigroupMultiply(count, this.#lookUps);
  }

  find(count: number): void {
    this.insert(count, 0, 0, 0);
  }
}

/** The WebAssembly kernels, once a semigroup is large enough to pay for them, if they get a memory. */
export const simdSemigroupKernels: SemigroupKernelSource = (layout, previous, kept) =>
  layout.slotBits > MAX_PLAIN_SLOT_BITS && SimdSemigroupKernels.after(layout, previous, kept) ||
  new SwarSemigroupKernels(layout, previous, kept);
