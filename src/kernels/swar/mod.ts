import type { Kernels } from "../kernels.ts";
import { plainWorkspaces } from "../packed_kernels.ts";
import { createChainKernels } from "./chain.ts";
import { mulRows } from "./matrix.ts";
import { packedKernels } from "./packed.ts";
import { compose } from "./vector.ts";

/** The `swar` strategy. */
export const swarKernels: Kernels = {
  strategy: "swar",
  createChainKernels,
  compose,
  mulRows,
  ...plainWorkspaces(packedKernels),
};
