import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";
import { STRIDE, TALLY, WIDTH } from "../../kernels/chain_kernels.ts";
import type { Kernels } from "../../kernels/kernels.ts";
import { Arena } from "./arena.ts";

/** A product of resident permutations, left to right, that has not been multiplied out. */
export type Word = number[];

/** A resident tuple of points, on which words are tried. */
export interface Probe {
  readonly address: number;
  readonly bytes: number;
}

/** An arena of permutations of one degree, each known by its address. */
export class Space extends Arena {
  readonly degree: number;
  /** An address, shifted right by this, is an index into `points`. */
  readonly shift: number;
  /** The bytes of one permutation. */
  readonly stride: number;
  points!: Uint8Array | Uint16Array | Int32Array;
  words!: Int32Array;
  identity = 0;
  /** A permutation that anything may overwrite. */
  scratch = 0;
  /** The probe of all points. */
  everywhere!: Probe;

  constructor(strategy: Kernels, degree: number) {
    super(strategy);
    this.degree = degree;
    this.shift = pointWidth(degree) >> 1;
    this.stride = this.tupleBytes(degree || 1);
  }

  protected override onMove(): void {
    const { bytes, halves, words } = this.kernels;
    this.points = this.shift === 0 ? bytes : this.shift === 1 ? halves : words;
    this.words = words;
  }

  /** Lays out a new space, after its first `enter`. */
  format(): void {
    this.words[WIDTH] = 1 << this.shift;
    this.words[STRIDE] = this.stride;
    const identity = this.identity = this.allocatePerm();
    const points = this.points, start = identity >> this.shift;
    for (let i = 0; i < this.stride >> this.shift; i++) points[start + i] = i;
    this.words[(identity >> 2) - 1] = identity;
    this.everywhere = { address: identity, bytes: this.stride };
    this.scratch = this.allocatePerm();
  }

  /** The bytes of a tuple of `count` points. */
  tupleBytes(count: number): number {
    return Math.ceil(count * (1 << this.shift) / 16) * 16;
  }

  allocateZeros(size: number): number {
    const address = this.allocate(size);
    this.words.fill(0, address >> 2, this.top >> 2);
    return address;
  }

  /** Room for a permutation that has no inverse until `pair` gives it one. */
  allocatePerm(): number {
    const perm = this.allocate(16 + this.stride) + 16;
    this.words[(perm >> 2) - 1] = this.identity;
    return perm;
  }

  /** Stores the inverse of `perm` too, and returns `perm`. */
  pair(perm: number): number {
    const inverse = this.allocatePerm();
    this.invert(inverse, perm);
    return this.#link(perm, inverse);
  }

  /** A lasting copy of `a` then `b`, with its inverse: by a product, which vectors can speed up. */
  keepProduct(a: number, b: number): number {
    const perm = this.allocatePerm(), inverse = this.allocatePerm();
    this.multiply(perm, a, b);
    this.multiply(inverse, this.inverse(b), this.inverse(a));
    return this.#link(perm, inverse);
  }

  #link(perm: number, inverse: number): number {
    this.words[(perm >> 2) - 1] = inverse;
    this.words[(inverse >> 2) - 1] = perm;
    return perm;
  }

  /** A lasting copy of a product, with its inverse. */
  keep(word: Word): number {
    return this.pair(this.evaluate(word, this.allocatePerm()));
  }

  /** Overwrites a permutation, and its inverse. */
  replace(target: number, perm: number): void {
    this.multiply(target, this.identity, perm);
    this.invert(this.inverse(target), target);
  }

  /** Writes the inverse of `perm` to `target`, which is another address. */
  invert(target: number, perm: number): void {
    this.meter.work(this.degree);
    this.kernels.invert(target, perm);
  }

  /** Writes a positive power of `perm` to `target`, which is another address, and returns it. */
  power(perm: number, exponent: bigint, target: number): number {
    const mark = this.top;
    let last = perm, next = this.allocatePerm(), spare = target;
    for (const bit of exponent.toString(2).slice(1)) {
      this.evaluate(bit === "1" ? [last, last, perm] : [last, last], next);
      [last, next, spare] = [next, spare, next];
    }
    if (last !== target) this.evaluate([last], target);
    this.top = mark;
    return target;
  }

  /** Fills a tuple of `count` points up to whole vectors. */
  pad(tuple: number, count: number, point: number): void {
    const start = tuple >> this.shift;
    this.points.fill(point, start + count, start + (this.tupleBytes(count) >> this.shift));
  }

  inverse(perm: number): number {
    return this.words[(perm >> 2) - 1];
  }

  inverseWord(word: Word): Word {
    const inverse: Word = [];
    for (let i = word.length - 1; i >= 0; i--) inverse.push(this.inverse(word[i]));
    return inverse;
  }

  /** The image of a point, or the entry of a tuple. */
  image(perm: number, point: number): number {
    return this.points[(perm >> this.shift) + point];
  }

  imageUnder(word: Word, point: number): number {
    const { points, shift } = this;
    for (let i = 0; i < word.length; i++) point = points[(word[i] >> shift) + point];
    return point;
  }

  /** Writes `a`, then `b`, to `target`, which may be `a` but not `b`. */
  multiply(target: number, a: number, b: number, bytes: number = this.stride): void {
    this.meter.work(bytes >> this.shift);
    this.kernels.apply(target, a, b, bytes);
  }

  /** Writes the image of a probe under `word` to `target`, and returns `target`. */
  evaluate(word: Word, target: number, { address, bytes }: Probe = this.everywhere): number {
    let source = address, i = 0;
    if (source === this.identity && word.length > 1) source = word[i++];
    do {
      this.multiply(target, source, i < word.length ? word[i] : this.identity, bytes);
      source = target;
    } while (++i < word.length);
    return target;
  }

  /** Sifts as the kernel does, from a level's record on. */
  sift(record: number, tuple: number, { address, bytes }: Probe = this.everywhere): number {
    const outcome = this.kernels.sift(record, tuple, address, bytes);
    this.meter.work((this.words[TALLY] + 1) * (bytes >> this.shift));
    return outcome;
  }

  /** Copies a permutation in, and returns `target`. */
  write(target: number, images: PointArray): number {
    const points = this.points, start = target >> this.shift;
    points.set(images, start);
    for (let i = this.degree; i < this.stride >> this.shift; i++) points[start + i] = i;
    return target;
  }

  /** Copies a permutation, or the first `count` points of a tuple, out. */
  read(tuple: number, count: number = this.degree): PointArray {
    const images = allocatePoints(this.degree, count);
    const start = tuple >> this.shift;
    images.set(this.points.subarray(start, start + count));
    return images;
  }

  /** A resident list of labels for `grow`; `twoWay` adds their inverses. */
  labels(perms: readonly number[], twoWay: boolean): number {
    const address = this.allocate(8 * perms.length + 4);
    const words = this.words;
    let end = address >> 2;
    for (let i = 0; i < perms.length; i++) {
      words[end++] = perms[i];
      if (twoWay) words[end++] = words[(perms[i] >> 2) - 1];
    }
    words[end] = 0;
    return address;
  }
}
