// Jordan's theorem: a primitive group of degree m that holds a cycle of prime length p ≤ m - 3
// contains the alternating group. If a transitive group has an element with a cycle of prime length
// p > m/2, its other cycles are shorter, so a power of it is a p-cycle; and a p-cycle that long
// preserves no block system, so the group is primitive.

import { isPrime } from "../../common/divisors.ts";
import type { PointArray } from "../../common/points.ts";
import { isEven } from "../../perm/cycles.ts";
import { toNumbers } from "../../perm/images.ts";
import { GiantChain } from "../kinds/giant_chain.ts";
import type { Partition } from "../table/schreier_forest.ts";
import type { Space } from "../table/space.ts";

/** With fewer points there is no such prime. */
export const MIN_JORDAN_DEGREE = 8;

/** Looks at random elements for one that shows a group to be symmetric or alternating. */
export class JordanTest {
  readonly #space: Space;
  readonly #support: PointArray;
  readonly #lengths = new Set<number>();
  #tries = 0;

  private constructor(space: Space, support: PointArray) {
    this.#space = space;
    this.#support = support;
  }

  /** The test for a group with these orbits, if it moves one orbit with room for such a prime. */
  static for({ forest, starts }: Partition): JordanTest | undefined {
    const space = forest.space;
    // One orbit is not a fixed point just if it holds all points but one for each other orbit.
    const size = space.degree - (starts.length - 2);
    const start = size < MIN_JORDAN_DEGREE
      ? undefined
      : starts.find((start, i) => starts[i + 1] - start === size);
    if (start === undefined) return undefined;
    return new JordanTest(space, space.read(forest.list + (start << space.shift), size));
  }

  /** Whether an element of the group proves it. Follows one cycle, which in most groups is short. */
  accepts(perm: number): boolean {
    const { points, shift, meter } = this.#space;
    const size = this.#support.length;
    const images = perm >> shift, start = this.#support[this.#tries++ % size];
    let length = 1;
    for (let point = points[images + start]; point !== start; length++) {
      point = points[images + point];
    }
    meter.work(length);
    this.#lengths.add(length);
    return 2 * length > size && length <= size - 3 && isPrime(length);
  }

  /** Whether to try on before building a chain: only the giants have so many lengths of cycle. */
  get isPromising(): boolean {
    const tries = this.#tries;
    return 2 * this.#lengths.size > tries && tries < 40 * Math.log2(this.#support.length);
  }

  /** The chain, after `accepts` has said yes. */
  chain(generators: readonly PointArray[], prefix: readonly number[]): GiantChain {
    this.#space.meter.allocate(64 * this.#space.degree);
    const isAlternating = generators.every((images) => isEven(images));
    return new GiantChain(
      this.#space.degree,
      toNumbers(this.#support.slice().sort()),
      isAlternating,
      prefix,
      { proof: ["jordan"] },
    );
  }
}
