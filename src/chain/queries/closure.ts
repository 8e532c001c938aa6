import { identityPoints, type PointArray, pointWidth } from "../../common/points.ts";
import { type Prng, randomBelow, seededPrng } from "../../common/random.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import { invert, isIdentity, multiply, multiplyInto } from "../../perm/images.ts";
import type { Chain, Job } from "../chain.ts";
import { type Element, lengthOf, multiplyOnLeft, toDense } from "../moves.ts";
import { otherConjugates } from "./conjugates.ts";

/** Generators with their chain. */
export interface Subgroup {
  readonly generators: PointArray[];
  readonly chain: Chain;
}

/** The group in which a closure is normal. */
interface Ambient {
  readonly generators: readonly Element[];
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
  function sample(prng: Prng): PointArray {
    job.meter.work(8 * chain.degree);
    return commutator(chain.random(prng), chain.random(prng));
  }
  return close(group, commutators(), sample, job);
}

/** The smallest normal subgroup that holds some members. */
export function normalClosure(group: Ambient, seeds: readonly Element[], job: Job): Subgroup {
  const { degree } = group.chain, seedImages = seeds.reduce((sum, x) => sum + lengthOf(x), 0);
  // Each round may double the support, so that even one 3-cycle soon gives typical elements.
  const rounds = 2 + 2 * Math.ceil(Math.log2(degree + 1));
  function sample(prng: Prng): PointArray {
    job.meter.work(seedImages + 24 * rounds * degree);
    let element = identityPoints(degree);
    const room = element.slice();
    for (const seed of seeds) if (prng() < 0.5) multiplyOnLeft(seed, element, room);
    for (let i = 0; i < rounds && seeds.length > 0; i++) {
      const factor = i % 2 === 0
        ? element
        : toDense(seeds[randomBelow(seeds.length, prng)], degree);
      const conjugate = conjugateOf(factor, group.chain.random(prng));
      element = multiplyInto(multiply(element, conjugate), element, conjugate);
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
  group: Ambient,
  seeds: Iterable<Element>,
  sample: (prng: Prng) => PointArray,
  job: Job,
): Subgroup {
  const prng = seededPrng(2);
  // Many like factors need more elements, or some would move alike by chance.
  const length = FIRST_SAMPLES + (group.chain.parts ? Math.ceil(Math.log2(group.chain.degree)) : 0);
  const { degree, order: ceiling } = group.chain, bytes = degree * pointWidth(degree);
  job.meter.fit(length * bytes);
  const generators = Array.from({ length }, () => sample(prng));

  function* required(): Generator<PointArray> {
    for (let i = 0, known = generators.length; i < PATIENCE; i++) {
      yield sample(prng);
      if (generators.length > known) [i, known] = [-1, generators.length];
    }
    for (const seed of seeds) yield toDense(seed, degree);
    // The list grows while it is read.
    for (const element of generators) yield* otherConjugates(element, group.generators, job.meter);
  }
  const pending = required();
  function supply(isMember: (images: PointArray) => boolean): PointArray | undefined {
    for (let next = pending.next(); !next.done; next = pending.next()) {
      job.meter.work(4 * degree);
      if (isMember(next.value)) continue;
      job.meter.fit(generators.length * bytes);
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
