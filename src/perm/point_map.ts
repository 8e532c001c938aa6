import { compareLists } from "../common/lexicographic.ts";
import { checkIndex, classError } from "../common/checks.ts";
import type { PointArray } from "../common/points.ts";
import { distinctImages, inspectImages, isIdentity, keyOf, toNumbers } from "./images.ts";

/** Shown to the constructor by the library, to vouch for the images. */
export const CHECKED: symbol = Symbol();

/** The storage of a permutation or transformation, not copied. For the library's own use. */
export let imagesOf: (map: PointMap) => PointArray;

/**
 * What `Perm` and `Transf` share: a map from the points 0 to n - 1 to themselves, stored in 1, 2
 * or 4 bytes a point.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Perm, type PointMap, Transf } from "@schreier/core";
 *
 * const maps: PointMap[] = [Perm.from([1, 0, 2]), Transf.from([0, 0, 2])];
 * assertEquals(maps.map((map) => map.imageSize()), [3, 2]);
 * ```
 */
export abstract class PointMap {
  /** @internal A plain field, so that comparisons and clones see it. Its length fixes its type. */
  declare private readonly _images: PointArray;

  static {
    imagesOf = (map) => map._images;
  }

  /** Not for users: call `from`, which copies and checks. */
  protected constructor(images: Uint8Array | Uint16Array | Uint32Array, voucher: symbol) {
    if (voucher !== CHECKED) {
      throw new TypeError(`Cannot construct with new: call ${new.target.name}.from(images)`);
    }
    this._images = images;
  }

  /** The number of points, n. */
  get degree(): number {
    return this._images.length;
  }

  /**
   * The image of a point. O(1).
   *
   * @throws {RangeError} Unless `point` is an integer from 0 to n - 1.
   */
  get(point: number): number {
    checkIndex(point, this._images.length, "get an image", "point");
    return this._images[point];
  }

  /** The points that are images, in increasing order. O(n). */
  image(): number[] {
    return distinctImages(this._images);
  }

  /** The points that have an image, which here are all of them. O(n). */
  domain(): number[] {
    return Array.from(this._images.keys());
  }

  /** The number of distinct images, also known as the rank of a transformation. O(n). */
  imageSize(): number {
    const images = this._images;
    const seen = new Uint8Array(images.length);
    let size = 0;
    for (let i = 0; i < images.length; i++) {
      size += 1 - seen[images[i]];
      seen[images[i]] = 1;
    }
    return size;
  }

  /** Whether every point is fixed. O(n). */
  isIdentity(): boolean {
    return isIdentity(this._images);
  }

  /** Whether `other` has the same class, degree and images. O(n). */
  equals(other: this): boolean {
    return other instanceof this.constructor && this.degree === other.degree &&
      compareImages(this._images, other._images) === 0;
  }

  /**
   * The lexicographic order of the images, in which a proper prefix comes first. O(n).
   *
   * @throws {TypeError} If `other` is of another class.
   */
  compare(other: this): -1 | 0 | 1 {
    if (!(other instanceof this.constructor)) {
      throw classError(other, this[Symbol.toStringTag], "compare");
    }
    return compareImages(this._images, other._images);
  }

  /**
   * A key for `Map` and `Set`: two keys are equal exactly when the degrees and images are. It is
   * not printable text; store {@linkcode PointMap.toJSON} instead. O(n).
   */
  key(): string {
    return keyOf(this._images);
  }

  /** The images, in a new array. O(n). */
  toArray(): number[] {
    return toNumbers(this._images);
  }

  /** The images, for `JSON.stringify`; `from` reads them back. O(n). */
  toJSON(): number[] {
    return this.toArray();
  }

  /** The images of 0, 1, 2 and so on. */
  [Symbol.iterator](): IterableIterator<number> {
    return this._images.values();
  }

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

  /** What `console.log` shows: the class, the degree and the first 0-based images. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return inspectImages(this[Symbol.toStringTag], this._images, String);
  }
}

function compareImages(a: PointArray, b: PointArray): -1 | 0 | 1 {
  return Math.sign(compareLists(a, b)) as -1 | 0 | 1;
}
