/**
 * Lazy permutations of any items, with counting, ranks and ranges.
 *
 * @module
 */

export type { Comparator } from "../common/lexicographic.ts";
export type { MutableArrayLike } from "../common/sequences.ts";
export type { PermutationCursor } from "./cursor.ts";
export {
  countDistinctPermutations,
  distinctPermutationCursor,
  distinctPermutations,
  rankDistinctPermutation,
  unrankDistinctPermutation,
} from "./distinct_permutations.ts";
export { nextPermutation, prevPermutation } from "./next_permutation.ts";
export type { DistinctOptions, EnumerationOptions, LengthOptions } from "./options.ts";
export {
  countPermutations,
  permutationCursor,
  permutations,
  rankPermutation,
  unrankPermutation,
} from "./permutations.ts";
export { type PlainChange, plainChanges, plainChangeSwaps } from "./plain_changes.ts";
export { splitRanks } from "./split_ranks.ts";
