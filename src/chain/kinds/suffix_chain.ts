import { bitsOfProduct } from "../../common/bits.ts";
import { runningMeter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import type { PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { type Chain, type Job, startsWith } from "../chain.ts";
import type { Element } from "../moves.ts";
import { divide, SteppedChain } from "./stepped_chain.ts";

/** The levels of a chain from one depth on: the stabiliser of the base points before it. */
export class SuffixChain extends SteppedChain implements Chain {
  readonly base: readonly number[];
  readonly orbitLengths: readonly number[];
  readonly #whole: Chain;
  readonly #fixed: readonly number[];

  constructor(whole: Chain, depth: number) {
    runningMeter().bigint(4 * bitsOfProduct(whole.orbitLengths.slice(0, depth)));
    super(whole.degree, whole.order / productOf(whole.orbitLengths, 0, depth), whole.proof);
    this.base = whole.base.slice(depth);
    this.orbitLengths = whole.orbitLengths.slice(depth);
    this.#fixed = whole.base.slice(0, depth);
    this.#whole = whole;
    if (whole instanceof SuffixChain) {
      this.#fixed = whole.#fixed.concat(this.#fixed);
      this.#whole = whole.#whole;
    }
  }

  orbit(depth: number): number[] {
    return this.#whole.orbit(this.#fixed.length + depth);
  }

  inOrbit(depth: number, point: number): boolean {
    return this.#whole.inOrbit(this.#fixed.length + depth, point);
  }

  generators(depth: number): Element[] {
    return this.#whole.generators(this.#fixed.length + depth);
  }

  toBasePoint(depth: number, point: number): PointArray {
    return this.#whole.toBasePoint(this.#fixed.length + depth, point);
  }

  contains(images: PointArray): boolean {
    return this.#fixed.every((point) => images[point] === point) && this.#whole.contains(images);
  }

  random(prng: Prng): PointArray {
    const images = this.#whole.random(prng);
    runningMeter().work(4 * this.#fixed.length * this.degree);
    this.#fixed.forEach((root, depth) => divide(images, this.#whole, depth, images[root]));
    return images;
  }

  rebase(prefix: readonly number[], job: Job): Chain {
    if (startsWith(this.base, prefix)) return this;
    return new SuffixChain(this.#whole.rebase(this.#fixed.concat(prefix), job), this.#fixed.length);
  }
}
