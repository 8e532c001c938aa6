// From lists of numbers to transformations and partial permutations, as GAP's functions take them.

import { PPerm } from "../perm/pperm.ts";
import { Transf } from "../perm/transf.ts";
import type { Parser } from "./language/parser.ts";
import type { Literal } from "./language/terms.ts";
import { Fault } from "./text/fault.ts";

/** The 0-based points of a list. Throws unless each is below `bound`. */
function pointsOf(parser: Parser, list: Literal, base: number, bound = Infinity): Int32Array {
  const points = parser.points.slice(list.start, list.end - 1).map((point) => point - base);
  const i = list.start + points.findIndex((point) => point < 0 || point >= bound);
  if (i < list.start) return points;
  const reason = bound === Infinity
    ? "point 0 occurs, but points count from 1"
    : `image ${parser.spell(i)} is outside ${base} to ${bound - 1 + base}`;
  throw new Fault(reason, parser.offsets[i]);
}

/** Throws if a point stands twice in the list. Those below `least` are no points. */
function checkDistinct(parser: Parser, { start, end }: Literal, least = 0): void {
  const seen = new Set<number>();
  for (let i = start; i < end - 1; i++) {
    const point = parser.points[i];
    if (seen.has(point)) {
      throw new Fault(`point ${parser.spell(i)} stands twice`, parser.offsets[i]);
    }
    if (point >= least) seen.add(point);
  }
}

/** The least degree that holds the points of the lists, once the limits allow it. */
function degreeOf(parser: Parser, lists: readonly Literal[], base: number): number {
  let degree = lists[0].size;
  for (const { start, end } of lists) {
    for (let i = start; i < end - 1; i++) degree = Math.max(degree, parser.points[i] + 1 - base);
  }
  parser.checkDegree(degree, lists[0].at);
  parser.spend(degree, lists[0].at);
  return degree;
}

/** Some points, each once, and as many images. */
function pairsOf(
  parser: Parser,
  [sources, targets]: readonly Literal[],
  base: number,
): [sources: Int32Array, images: Int32Array, degree: number] {
  if (sources.size !== targets.size) {
    throw new Fault(`there are ${targets.size} images for ${sources.size} points`, targets.at);
  }
  const degree = degreeOf(parser, [sources, targets], base);
  checkDistinct(parser, sources);
  return [pointsOf(parser, sources, base), pointsOf(parser, targets, base), degree];
}

/** The transformation of n images among n points, or of two lists: some points and their images. */
export function transfOf(parser: Parser, lists: readonly Literal[], base: number): Transf {
  if (lists.length === 1) {
    parser.checkDegree(lists[0].size, lists[0].at);
    return Transf.from(pointsOf(parser, lists[0], base, lists[0].size));
  }
  const [sources, targets, degree] = pairsOf(parser, lists, base);
  const images = new Int32Array(degree).map((_, point) => point);
  sources.forEach((source, i) => images[source] = targets[i]);
  return Transf.from(images);
}

/** The partial permutation of images with 0 for none, or of two lists: a domain and its images. */
export function partialPermOf(parser: Parser, lists: readonly Literal[], base: number): PPerm {
  if (lists.length === 2) {
    const pairs = pairsOf(parser, lists, base);
    checkDistinct(parser, lists[1]);
    return PPerm.fromDomain(...pairs);
  }
  const [{ start, size, hasZero, at }] = lists, degree = degreeOf(parser, lists, base);
  if (base === 0 && hasZero) {
    throw new Fault("0 may be a point or no image here; give a domain and its images", at);
  }
  checkDistinct(parser, lists[0], base);
  const images = parser.points.subarray(start, start + size);
  const domain = images.map((_, point) => point).filter((point) => images[point] !== 0);
  return PPerm.fromDomain(domain, domain.map((point) => images[point] - base), degree);
}
