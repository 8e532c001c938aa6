import type { Prng } from "../../common/random.ts";
import type { RandomElements } from "../table/random_elements.ts";
import type { Space, Word } from "../table/space.ts";

/** What the layers of one series share. */
export interface Setting {
  readonly space: Space;
  /** The generators of the group, each with its inverse. */
  readonly generators: readonly number[];
  /** A few random elements, each with its inverse. */
  readonly conjugators: readonly number[];
  readonly random: RandomElements;
  readonly prng: Prng;
}

/**
 * Elements that fix all earlier sections, and what they make on one more. An element is read from
 * its images of a few points of each cell, the layer's probes, so a word is multiplied out only to
 * be kept.
 */
export interface Layer {
  /** The order of the group that the elements make on the section. */
  readonly order: bigint;
  /** Whether that is all that the section allows. */
  readonly isFull: boolean;
  /** Whether `divide` says yes only where the element then fixes the probes. */
  readonly isExact: boolean;
  /**
   * Appends to `word`, which takes the probes to `tuple`, elements that cancel as much of that as
   * they can. False if that is not all.
   */
  divide(tuple: number, word: Word): boolean;
  /** Grows by the word that has just failed to sift here. False if the layer cannot hold it. */
  add(word: Word): boolean;
  /** Grows by random conjugates, until those probably add nothing. */
  spread(): void;
  /**
   * Grows by conjugates until it is normal on the section. Nothing is proven of the layers below.
   */
  close(): void;
  /**
   * Forgets its elements, and yields others, of small support, whose conjugates will do as well.
   */
  restart(): Iterable<Word>;
  /**
   * The next word that must sift, from this layer down, for the elements to make a normal subgroup
   * of `order` over the layers below. If those hold all that they can, `isLast` spares some.
   */
  nextCheck(isLast: boolean): Word | undefined;
  /** Its simple factors, each with a source of elements that generate it over those before. */
  factors(): Iterable<{ readonly order: bigint; draw(): Word }>;
  /** Appends to `word` an element that is uniformly random on the section. */
  random(prng: Prng, word: Word): void;
}
