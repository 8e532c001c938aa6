import { checkIndex } from "../common/checks.ts";
import { allocatePoints, identityPoints, type PointArray } from "../common/points.ts";

/** The storage of a permutation, not copied. For the library's own use. */
export let imagesOf: (perm: Perm) => PointArray;

/** A permutation that takes over `images`, unchecked, of the width that its length calls for. */
export let adoptImages: (images: PointArray) => Perm;

/** A permutation of the points 0 to degree - 1. */
export class Perm {
  readonly #images: PointArray;

  static {
    imagesOf = (perm) => perm.#images;
    adoptImages = (images) => new Perm(images);
  }

  private constructor(images: PointArray) {
    this.#images = images;
  }

  /** The permutation with these images. */
  static from(images: Iterable<number>): Perm {
    const list = [...images];
    const copy = allocatePoints(list.length);
    for (const image of list) checkIndex(image, list.length, "make a permutation", "image");
    if (new Set(list).size < list.length) {
      throw new RangeError("Cannot make a permutation: an image stands twice");
    }
    copy.set(list);
    return new Perm(copy);
  }

  /** The identity of a degree. */
  static identity(degree: number): Perm {
    return new Perm(identityPoints(degree));
  }

  /** The number of points. */
  get degree(): number {
    return this.#images.length;
  }

  /** The image of a point. */
  get(point: number): number {
    checkIndex(point, this.degree, "get an image", "point");
    return this.#images[point];
  }

  /** This, then `other`. */
  mul(other: Perm): Perm {
    return new Perm(this.#images.map((image) => other.#images[image]));
  }

  /** Writes the product to `target`. */
  mulInto(other: Perm, target: Perm): Perm {
    target.#images.set(this.mul(other).#images);
    return target;
  }

  /** The inverse. */
  inverse(): Perm {
    const images = allocatePoints(this.degree);
    this.#images.forEach((image, point) => images[image] = point);
    return new Perm(images);
  }

  /** Whether degree and images are equal. */
  equals(other: Perm): boolean {
    return this.degree === other.degree && this.#images.every((x, i) => x === other.#images[i]);
  }
}
