// The derived and the lower central series, and whether the latter reaches the trivial group.

import type { PointArray } from "../../common/points.ts";
import { seededPrng } from "../../common/random.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import { invert, isIdentity, multiply } from "../../perm/images.ts";
import { type Chain, denseGenerators, type Job } from "../chain.ts";
import { Cells } from "../kinds/cells.ts";
import { InducedChain } from "../kinds/induced_chain.ts";
import { WreathChain, wreathOf } from "../kinds/wreath_chain.ts";
import { normalClosure } from "../queries/closure.ts";
import { areCommuting, derivedSubgroup } from "../queries/commutators.ts";
import { findOrbits } from "../queries/orbits.ts";
import { primeElement, primePart, primesOf } from "./prime_parts.ts";

/** How many commutators join a closure at a time. */
const BATCH = 8;

/** Gives the chains of a series, from the group down. */
export type Series = (chain: Chain, job: Job) => Chain[];

/** The group, and each derived subgroup for as long as it is smaller. */
export function findDerivedSeries(chain: Chain, job: Job): Chain[] {
  return byParts(chain, findDerivedSeries, job) ??
    descend(chain, (term) => derivedSubgroup(term, job));
}

/** The group, and each commutator subgroup of a term with the group for as long as it is smaller. */
export function findLowerCentralSeries(chain: Chain, job: Job): Chain[] {
  return byParts(chain, findLowerCentralSeries, job) ?? descend(chain, (term) => {
    if (term === chain) return derivedSubgroup(chain, job);
    // Modulo the next term the derived subgroup is central, and a cyclic quotient leaves it trivial.
    const index = chain.order / term.order;
    const isCyclic = primesOf(index).every((prime) => index % BigInt(prime) ** 2n > 0n);
    return isCyclic ? term : commutatorWith(chain, term, job);
  });
}

function descend(chain: Chain, next: (term: Chain) => Chain): Chain[] {
  const series = [chain];
  while (chain.order > 1n) {
    const term = next(chain);
    if (term.order === chain.order) break;
    series.push(chain = term);
  }
  return series;
}

/** The series of an action on letters, or of a direct product, from those of its parts. */
function byParts(chain: Chain, seriesOf: Series, job: Job): Chain[] | undefined {
  chain = chain.settled ?? chain;
  if (chain instanceof InducedChain) {
    return seriesOf(chain.parts[0], job)
      .map((term, i) => i === 0 ? chain : new InducedChain(term, chain.spelling, job));
  }
  if (!(chain instanceof WreathChain) || chain.wreath.top) return undefined;
  const { cells, classes } = chain.wreath;
  const known = new Map(chain.parts.map((part) => [part, seriesOf(part, job)]));
  const length = [...known.values()].reduce((most, { length }) => Math.max(most, length), 1);
  return Array.from({ length }, (_, i) => {
    if (i === 0) return chain;
    job.meter.work(16 * chain.degree);
    const kept = classes.map(({ start, local }) => (
      { cell: start, local: known.get(local)![i] ?? known.get(local)!.at(-1) }
    )).filter(({ local }) => local.order > 1n);
    const lists = kept.map(({ cell }) =>
      cells.points.subarray(cells.starts[cell], cells.starts[cell + 1])
    );
    const factors = kept.map(({ local }, start) => ({ start, end: start + 1, local }));
    return wreathOf(new Cells(chain.degree, lists), factors, undefined, "direct-product");
  });
}

/** The commutator subgroup of a group and a normal subgroup. Random commutators only start it. */
function commutatorWith(group: Chain, normal: Chain, job: Job): Chain {
  const generators = denseGenerators(group, 0, job), prng = seededPrng(6);
  const commutator = (a: PointArray, b: PointArray): PointArray => {
    job.meter.work(8 * group.degree);
    return multiply(invert(a), conjugateOf(a, b));
  };
  let seeds = Array.from(
    { length: BATCH },
    () => commutator(normal.random(prng), group.random(prng)),
  );
  for (;;) {
    const closure = normalClosure({ generators, chain: normal }, seeds, job);
    if (closure.chain.order === normal.order) return normal;
    const missing: PointArray[] = [];
    for (const a of denseGenerators(normal, 0, job)) {
      for (let i = 0; i < generators.length && missing.length < BATCH; i++) {
        const element = commutator(a, generators[i]);
        if (!closure.chain.contains(element)) missing.push(element);
      }
    }
    if (missing.length === 0) return closure.chain;
    seeds = closure.generators.concat(missing);
  }
}

/**
 * Whether the group is the direct product of its Sylow subgroups. It is just if the parts of the
 * generators for each prime generate a Sylow subgroup, and commute with those for other primes.
 */
export function hasNormalSylows(
  { degree, order }: Chain,
  generators: readonly PointArray[],
  job: Job,
): boolean {
  const least = order % 2n === 0n ? 2 : primesOf(order)[0];
  if (order === 1n || primePart(order, least) === order) return true;
  if (areCommuting(generators, degree, job.meter)) return true;
  // A prime that divides the order of a nilpotent group divides the length of an orbit.
  const lengths = new Set(findOrbits(generators, degree).orbits.map(({ length }) => length));
  const primes = [...new Set([...lengths].flatMap((length) => primesOf(BigInt(length))))];
  if (primes.reduce((rest, prime) => rest / primePart(rest, prime), order) > 1n) return false;

  const parts: PointArray[][] = [];
  for (const prime of primes) {
    job.meter.work(8 * degree * generators.length);
    const own = generators.map((x) => primeElement(x, prime).images).filter((x) => !isIdentity(x));
    const commutes = (a: PointArray) =>
      own.every((b) => {
        job.meter.work(4 * degree);
        return a.every((image, point) => b[image] === a[b[point]]);
      });
    if (!parts.every((others) => others.every(commutes))) return false;
    parts.push(own);
  }
  return parts.every((own, i) => job.build(own, degree).order === primePart(order, primes[i]));
}
