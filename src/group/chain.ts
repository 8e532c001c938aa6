import type { PointArray } from "../common/points.ts";

/**
 * A complete, proven stabiliser chain. Level `depth` is the group that fixes the first `depth` base
 * points. Arguments are trusted, and every array returned is fresh.
 */
export interface Chain {
  readonly order: bigint;
  readonly base: readonly number[];
  readonly orbitLengths: readonly number[];
  /** The names of the arguments that prove the order. */
  readonly proof: readonly string[];

  /** The orbit of a base point under its level, starting with that point. */
  orbit(depth: number): number[];
  inOrbit(depth: number, point: number): boolean;
  /** Generators of a level; none for the trivial group at `base.length`. */
  generators(depth: number): PointArray[];
  /** The inverse of the transversal element that takes the base point to `point`. */
  toBasePoint(depth: number, point: number): PointArray;
  /** What is left of a permutation after dividing by transversal elements for as long as they fit. */
  sift(images: PointArray): PointArray;
  contains(images: PointArray): boolean;
  /** The product, deepest first, of the transversal elements at these places in the orbits. */
  element(places: ArrayLike<number>): PointArray;
  /** The inverse of `element`, for a member. */
  places(member: PointArray): number[];
}
