import type { Meter } from "../../common/meter.ts";
import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";

/** Hashing a tuple and reading a table take as long as this many more images. */
export const LOOKUP_COST = 4;

/** A hash that has taken in one more point. Its high bits are the best. */
export function mix(hash: number, point: number): number {
  return Math.imul((hash ^ hash >>> 15) + point, 0x9e3779b1);
}

/** Distinct tuples of points, all of one length, numbered in the order in which they came. */
export class Tuples {
  readonly degree: number;
  readonly length: number;
  size = 0;
  /** The tuples, one after another. */
  points: PointArray;
  readonly #image: PointArray;
  /** One more than a tuple's number, at the first free slot from its hash on. */
  #slots = new Int32Array(2);
  #capacity = 0;

  constructor(degree: number, length: number) {
    this.degree = degree;
    this.length = length;
    this.points = allocatePoints(degree, 0);
    this.#image = allocatePoints(degree, length);
  }

  /** Makes room for so many tuples in all. */
  reserve(capacity: number, meter: Meter): void {
    if (capacity <= this.#capacity) return;
    const { points, length } = this, slotCount = 1 << 33 - Math.clz32(capacity);
    const oldBytes = points.byteLength + this.#slots.byteLength;
    meter.allocate(capacity * length * pointWidth(this.degree) + 4 * slotCount);
    meter.work(2 * this.size * length);
    this.points = allocatePoints(this.degree, capacity * length);
    this.points.set(points);
    this.#slots = new Int32Array(slotCount);
    this.#capacity = capacity;
    for (let index = 0; index < this.size; index++) {
      const tuple = points.subarray(index * length, (index + 1) * length);
      this.#slots[this.#findSlot(tuple)] = index + 1;
    }
    meter.allocate(-oldBytes);
  }

  /** Adds a tuple if it is new, and says whether it was. There must be room. */
  add(tuple: PointArray): boolean {
    const slot = this.#findSlot(tuple);
    if (this.#slots[slot] !== 0) return false;
    this.points.set(tuple, this.size * this.length);
    this.#slots[slot] = ++this.size;
    return true;
  }

  /** The number of a tuple, or -1. */
  indexOf(tuple: PointArray): number {
    return this.#slots[this.#findSlot(tuple)] - 1;
  }

  /** The image of a tuple under a permutation, in an array that the next call overwrites. */
  imageOf(index: number, images: PointArray): PointArray {
    const { points, length } = this, image = this.#image;
    for (let i = 0, at = index * length; i < length; i++, at++) image[i] = images[points[at]];
    return image;
  }

  #findSlot(tuple: PointArray): number {
    const { points, length } = this, slots = this.#slots, mask = slots.length - 1;
    let hash = 0;
    for (let i = 0; i < length; i++) hash = mix(hash, tuple[i]);
    for (let slot = hash >>> Math.clz32(mask);; slot = slot + 1 & mask) {
      if (slots[slot] === 0) return slot;
      const start = (slots[slot] - 1) * length;
      let i = 0;
      while (i < length && points[start + i] === tuple[i]) i++;
      if (i === length) return slot;
    }
  }
}
