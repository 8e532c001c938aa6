import { toBigInt } from "../common/bigint_checks.ts";
import { prngOf, textBase } from "../common/options.ts";
import { randomBelow, type RandomOptions } from "../common/random.ts";
import { checkDegree, fixedImages, readImages, TRANSFORMATION } from "./images.ts";
import { setLanes } from "./lanes.ts";
import { BLANK, CHECKED } from "./packed.ts";
import { PointMap16, setIdentity } from "./point_map16.ts";
import { apply, combine, kernels } from "./single.ts";

/**
 * A transformation of the points 0 to 15: any map from them to themselves.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Transf16 } from "@schreier/core";
 *
 * const down = Transf16.from([0, 0, 1, 2]);
 * assertEquals(down.mul(down).toArray(4), [0, 0, 0, 1]);
 * assertEquals(down.imageSize(), 15);
 * ```
 */
export class Transf16 extends PointMap16 {
  /**
   * The transformation that sends i to `images[i]`, and fixes the points after the list.
   *
   * @throws {RangeError} Unless there are at most 16 images, each an integer from 0 to 15.
   */
  static from(images: Iterable<number>): Transf16 {
    const checked = readImages(images, TRANSFORMATION, "make a transformation");
    return setLanes(new Transf16(CHECKED), checked);
  }

  /** The transformation that fixes every point. */
  static identity(): Transf16 {
    return setIdentity(new Transf16(CHECKED));
  }

  /**
   * A uniform random transformation of the first `degree` points.
   *
   * @throws {RangeError} Unless `degree` is an integer from 0 to 16.
   */
  static random(degree = 16, options: RandomOptions = {}): Transf16 {
    const action = "make a random transformation", prng = prngOf(options, action);
    checkDegree(degree, action);
    const images = fixedImages();
    for (let i = 0; i < degree; i++) images[i] = randomBelow(degree, prng);
    return setLanes(new Transf16(CHECKED), images);
  }

  /** Always `"Transf16"`. */
  get [Symbol.toStringTag](): "Transf16" {
    return "Transf16";
  }

  /** @internal */
  [BLANK](): this {
    return new Transf16(CHECKED) as this;
  }

  /**
   * Sends each image to its least preimage, and the other points to 0. It undoes a bijection, and
   * in general is an inverse g of this map f in the sense of semigroups: fgf = f and gfg = g.
   */
  inverse(): this {
    const inverse = apply(kernels().positions, this, this[BLANK]());
    // Looking a lane up in the identity keeps a point and turns 255 into 0.
    return combine(kernels().shuffle, inverse, Transf16.identity(), inverse);
  }

  /**
   * A power, by repeated squaring.
   *
   * @throws {RangeError} Unless `exponent` is a bigint or a safe integer, and not negative.
   */
  override pow(exponent: bigint | number): this {
    const action = "take a power of a transformation";
    if (toBigInt(exponent, action, "exponent") >= 0n) return super.pow(exponent);
    throw new RangeError(`Cannot ${action}: exponent ${exponent} is negative`);
  }

  /**
   * GAP's notation, such as `Transformation([1,1,2])`, without the fixed points at the end. Points
   * count from `base`, by default 1.
   */
  override toString(options: { readonly base?: 0 | 1 } = {}): string {
    const base = textBase(options, "write a transformation");
    const images = this.toArray();
    const degree = Math.max(...images.map((image, i) => image === i ? -1 : Math.max(image, i))) + 1;
    return `Transformation([${images.slice(0, degree).map((image) => image + base)}])`;
  }
}
