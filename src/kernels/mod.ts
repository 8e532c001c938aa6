/**
 * Which of the three strategies computes: plain loops, word-parallel JavaScript or WebAssembly SIMD.
 *
 * @module
 */

export type { Strategy } from "./kernels.ts";
export { availableStrategies, getStrategy, setStrategy, useWasmModule } from "./strategy.ts";
