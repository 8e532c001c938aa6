// In an abelian group A, the index of the subgroup of (q p)-th powers in that of q-th powers, for q
// a power of p, is p to the number of cyclic factors whose order is a multiple of q p.

import { productOf } from "../../common/mixed_radix.ts";
import type { PointArray } from "../../common/points.ts";
import { powerOf } from "../../perm/cycles.ts";
import { vectorOf } from "../abelian/quotient.ts";
import { Span } from "../abelian/span.ts";
import { type AbelianQuotient, type Chain, denseGenerators, type Job } from "../chain.ts";
import { isIdentity } from "../../perm/images.ts";
import { areCommuting, derivedSubgroup } from "../queries/commutators.ts";
import { primePart, primesOf } from "./prime_parts.ts";

/** An abelian group, as its order and that of its subgroup of powers to an exponent. */
interface Powers {
  readonly order: bigint;
  orderOfPowers(exponent: number): bigint;
}

/** The orders of the cyclic factors of the largest abelian quotient: prime powers, ascending. */
export function findInvariants(
  chain: Chain,
  generators: readonly PointArray[],
  job: Job,
): number[] {
  const quotient = chain.abelianize?.(job);
  if (quotient && productOf(quotient.moduli) === quotient.order) {
    return quotient.moduli.slice().sort((a, b) => a - b);
  }
  const { order, orderOfPowers } = quotient
    ? ofVectors(quotient, generators, job)
    : ofCosets(chain, generators, job);
  const invariants: number[] = [];
  for (const prime of primesOf(order)) {
    const factors: number[] = [], p = BigInt(prime);
    for (let left = primePart(order, prime), power = prime; left > 1n; power *= prime) {
      const next = left === p ? 1n : primePart(orderOfPowers(power), prime);
      for (let i = 0; left > next; left /= p) factors[i++] = power;
    }
    for (const factor of factors) invariants.push(factor);
  }
  return invariants.sort((a, b) => a - b);
}

function ofVectors(quotient: AbelianQuotient, generators: readonly PointArray[], job: Job): Powers {
  const { moduli, order } = quotient, vectors = generators.map((x) => vectorOf(quotient, x));
  return {
    order,
    orderOfPowers(exponent) {
      const span = new Span(moduli);
      for (const vector of vectors) {
        span.add(vector.map((entry, i) => entry % moduli[i] * exponent % moduli[i]), job.meter);
      }
      return span.order;
    },
  };
}

function ofCosets(chain: Chain, generators: readonly PointArray[], job: Job): Powers {
  const { degree, order: ceiling } = chain;
  const derived = areCommuting(generators, degree, job.meter)
    ? job.build([], degree)
    : derivedSubgroup(chain, job);
  return {
    order: ceiling / derived.order,
    orderOfPowers(exponent) {
      job.meter.work(8 * degree * generators.length);
      const powers = generators.map((images) => powerOf(images, BigInt(exponent)))
        .filter((images) => !isIdentity(images) && !derived.contains(images));
      if (powers.length === 0) return 1n;
      const all = denseGenerators(derived, 0, job).concat(powers);
      return job.build(all, degree, { ceiling }).order / derived.order;
    },
  };
}
