import { prngOf } from "../common/options.ts";
import { UNDEFINED, writePartialMap } from "../common/partial_maps.ts";
import { randomBelow, type RandomOptions, shuffleFirst } from "../common/random.ts";
import {
  checkDegree,
  fixedImages,
  imagesOnDomain,
  PARTIAL_PERMUTATION,
  readImages,
} from "./images.ts";
import { setLanes } from "./lanes.ts";
import { BLANK, CHECKED } from "./packed.ts";
import { definedMask, PointMap16, setIdentity } from "./point_map16.ts";
import { apply, kernels } from "./single.ts";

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
   * @throws {RangeError} Unless there are at most 16 images, each null, `UNDEFINED` or a point that
   * is the image of no other.
   */
  static from(images: Iterable<number | null>): PPerm16 {
    return setLanes(new PPerm16(CHECKED), readImages(images, PARTIAL_PERMUTATION, MAKE));
  }

  /**
   * The partial permutation that sends `domain[k]` to `images[k]`, and is defined nowhere else.
   *
   * @throws {RangeError} Unless both list equally many distinct points from 0 to 15.
   */
  static fromDomain(domain: Iterable<number>, images: Iterable<number>): PPerm16 {
    return PPerm16.from(imagesOnDomain(domain, images, MAKE));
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
    return definedMask(this);
  }

  /**
   * GAP's notation of the domain and its images, such as `PartialPerm([1,2],[2,3])`. Points count
   * from `base`, by default 1.
   */
  override toString(options: { readonly base?: 0 | 1 } = {}): string {
    return writePartialMap("PartialPerm", this, options, "write a partial permutation");
  }
}
