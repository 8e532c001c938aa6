// The loops of permutation groups, over one flat memory. Addresses are in bytes.
//
// A tuple is a list of points, each of WIDTH bytes, padded with valid points to whole 16-byte
// vectors. A permutation is the tuple of its images, padded with fixed points; the word before it
// holds the address of its inverse. A step table has a word for each point: 0 outside an orbit, and
// otherwise a permutation that moves the point towards the root of its tree.

/** Index of the word that holds the size of a point: 1, 2 or 4 bytes. */
export const WIDTH = 0;
/** Index of the word that holds the size of a permutation in bytes. */
export const STRIDE = 1;
/** Index of the word where a kernel leaves its count, such as the products of a `sift`. */
export const TALLY = 2;
/** Index of the word that holds the first free address for `nextOutsider`. */
export const TOP = 3;
/** The first address after these words. */
export const HEADER_BYTES = 16;

/** Words of a level's record: the next record or 0, the base point, products so far, step table. */
export const NEXT = 0, POINT = 1, PRODUCTS = 2, STEPS = 3;
/**
 * Further words for `nextOutsider`: the orbit's list and length, the last generator, how many
 * points have met all generators, how many all but the last, and the next one to apply or 0.
 */
export const LIST = 4, SIZE = 5, GENERATOR = 6, DONE = 7, OLD = 8, LABEL = 9;

/** A memory and the loops that run on it. The views are replaced when it grows. */
export interface ChainKernels {
  readonly bytes: Uint8Array;
  readonly halves: Uint16Array;
  readonly words: Int32Array;

  /** Kernels with this content in at least `size` bytes: these, or others that take their place. */
  reserve(size: number): ChainKernels;

  /** `target[i] = perm[source[i]]` over `size` bytes. `target` may be `source`, but not `perm`. */
  apply(target: number, source: number, perm: number, size: number): void;

  /** Writes the inverse of `perm` to `target`, which is another address. */
  invert(target: number, perm: number): void;

  /**
   * Sifts `tuple`, the image of `origin`, in place from the record `level` on. An origin shorter
   * than a permutation starts with the base points of those levels; any other is the identity.
   * With `level` 0 it only compares them.
   * Returns the record whose orbit lacks the image of its base point, or else 0 if the tuple is
   * back at its origin and -1 if it is not.
   */
  sift(level: number, tuple: number, origin: number, size: number): number;

  /** Whether `perm` takes one of the `count` points at `list` outside the orbit of `steps`. */
  escapes(steps: number, list: number, count: number, perm: number): boolean;

  /**
   * Extends the `count` points at `list` breadth first by the permutations at `labels`, a list that
   * ends with 0, and fills in their steps. Stops at `maxCount` points or after `maxDepth` layers.
   * Returns the new count; the tally is the number of new layers, or -1 if `maxDepth` cut it short.
   */
  grow(
    steps: number,
    list: number,
    count: number,
    labels: number,
    maxCount: number,
    maxDepth: number,
  ): number;

  /**
   * Goes on applying the generators of a level to its orbit, for permutations of 16 or 32 bytes. A
   * new point gets its step, allocated from the word TOP on, and so is one step from the root. A
   * known point gives a Schreier generator. Returns 1 at the first of those that does not sift
   * through the later levels, and leaves what remains of it in `target`; or 0 when all have sifted.
   * The tally is the number of pairs of a point and a generator.
   *
   * The word before the address of a generator's inverse holds the level's previous generator or 0.
   */
  nextOutsider(level: number, target: number, identity: number): number;
}
