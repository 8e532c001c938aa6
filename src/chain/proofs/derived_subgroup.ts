// Let G lie in its envelope W, and have the same action on the cells. The derived subgroup of W is
// that of the top group over the elements of the kernel whose local parts multiply, on each class,
// into the derived subgroup of the local group. If G' holds those, then G' = W', and G is all that
// lies over its image in the abelian group W/W'. If not, that much is still an upper bound.

import { bitsOf } from "../../common/bits.ts";
import { primePowers } from "../../common/divisors.ts";
import type { PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { abelianize, vectorOf } from "../abelian/quotient.ts";
import { Span } from "../abelian/span.ts";
import type { Chain, Job } from "../chain.ts";
import { NormalChain } from "../kinds/normal_chain.ts";
import { wreathOf } from "../kinds/wreath_chain.ts";
import type { Envelope } from "../recognition/envelope.ts";
import { byPowers, type KernelSource } from "../recognition/kernel_elements.ts";
import type { Outcome } from "../reductions/reduction.ts";
import { holdsLocalDerived, type Lead } from "./isolation.ts";
import { holdsZeroSums } from "./zero_sums.ts";

/** No abelian quotient that can be listed has more bits than this, for each class of cells. */
const MAX_TIE_BITS = 64;

/**
 * The chain of a group that has the derived subgroup of its envelope; else of one that holds it.
 * `order` is the group's, if that is proven.
 */
export function chainInEnvelope(
  generators: readonly PointArray[],
  envelope: Envelope,
  prng: Prng,
  job: Job,
  order?: bigint,
): Exclude<Outcome, { kind: "declined" }> {
  const { cells, classes, top } = envelope, whole = wreathOf(cells, classes, top, "wreath-product");
  if (whole.order === order) return { kind: "reduced", chain: whole };
  const bound = () => wreathOf(cells, classes, top, "upper-bound");
  // Ties are not worth finding if they must be very many, or if layers would do for the whole too.
  const isCostly = order === undefined
    ? whole.proof.includes("normal-series")
    : bitsOf(whole.order) > bitsOf(order) + MAX_TIE_BITS * classes.length;
  const quotient = isCostly ? undefined : abelianize(whole, job);
  if (quotient === undefined) return { kind: "bounded", chain: bound() };
  const span = new Span(quotient.moduli);
  for (const images of generators) {
    job.meter.work(4 * cells.degree);
    if (span.order < quotient.order) span.add(vectorOf(quotient, images), job.meter);
  }
  const isWhole = span.order === quotient.order;
  const isTight = order && whole.order / quotient.order * span.order === order;
  // Burnside's basis theorem: what generates a p-group modulo its derived subgroup generates it.
  const sharesDerived = isTight !== false && ((isWhole && isPrimePower(whole)) ||
    holdsDerived(envelope, byPowers(generators, cells, prng, job), job));
  const outer = sharesDerived ? whole : bound();
  const condition = { quotient, span, proof: outer.proof, sharesDerived };
  const chain = isWhole ? outer : new NormalChain(outer, condition, job);
  return { kind: sharesDerived || isTight ? "reduced" : "bounded", chain };
}

function holdsDerived(envelope: Envelope, source: KernelSource, job: Job): boolean {
  const leads: Lead[] = [];
  return envelope.classes.every((part) => {
    const goal = part.local.order / abelianize(part.local, job)!.order;
    return goal === 1n ||
      holdsLocalDerived(envelope.cells, part, goal, source.elements, leads, job);
  }) && holdsZeroSums(envelope, source, job);
}

function isPrimePower({ orbitLengths }: Chain): boolean {
  const primes = [...new Set(orbitLengths)].flatMap(primePowers).map(({ prime }) => prime);
  return primes.every((prime) => prime === primes[0]);
}
