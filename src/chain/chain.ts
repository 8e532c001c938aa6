import type { PointArray } from "../common/points.ts";
import type { Prng } from "../common/random.ts";
import type { Kernels } from "../kernels/kernels.ts";
import { DEFAULT_MAX_BYTES, type Meter, runningMeter } from "../common/meter.ts";
import { allDense, type Element } from "./moves.ts";

/**
 * A complete, proven stabiliser chain. Level `depth` is the group that fixes the first `depth` base
 * points. Arguments are trusted, and every array returned is fresh.
 */
export interface Chain {
  readonly degree: number;
  readonly order: bigint;
  readonly base: readonly number[];
  readonly orbitLengths: readonly number[];
  /** The names of the arguments that prove the order. */
  readonly proof: readonly string[];
  /** Smaller groups that, with abelian ones, make up this one; if it is known in that way. */
  readonly parts?: readonly Chain[];
  /** The chain that has the levels, if this one knows only the group and makes that when asked. */
  readonly settled?: Chain;

  /** The orbit of a base point under its level, starting with that point. */
  orbit(depth: number): number[];
  inOrbit(depth: number, point: number): boolean;
  /** Generators of a level; none for the trivial group at `base.length`. */
  generators(depth: number): Element[];
  /** The inverse of the transversal element that takes the base point to `point`. */
  toBasePoint(depth: number, point: number): PointArray;
  /** What is left of a permutation after dividing by transversal elements for as long as they fit. */
  sift(images: PointArray): PointArray;
  contains(images: PointArray): boolean;
  /** The product, deepest first, of the transversal elements at these places in the orbits. */
  element(places: ArrayLike<number>): PointArray;
  /** The inverse of `element`, for a member. */
  places(member: PointArray): number[];
  /** A uniformly random element. */
  random(prng: Prng): PointArray;
  /** A chain of the same group whose base starts with `prefix`, where points may repeat. */
  rebase(prefix: readonly number[], job: Job): Chain;
  /** The largest abelian quotient, if the structure of the chain tells it. */
  abelianize?(job: Job): AbelianQuotient | undefined;
}

/** A homomorphism into a product of cyclic groups, whose kernel is the derived subgroup. */
export interface AbelianQuotient {
  /** The orders of the cyclic groups, each a power of a prime. */
  readonly moduli: readonly number[];
  /** The order of the image. */
  readonly order: bigint;
  /** Adds the image of a member to `vector`, from `offset` on. The sums are not reduced. */
  addTo(member: PointArray, vector: Int32Array, offset: number): void;
}

/** What is known, or asked, of one chain. */
export interface Hints {
  /** The base starts with these points. */
  readonly prefix?: readonly number[];
  /** The source of random elements, in place of a seeded one. */
  readonly prng?: Prng;
  /** The order is at most this. */
  readonly ceiling?: bigint;
  /** The order is just the ceiling: by an earlier proof, or by the word of the user. */
  readonly exact?: "proven" | "trusted";
  /**
   * Asked for one more generator whenever the chain is probably complete, so that only the last
   * group is proven. It gets a test that says yes to none but members. It may not be asked at all.
   */
  readonly supply?: (isMember: (images: PointArray) => boolean) => PointArray | undefined;
  /** When to look for structure. By default, once a table shows itself dear. */
  readonly recognition?: "never" | "first";
}

/** How a chain is built, whatever its group. */
export interface Method {
  readonly kernels: Kernels;
  readonly isRandomized: boolean;
  /** The bytes that explicit transversals may take. */
  readonly tableBudget: number;
}

/** The bytes that explicit transversals may take, under a limit on all bytes. */
export function tableBudgetOf(maxBytes: number = DEFAULT_MAX_BYTES): number {
  return Math.min(2 ** 25, maxBytes / 4);
}

/** What a caller has vouched for: an order, or that a function is an action. */
export type Premise = "knownOrder" | "act";

/** The means of one question. */
export interface Job {
  readonly meter: Meter;
  readonly kernels: Kernels;
  /** The bytes that the explicit transversals of one table may take. */
  readonly tableBudget: number;
  /** What the answer rests on without proof. */
  readonly premise?: Premise;
  trust(premise: Premise): void;
  /** The error for two results that cannot both be true. It blames the premise, if there is one. */
  contradiction(): Error;
  /** Makes a proven chain. */
  build(generators: readonly Element[], degree: number, hints?: Hints): Chain;
  /** The same means for work that a chain puts off. It counts toward the question that needs it. */
  later(): Job;
}

/** Generators of a level, with all their images. */
export function denseGenerators(chain: Chain, depth: number, job?: Job): PointArray[] {
  return allDense(chain.generators(depth), chain.degree, job?.meter ?? runningMeter());
}

/** Every element once, in the order of their ranks. */
export function* elementsOf(chain: Chain): Generator<PointArray> {
  const places = chain.base.map(() => 0);
  for (;;) {
    yield chain.element(places);
    let depth = places.length - 1;
    while (depth >= 0 && ++places[depth] === chain.orbitLengths[depth]) places[depth--] = 0;
    if (depth < 0) return;
  }
}

/** Whether a base starts with `prefix`. */
export function startsWith(base: readonly number[], prefix: readonly number[]): boolean {
  for (let i = 0; i < prefix.length; i++) if (base[i] !== prefix[i]) return false;
  return true;
}
