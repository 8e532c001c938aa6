import { checkInteger } from "./checks.ts";

/** n!, exactly. Throws unless `n` is an integer of at least 0. */
export function factorial(n: number): bigint {
  checkInteger(n, 0, Infinity, "take a factorial", "argument");
  return fallingFactorial(n, n);
}

/** n (n - 1) … (n - k + 1), for integers 0 ≤ k ≤ n. Unchecked. */
export function fallingFactorial(n: number, k: number): bigint {
  if (k > 16) {
    // A product tree keeps the operands of like size, where bigint multiplication is subquadratic.
    const half = Math.floor(k / 2);
    return fallingFactorial(n, half) * fallingFactorial(n - half, k - half);
  }
  let product = 1n;
  for (let i = 0; i < k; i++) product *= BigInt(n - i);
  return product;
}
