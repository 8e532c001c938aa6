/**
 * Labelled forests, and pictures in Graphviz's DOT language.
 *
 * @module
 */

export { Dot, type DotKind, type DotOptions } from "./dot.ts";
export type { DotAttributes, DotEdge, DotNode, DotValue } from "./dot_parts.ts";
export { Forest } from "./forest.ts";
export type { ForestDotOptions } from "./forest_dot.ts";
