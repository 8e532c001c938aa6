// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { type Chain, elementsOf, type Job } from "../chain/chain.ts";
import { allocatePoints, clonePoints, type PointArray } from "../common/points.ts";
import { rankColors, setAsColors, type Shape } from "./shape.ts";

/** The most elements of a table, and the most images. */
const MAX_ORDER = 2048n, MAX_IMAGES = 2 ** 18;

const tables = /* @__PURE__ */ new WeakMap<Chain, ElementTable>();

/** All elements of a small group. They are sieved a point at a time, so most are looked at once. */
export class ElementTable {
  readonly #elements: PointArray[] = [];
  /** For each point, the point that each element takes to it. */
  readonly #preimages: PointArray;
  /** The numbers of the elements that give the least image so far. */
  readonly #alive: Uint16Array;

  /** The table of a group, if it is small. */
  static of(chain: Chain, job: Job): ElementTable | undefined {
    if (chain.order > MAX_ORDER) return undefined;
    let table = tables.get(chain);
    if (table === undefined && Number(chain.order) * chain.degree <= MAX_IMAGES) {
      tables.set(chain, table = new ElementTable(chain, job));
    }
    return table;
  }

  private constructor(chain: Chain, { meter }: Job) {
    const order = Number(chain.order), { degree } = chain;
    meter.allocate(order * (8 * degree + 100));
    meter.work(order * degree * (chain.base.length + 2));
    this.#preimages = allocatePoints(degree, order * degree);
    this.#alive = new Uint16Array(order);
    for (const images of elementsOf(chain)) {
      const number = this.#elements.push(images) - 1;
      images.forEach((image, point) => this.#preimages[image * order + number] = point);
    }
  }

  /** An element that gives the least tuple, then the least set, and then the least colours. */
  least({ degree, tuple, set, colors }: Shape): PointArray {
    const alive = this.#alive;
    let count = alive.length;
    for (let i = 0; i < count; i++) alive[i] = i;
    if (tuple) { for (const point of tuple) count = this.#sieveByImage(point, count); }
    if (set) count = this.#sieve(setAsColors(set, degree), count);
    if (colors) this.#sieve(colors.every(isNumber) ? colors : rankColors(colors), count);
    return clonePoints(this.#elements[alive[0]]);
  }

  #sieveByImage(point: number, count: number): number {
    const numbers = this.#alive.subarray(0, count),
      imageOf = (number: number) => this.#elements[number][point];
    const least = numbers.reduce((least, number) => Math.min(least, imageOf(number)), Infinity);
    const kept = numbers.filter((number) => imageOf(number) === least);
    numbers.set(kept);
    return kept.length;
  }

  #sieve(colors: readonly number[], count: number): number {
    const alive = this.#alive, preimages = this.#preimages;
    for (let row = 0; count > 1 && row < preimages.length; row += alive.length) {
      let least = colors[preimages[row + alive[0]]], kept = 1;
      for (let i = 1; i < count; i++) {
        const number = alive[i], color = colors[preimages[row + number]];
        if (color < least) {
          least = color;
          kept = 0;
        }
        alive[kept] = number;
        kept += Number(color === least);
      }
      count = kept;
    }
    return count;
  }
}

function isNumber(color: unknown): color is number {
  return typeof color === "number";
}
