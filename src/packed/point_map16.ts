import { toBigInt } from "../common/bigint_checks.ts";
import { UNDEFINED } from "../common/partial_maps.ts";
import { checkDegree, firstOutsider } from "./images.ts";
import { complementInto, composeInto, Lanes16 } from "./lanes.ts";
import { ALL, bitCount, highestBit, lowestBit, membersOf } from "./masks.ts";
import { BLANK, checkClass, LOAD, stage } from "./packed.ts";
import { kernels, measure, measurePair } from "./single.ts";

const MULTIPLY = "multiply";

/** Makes `target` the identity, and returns it. */
export function setIdentity<T extends Lanes16>(target: T): T {
  for (let i = 0; i < 16; i += 4) stage.setInt32(i, 0x03020100 + i * 0x01010101, true);
  return target[LOAD](stage, 0);
}

/** The mask of the lanes that hold a point, which is less than its complement as 255 is not. */
export function definedMask(map: Lanes16): number {
  return measurePair(kernels().greaterMask, complementInto(map, map[BLANK]()), map);
}

/**
 * What `Transf16`, `PTransf16`, `PPerm16` and `Perm16` share: a map on the points 0 to 15, whose
 * lanes are their images. Products read from left to right, and their operands must have one class.
 * In a mask, point i is bit i.
 */
export abstract class PointMap16 extends Lanes16 {
  /** Always 16. A map on fewer points fixes the others. */
  get degree(): number {
    return 16;
  }

  /** This, then `other`: sends i to `other.get(this.get(i))`. */
  mul(other: this): this {
    checkClass(other, this, MULTIPLY);
    return composeInto(this, other, this[BLANK]());
  }

  /** Writes `this.mul(other)` to `target`, which may be either operand, and returns it. */
  mulInto(other: this, target: this): this {
    checkClass(other, this, MULTIPLY);
    checkClass(target, this, MULTIPLY);
    return composeInto(this, other, target);
  }

  /** `other`, then this: the composition of functions. */
  after(other: this): this {
    checkClass(other, this, MULTIPLY);
    return composeInto(other, this, this[BLANK]());
  }

  /** An inverse g of this map f, in the sense of semigroups: fgf = f and gfg = g. */
  abstract inverse(): this;

  /**
   * A power, by repeated squaring. A negative one is a power of the inverse.
   *
   * @throws {RangeError} Unless `exponent` is a bigint or a safe integer.
   */
  pow(exponent: bigint | number): this {
    const count = toBigInt(exponent, "take a power", "exponent");
    const factor = count < 0n ? this.inverse() : this, power = setIdentity(this[BLANK]());
    for (const digit of (count < 0n ? -count : count).toString(2)) {
      composeInto(power, power, power);
      if (digit === "1") composeInto(power, factor, power);
    }
    return power;
  }

  /** The idempotent `this.mul(this.inverse())`, with the domain and the kernel of this. */
  leftIdentity(): this {
    return this.mul(this.inverse());
  }

  /** The idempotent `this.after(this.inverse())`, with the image of this. */
  rightIdentity(): this {
    return this.after(this.inverse());
  }

  /** Whether all 16 points are fixed. */
  isIdentity(): boolean {
    return this.equals(setIdentity(this[BLANK]()));
  }

  /** The points that are images, in increasing order. */
  image(): number[] {
    return membersOf(this.imageMask());
  }

  /** The points that have an image, in increasing order. */
  domain(): number[] {
    return membersOf(this.domainMask());
  }

  /** The points that are images. */
  imageMask(): number {
    return measure(kernels().valueMask, this);
  }

  /** The number of distinct images, also known as the rank of a map. */
  imageSize(): number {
    return bitCount(this.imageMask());
  }

  /** The points that have an image. */
  domainMask(): number {
    return ALL;
  }

  /** The points that are their own images. */
  fixedPointMask(): number {
    return measurePair(kernels().equalMask, this, setIdentity(this[BLANK]()));
  }

  /** The number of points that are their own images. */
  fixedPointCount(): number {
    return bitCount(this.fixedPointMask());
  }

  /** The least fixed point, or -1. */
  smallestFixedPoint(): number {
    return lowestBit(this.fixedPointMask());
  }

  /** The greatest fixed point, or -1. */
  largestFixedPoint(): number {
    return highestBit(this.fixedPointMask());
  }

  /** The least point of the domain that is not fixed, or -1. */
  smallestMovedPoint(): number {
    return lowestBit(this.domainMask() & ~this.fixedPointMask());
  }

  /** The greatest point of the domain that is not fixed, or -1. */
  largestMovedPoint(): number {
    return highestBit(this.domainMask() & ~this.fixedPointMask());
  }

  /**
   * The images of the first `degree` points, in a new array.
   *
   * @throws {RangeError} Unless those points are sent among themselves and the others are fixed.
   */
  override toArray(degree = 16): number[] {
    const images = super.toArray();
    if (degree === 16) return images;
    checkDegree(degree, "restrict a map");
    const point = firstOutsider(images, degree);
    if (point < 0) return images.slice(0, degree);
    const fate = images[point] === UNDEFINED ? "has no image" : `is sent to ${images[point]}`;
    throw new RangeError(`Cannot restrict a map to degree ${degree}: point ${point} ${fate}`);
  }
}
