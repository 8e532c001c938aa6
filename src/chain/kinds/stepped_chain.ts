import { runningMeter } from "../../common/meter.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { invert, multiplyInto } from "../../perm/images.ts";

/** Sifting and ranking, a level at a time, for the chains that have no quicker way. */
export abstract class SteppedChain {
  readonly degree: number;
  readonly order: bigint;
  readonly proof: readonly string[];
  abstract readonly base: readonly number[];
  abstract orbit(depth: number): number[];
  abstract inOrbit(depth: number, point: number): boolean;
  abstract toBasePoint(depth: number, point: number): PointArray;

  constructor(degree: number, order: bigint, proof: readonly string[]) {
    this.degree = degree;
    this.order = order;
    this.proof = proof;
  }

  sift(images: PointArray): PointArray {
    const residue = images.slice(), base = this.base;
    for (let depth = 0; depth < base.length; depth++) {
      const point = residue[base[depth]];
      if (!this.inOrbit(depth, point)) break;
      this.#step(residue, depth, point);
    }
    return residue;
  }

  element(places: ArrayLike<number>): PointArray {
    const inverse = identityPoints(this.degree);
    for (let depth = 0; depth < places.length; depth++) {
      if (places[depth] > 0) this.#step(inverse, depth, this.orbit(depth)[places[depth]]);
    }
    return invert(inverse);
  }

  places(member: PointArray): number[] {
    const residue = member.slice();
    return this.base.map((root, depth) => {
      const point = residue[root];
      this.#step(residue, depth, point);
      return point === root ? 0 : this.orbit(depth).indexOf(point);
    });
  }

  #step(images: PointArray, depth: number, point: number): void {
    if (point !== this.base[depth]) runningMeter().work(4 * this.degree);
    divide(images, this, depth, point);
  }
}

/** Divides in place by the transversal element that takes the base point at `depth` to `point`. */
export function divide(
  images: PointArray,
  chain: Pick<SteppedChain, "base" | "toBasePoint">,
  depth: number,
  point: number,
): void {
  if (point === chain.base[depth]) return;
  multiplyInto(images, chain.toBasePoint(depth, point), images);
}
