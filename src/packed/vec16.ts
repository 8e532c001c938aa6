import { checkIndex, checkInteger, classError } from "../common/checks.ts";
import { uncloned } from "../common/clones.ts";
import { checkedOptions, prngOf } from "../common/options.ts";
import { UNDEFINED } from "../common/partial_maps.ts";
import { randomBelow, type RandomOptions } from "../common/random.ts";
import type { Unary } from "../kernels/packed_kernels.ts";
import { checkDegree, firstOutsider } from "./images.ts";
import { atMost, complementInto, Lanes16, setLanes } from "./lanes.ts";
import { ALL, bitCount, highestBit, lowestBit } from "./masks.ts";
import { BLANK, checkClass, CHECKED, LOAD, stage, STORE } from "./packed.ts";
import { Perm16 } from "./perm16.ts";
import { apply, combine, kernels, measure, measurePair } from "./single.ts";

/** Options of sorting. */
export interface SortOptions {
  /** Whether the greatest comes first. Defaults to false. */
  readonly descending?: boolean;
}

/**
 * A vector of 16 unsigned bytes, called lanes. No method changes it.
 *
 * A search for a lane takes a `bound` from 0 to 16, looks only at the lanes below it, and gives -1
 * if it finds none.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Vec16 } from "@schreier/core";
 *
 * const v = Vec16.from([3, 200, 1]); // the other lanes are 0
 * assertEquals(v.sort({ descending: true }).toArray().slice(0, 4), [200, 3, 1, 0]);
 * assertEquals(v.prefixSums().get(2), 204);
 * assertEquals(v.lastNonzero(), 2);
 * ```
 */
export class Vec16 extends Lanes16 {
  /**
   * The vector of these bytes, padded with zeros.
   *
   * @throws {RangeError} Unless there are at most 16 values, each an integer from 0 to 255.
   */
  static from(values: Iterable<number>): Vec16 {
    const action = "make a vector";
    const given = atMost(16, uncloned(values), action, "values");
    const lanes = new Array<number>(16).fill(0);
    for (let i = 0; i < given.length; i++) checkIndex(lanes[i] = given[i], 256, action, "value");
    return setLanes(blank(), lanes);
  }

  /**
   * A vector of uniform random values below `bound`.
   *
   * @throws {RangeError} Unless `bound` is an integer from 1 to 256.
   */
  static random(bound = 256, options: RandomOptions = {}): Vec16 {
    const action = "make a random vector", prng = prngOf(options, action);
    checkInteger(bound, 1, 256, action, "bound");
    return setLanes(blank(), Array.from({ length: 16 }, () => randomBelow(bound, prng)));
  }

  /** Always `"Vec16"`. */
  get [Symbol.toStringTag](): "Vec16" {
    return "Vec16";
  }

  /** @internal */
  [BLANK](): this {
    return blank() as this;
  }

  /** Lane i is `this.get(indices.get(i))`, or 0 where that index is 16 or more. */
  shuffle(indices: Lanes16): Vec16 {
    if (!(indices instanceof Lanes16)) {
      throw classError(indices, "Vec16 or a packed map", "shuffle");
    }
    return combine(kernels().shuffle, indices, this, blank());
  }

  /**
   * Moves lane i to lane `i + distance`, and fills with zeros.
   *
   * @throws {RangeError} Unless `distance` is an integer from -16 to 16.
   */
  shift(distance: number): Vec16 {
    checkInteger(distance, -16, 16, "shift a vector", "distance");
    const shifted = blank();
    shifted[STORE](stage, 0);
    this[STORE](stage, 16);
    shifted[STORE](stage, 32);
    return shifted[LOAD](stage, 16 - distance);
  }

  /** The lanes in reverse order. */
  reverse(): Vec16 {
    this[STORE](stage, 0);
    // Reading a word in one byte order and writing it in the other reverses it.
    for (let i = 0; i < 16; i += 4) stage.setInt32(28 - i, stage.getInt32(i, true), false);
    return blank()[LOAD](stage, 16);
  }

  /** The lesser of the two in each lane. */
  min(other: Vec16): Vec16 {
    checkClass(other, this, "take minima");
    return combine(kernels().min, this, other, blank());
  }

  /** The greater of the two in each lane. */
  max(other: Vec16): Vec16 {
    checkClass(other, this, "take maxima");
    return combine(kernels().max, this, other, blank());
  }

  /** The lanes in order. */
  sort(options?: SortOptions): Vec16 {
    return sorted(kernels().sort, this, options);
  }

  /** Lanes 0 to 7 in order, and lanes 8 to 15 in order. */
  sortHalves(options?: SortOptions): Vec16 {
    return sorted(kernels().sortHalves, this, options);
  }

  /** The permutation p for which `this.shuffle(p)` is sorted, equal lanes keeping their order. */
  argsort(options?: SortOptions): Perm16 {
    return ranksOf(isDescending(options) ? complementInto(this, blank()) : this).inverse();
  }

  /** Whether no lane exceeds the next. */
  isSorted(): boolean {
    return measurePair(kernels().greaterMask, this.shift(1), this) === 0;
  }

  /**
   * The 32 lanes of two sorted vectors in order: the lower 16 and the upper 16.
   *
   * @throws {RangeError} Unless both are sorted.
   */
  merge(other: Vec16): [Vec16, Vec16] {
    checkClass(other, this, "merge");
    const unsorted = [this, other].find((vector) => !vector.isSorted());
    if (unsorted) throw new RangeError(`Cannot merge: ${unsorted} is not sorted`);
    // Batcher's split: of a rising and a falling run, the lane-wise minima are the lower half.
    const falling = other.reverse();
    return [this.min(falling).sort(), this.max(falling).sort()];
  }

