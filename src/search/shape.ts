// A structure that has been checked and sorted. A pair (a, b) is held as a * degree + b.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { compareLists } from "../common/lexicographic.ts";
import type { PointArray } from "../common/points.ts";
import { insertionSort } from "../common/sequences.ts";
import { conjugateOf } from "../perm/constructions.ts";
import { adoptImages } from "../perm/perm.ts";
import type { Color, Sorted } from "./structure.ts";

export interface Shape {
  readonly degree: number;
  readonly set?: number[];
  readonly tuple?: number[];
  readonly colors?: Color[];
  readonly sets?: number[][];
  readonly edges?: Float64Array;
  readonly arcs?: Float64Array;
  readonly perm?: PointArray;
}

/** Sorts points in place. */
export function sortPoints(points: number[]): number[] {
  if (points.length > 32) return points.sort((a, b) => a - b);
  insertionSort(points, 0, points.length);
  return points;
}

export function packPair(a: number, b: number, degree: number, isOrdered: boolean): number {
  return isOrdered || a <= b ? a * degree + b : b * degree + a;
}

export function forEachPair(
  pairs: Float64Array,
  degree: number,
  visit: (a: number, b: number, index: number) => void,
): void {
  for (let i = 0; i < pairs.length; i++) {
    const a = Math.floor(pairs[i] / degree);
    visit(a, pairs[i] - a * degree, i);
  }
}

/** The image under a permutation of its degree. */
export function moveShape(shape: Shape, images: PointArray): Shape {
  const { degree, set, tuple, colors, sets, edges, arcs, perm } = shape;
  return {
    degree,
    set: set && moveSet(set, images),
    tuple: tuple && movePoints(tuple, images),
    colors: colors && moveColors(colors, images),
    sets: sets?.map((member) => moveSet(member, images)).sort(compareLists),
    edges: edges && movePairs(edges, images, false),
    arcs: arcs && movePairs(arcs, images, true),
    perm: perm && conjugateOf(perm, images),
  };
}

function movePoints(points: readonly number[], images: PointArray): number[] {
  return points.map((point) => images[point]);
}

function moveSet(set: readonly number[], images: PointArray): number[] {
  if (8 * set.length < images.length) return sortPoints(movePoints(set, images));
  // A dense set is read off its marks, with no branch that depends on them.
  const marks = new Array<number>(images.length).fill(0), moved = set.slice();
  for (let i = 0; i < set.length; i++) marks[images[set[i]]] = 1;
  for (let point = 0, count = 0; count < set.length; count += marks[point++]) moved[count] = point;
  return moved;
}

function moveColors(colors: readonly Color[], images: PointArray): Color[] {
  const moved = colors.slice();
  for (let i = 0; i < colors.length; i++) moved[images[i]] = colors[i];
  return moved;
}

function movePairs(pairs: Float64Array, images: PointArray, isOrdered: boolean): Float64Array {
  const moved = new Float64Array(pairs.length), degree = images.length;
  forEachPair(
    pairs,
    degree,
    (a, b, i) => moved[i] = packPair(images[a], images[b], degree, isOrdered),
  );
  return moved.sort();
}

/** The public form, which takes over the arrays of the shape. */
export function toSorted({ degree, set, tuple, colors, sets, edges, arcs, perm }: Shape): Sorted {
  const sorted: Sorted = {};
  if (set) sorted.set = set;
  if (tuple) sorted.tuple = tuple;
  if (colors) sorted.colors = colors;
  if (sets) sorted.sets = sets;
  if (edges) sorted.edges = listPairs(edges, degree);
  if (arcs) sorted.arcs = listPairs(arcs, degree);
  if (perm) sorted.perm = adoptImages(perm);
  return sorted;
}

function listPairs(pairs: Float64Array, degree: number): [number, number][] {
  const list: [number, number][] = [];
  forEachPair(pairs, degree, (a, b) => list.push([a, b]));
  return list;
}

/** A text that two shapes of one degree share just if they are equal. */
export function keyOfShape(shape: Shape): string {
  const { set, tuple, colors, sets, edges, arcs, perm } = shape;
  // JSON would write both infinities as null.
  const named = colors?.map((color) => typeof color === "number" ? [String(color)] : color);
  return JSON.stringify([set, tuple, named, sets, edges?.join(), arcs?.join(), perm?.join()]);
}

/** For each point, how many distinct colours come before its own. */
export function rankColors(colors: readonly Color[]): number[] {
  const sorted = [...new Set(colors)].sort((a, b) =>
    typeof a !== typeof b ? (typeof a === "number" ? -1 : 1) : a < b ? -1 : 1
  );
  const ranks = new Map(sorted.map((color, rank) => [color, rank]));
  return colors.map((color) => ranks.get(color)!);
}

/** A colouring in which the points of a set come first. */
export function setAsColors(set: readonly number[], degree: number): number[] {
  const colors = new Array<number>(degree).fill(1);
  for (const point of set) colors[point] = 0;
  return colors;
}

/** Whether a shape has no keys but `set`, `tuple` and `colors`. */
export function isColoring({ sets, edges, arcs, perm }: Shape): boolean {
  return !(sets || edges || arcs || perm);
}

/** About how many numbers a shape takes in its public form. */
export function sizeOfShape({ set, tuple, colors, sets, edges, arcs, perm }: Shape): number {
  return (set?.length ?? 0) + (tuple?.length ?? 0) + (colors?.length ?? 0) + (perm?.length ?? 0) +
    (sets?.reduce((sum, { length }) => sum + 4 + length, 0) ?? 0) +
    6 * ((edges?.length ?? 0) + (arcs?.length ?? 0));
}
