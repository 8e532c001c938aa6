// Long runs of digits are halved, which keeps the operands of like size: there bigint arithmetic is
// subquadratic.

import type { MutableArrayLike } from "./sequences.ts";

/** How many digits are taken one at a time. */
const SHORT_RUN = 32;

/** The product of the radices from `start` up to `end`. */
export function productOf(
  radices: ArrayLike<number | bigint>,
  start = 0,
  end = radices.length,
): bigint {
  if (end - start > SHORT_RUN) {
    const middle = Math.floor((start + end) / 2);
    return productOf(radices, start, middle) * productOf(radices, middle, end);
  }
  // A bigint is made only when the product of plain numbers would no longer be exact.
  let product = 1n, small = 1;
  for (let i = start; i < end; i++) {
    const radix = radices[i];
    if (typeof radix === "number" && small * radix < 2 ** 53) small *= radix;
    else [product, small] = [product * BigInt(small) * BigInt(radix), 1];
  }
  return product * BigInt(small);
}

/** The number that the digits spell, the first being the most significant. */
export function fromDigits(
  digits: ArrayLike<number>,
  radices: ArrayLike<number>,
  start = 0,
  end = radices.length,
): bigint {
  if (end - start > SHORT_RUN) {
    const middle = Math.floor((start + end) / 2);
    return fromDigits(digits, radices, start, middle) * productOf(radices, middle, end) +
      fromDigits(digits, radices, middle, end);
  }
  let value = 0n;
  for (let i = start; i < end; i++) value = value * BigInt(radices[i]) + BigInt(digits[i]);
  return value;
}

/** The inverse of {@linkcode fromDigits}, for a value below the product of the radices. */
export function toDigitsInto<Digits extends MutableArrayLike<number>>(
  value: bigint,
  radices: ArrayLike<number>,
  digits: Digits,
  start = 0,
  end = radices.length,
): Digits {
  if (end - start > SHORT_RUN) {
    const middle = Math.floor((start + end) / 2);
    const weight = productOf(radices, middle, end);
    const high = value / weight;
    toDigitsInto(high, radices, digits, start, middle);
    return toDigitsInto(value - high * weight, radices, digits, middle, end);
  }
  for (let i = end - 1; i >= start; i--) {
    const radix = BigInt(radices[i]);
    digits[i] = Number(value % radix);
    value /= radix;
  }
  return digits;
}
