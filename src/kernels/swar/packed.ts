import type { PackedKernels } from "../packed_kernels.ts";
import { matrixKernels } from "./matrix.ts";
import { permKernels } from "./perm.ts";
import { sortKernels } from "./sort.ts";
import { vectorKernels } from "./vector.ts";

/** The word-parallel kernels of the packed types. */
export const packedKernels: PackedKernels = {
  ...vectorKernels,
  ...sortKernels,
  ...permKernels,
  ...matrixKernels,
};
