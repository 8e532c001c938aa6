// Let G lie in its envelope W, and have the same action on the cells. The derived subgroup of W is
// that of the top group over the elements of the kernel whose local parts multiply, on each class,
// into the derived subgroup of the local group. If G' holds those, then G' = W', and G is all that
// lies over its image in the abelian group W/W'. If not, that much is still an upper bound.

import { primePowers } from "../../common/divisors.ts";
import type { PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { abelianize, vectorOf } from "../abelian/quotient.ts";
import { Span } from "../abelian/span.ts";
import type { Chain, Job } from "../chain.ts";
import { NormalChain } from "../kinds/normal_chain.ts";
import { wreathOf } from "../kinds/wreath_chain.ts";
import type { Envelope } from "../recognition/envelope.ts";
import { byLifts, byPowers, type KernelSource } from "../recognition/kernel_elements.ts";
import { holdsLocalDerived, type Lead } from "./isolation.ts";
import { holdsZeroSums, orderByRelators } from "./zero_sums.ts";

/** The most work that lifting the top group, or listing its relators, may take. */
const MAX_WORK = 2 ** 32;

/** The chain of a group that has the derived subgroup of its envelope; else a bound on its order. */
export function chainInEnvelope(
  generators: readonly PointArray[],
  envelope: Envelope,
  prng: Prng,
  job: Job,
): Chain | bigint {
  const { cells, classes, top } = envelope;
  const whole = wreathOf(cells, classes, top, "wreath-product"), quotient = abelianize(whole, job);
  if (quotient === undefined) return whole.order;
  const span = new Span(quotient.moduli);
  for (const images of generators) {
    job.meter.work(4 * cells.degree);
    if (span.order < quotient.order) span.add(vectorOf(quotient, images), job.meter);
  }
  const isWhole = span.order === quotient.order;
  const condition = { quotient, span, proof: whole.proof, sharesDerived: true };
  const chain = isWhole ? whole : new NormalChain(whole, condition, job);
  // Burnside's basis theorem: what generates a p-group modulo its derived subgroup generates it.
  if (isWhole && isPrimePower(whole)) return chain;

  // Classes that are shown stay shown, whichever elements come next.
  let shown = 0;
  const leads: Lead[] = [];
  const holdsAll = (source: KernelSource): boolean => {
    for (; shown < classes.length; shown++) {
      const part = classes[shown], goal = part.local.order / abelianize(part.local, job)!.order;
      if (goal > 1n && !holdsLocalDerived(cells, part, goal, source.elements, leads, job)) {
        return false;
      }
    }
    return holdsZeroSums(envelope, source, job);
  };
  if (holdsAll(byPowers(generators, cells, prng, job))) return chain;

  if (top === undefined || top.base.length ** 2 * cells.degree > MAX_WORK / 32) return chain.order;
  const lifts = byLifts(generators, cells, top, prng, job);
  if (lifts === undefined) return chain.order;
  if (holdsAll(lifts)) return chain;
  const work = lifts.relatorCount * top.base.length * cells.degree;
  // With a long base in the top group, the relators cost more than verifying a table.
  const isLong = top.base.length ** 2 > cells.count + 64;
  if (shown < classes.length || isLong || work > MAX_WORK) return chain.order;
  const order = orderByRelators(envelope, lifts, job);
  if (order < chain.order) return order;
  return new NormalChain(whole, { ...condition, sharesDerived: false }, job);
}

function isPrimePower({ orbitLengths }: Chain): boolean {
  const primes = [...new Set(orbitLengths)].flatMap(primePowers).map(({ prime }) => prime);
  return primes.every((prime) => prime === primes[0]);
}
