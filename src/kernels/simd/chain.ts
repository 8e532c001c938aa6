import type { ChainKernels } from "../chain_kernels.ts";
import { createChainKernels as createSwarKernels } from "../swar/chain.ts";
import { chainModule, growMemory, instantiate, type WasmExports } from "./module.ts";

interface ChainExports extends WasmExports {
  readonly chainApply: ChainKernels["apply"];
  readonly chainInvert: ChainKernels["invert"];
  readonly chainSift: ChainKernels["sift"];
  readonly chainEscapes: (...args: Parameters<ChainKernels["escapes"]>) => number;
  readonly chainNextOutsider: ChainKernels["nextOutsider"];
  readonly chainGrow: ChainKernels["grow"];
}

class SimdChainKernels implements ChainKernels {
  bytes!: Uint8Array;
  halves!: Uint16Array;
  words!: Int32Array;
  readonly apply: ChainKernels["apply"];
  readonly invert: ChainKernels["invert"];
  readonly sift: ChainKernels["sift"];
  readonly nextOutsider: ChainKernels["nextOutsider"];
  readonly grow: ChainKernels["grow"];
  readonly #escapes: ChainExports["chainEscapes"];
  readonly #memory: WebAssembly.Memory;

  constructor(wasm: ChainExports) {
    this.apply = wasm.chainApply;
    this.invert = wasm.chainInvert;
    this.sift = wasm.chainSift;
    this.nextOutsider = wasm.chainNextOutsider;
    this.grow = wasm.chainGrow;
    this.#escapes = wasm.chainEscapes;
    this.#memory = wasm.memory;
    this.#view();
  }

  escapes(steps: number, list: number, count: number, perm: number): boolean {
    return this.#escapes(steps, list, count, perm) !== 0;
  }

  reserve(size: number): ChainKernels {
    if (size <= this.bytes.length) return this;
    // Growing is a system call, while pages cost nothing until they are touched.
    if (growMemory(this.#memory, size + Math.min(size, 0x400000))) return this.#view();
    const successor = createSwarKernels().reserve(size);
    successor.bytes.set(this.bytes);
    return successor;
  }

  #view(): this {
    const { buffer } = this.#memory;
    this.bytes = new Uint8Array(buffer);
    this.halves = new Uint16Array(buffer);
    this.words = new Int32Array(buffer);
    return this;
  }
}

/** A fresh instance of the WebAssembly kernels; or swar's, if it is refused a memory. */
export function createChainKernels(): ChainKernels {
  const wasm = instantiate<ChainExports>(chainModule);
  return wasm ? new SimdChainKernels(wasm) : createSwarKernels();
}
