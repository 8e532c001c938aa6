// Halving keeps the operands of like size, where bigint arithmetic is subquadratic.

/** The product of the radices from `start` up to `end`. */
export function productOf(radices: readonly number[], start = 0, end = radices.length): bigint {
  if (end - start < 2) return start < end ? BigInt(radices[start]) : 1n;
  const middle = (start + end) >>> 1;
  return productOf(radices, start, middle) * productOf(radices, middle, end);
}

/** The number that the digits spell, the first being the most significant. */
export function fromDigits(
  digits: readonly number[],
  radices: readonly number[],
  start = 0,
  end = radices.length,
): bigint {
  if (end - start < 2) return start < end ? BigInt(digits[start]) : 0n;
  const middle = (start + end) >>> 1;
  return fromDigits(digits, radices, start, middle) * productOf(radices, middle, end) +
    fromDigits(digits, radices, middle, end);
}

/** The inverse of {@linkcode fromDigits}, for a value below the product of the radices. */
export function toDigits(
  value: bigint,
  radices: readonly number[],
  start = 0,
  end = radices.length,
): number[] {
  if (end - start < 2) return start < end ? [Number(value)] : [];
  const middle = (start + end) >>> 1;
  const weight = productOf(radices, middle, end);
  const high = value / weight;
  return toDigits(high, radices, start, middle)
    .concat(toDigits(value - high * weight, radices, middle, end));
}
