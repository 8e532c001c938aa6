import type { PointArray } from "../../common/points.ts";
import { type Prng, seededPrng } from "../../common/random.ts";
import type { Chain, Hints, Job } from "../chain.ts";
import type { Viewpoint, Viewpoints } from "../letters/viewpoint.ts";
import { allDense, type Element } from "../moves.ts";
import { findOrbits } from "../queries/orbits.ts";
import { guessedViewpoints } from "../recognition/guessed_viewpoints.ts";

/**
 * A way to do without a table: map the group onto smaller actions, build those, and deal with the
 * kernel. Random elements suggest the map and the generators check it, so a poor guess only
 * declines.
 */
export type Reduction = (problem: Problem) => Outcome;

/** What a reduction has come to. */
export type Outcome =
  /** The proven chain of the group. */
  | { readonly kind: "reduced"; readonly chain: Chain }
  /**
   * The chain of a group that holds it. That is the answer, should a lower bound reach its order.
   */
  | { readonly kind: "bounded"; readonly chain: Chain }
  | { readonly kind: "declined" };

export const DECLINED: Outcome = { kind: "declined" };

/**
 * The unit of the reductions' costs: the work of going over the generators once, with its overhead.
 */
export function passOf(count: number, degree: number): number {
  return (count + 8) * (degree + 100);
}

/** About what the lists of orbits, suborbits and stars take. */
const BYTES_PER_POINT = 100;

/**
 * A group, with what the reductions have in common. Each part is made when it is first asked for.
 */
export class Problem {
  readonly elements: readonly Element[];
  readonly degree: number;
  readonly hints: Hints;
  readonly job: Job;
  /** The least group that is known to hold this one. */
  bound?: Chain;
  #prng?: Prng;
  #generators?: readonly PointArray[];
  #orbits?: readonly number[][];
  #viewpoints?: Viewpoints;

  constructor(elements: readonly Element[], degree: number, hints: Hints, job: Job) {
    this.elements = elements;
    this.degree = degree;
    this.hints = hints;
    this.job = job;
  }

  get prng(): Prng {
    return this.#prng ??= this.hints.prng ?? seededPrng(1);
  }

  /** The elements, with all their images. */
  get generators(): readonly PointArray[] {
    return this.#generators ??= allDense(this.elements, this.degree, this.job.meter);
  }

  /** The orbits that move. */
  get orbits(): readonly number[][] {
    if (this.#orbits) return this.#orbits;
    this.job.meter.allocate(BYTES_PER_POINT * this.degree);
    const { orbits } = findOrbits(this.elements, this.degree);
    return this.#orbits = orbits.filter(({ length }) => length > 1);
  }

  /** The action on one of `orbits`, with elements that probably have the orbits of a stabiliser. */
  viewOf(orbit: readonly number[]): Viewpoint {
    this.#viewpoints ??= guessedViewpoints(this.generators, this.orbits, this.prng, this.job);
    return this.#viewpoints(orbit);
  }
}
