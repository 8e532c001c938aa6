/**
 * Groups given by generators: their order, their members and their structure.
 *
 * @module
 */

export { bmat8Traits, perm16Traits } from "../generic/packed_traits.ts";
export { SchreierSims } from "../generic/schreier_sims.ts";
export { permTraits } from "../generic/perm_traits.ts";
export type { GroupTraits, TableTraits } from "../generic/traits.ts";
export type { ChainTable } from "../generic/chain_table.ts";
export { PermGroup } from "./perm_group.ts";
export { groupOrder } from "./group_order.ts";
export { loadGroup, saveGroup } from "./saved_groups.ts";
export type { LoadOptions } from "./saved/load.ts";
export { LimitError } from "../common/errors.ts";
export type { PermGroupOptions } from "./options.ts";
export type { Limits, Progress } from "../common/meter.ts";
export {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  directProduct,
  mathieuGroup,
  symmetricGroup,
  wreathProduct,
} from "./constructors.ts";
export type { Letter } from "../chain/words/letter.ts";
export { canonicalImage, type CanonicalOptions, imageOf, minimalImage } from "./images.ts";
export { automorphismGroup, centralizer, normalizer } from "./symmetries.ts";
export type { Color, Representative, Sorted, SortedKeys, Structure } from "../search/structure.ts";
export { type ConjugacyClass, conjugacyClasses } from "./classes.ts";
export {
  type ColoringOptions,
  countColorings,
  cycleIndex,
  distinctColorings,
} from "./colorings.ts";
export type { CycleIndexTerm } from "./counting/cycle_sum.ts";
export type { Coloring } from "./counting/orderly.ts";
export { type Action, action, type ActionOptions, cosetAction } from "./actions.ts";
export {
  abelianInvariants,
  center,
  derivedSeries,
  isNilpotent,
  lowerCentralSeries,
  sylowSubgroup,
} from "./subgroups.ts";
