import type { Word } from "../table/space.ts";

/** Elements of the group that fix a cell, and make a known group T on it. */
export interface Lift {
  /** Points of the cell that are a base of T. */
  readonly base: readonly number[];
  /** Each with its inverse. */
  readonly generators: readonly number[];
  /** A word in the generators' group that takes these images back to the base, if T has one. */
  divide(images: readonly number[]): Word | undefined;
  /** Words whose conjugates generate all that fixes the cell, in the generators' group. */
  relators(): Iterable<Word>;
}
