// The part of a number, or of a permutation, that belongs to one prime.

import { bitsOf } from "../../common/bits.ts";
import { runningMeter } from "../../common/meter.ts";
import type { PointArray } from "../../common/points.ts";
import { orderOf, powerOf } from "../../perm/cycles.ts";

/** The highest power of a prime that divides a positive number. */
export function primePart(value: bigint, prime: number): bigint {
  if (prime === 2) return value & -value;
  const meter = runningMeter(), bits = bitsOf(value);
  const divides = (divisor: bigint): boolean => {
    meter.bigint(bits);
    return value % divisor === 0n;
  };
  // Squaring keeps the divisions few, for the order of a large group has a huge power.
  const powers: bigint[] = [];
  for (let power = BigInt(prime); divides(power); power *= power) powers.push(power);
  let part = 1n;
  for (const power of powers.reverse()) if (divides(part * power)) part *= power;
  return part;
}

/** The primes that divide the order of a group of permutations, none of which passes its degree. */
export function primesOf(order: bigint): number[] {
  const primes: number[] = [];
  for (let prime = 2; order > 1n; prime++) {
    const part = primePart(order, prime);
    if (part > 1n) primes.push(prime);
    order /= part;
  }
  return primes;
}

/** A generator of the Sylow subgroup of the cyclic group of an element, with its order. */
export function primeElement(
  images: PointArray,
  prime: number,
): { images: PointArray; order: bigint } {
  const whole = orderOf(images), order = primePart(whole, prime);
  return { images: order === whole ? images : powerOf(images, whole / order), order };
}
