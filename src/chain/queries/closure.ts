import { identityPoints, type PointArray } from "../../common/points.ts";
import { type Prng, seededPrng } from "../../common/random.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import { invert, isIdentity, multiply } from "../../perm/images.ts";
import type { Chain, Job } from "../chain.ts";

/** Generators with their chain. */
export interface Subgroup {
  readonly generators: PointArray[];
  readonly chain: Chain;
}

/** How many random elements a closure starts from, and how many in a row must be members already. */
const FIRST_SAMPLES = 3, PATIENCE = 2;

/** The normal closure of the commutators of the generators. */
export function commutatorClosure(group: Subgroup, job: Job): Subgroup {
  const { generators, chain } = group;
  const commutator = (a: PointArray, b: PointArray) => multiply(invert(a), conjugateOf(a, b));
  function* commutators(): Generator<PointArray> {
    for (let i = 1; i < generators.length; i++) {
      for (let j = 0; j < i; j++) yield commutator(generators[i], generators[j]);
    }
  }
  const sample = (prng: Prng) => commutator(chain.random(prng), chain.random(prng));
  return close(group, commutators(), sample, job);
}

/** The smallest normal subgroup that holds some members. */
export function normalClosure(group: Subgroup, seeds: readonly PointArray[], job: Job): Subgroup {
  const identity = identityPoints(group.chain.degree);
  // Each round may double the support, so that even one 3-cycle soon gives typical elements.
  const rounds = 2 + 2 * Math.ceil(Math.log2(identity.length + 1));
  function sample(prng: Prng): PointArray {
    job.meter.work(identity.length * (seeds.length + 4 * rounds));
    let element = identity;
    for (const seed of seeds) if (prng() < 0.5) element = multiply(element, seed);
    for (let i = 0; i < rounds && seeds.length > 0; i++) {
      const factor = i % 2 === 0 ? element : seeds[Math.floor(prng() * seeds.length)];
      const conjugate = conjugateOf(factor, group.chain.random(prng));
      element = multiply(multiply(element, conjugate), element);
    }
    return element;
  }
  return close(group, seeds, sample, job);
}

/**
 * The normal closure of `seeds`, of which `sample` gives random elements. Those only keep the
 * generators few: every seed, and every conjugate of a generator, is shown to be a member.
 */
function close(
  group: Subgroup,
  seeds: Iterable<PointArray>,
  sample: (prng: Prng) => PointArray,
  job: Job,
): Subgroup {
  const prng = seededPrng(2);
  // Many like factors need more elements, or some would move alike by chance.
  const length = FIRST_SAMPLES + (group.chain.parts ? Math.ceil(Math.log2(group.chain.degree)) : 0);
  const generators = Array.from({ length }, () => sample(prng));
  const degree = generators[0].length, ceiling = group.chain.order;

  function* required(): Generator<PointArray> {
    for (let i = 0, known = generators.length; i < PATIENCE; i++) {
      yield sample(prng);
      if (generators.length > known) [i, known] = [-1, generators.length];
    }
    yield* seeds;
    // The list grows while it is read.
    for (const element of generators) {
      for (const by of group.generators) yield conjugateOf(element, by);
    }
  }
  const pending = required();
  function supply(isMember: (images: PointArray) => boolean): PointArray | undefined {
    for (let next = pending.next(); !next.done; next = pending.next()) {
      job.meter.work(4 * degree);
      if (isMember(next.value)) continue;
      generators.push(next.value);
      return next.value;
    }
  }

  for (;;) {
    const chain = job.build(generators, degree, { ceiling, supply }), known = generators.length;
    // A chain that asks for no supply is made anew, but only once the generators have doubled.
    const isMember = (images: PointArray) => chain.contains(images);
    while (chain.order < ceiling && generators.length < 2 * known && supply(isMember));
    if (generators.length === known) {
      return { generators: generators.filter((images) => !isIdentity(images)), chain };
    }
  }
}
