// The permutation kernels; ../../packed_kernels.ts defines them.

import { iota, laneSum } from "./lanes";

/** Lane i + 1 of `x` as lane i, and 0 as lane 15. */
function nextLanes(x: v128): v128 {
  return i8x16.shuffle(x, i8x16.splat(0), 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
}

function lehmerOf(perm: v128, fifteen: v128): v128 {
  // In 15 - perm a smaller image is a greater lane, and the zeros shifted in are never greater.
  // A comparison that holds is -1.
  const x = v128.xor(perm, fifteen);
  let later = x, code = i8x16.splat(0);
  for (let distance = 0; distance < 15; distance += 3) {
    const first = nextLanes(later), second = nextLanes(first);
    later = nextLanes(second);
    const found = i8x16.add(i8x16.gt_s(first, x), i8x16.gt_s(second, x));
    code = i8x16.sub(code, i8x16.add(found, i8x16.gt_s(later, x)));
  }
  return code;
}

export function lehmerCode(count: i32, out: usize, a: usize): void {
  const fifteen = i8x16.splat(15);
  for (; count > 0; count--, out += 16, a += 16) {
    v128.store(out, inline.always(lehmerOf(v128.load(a), fifteen)));
  }
}

export function inversions(count: i32, out: usize, a: usize): void {
  const fifteen = i8x16.splat(15);
  for (; count > 0; count--, out += 2, a += 16) {
    store<u16>(out, laneSum(inline.always(lehmerOf(v128.load(a), fifteen))));
  }
}

/** By doubling: the least of 2, 4, 8 and 16 points in a row, with the powers 2, 4 and 8. */
function minimaOf(perm: v128, points: v128): v128 {
  const square = i8x16.swizzle(perm, perm), fourth = i8x16.swizzle(square, square);
  let least = i8x16.min_u(points, perm);
  least = i8x16.min_u(least, i8x16.swizzle(least, square));
  least = i8x16.min_u(least, i8x16.swizzle(least, fourth));
  return i8x16.min_u(least, i8x16.swizzle(least, i8x16.swizzle(fourth, fourth)));
}

export function cycleMinima(count: i32, out: usize, a: usize): void {
  const points = iota();
  for (; count > 0; count--, out += 16, a += 16) v128.store(out, minimaOf(v128.load(a), points));
}

export function cycleCount(count: i32, out: usize, a: usize): void {
  const points = iota();
  for (; count > 0; count--, out += 2, a += 16) {
    store<u16>(out, popcnt(i8x16.bitmask(i8x16.eq(minimaOf(v128.load(a), points), points))));
  }
}
