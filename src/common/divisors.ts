/** By trial division, which suits numbers no larger than a degree. */
export function isPrime(value: number): boolean {
  for (let divisor = 2; divisor * divisor <= value; divisor++) {
    if (value % divisor === 0) return false;
  }
  return value > 1;
}

/** The greatest common divisor, by Euclid's algorithm. */
export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
