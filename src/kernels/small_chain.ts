// A stabiliser chain on up to 32 points, laid out for the kernel `nextOutsider`. Groups of this
// size are over before anything better than sifting all Schreier generators could be planned.

import {
  type ChainKernels,
  DONE,
  GENERATOR,
  LABEL,
  LIST,
  NEXT,
  OLD,
  POINT,
  SIZE,
  STEPS,
  STRIDE,
  TALLY,
  TOP,
} from "./chain_kernels.ts";

/** The most points of a small chain. */
export const MAX_SMALL_DEGREE = 32;

const RECORD_BYTES = 48;

/** The most bytes that a small chain takes. */
export function smallChainBytes(degree: number, stride: number): number {
  // A level that moves m points has m - 1 transversal elements and fewer than 3m/2 generators, all
  // with inverses: no chain of subgroups of S_m is longer (Cameron, Solomon and Turull).
  return 5 * degree * (degree + 1) / 2 * (16 + stride) + degree * (RECORD_BYTES + 5 * stride);
}

/** The levels, which take the memory from the word TOP on. The caller has made room for them. */
export class SmallChain {
  /** The address of each level's record. */
  readonly records: number[] = [];
  readonly #kernels: ChainKernels;
  readonly #identity: number;
  #sifts = 0;

  constructor(kernels: ChainKernels, identity: number) {
    this.#kernels = kernels;
    this.#identity = identity;
  }

  /**
   * The work of `extend` so far, for each point. A sift passes half the levels, and a product
   * inside the kernel takes a quarter of the time of one outside.
   */
  get work(): number {
    return this.#sifts * this.records.length / 8;
  }

  /** The length of a level's orbit. */
  size(depth: number): number {
    return this.#kernels.words[(this.records[depth] >> 2) + SIZE];
  }

  /** Adds a trivial level below the others. */
  addLevel(point: number): void {
    const { words, bytes } = this.#kernels, { records } = this, stride = words[STRIDE];
    const level = words[TOP], record = level >> 2;
    const steps = level + RECORD_BYTES, list = steps + 4 * stride;
    words[TOP] = list + stride;
    for (let i = record; i < list >> 2; i++) words[i] = 0;
    words[record + POINT] = bytes[list] = point;
    words[record + STEPS] = steps;
    words[record + LIST] = list;
    words[record + SIZE] = 1;
    words[(steps >> 2) + point] = this.#identity;
    if (records.length > 0) words[(records[records.length - 1] >> 2) + NEXT] = level;
    records.push(level);
  }

  /** Gives a complete level a copy of `perm` as a generator. */
  addGenerator(depth: number, perm: number): void {
    const kernels = this.#kernels, { words } = kernels, stride = words[STRIDE];
    const record = this.records[depth] >> 2, copy = words[TOP] + 16, inverse = copy + stride + 16;
    words[TOP] = inverse + stride;
    kernels.apply(copy, perm, this.#identity, stride);
    kernels.invert(inverse, perm);
    words[(inverse >> 2) - 1] = copy;
    words[(copy >> 2) - 1] = inverse;
    words[(copy >> 2) - 2] = words[record + GENERATOR];
    words[record + GENERATOR] = words[record + LABEL] = copy;
    words[record + OLD] = words[record + SIZE];
    words[record + DONE] = 0;
  }

  /** Extends a complete chain by `perm`. New base points are the first ones moved. */
  extend(perm: number, scratch: number): void {
    const kernels = this.#kernels, { words, bytes } = kernels, { records } = this;
    const identity = this.#identity, stride = words[STRIDE];
    kernels.apply(scratch, perm, identity, stride);
    if (kernels.sift(records[0] ?? 0, scratch, identity, stride) === 0) return;
    for (let depth = 0;; depth++, perm = scratch) {
      if (depth === records.length) {
        let point = 0;
        while (bytes[perm + point] === point) point++;
        this.addLevel(point);
      }
      this.addGenerator(depth, perm);
      for (; kernels.nextOutsider(records[depth], scratch, identity) === 0; depth--) {
        this.#sifts += words[TALLY];
        if (depth === 0) return;
      }
      this.#sifts += words[TALLY];
    }
  }
}
