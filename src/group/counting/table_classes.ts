// The classes of a group that is small enough to number. An element is kept as its images of the
// base, which is enough to multiply it by a generator on the right. Products on the left follow from
// those along a spanning tree, since s(gt) = (sg)t. So the degree costs nothing but representatives.

import type { Chain, Job } from "../../chain/chain.ts";
import { gcd } from "../../common/divisors.ts";
import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";
import { seededPrng } from "../../common/random.ts";
import { UnionFind } from "../../common/union_find.ts";
import { orderOf } from "../../perm/cycles.ts";
import { multiply } from "../../perm/images.ts";
import { transportPoints } from "../../search/transporter.ts";

/** A class, or a union of classes, with one of its elements. */
export interface ElementClass {
  readonly element: PointArray;
  readonly size: bigint;
}

/** Numbers the elements of a group, from 0 for the identity. */
class Numbering {
  readonly base: readonly number[];
  count = 0;
  readonly #images: PointArray;
  /** One more than a number, at the first free slot from its hash on. */
  readonly #slots: Int32Array;

  constructor(chain: Chain, { meter }: Job) {
    const order = Number(chain.order);
    this.base = chain.base.filter((_, depth) => chain.orbitLengths[depth] > 1);
    meter.allocate(order * (16 + this.base.length * pointWidth(chain.degree)));
    this.#images = allocatePoints(chain.degree, (order + 1) * this.base.length);
    this.#images.set(this.base);
    this.#slots = new Int32Array(1 << 33 - Math.clz32(order));
    this.times(0, undefined);
  }

  baseImages(number: number): number[] {
    return [...this.#images.subarray(number * this.base.length, (number + 1) * this.base.length)];
  }

  /** The number of an element times a factor, which is the next free one if the product is new. */
  times(number: number, factor: PointArray | undefined): number {
    const images = this.#images, slots = this.#slots, width = this.base.length;
    const from = number * width, to = this.count * width, mask = slots.length - 1;
    let hash = 0;
    for (let i = 0; i < width; i++) {
      const image = images[to + i] = factor ? factor[images[from + i]] : images[from + i];
      hash = Math.imul(hash ^ hash >>> 15 ^ image, 0x9e3779b1);
    }
    for (let slot = (hash ^ hash >>> 16) & mask;; slot = slot + 1 & mask) {
      const found = slots[slot] - 1;
      if (found < 0) return (slots[slot] = ++this.count) - 1;
      let i = 0;
      while (i < width && images[found * width + i] === images[to + i]) i++;
      if (i === width) return found;
    }
  }
}

/** Numbers all elements, and joins each to its conjugates. */
function joinConjugates(chain: Chain, numbering: Numbering, job: Job): UnionFind {
  const order = Number(chain.order), prng = seededPrng(1), { meter } = job;
  meter.allocate(16 * order);
  const parents = new Int32Array(order), labels = new Int32Array(order);
  const generators: PointArray[] = [], products: Int32Array[] = [];
  // Random elements generate the group with fewer than a chain has.
  while (numbering.count < order) {
    const generator = chain.random(prng), before = numbering.count;
    if (numbering.times(0, generator) < before) continue;
    meter.allocate(4 * order);
    const last = generators.push(generator) - 1;
    products.push(new Int32Array(order));
    labels[before] = last;
    for (let number = 0; number < numbering.count; number++) {
      meter.work(4 * numbering.base.length * generators.length);
      for (let label = number < before ? last : 0; label <= last; label++) {
        const next = numbering.count;
        if ((products[label][number] = numbering.times(number, generators[label])) < next) continue;
        if (next === order) throw job.contradiction();
        parents[next] = number;
        labels[next] = label;
      }
    }
  }
  const classes = new UnionFind(order), left = new Int32Array(order);
  for (const right of products) {
    meter.work(8 * order);
    left[0] = right[0];
    for (let number = 1; number < order; number++) {
      left[number] = products[labels[number]][left[parents[number]]];
      classes.join(left[number], right[number]);
    }
  }
  return classes;
}

/** With `joinsPowers`, elements that generate conjugate cyclic groups count as one class. */
export function* tableClasses(
  chain: Chain,
  job: Job,
  joinsPowers: boolean,
): Generator<ElementClass> {
  // For a representative, while it is made and split into cycles.
  job.meter.fit(40 * chain.degree);
  const numbering = new Numbering(chain, job), classes = joinConjugates(chain, numbering, job);
  const sizes = new Int32Array(numbering.count);
  for (let number = 0; number < sizes.length; number++) sizes[classes.find(number)]++;
  const take = (number: number): number => {
    const leader = classes.find(number), size = sizes[leader];
    sizes[leader] = 0;
    return size;
  };
  for (let number = 0; number < sizes.length; number++) {
    let size = take(number);
    if (size === 0) continue;
    const element = transportPoints(chain, numbering.base, numbering.baseImages(number), job);
    if (element === undefined) throw job.contradiction();
    const order = joinsPowers ? Number(orderOf(element)) : 0;
    job.meter.work(16 * order);
    for (let exponent = 2, power = number; exponent < order; exponent++) {
      power = numbering.times(power, element);
      if (gcd(exponent, order) === 1) size += take(power);
    }
    yield { element, size: BigInt(size) };
    // While powers meet new classes, each representative takes only one product.
    for (let power = number, images = element; !joinsPowers;) {
      size = take(power = numbering.times(power, element));
      if (size === 0) break;
      job.meter.work(chain.degree);
      yield { element: images = multiply(images, element), size: BigInt(size) };
    }
  }
}
