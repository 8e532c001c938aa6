/** Where to read the element at `from` while `out` is written: there, or a copy in block 0. */
export function apart(bytes: Uint8Array, from: number, out: number, size: number): number {
  if (from !== out) return from;
  for (let i = 0; i < size; i++) bytes[i] = bytes[from + i];
  return 0;
}
