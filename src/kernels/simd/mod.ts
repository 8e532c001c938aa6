import type { Kernels } from "../kernels.ts";
import { mulRows } from "../swar/matrix.ts";
import { compose } from "../swar/vector.ts";
import { createChainKernels } from "./chain.ts";
import { createWorkspace, scratch } from "./packed.ts";

/** The `simd` strategy. */
export const simdKernels: Kernels = {
  strategy: "simd",
  createChainKernels,
  // Copying one short product in and out of WebAssembly costs more than computing it in words.
  compose,
  mulRows,
  createWorkspace,
  scratch,
};
