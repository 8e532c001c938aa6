import { toBigInt } from "../common/bigint_checks.ts";
import { prngOf } from "../common/options.ts";
import { UNDEFINED, writePartialMap } from "../common/partial_maps.ts";
import { randomBelow, type RandomOptions } from "../common/random.ts";
import {
  checkDegree,
  fixedImages,
  imagesOnDomain,
  PARTIAL_TRANSFORMATION,
  readImages,
} from "./images.ts";
import { setLanes } from "./lanes.ts";
import { BLANK, CHECKED } from "./packed.ts";
import { definedMask, PointMap16, setIdentity } from "./point_map16.ts";
import { apply, kernels } from "./single.ts";

const MAKE = "make a partial transformation";

/**
 * A partial transformation of the points 0 to 15: any map from some of them. A point outside the
 * domain has the image {@linkcode PTransf16.UNDEFINED}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { PTransf16 } from "@schreier/core";
 *
 * const f = PTransf16.fromDomain([0, 1, 2], [1, 3, 1]);
 * assertEquals(f.image(), [1, 3]);
 * assertEquals(f.mul(f).domain(), [0, 2]);
 * ```
 */
export class PTransf16 extends PointMap16 {
  /** 255, which stands for the image of a point outside the domain. */
  static get UNDEFINED(): number {
    return UNDEFINED;
  }

  /**
   * The partial transformation that sends i to `images[i]`, and fixes the points after the list.
   *
   * @throws {RangeError} Unless there are at most 16 images, each null, `UNDEFINED` or a point.
   */
  static from(images: Iterable<number | null>): PTransf16 {
    return setLanes(new PTransf16(CHECKED), readImages(images, PARTIAL_TRANSFORMATION, MAKE));
  }

  /**
   * The partial transformation that sends `domain[k]` to `images[k]`, and is defined nowhere else.
   *
   * @throws {RangeError} Unless both list equally many points, and those of the domain are distinct.
   */
  static fromDomain(domain: Iterable<number>, images: Iterable<number>): PTransf16 {
    return PTransf16.from(imagesOnDomain(domain, images, MAKE));
  }

  /** The partial transformation that fixes every point. */
  static identity(): PTransf16 {
    return setIdentity(new PTransf16(CHECKED));
  }

  /**
   * A uniform random partial transformation of the first `degree` points.
   *
   * @throws {RangeError} Unless `degree` is an integer from 0 to 16.
   */
  static random(degree = 16, options: RandomOptions = {}): PTransf16 {
    const action = "make a random partial transformation", prng = prngOf(options, action);
    checkDegree(degree, action);
    const choices = [...fixedImages().slice(0, degree), UNDEFINED];
    return PTransf16.from(
      Array.from({ length: degree }, () => choices[randomBelow(degree + 1, prng)]),
    );
  }

  /** Always `"PTransf16"`. */
  get [Symbol.toStringTag](): "PTransf16" {
    return "PTransf16";
  }

  /** @internal */
  [BLANK](): this {
    return new PTransf16(CHECKED) as this;
  }

  /**
   * Sends each image to its least preimage, and is defined nowhere else. It is an inverse g of this
   * map f in the sense of semigroups: fgf = f and gfg = g.
   */
  inverse(): this {
    return apply(kernels().positions, this, this[BLANK]());
  }

  /** The points that have an image. */
  override domainMask(): number {
    return definedMask(this);
  }

  /**
   * A power, by repeated squaring.
   *
   * @throws {RangeError} Unless `exponent` is a bigint or a safe integer, and not negative.
   */
  override pow(exponent: bigint | number): this {
    const action = "take a power of a partial transformation";
    if (toBigInt(exponent, action, "exponent") >= 0n) return super.pow(exponent);
    throw new RangeError(`Cannot ${action}: exponent ${exponent} is negative`);
  }

  /**
   * The domain and its images, such as `PartialTransformation([1,2],[3,3])`. Points count from
   * `base`, by default 1.
   */
  override toString(options: { readonly base?: 0 | 1 } = {}): string {
    return writePartialMap(
      "PartialTransformation",
      this,
      options,
      "write a partial transformation",
    );
  }
}