  /**
   * Puts `fill` in each lane that equals the one before it. Sort first to find all duplicates.
   *
   * @throws {RangeError} Unless `fill` is an integer from 0 to 255.
   */
  removeDuplicates(fill = 0): Vec16 {
    checkIndex(fill, 256, "remove duplicates", "fill");
    let repeats = measurePair(kernels().equalMask, this, this.shift(1)) & ~1;
    this[STORE](stage, 0);
    for (; repeats !== 0; repeats &= repeats - 1) stage.setUint8(lowestBit(repeats), fill);
    return blank()[LOAD](stage, 0);
  }

  /** The sum of the lanes, in full. */
  sum(): number {
    return measure(kernels().sum, this);
  }

  /** The least value in any lane. */
  minValue(): number {
    return this.prefixMin().get(15);
  }

  /** The greatest value in any lane. */
  maxValue(): number {
    return this.prefixMax().get(15);
  }

  /** Lane i is the sum of lanes 0 to i, modulo 256. */
  prefixSums(): Vec16 {
    return apply(kernels().prefixSums, this, blank());
  }

  /** Lane i is the least of lanes 0 to i. */
  prefixMin(): Vec16 {
    return apply(kernels().prefixMin, this, blank());
  }

  /** Lane i is the greatest of lanes 0 to i. */
  prefixMax(): Vec16 {
    return apply(kernels().prefixMax, this, blank());
  }

  /** Lane v is the number of lanes that hold v. Values of 16 and more are not counted. */
  histogram(): Vec16 {
    return apply(kernels().histogram, this, blank());
  }

  /** The number of set bits of each lane. */
  popcounts(): Vec16 {
    return apply(kernels().popcounts, this, blank());
  }

  /** The first lane in which the two differ. */
  firstDifference(other: Vec16, bound = 16): number {
    return lowestBit(~agreement(this, other) & lanesBelow(bound));
  }

  /** The last lane in which the two differ. */
  lastDifference(other: Vec16, bound = 16): number {
    return highestBit(~agreement(this, other) & lanesBelow(bound));
  }

  /** The first lane that is 0. */
  firstZero(bound = 16): number {
    return lowestBit(agreement(this, blank()) & lanesBelow(bound));
  }

  /** The last lane that is 0. */
  lastZero(bound = 16): number {
    return highestBit(agreement(this, blank()) & lanesBelow(bound));
  }

  /** The first lane that is not 0. */
  firstNonzero(bound = 16): number {
    return this.firstDifference(blank(), bound);
  }

  /** The last lane that is not 0. */
  lastNonzero(bound = 16): number {
    return this.lastDifference(blank(), bound);
  }

  /**
   * The permutation p for which `this.shuffle(p)` is `other`, equal lanes keeping their order; or
   * undefined if there is none.
   */
  permutationTo(other: Vec16): Perm16 | undefined {
    checkClass(other, this, "find a permutation");
    const perm = ranksOf(other).mul(this.argsort());
    return this.shuffle(perm).equals(other) ? perm : undefined;
  }

  /** Whether each of the first `degree` lanes is below `degree` or 255, and any later lane i is i. */
  isPartialTransformation(degree = 16): boolean {
    checkDegree(degree, "test a vector");
    return firstOutsider(this.toArray(), degree) < 0;
  }

  /** Whether it is a partial transformation of `degree` points, with no lane 255. */
  isTransformation(degree = 16): boolean {
    return this.isPartialTransformation(degree) && this.maxValue() !== UNDEFINED;
  }

  /** Whether it is a partial transformation of `degree` points, in which only 255 may repeat. */
  isPartialPermutation(degree = 16): boolean {
    return this.isPartialTransformation(degree) &&
      bitCount(measure(kernels().valueMask, this)) === this.histogram().sum();
  }

  /** Whether it is a transformation of `degree` points, in which no value repeats. */
  isPermutation(degree = 16): boolean {
    return this.isPartialTransformation(degree) && measure(kernels().valueMask, this) === ALL;
  }

  /** The lanes in brackets, such as `[3,200,1,0,0,0,0,0,0,0,0,0,0,0,0,0]`. */
  override toString(): string {
    return `[${this.toArray()}]`;
  }
}

/** A new vector of zeros. */
function blank(): Vec16 {
  return new Vec16(CHECKED);
}

function isDescending(options?: SortOptions): boolean | undefined {
  return options && checkedOptions(options, "sort a vector", ["descending"]).descending;
}

/** Sorts downward by sorting the complement upward. */
function sorted(kernel: Unary, vector: Vec16, options?: SortOptions): Vec16 {
  const result = blank();
  if (!isDescending(options)) return apply(kernel, vector, result);
  return complementInto(apply(kernel, complementInto(vector, result), result), result);
}

/** Sends each lane to its place in a stable sort. */
function ranksOf(vector: Vec16): Perm16 {
  return apply(kernels().ranks, vector, new Perm16(CHECKED));
}

function agreement(a: Vec16, b: Vec16): number {
  checkClass(b, a, "compare");
  return measurePair(kernels().equalMask, a, b);
}

function lanesBelow(bound: number): number {
  checkInteger(bound, 0, 16, "search a vector", "bound");
  return (1 << bound) - 1;
}
