// A transitive abelian group is regular, and is its own centraliser. So let some elements of prime
// order commute and be transitive, and let their conjugates by the generators commute with them
// too. They then make a normal subgroup, the translations of a vector space, and the group is
// affine.

import { primePowers } from "../../common/divisors.ts";
import type { Meter } from "../../common/meter.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import { decompose, orderOf, powerOf } from "../../perm/cycles.ts";
import { invert, multiply } from "../../perm/images.ts";
import type { Chain } from "../chain.ts";

/** How many random elements may fail to give a translation. */
const PATIENCE = 12;

/**
 * Points as vectors. A vector is a number, whose digits in the base of the prime are its entries.
 */
export class AffineSpace {
  readonly prime: number;
  readonly dimension: number;
  /** The point of each vector, and the vector of each point. The point 0 is the origin. */
  readonly points: PointArray;
  readonly vectors: PointArray;

  constructor(prime: number, points: PointArray) {
    this.prime = prime;
    this.dimension = Math.round(Math.log(points.length) / Math.log(prime));
    this.points = points;
    this.vectors = invert(points);
  }

  /** Writes what an affine map does to the vectors but zero, each known by its number less one. */
  linearPart(images: PointArray, target: PointArray): void {
    const { prime, points, vectors } = this, shift = vectors[images[0]];
    for (let vector = 1; vector < points.length; vector++) {
      const image = vectors[images[points[vector]]];
      let difference = 0;
      for (let unit = 1; unit < points.length; unit *= prime) {
        difference += ((image / unit | 0) - (shift / unit | 0) % prime + prime) % prime * unit;
      }
      target[vector - 1] = difference - 1;
    }
  }
}

/** The space of which every permutation of two, three or four points is an affine map. */
export function smallSpace(degree: number): AffineSpace {
  return new AffineSpace(degree === 3 ? 3 : 2, identityPoints(degree));
}

/**
 * The space of a primitive group, if it shows itself affine. A power of prime order is a
 * translation where the linear part has a fixed vector, and its commutators are where that part is
 * a scalar.
 */
export function findSpace(
  generators: readonly PointArray[],
  chain: Chain,
  prng: Prng,
  meter: Meter,
): AffineSpace | undefined {
  const { degree } = chain, [{ prime, power }] = primePowers(degree);
  for (let tries = 0; power === degree && tries < PATIENCE; tries++) {
    const element = chain.random(prng), order = orderOf(element);
    const factors = [...new Set(decompose(element).lengths)].flatMap(primePowers);
    for (const factor of new Set(factors.map(({ prime }) => prime))) {
      meter.work(32 * degree);
      const part = powerOf(element, order / BigInt(factor));
      const commutator = multiply(invert(part), conjugateOf(part, chain.random(prng)));
      const space = spaceOf(part, generators, prime, meter) ??
        spaceOf(commutator, generators, prime, meter);
      if (space) return space;
    }
  }
}

/** The space whose translations are the normal closure of an element, if they are. */
export function spaceOf(
  element: PointArray,
  generators: readonly PointArray[],
  prime: number,
  meter: Meter,
): AffineSpace | undefined {
  const degree = element.length;
  if (element[0] === 0 || decompose(element).lengths.some((length) => length !== prime)) return;
  const points = identityPoints(degree), isReached = new Uint8Array(degree);
  const basis: PointArray[] = [];
  let count = isReached[0] = 1;
  const accepts = (next: PointArray): boolean => {
    meter.work(4 * degree * (basis.length + 1));
    if (!basis.every((other) => next.every((image, i) => other[image] === next[other[i]]))) {
      return false;
    }
    if (isReached[next[0]] === 1) return true;
    for (let i = 0; i < (prime - 1) * count; i++) {
      isReached[points[count + i] = next[points[i]]] = 1;
    }
    count *= prime;
    return basis.push(next) > 0;
  };
  accepts(element);
  // The list grows while it is read.
  for (const known of basis) {
    if (!generators.every((images) => accepts(conjugateOf(known, images)))) return;
  }
  return count === degree ? new AffineSpace(prime, points) : undefined;
}
