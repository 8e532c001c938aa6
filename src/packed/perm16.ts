import { toRank } from "../common/bigint_checks.ts";
import { checkIndex } from "../common/checks.ts";
import { factorial } from "../common/factorial.ts";
import { unrankPointsInto } from "../common/lehmer_code.ts";
import { prngOf, textBase } from "../common/options.ts";
import { type RandomOptions, shuffleFirst } from "../common/random.ts";
import { swapItems } from "../common/sequences.ts";
import { checkDegree, fixedImages, PERMUTATION, readImages } from "./images.ts";
import { setLanes } from "./lanes.ts";
import { bitCount } from "./masks.ts";
import { BLANK, checkClass, CHECKED, LOAD, stage, STORE } from "./packed.ts";
import { PointMap16, setIdentity } from "./point_map16.ts";
import { apply, kernels, measure, measurePair } from "./single.ts";

/**
 * A permutation of the points 0 to 15. Products read from left to right.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Perm, Perm16 } from "@schreier/core";
 *
 * const p = Perm16.from([1, 0]).mul(Perm16.from([0, 2, 1]));
 * assertEquals(p.get(0), 2);
 * assertEquals(p.inversions(), 2);
 *
 * const small = Perm.from(p.toArray(3)); // Perm.from(p) has degree 16
 * assertEquals(Perm16.from(small).equals(p), true);
 * ```
 */
export class Perm16 extends PointMap16 {
  /**
   * The permutation that sends i to `images[i]`, and fixes the points after the list. A `Perm` is
   * such a list.
   *
   * @throws {RangeError} Unless the n images are 0 to n - 1, each once, and n is at most 16.
   */
  static from(images: Iterable<number>): Perm16 {
    return setLanes(new Perm16(CHECKED), readImages(images, PERMUTATION, "make a permutation"));
  }

  /** The permutation that fixes every point. */
  static identity(): Perm16 {
    return setIdentity(new Perm16(CHECKED));
  }

  /**
   * The permutation that exchanges `point` and `point + 1`.
   *
   * @throws {RangeError} Unless `point` is an integer from 0 to 14.
   */
  static elementaryTransposition(point: number): Perm16 {
    checkIndex(point, 15, "make an elementary transposition", "point");
    const images = fixedImages();
    swapItems(images, point, point + 1);
    return setLanes(new Perm16(CHECKED), images);
  }

  /**
   * A uniform random permutation of the first `degree` points.
   *
   * @throws {RangeError} Unless `degree` is an integer from 0 to 16.
   */
  static random(degree = 16, options: RandomOptions = {}): Perm16 {
    const action = "make a random permutation", prng = prngOf(options, action);
    checkDegree(degree, action);
    return setLanes(new Perm16(CHECKED), shuffleFirst(fixedImages(), degree, prng));
  }

  /**
   * The permutation of the first `degree` points with this {@linkcode Perm16.rank}.
   *
   * @throws {RangeError} Unless `degree` is from 0 to 16, and `rank` from 0 to `degree`! - 1.
   */
  static unrank(degree: number, rank: bigint | number): Perm16 {
    const action = "unrank a permutation";
    checkDegree(degree, action);
    const value = toRank(rank, factorial(degree), action);
    return Perm16.from(unrankPointsInto(value, degree, new Array<number>(degree)));
  }

  /** Always `"Perm16"`. */
  get [Symbol.toStringTag](): "Perm16" {
    return "Perm16";
  }

  /** @internal */
  [BLANK](): this {
    return new Perm16(CHECKED) as this;
  }

  /** The permutation that undoes this one. */
  inverse(): this {
    return apply(kernels().invert, this, this[BLANK]());
  }

  /** For each position, the number of later images that are smaller than its own. */
  lehmerCode(): number[] {
    return apply(kernels().lehmerCode, this, this[BLANK]()).toArray();
  }

  /** The number of pairs i < j whose images are in the other order: the Coxeter length. */
  inversions(): number {
    return measure(kernels().inversions, this);
  }

  /** The points i whose image exceeds that of i + 1. */
  descentMask(): number {
    this[STORE](stage, 0);
    stage.setUint8(16, 255);
    return measurePair(kernels().greaterMask, this, this[BLANK]()[LOAD](stage, 1));
  }

  /** The number of points i whose image exceeds that of i + 1. */
  descentCount(): number {
    return bitCount(this.descentMask());
  }

  /** The number of cycles on all 16 points, fixed points included. */
  cycleCount(): number {
    return measure(kernels().cycleCount, this);
  }

  /** For each point, the least point on its cycle. */
  cyclePartition(): number[] {
    return apply(kernels().cycleMinima, this, this[BLANK]()).toArray();
  }

  /** Whether each pair i < j that this puts out of order is put out of order by `other` too. */
  leftWeakLeq(other: this): boolean {
    checkClass(other, this, "compare");
    // The quotient inverts the pairs on which the two disagree, so its length is the size of the
    // symmetric difference of their sets of inversions.
    return this.inversions() + this.inverse().mul(other).inversions() === other.inversions();
  }

  /**
   * The 0-based position among the permutations of `degree` points in lexicographic order. It is
   * below 2^53, and so a number.
   *
   * @throws {RangeError} If a point from `degree` on is moved.
   */
  rank(degree = 16): number {
    if (degree !== 16) this.toArray(degree);
    const code = this.lehmerCode();
    let rank = 0;
    for (let i = 0; i < degree; i++) rank = rank * (degree - i) + code[i];
    return rank;
  }

  /**
   * GAP's cycle notation, such as `(1,2,3)(4,5)`, and `()` for the identity. Points count from
   * `base`, by default 1.
   */
  override toString(options: { readonly base?: 0 | 1 } = {}): string {
    const base = textBase(options, "write a permutation");
    const cycles = this.cyclePartition().map((least, leader) => {
      if (least !== leader || this.get(leader) === leader) return "";
      let text = `(${leader + base}`;
      for (let i = this.get(leader); i !== leader; i = this.get(i)) text += `,${i + base}`;
      return `${text})`;
    });
    return cycles.join("") || "()";
  }
}
