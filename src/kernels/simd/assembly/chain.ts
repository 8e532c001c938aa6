export function probe(p: usize): void {
  v128.store(p, i8x16.splat(1));
}
