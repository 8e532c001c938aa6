import { checkInteger } from "./checks.ts";
import { productOf } from "./mixed_radix.ts";

/** n!, exactly. Throws unless `n` is an integer of at least 0. */
export function factorial(n: number): bigint {
  checkInteger(n, 0, Infinity, "take a factorial", "argument");
  return fallingFactorial(n, n);
}

/** The factors n, n - 1, …, n - k + 1. */
export function fallingFactors(n: number, k: number): number[] {
  const factors: number[] = [];
  for (let i = 0; i < k; i++) factors.push(n - i);
  return factors;
}

/** n (n - 1) … (n - k + 1), for integers 0 ≤ k ≤ n. Unchecked. */
export function fallingFactorial(n: number, k: number): bigint {
  return productOf(fallingFactors(n, k));
}
