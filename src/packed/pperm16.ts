import { checkIndex } from "../common/checks.ts";
import { prngOf, textBase } from "../common/options.ts";
import { randomBelow, type RandomOptions, shuffleFirst } from "../common/random.ts";
import { checkDegree, fixedImages, PARTIAL_PERMUTATION, readImages, UNDEFINED } from "./images.ts";
import { atMost, complementInto, setLanes } from "./lanes.ts";
import { BLANK, CHECKED } from "./packed.ts";
import { PointMap16, setIdentity } from "./point_map16.ts";
import { apply, kernels, measurePair } from "./single.ts";

const MAKE = "make a partial permutation";

/**
 * A partial permutation of the points 0 to 15: an injective map from some of them. A point outside
 * the domain has the image {@linkcode PPerm16.UNDEFINED}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PPerm16 } from "@schreier/core";
 *
 * const up = PPerm16.fromDomain([0, 1], [1, 2]);
 * assertEquals(up.mul(up).toString({ base: 0 }), "PartialPerm([0],[2])");
 * assertEquals(up.inverse().domainMask(), 0b110);
 * assertEquals(up.get(2), PPerm16.UNDEFINED);
 * ```
 */
export class PPerm16 extends PointMap16 {
  /** 255, which stands for the image of a point outside the domain. */
  static get UNDEFINED(): number {
    return UNDEFINED;
  }

  /**
   * The partial permutation that sends i to `images[i]`, and fixes the points after the list.
   *
   * @throws {RangeError} Unless there are at most 16 images, each `UNDEFINED` or a point that is the
   * image of no other.
   */
  static from(images: Iterable<number>): PPerm16 {
    return setLanes(new PPerm16(CHECKED), readImages(images, PARTIAL_PERMUTATION, MAKE));
  }

  /**
   * The partial permutation that sends `domain[k]` to `images[k]`, and is defined nowhere else.
   *
   * @throws {RangeError} Unless both list equally many distinct points from 0 to 15.
   */
  static fromDomain(domain: Iterable<number>, images: Iterable<number>): PPerm16 {
    const from = atMost(16, domain, MAKE, "points"), to = atMost(16, images, MAKE, "images");
    if (from.length !== to.length) {
      throw new RangeError(`Cannot ${MAKE}: lengths ${from.length} and ${to.length} differ`);
    }
    const all = fixedImages().fill(UNDEFINED);
    for (let k = 0; k < from.length; k++) {
      checkIndex(from[k], 16, MAKE, "point");
      checkIndex(to[k], 16, MAKE, "image");
      if (all[from[k]] !== UNDEFINED) {
        throw new RangeError(`Cannot ${MAKE}: point ${from[k]} stands twice in the domain`);
      }
      all[from[k]] = to[k];
    }
    return PPerm16.from(all);
  }

  /** The partial permutation that fixes every point. */
  static identity(): PPerm16 {
    return setIdentity(new PPerm16(CHECKED));
  }

  /**
   * A uniform random permutation of the first `degree` points, each of which then loses its image
   * with probability 1/2.
   *
   * @throws {RangeError} Unless `degree` is an integer from 0 to 16.
   */
  static random(degree = 16, options: RandomOptions = {}): PPerm16 {
    const action = "make a random partial permutation", prng = prngOf(options, action);
    checkDegree(degree, action);
    const images = shuffleFirst(fixedImages(), degree, prng);
    for (let i = 0; i < degree; i++) if (randomBelow(2, prng) === 0) images[i] = UNDEFINED;
    return setLanes(new PPerm16(CHECKED), images);
  }

  /** Always `"PPerm16"`. */
  get [Symbol.toStringTag](): "PPerm16" {
    return "PPerm16";
  }

  /** @internal */
  [BLANK](): this {
    return new PPerm16(CHECKED) as this;
  }

  /** The partial permutation that undoes this one, from its image to its domain. */
  inverse(): this {
    return apply(kernels().positions, this, this[BLANK]());
  }

  /** The points that have an image. */
  override domainMask(): number {
    // A point is less than its complement, and 255 is not.
    return measurePair(kernels().greaterMask, complementInto(this, this[BLANK]()), this);
  }

  /**
   * GAP's notation of the domain and its images, such as `PartialPerm([1,2],[2,3])`. Points count
   * from `base`, by default 1.
   */
  override toString(options: { readonly base?: 0 | 1 } = {}): string {
    const base = textBase(options, "write a partial permutation");
    const domain = fixedImages().filter((point) => this.get(point) !== UNDEFINED);
    const images = domain.map((point) => this.get(point) + base);
    return `PartialPerm([${domain.map((point) => point + base)}],[${images}])`;
  }
}
