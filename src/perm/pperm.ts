import { toBigInt } from "../common/bigint_checks.ts";
import { checkIndex, checkInteger, classError } from "../common/checks.ts";
import { uncloned } from "../common/clones.ts";
import { compareLists } from "../common/lexicographic.ts";
import { prngOf } from "../common/options.ts";
import { spreadImages, UNDEFINED, writePartialMap } from "../common/partial_maps.ts";
import { allocatePoints, identityPoints, type PointArray } from "../common/points.ts";
import { randomBelow, type RandomOptions, shuffleFirst } from "../common/random.ts";
import { viewItems } from "../common/sequences.ts";
import { checkSameDegree, distinctImages, inspectImages, keyOf, MAX_DEGREE } from "./images.ts";
import { CHECKED } from "./point_map.ts";

const MAKE = "make a partial permutation", MULTIPLY = "multiply partial permutations";

/** The storage of the empty map. The degree stands for no image, so it must fit in 32 bits. */
function noImages(degree: number, action: string): PointArray {
  checkInteger(degree, 0, MAX_DEGREE - 1, action, "degree");
  return allocatePoints(degree + 1, degree).fill(degree);
}

/**
 * A partial permutation: an injective map from some of the points 0 to n - 1 to those points. A
 * point outside the domain has the image `null`. Products read from left to right.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PPerm } from "@schreier/core";
 *
 * const p = PPerm.from([1, null, 0]);
 * assertEquals(p.mul(p).toArray(), [null, null, 1]);
 * assertEquals(p.inverse().domain(), p.image());
 * ```
 */
export class PPerm {
  /** @internal A plain field, so that comparisons and clones see it. The degree stands for none. */
  declare private readonly _partial: PointArray;

  /** Not for users: call `from`, which copies and checks. */
  private constructor(images: PointArray, voucher: symbol) {
    if (voucher !== CHECKED) {
      throw new TypeError("Cannot construct with new: call PPerm.from(images)");
    }
    this._partial = images;
  }

  /**
   * The partial permutation that sends i to `images[i]`. Also reads a `PPerm16`, and the JSON or a
   * `structuredClone` of either: among at most 16 images, 255 stands for none too. O(n).
   *
   * @throws {RangeError} Unless each of the n images is null, or a point that is the image of no other.
   */
  static from(images: Iterable<number | null>): PPerm {
    const given = viewItems(uncloned(images), MAKE), degree = given.length;
    const stored = noImages(degree, MAKE), seen = new Uint8Array(degree);
    for (let i = 0; i < degree; i++) {
      const image = given[i]!;
      if (image === null || (image === UNDEFINED && degree <= 16)) continue;
      checkIndex(image, degree, MAKE, "image");
      if (seen[image]++ > 0) {
        const places = `at positions ${stored.indexOf(image)} and ${i}`;
        throw new RangeError(`Cannot ${MAKE}: image ${image} stands twice, ${places}`);
      }
      stored[i] = image;
    }
    return new PPerm(stored, CHECKED);
  }

  /**
   * The partial permutation of `degree` points that sends `domain[k]` to `images[k]`. O(n).
   *
   * @throws {RangeError} Unless both list equally many distinct points below `degree`.
   */
  static fromDomain(domain: Iterable<number>, images: Iterable<number>, degree: number): PPerm {
    checkInteger(degree, 0, MAX_DEGREE - 1, MAKE, "degree");
    return PPerm.from(spreadImages(viewItems(domain, MAKE), viewItems(images, MAKE), degree, MAKE));
  }

  /**
   * The partial permutation that fixes each of `degree` points. O(n).
   *
   * @throws {RangeError} Unless `degree` is an integer from 0 to 2^32 - 1.
   */
  static identity(degree: number): PPerm {
    const images = noImages(degree, "make an identity");
    images.set(identityPoints(degree));
    return new PPerm(images, CHECKED);
  }

  /**
   * A uniform random permutation, each of whose points then loses its image with probability 1/2.
   *
   * @throws {RangeError} Unless `degree` is an integer from 0 to 2^32 - 1.
   */
  static random(degree: number, options: RandomOptions = {}): PPerm {
    const action = "make a random partial permutation", prng = prngOf(options, action);
    const images = noImages(degree, action),
      all = shuffleFirst(identityPoints(degree), degree, prng);
    for (let i = 0; i < degree; i++) if (randomBelow(2, prng) === 1) images[i] = all[i];
    return new PPerm(images, CHECKED);
  }

  /** Whether {@linkcode PPerm.from} would accept `images`. Does not throw. O(n). */
  static isValid(images: unknown): boolean {
    try {
      PPerm.from(images as Iterable<number>);
      return true;
    } catch {
      return false;
    }
  }

  /** Always `"PPerm"`. */
  get [Symbol.toStringTag](): string {
    return "PPerm";
  }

  /** The number of points, n, whether or not they are in the domain. */
  get degree(): number {
    return this._partial.length;
  }

  /**
   * The image of a point, or null. O(1).
   *
   * @throws {RangeError} Unless `point` is an integer from 0 to n - 1.
   */
  get(point: number): number | null {
    checkIndex(point, this.degree, "get an image", "point");
    return this._partial[point] < this.degree ? this._partial[point] : null;
  }

  /** The points that have an image, in increasing order. O(n). */
  domain(): number[] {
    return this.inverse().image();
  }

