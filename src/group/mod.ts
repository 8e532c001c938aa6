/**
 * Groups given by generators: their order, their members and their structure.
 *
 * @module
 */

export { SchreierSims } from "./schreier_sims.ts";
export { type GroupTraits, permTraits } from "./traits.ts";
