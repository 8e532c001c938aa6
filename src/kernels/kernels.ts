import type { ChainKernels } from "./chain_kernels.ts";
import type { ValueKernels, WorkspaceSource } from "./packed_kernels.ts";

/** How the kernels compute: plain loops, several lanes per 32-bit word, or WebAssembly SIMD128. */
export type Strategy = "reference" | "swar" | "simd";

/** The inner loops of the library. Each strategy implements all of them, with equal results. */
export interface Kernels extends ValueKernels, WorkspaceSource {
  readonly strategy: Strategy;
  /** A fresh memory, with the kernels for permutation groups bound to it. */
  createChainKernels(): ChainKernels;
}
