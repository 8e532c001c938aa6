import { runningMeter } from "../../common/meter.ts";
import type { PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { abelianize } from "../abelian/quotient.ts";
import type { AbelianQuotient, Chain, Job } from "../chain.ts";
import type { Outline } from "../layers/outline.ts";
import type { Series } from "../layers/series.ts";
import type { Element } from "../moves.ts";

/**
 * A group that is known by a normal series, which gives its order, its members and random elements.
 * The first question about its levels has another chain made, and that needs no proof.
 */
export class LayeredChain implements Chain {
  readonly degree: number;
  readonly order: bigint;
  readonly proof: readonly string[];
  readonly #outline: Outline;
  readonly #series: Series;
  readonly #settle: (chain: Chain) => Chain;
  #settled?: Chain;

  /** `argument` is what shows the series complete, and `settle` makes the other chain. */
  constructor(outline: Outline, series: Series, argument: string, settle: (chain: Chain) => Chain) {
    this.degree = outline.extension.own.generators[0].length;
    this.order = series.size;
    this.proof = [...new Set([...outline.proof, argument])];
    this.#outline = outline;
    this.#series = series;
    this.#settle = settle;
  }

  get settled(): Chain {
    return this.#settled ??= this.#settle(this);
  }

  get parts(): readonly Chain[] | undefined {
    return this.settled.parts;
  }

  get base(): readonly number[] {
    return this.settled.base;
  }

  get orbitLengths(): readonly number[] {
    return this.settled.orbitLengths;
  }

  orbit(depth: number): number[] {
    return this.settled.orbit(depth);
  }

  inOrbit(depth: number, point: number): boolean {
    return this.settled.inOrbit(depth, point);
  }

  generators(depth: number): Element[] {
    if (depth > 0) return this.settled.generators(depth);
    return this.#outline.extension.own.generators.map((images) => images.slice());
  }

  toBasePoint(depth: number, point: number): PointArray {
    return this.settled.toBasePoint(depth, point);
  }

  sift(images: PointArray): PointArray {
    return this.settled.sift(images);
  }

  contains(images: PointArray): boolean {
    if (this.#settled) return this.#settled.contains(images);
    runningMeter().work(32 * this.#outline.extension.degree);
    const extended = this.#outline.extension.extend(images);
    return extended !== undefined && this.#series.contains(extended);
  }

  element(places: ArrayLike<number>): PointArray {
    return this.settled.element(places);
  }

  places(member: PointArray): number[] {
    return this.settled.places(member);
  }

  random(prng: Prng): PointArray {
    return this.#series.random(prng);
  }

  rebase(prefix: readonly number[], job: Job): Chain {
    return prefix.length === 0 ? this : this.settled.rebase(prefix, job);
  }

  abelianize(job: Job): AbelianQuotient | undefined {
    return abelianize(this.settled, job);
  }
}