  /** The points that are images, in increasing order. O(n). */
  image(): number[] {
    return distinctImages(this._partial);
  }

  /** The number of images, also known as the rank. O(n). */
  imageSize(): number {
    return this.image().length;
  }

  /** Whether every point is in the domain, and fixed. O(n). */
  isIdentity(): boolean {
    return this._partial.every((image, i) => image === i);
  }

  /** An independent copy. O(n). */
  clone(): PPerm {
    return new PPerm(this._partial.slice(), CHECKED);
  }

  /**
   * A copy on `degree` points. The new ones have no image, as in GAP. O(degree).
   *
   * @throws {RangeError} Unless `degree` is an integer from n to 2^32 - 1.
   */
  extend(degree: number): PPerm {
    const action = "extend a partial permutation";
    checkInteger(degree, this.degree, MAX_DEGREE - 1, action, "degree");
    const images = noImages(degree, action);
    this._partial.forEach((image, i) => images[i] = image < this.degree ? image : degree);
    return new PPerm(images, CHECKED);
  }

  /**
   * This, then `other`: defined where both steps are. O(n).
   *
   * @throws {RangeError} If the degrees differ.
   */
  mul(other: PPerm): PPerm {
    return this.mulInto(other, this.clone());
  }

  /**
   * Writes `this.mul(other)` to `target`, which may be either operand, and returns it. O(n).
   *
   * @throws {RangeError} If the three degrees are not all equal.
   */
  mulInto(other: PPerm, target: PPerm): PPerm {
    const a = this._partial, b = checked(other, MULTIPLY)._partial;
    const product = checked(target, MULTIPLY)._partial, none = a.length;
    checkSameDegree(a, b, MULTIPLY);
    checkSameDegree(a, product, MULTIPLY);
    const second = product === b ? b.slice() : b;
    for (let i = 0; i < none; i++) product[i] = a[i] === none ? none : second[a[i]];
    return target;
  }

  /**
   * `other`, then this: the composition of functions. O(n).
   *
   * @throws {RangeError} If the degrees differ.
   */
  after(other: PPerm): PPerm {
    return checked(other, MULTIPLY).mul(this);
  }

  /** The partial permutation that undoes this one, from its image to its domain. O(n). */
  inverse(): PPerm {
    const images = this._partial, inverse = images.slice().fill(images.length);
    for (let i = 0; i < images.length; i++) if (images[i] < images.length) inverse[images[i]] = i;
    return new PPerm(inverse, CHECKED);
  }

  /** The identity on the domain. O(n). */
  leftIdentity(): PPerm {
    return this.mul(this.inverse());
  }

  /** The identity on the image. O(n). */
  rightIdentity(): PPerm {
    return this.inverse().mul(this);
  }

  /**
   * A power, by repeated squaring. A negative one is a power of the inverse. O(n log exponent).
   *
   * @throws {RangeError} Unless `exponent` is a bigint or a safe integer.
   */
  pow(exponent: bigint | number): PPerm {
    const count = toBigInt(exponent, "take a power", "exponent");
    const factor = count < 0n ? this.inverse() : this;
    let power = PPerm.identity(this.degree);
    for (const bit of (count < 0n ? -count : count).toString(2)) {
      power = power.mul(power);
      if (bit === "1") power.mulInto(factor, power);
    }
    return power;
  }

  /** Whether `other` has the same class, degree and images. O(n). */
  equals(other: PPerm): boolean {
    return other instanceof PPerm && compareLists(this._partial, other._partial) === 0;
  }

  /**
   * The lexicographic order of the images, with null last. A proper prefix comes first. O(n).
   *
   * @throws {TypeError} If `other` is of another class.
   */
  compare(other: PPerm): -1 | 0 | 1 {
    const degree = Math.min(this.degree, checked(other, "compare").degree);
    for (let i = 0; i < degree; i++) {
      const a = this.get(i) ?? Infinity, b = other.get(i) ?? Infinity;
      if (a !== b) return a < b ? -1 : 1;
    }
    return Math.sign(this.degree - other.degree) as -1 | 0 | 1;
  }

  /** A key for `Map` and `Set`, equal exactly when the values are. It is not printable text. O(n). */
  key(): string {
    return keyOf(this._partial);
  }

  /** The images, with null for none, in a new array. O(n). */
  toArray(): (number | null)[] {
    return Array.from(this._partial, (image) => image < this.degree ? image : null);
  }

  /** The images, for `JSON.stringify`; `from` reads them back. O(n). */
  toJSON(): (number | null)[] {
    return this.toArray();
  }

  /** The images of 0, 1, 2 and so on. */
  [Symbol.iterator](): IterableIterator<number | null> {
    return this.toArray().values();
  }

  /**
   * GAP's notation of the domain and its images, such as `PartialPerm([1,3],[2,1])`. Points count
   * from `base`, by default 1. O(n).
   */
  toString(options: { readonly base?: 0 | 1 } = {}): string {
    return writePartialMap("PartialPerm", this, options, "write a partial permutation");
  }

  /** What `console.log` shows: the class, the degree and the first 0-based images. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return inspectImages(
      "PPerm",
      this._partial,
      (image) => `${image < this.degree ? image : null}`,
    );
  }
}

function checked(value: PPerm, action: string): PPerm {
  if (value instanceof PPerm) return value;
  throw classError(value, "PPerm", action);
}
