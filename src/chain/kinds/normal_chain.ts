import { gcd } from "../../common/divisors.ts";
import type { Meter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import { identityPoints, type PointArray, pointWidth } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { powerOf } from "../../perm/cycles.ts";
import { isIdentity, multiply } from "../../perm/images.ts";
import { Cosets } from "../abelian/cosets.ts";
import { vectorOf } from "../abelian/quotient.ts";
import { Span } from "../abelian/span.ts";
import { type AbelianQuotient, type Chain, denseGenerators, type Job } from "../chain.ts";
import { type Element, multiplyOnLeft, toSparse } from "../moves.ts";
import { strongGenerators } from "../queries/strong_generators.ts";
import { SteppedChain } from "./stepped_chain.ts";

/** The elements of a group whose images in its abelian quotient lie in a span. */
export interface Condition {
  readonly quotient: AbelianQuotient;
  readonly span: Span;
  readonly proof: readonly string[];
  /** Whether the subgroup is known to have the derived subgroup of the whole. */
  readonly sharesDerived: boolean;
}

/** Elements of the whole group, from the deepest level up, each outside what those before span. */
interface Correctors {
  readonly elements: readonly Element[];
  /** Spans the condition and then the correctors. It carries the exponent of each corrector. */
  readonly span: Span;
  /** For each depth, the rank of `span` that the level reaches, and its index over the subgroup. */
  readonly ranks: readonly number[];
  readonly indices: readonly number[];
  readonly orbits: Map<number, number[]>;
}

/**
 * The chain of a subgroup that holds the derived subgroup, on the base of the whole group. An element
 * of a level of the whole is put right by correctors from that level, if they reach its image.
 */
export class NormalChain extends SteppedChain implements Chain {
  readonly parts: readonly Chain[];
  readonly #whole: Chain;
  readonly #condition: Condition;
  readonly #job: Job;
  readonly #vector: Int32Array;
  #correctors?: Correctors;
  #orbitLengths?: number[];

  constructor(whole: Chain, condition: Condition, job: Job, order?: bigint) {
    super(
      whole.degree,
      order ?? whole.order / condition.quotient.order * condition.span.order,
      condition.proof,
    );
    this.parts = [whole];
    this.#whole = whole;
    this.#condition = condition;
    this.#job = job.later();
    this.#vector = new Int32Array(condition.quotient.moduli.length);
  }

  get condition(): Condition {
    return this.#condition;
  }

  get base(): readonly number[] {
    return this.#whole.base;
  }

  get orbitLengths(): readonly number[] {
    return this.#orbitLengths ??= this.#whole.orbitLengths.map((length, depth) =>
      this.#isNarrowed(depth) ? this.orbit(depth).length : length
    );
  }

  #isNarrowed(depth: number): boolean {
    const { ranks } = this.#correctors ??= this.#findCorrectors();
    return ranks[depth] > ranks[depth + 1];
  }

  orbit(depth: number): number[] {
    if (!this.#isNarrowed(depth)) return this.#whole.orbit(depth);
    const { orbits, span, ranks } = this.#correctors!, whole = this.#whole;
    const isReached = (point: number) => {
      this.#job.meter.work(8 * this.degree);
      return span.has(this.#carrying(whole.toBasePoint(depth, point)), ranks[depth + 1]);
    };
    if (!orbits.has(depth)) orbits.set(depth, whole.orbit(depth).filter(isReached));
    return orbits.get(depth)!.slice();
  }

  inOrbit(depth: number, point: number): boolean {
    if (this.#isNarrowed(depth)) return this.orbit(depth).includes(point);
    return this.#whole.inOrbit(depth, point);
  }

  generators(depth: number): Element[] {
    const { indices } = this.#correctors ??= this.#findCorrectors();
    if (indices[depth] === 1) return this.#whole.generators(depth);
    // Whichever are fewer: Schreier generators, or about one for each level.
    const levels = this.base.length - depth;
    if (indices[depth] * this.#whole.generators(depth).length < levels) {
      const generators = denseGenerators(this.#whole, depth, this.#job);
      const products = indices[depth] * (generators.length + 2);
      this.#job.meter.fit(products * this.degree * pointWidth(this.degree));
      this.#job.meter.work(4 * products * indices[depth] * this.degree);
      return new Cosets(generators, this.degree, (images) => this.#meetsCondition(images))
        .schreierGenerators(generators).filter((images) => !isIdentity(images));
    }
    const { meter } = this.#job;
    return meter.borrowing(() =>
      Array.from(strongGenerators(this, depth, meter), ({ images }) => compact(images, meter))
    );
  }

  toBasePoint(depth: number, point: number): PointArray {
    return this.#correct(this.#whole.toBasePoint(depth, point));
  }

  contains(images: PointArray): boolean {
    return this.#whole.contains(images) && this.#meetsCondition(images);
  }

  random(prng: Prng): PointArray {
    return this.#correct(this.#whole.random(prng));
  }

  rebase(prefix: readonly number[], job: Job): Chain {
    const whole = this.#whole.rebase(prefix, job);
    if (whole === this.#whole) return this;
    // The correctors are found later, from a few elements of some of the levels.
    job.meter.work(Math.min(whole.base.length, 64) * (8 * this.degree + 200));
    return new NormalChain(whole, this.#condition, job, this.order);
  }

  abelianize(): AbelianQuotient | undefined {
    const { quotient, span, sharesDerived } = this.#condition;
    return sharesDerived ? { ...quotient, order: span.order } : undefined;
  }

  #meetsCondition(member: PointArray): boolean {
    this.#condition.quotient.addTo(member, this.#vector.fill(0), 0);
    return this.#condition.span.has(this.#vector);
  }

  /** The image of a member of the whole group, with room for the exponents of the correctors. */
  #carrying(member: PointArray): Int32Array {
    return vectorOf(this.#condition.quotient, member, this.#correctors!.elements.length);
  }

  /** A member of the whole group, times the deepest correctors that bring it into the subgroup. */
  #correct(member: PointArray): PointArray {
    const { elements, span } = this.#correctors ??= this.#findCorrectors();
    const exponents = span.remainder(this.#carrying(member)).subarray(this.#vector.length);
    if (exponents.every((exponent) => exponent === 0)) return member;
    // Multiplying on the left touches only the points that a corrector moves.
    const correction = identityPoints(this.degree), room = correction.slice();
    exponents.forEach((exponent, i) => {
      for (; exponent > 0; exponent--) multiplyOnLeft(elements[i], correction, room);
    });
    return multiply(member, correction);
  }

  #findCorrectors(): Correctors {
    const { quotient, span: condition } = this.#condition, { moduli } = quotient;
    const { meter } = this.#job, levels = this.base.length;
    const spanOf = (carried: number[]): Span => {
      const span = new Span(moduli, carried),
        vector = new Int32Array(moduli.length + carried.length);
      for (let i = 0; i < condition.rank; i++) {
        vector.set(condition.row(i));
        span.add(vector, meter);
      }
      return span;
    };
    const found: { depth: number; element: Element; vector: Int32Array; order: number }[] = [];
    const reached = spanOf([]);
    for (const { depth, images } of strongGenerators(this.#whole, 0, meter)) {
      // Parts of prime power order keep the exponents small.
      const powers = orderOf(vectorOf(quotient, images), moduli);
      const product = productOf(powers);
      for (const order of powers) {
        const part = powers.length > 1 ? powerOf(images, product / BigInt(order)) : images;
        const vector = vectorOf(quotient, part);
        if (reached.add(vector, meter)) {
          found.push({ depth, element: compact(part, meter), vector, order });
        }
      }
      if (reached.order === quotient.order) break;
    }

    const span = spanOf(found.map(({ order }) => order));
    const ranks = new Array<number>(levels + 1).fill(span.rank);
    const indices = new Array<number>(levels + 1).fill(1);
    found.forEach(({ depth, vector }, i) => {
      const carrying = new Int32Array(moduli.length + found.length);
      carrying.set(vector);
      carrying[moduli.length + i] = 1;
      const before = span.order;
      span.add(carrying, meter);
      ranks.fill(span.rank, 0, depth + 1);
      indices.fill(indices[0] * Number(span.order / before), 0, depth + 1);
    });
    return {
      elements: found.map(({ element }) => element),
      span,
      ranks,
      indices,
      orbits: new Map(),
    };
  }
}

/** An element to keep, as its moves if those are few. */
function compact(images: PointArray, meter: Meter): Element {
  const moves = toSparse(images);
  meter.allocate(200 + (moves ? 8 * moves.points.length : images.byteLength));
  return moves ?? images;
}

/** The order of a vector, as a power of each prime that divides it. */
function orderOf(vector: Int32Array, moduli: readonly number[]): number[] {
  const powers: number[] = [];
  moduli.forEach((modulus, i) => {
    if (vector[i] === 0) return;
    const order = modulus / gcd(modulus, vector[i] % modulus);
    const place = powers.findIndex((power) => gcd(power, order) > 1);
    if (place >= 0) powers[place] = Math.max(powers[place], order);
    else if (order > 1) powers.push(order);
  });
  return powers;
}
