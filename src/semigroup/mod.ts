/**
 * Semigroups and monoids given by generators: their elements, words, relations and Green's classes.
 *
 * @module
 */

export { LimitError } from "../common/errors.ts";
export type { Limits, Progress } from "../common/meter.ts";
export type { SemigroupOptions } from "./definition.ts";
export type { GreenRelation } from "./green.ts";
export { type CayleyDotOptions, type CayleyGraph, Semigroup } from "./semigroup.ts";
export type { SemigroupTraits } from "./traits.ts";
