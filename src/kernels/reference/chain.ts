export function createChainKernels() {
  return { buffer: new ArrayBuffer(0) };
}
