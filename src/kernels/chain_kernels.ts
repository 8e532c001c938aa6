export interface ChainKernels {
  readonly buffer: ArrayBuffer;
}
