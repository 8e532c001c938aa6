import type { PointArray } from "../../common/points.ts";
import { seededPrng } from "../../common/random.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import { invert, multiply } from "../../perm/images.ts";
import type { Builder } from "../build.ts";
import type { Chain } from "../chain.ts";
import type { Meter } from "../meter.ts";

/** Generators with their chain. */
export interface Subgroup {
  readonly generators: PointArray[];
  readonly chain: Chain;
}

/** How many generators the first chain of a normal closure is built from. */
const FIRST_BATCH = 3;

/** The commutators of the pairs of generators, whose normal closure is the derived subgroup. */
export function* commutators(generators: readonly PointArray[]): Generator<PointArray> {
  for (let i = 1; i < generators.length; i++) {
    const inverse = invert(generators[i]);
    for (let j = 0; j < i; j++) {
      yield multiply(inverse, conjugateOf(generators[i], generators[j]), "take a commutator");
    }
  }
}

/**
 * The smallest group that holds `seeds` and that `conjugators` normalise; its order is at most
 * `ceiling`, the order of a group that holds both.
 *
 * Every seed, and every conjugate of a generator, is tested. One that is missing brings random
 * elements of the closure with it, so that few chains are built.
 */
export function normalClosure(
  seeds: Iterable<PointArray>,
  conjugators: readonly PointArray[],
  degree: number,
  ceiling: bigint | undefined,
  build: Builder,
  meter: Meter,
): Subgroup {
  const generators: PointArray[] = [];
  const prng = seededPrng(2);
  let chain = build(generators, degree);

  /** The product of `start` and about half of `factors`. */
  function subproduct(start: PointArray, factors: readonly PointArray[]): PointArray {
    meter.work(degree * factors.length);
    return factors.reduce((a, b) => prng() < 0.5 ? a : multiply(a, b, "multiply"), start);
  }

  let walk = conjugators[0];
  function require(element: PointArray): void {
    meter.work(degree * (chain.base.length + 2));
    if (chain.contains(element)) return;
    const batch = Math.max(FIRST_BATCH, generators.length >> 1);
    generators.push(element);
    for (let i = 1; i < batch && walk !== undefined; i++) {
      walk = subproduct(subproduct(walk, conjugators), conjugators);
      element = subproduct(conjugateOf(element, walk), generators);
      if (!chain.contains(element)) generators.push(element);
    }
    chain = build(generators, degree, { ceiling });
  }

  function* required(): Generator<PointArray> {
    yield* seeds;
    // The list grows while it is read.
    for (const element of generators) {
      for (const by of conjugators) yield conjugateOf(element, by);
    }
  }
  for (const element of required()) {
    require(element);
    if (chain.order === ceiling) break;
  }
  return { generators, chain };
}
