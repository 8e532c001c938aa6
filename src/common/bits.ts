// The sizes of big integers, so that their cost can be counted before it is paid.

/** About the number of bits of a positive integer. */
export function bitsOf(value: bigint): number {
  const bits = Math.log2(Number(value));
  return bits < Infinity ? bits : 4 * value.toString(16).length;
}

/** About the number of bits of the product of some positive numbers. */
export function bitsOfProduct(factors: readonly number[]): number {
  return factors.reduce((bits, factor) => bits + Math.log2(factor), 0);
}

/** About the number of bits of n!. */
export function bitsOfFactorial(n: number): number {
  return n * Math.log2(1 + n / Math.E);
}
