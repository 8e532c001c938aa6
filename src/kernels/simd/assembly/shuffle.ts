// The shuffle kernel. Compiled once more with relaxed SIMD, this file is the optional second binary.

/**
 * On x86 a swizzle costs an addition and a load more than a relaxed one, which is a third of this
 * kernel's time. The two agree on indices below 16, which is all that `mulMaps` asks.
 */
function lookUp(table: v128, indices: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return i8x16.relaxed_swizzle(table, indices);
  return i8x16.swizzle(table, indices);
}

export function shuffle(count: i32, out: usize, a: usize, b: usize, step: usize): void {
  const end = a + (usize(count) << 4);
  if (step == 0) {
    const table = v128.load(b);
    for (; a < end; out += 64, a += 64) {
      v128.store(out, lookUp(table, v128.load(a)));
      v128.store(out, lookUp(table, v128.load(a, 16)), 16);
      v128.store(out, lookUp(table, v128.load(a, 32)), 32);
      v128.store(out, lookUp(table, v128.load(a, 48)), 48);
    }
    return;
  }
  for (; a < end; out += 128, a += 128, b += 128) {
    v128.store(out, lookUp(v128.load(b), v128.load(a)));
    v128.store(out, lookUp(v128.load(b, 16), v128.load(a, 16)), 16);
    v128.store(out, lookUp(v128.load(b, 32), v128.load(a, 32)), 32);
    v128.store(out, lookUp(v128.load(b, 48), v128.load(a, 48)), 48);
    v128.store(out, lookUp(v128.load(b, 64), v128.load(a, 64)), 64);
    v128.store(out, lookUp(v128.load(b, 80), v128.load(a, 80)), 80);
    v128.store(out, lookUp(v128.load(b, 96), v128.load(a, 96)), 96);
    v128.store(out, lookUp(v128.load(b, 112), v128.load(a, 112)), 112);
  }
}
