import { bitsOfFactorial } from "../../common/bits.ts";
import { runningMeter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { isEven, parityScratch } from "../../perm/cycles.ts";
import { invert } from "../../perm/images.ts";
import { type Prng, shuffleFirst } from "../../common/random.ts";
import { type AbelianQuotient, type Chain, type Job, startsWith } from "../chain.ts";

/**
 * The chain of the symmetric or alternating group on a set of points, in O(n) memory. Its
 * transversal elements are transpositions, or 3-cycles through one of the last two points.
 */
export class GiantChain implements Chain {
  readonly degree: number;
  readonly order: bigint;
  readonly base: number[];
  readonly orbitLengths: number[] = [];
  readonly proof: readonly string[];
  readonly #isAlternating: boolean;
  /** The moved points, in the order of the base. */
  readonly #points: number[];
  /** The place of each point in `#points`, or -1. */
  readonly #place: Int32Array;
  /** For each depth, how many of `#points` its level fixes. */
  readonly #fixed: number[] = [];
  #scratch?: PointArray[];

  constructor(
    degree: number,
    support: number[],
    isAlternating: boolean,
    prefix: readonly number[],
    known: { readonly proof: readonly string[]; readonly order?: bigint },
  ) {
    this.proof = known.proof;
    this.degree = degree;
    this.#isAlternating = isAlternating;
    const place = this.#place = new Int32Array(degree).fill(-1);
    for (const point of support) place[point] = -2;
    const points: number[] = this.#points = [];
    const enlist = (point: number) =>
      place[point] === -2 && (place[point] = points.push(point) - 1);
    prefix.forEach(enlist);
    const forced = points.length;
    support.forEach(enlist);

    const needed = points.length - (isAlternating ? 2 : 1);
    this.base = prefix.concat(points.slice(forced, needed));
    let fixed = 0;
    for (const point of this.base) {
      this.#fixed.push(fixed);
      const isMoved = place[point] === fixed;
      this.orbitLengths.push(isMoved && fixed < needed ? points.length - fixed : 1);
      if (isMoved) fixed++;
    }
    if (known.order === undefined) runningMeter().bigint(bitsOfFactorial(points.length));
    this.order = known.order ?? productOf(this.orbitLengths);
  }

  orbit(depth: number): number[] {
    if (this.orbitLengths[depth] === 1) return [this.base[depth]];
    return this.#points.slice(this.#fixed[depth]);
  }

  inOrbit(depth: number, point: number): boolean {
    if (this.orbitLengths[depth] === 1) return point === this.base[depth];
    return this.#place[point] >= this.#fixed[depth];
  }

  generators(depth: number): PointArray[] {
    const moved = depth < this.base.length ? this.#points.slice(this.#fixed[depth]) : [];
    const short = this.#isAlternating ? 3 : 2;
    if (moved.length < short) return [];
    // A transposition and a full cycle; or a 3-cycle and the longest cycle of odd length.
    const long = moved.slice(this.#isAlternating && moved.length % 2 === 0 ? 1 : 0);
    const cycles = moved.length === short ? [moved] : [moved.slice(0, short), long];
    return cycles.map((cycle) => this.#fromCycle(cycle));
  }

  toBasePoint(depth: number, point: number): PointArray {
    return this.#fromCycle(this.#transversalCycle(depth, point).reverse());
  }

  sift(images: PointArray): PointArray {
    const residue = images.slice();
    this.#divide(residue);
    return residue;
  }

  contains(images: PointArray): boolean {
    if (this.#points.length < this.degree) {
      for (let point = 0; point < images.length; point++) {
        if (this.#place[point] < 0 && images[point] !== point) return false;
      }
    }
    return !this.#isAlternating || this.#isEven(images);
  }

  element(places: ArrayLike<number>): PointArray {
    const images = identityPoints(this.degree);
    this.base.forEach((root, depth) => {
      if (places[depth] === 0) return;
      const point = this.#points[this.#place[root] + places[depth]];
      multiplyOnLeft(images, this.#transversalCycle(depth, point));
    });
    return images;
  }

  places(member: PointArray): number[] {
    return this.#divide(member.slice());
  }

  random(prng: Prng): PointArray {
    const points = this.#points, images = identityPoints(this.degree);
    const shuffled = shuffleFirst(points.slice(), points.length, prng);
    for (let i = 0; i < points.length; i++) images[points[i]] = shuffled[i];
    if (!this.contains(images)) multiplyOnLeft(images, points.slice(0, 2));
    return images;
  }

  rebase(prefix: readonly number[], { meter }: Job): Chain {
    if (startsWith(this.base, prefix)) return this;
    meter.fit(48 * this.degree);
    meter.work(4 * this.degree);
    return new GiantChain(this.degree, this.#points, this.#isAlternating, prefix, this);
  }

  abelianize(): AbelianQuotient {
    const points = this.#points, place = this.#place;
    if (this.#isAlternating && points.length >= 5) return { moduli: [], order: 1n, addTo() {} };
    if (this.#isAlternating) {
      // Four places are the vectors of a plane over two elements, and a member turns its
      // directions.
      const turnOf = ({ [points[0]]: first, [points[1]]: second }: PointArray) =>
        points.length === 3 ? place[first] : (place[first] ^ place[second]) - 1;
      return {
        moduli: [3],
        order: 3n,
        addTo: (member, vector, at) => vector[at] += turnOf(member),
      };
    }
    return {
      moduli: [2],
      order: 2n,
      addTo: (member, vector, offset) => vector[offset] += this.#isEven(member) ? 0 : 1,
    };
  }

  #isEven(images: PointArray): boolean {
    if (this.degree === 2) return images[0] === 0;
    return isEven(images, this.#scratch ??= parityScratch(this.degree));
  }

  /** Sifts in place, and returns the places of the transversal elements that it used. */
  #divide(images: PointArray): number[] {
    const preimages = invert(images);
    const places: number[] = [];
    for (let depth = 0; depth < this.base.length; depth++) {
      const root = this.base[depth];
      const point = images[root];
      if (!this.inOrbit(depth, point)) break;
      places.push(this.#place[point] - this.#place[root]);
      // The inverse of x u^-1 is u x^-1.
      const cycle = this.#transversalCycle(depth, point);
      multiplyOnLeft(preimages, cycle);
      for (const moved of cycle) images[preimages[moved]] = moved;
    }
    return places;
  }

  #transversalCycle(depth: number, point: number): number[] {
    const root = this.base[depth];
    if (point === root) return [root];
    if (!this.#isAlternating) return [root, point];
    const last = this.#points.length - 1;
    return [root, point, this.#points[point === this.#points[last] ? last - 1 : last]];
  }

  #fromCycle(cycle: readonly number[]): PointArray {
    const images = identityPoints(this.degree);
    multiplyOnLeft(images, cycle);
    return images;
  }
}

/** Replaces a permutation by the cycle followed by it. */
function multiplyOnLeft(images: PointArray, cycle: readonly number[]): void {
  const first = images[cycle[0]];
  for (let i = 1; i < cycle.length; i++) images[cycle[i - 1]] = images[cycle[i]];
  images[cycle[cycle.length - 1]] = first;
}
