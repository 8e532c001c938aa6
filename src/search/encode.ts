// Each key of a structure as colours and arcs. Whatever is chosen here, such as the order of coats
// and relations, may depend on the structure's orbit and on nothing else.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { PointArray } from "../common/points.ts";
import { decompose } from "../perm/cycles.ts";
import type { Graph } from "./graph.ts";
import { forEachPair, rankColors, setAsColors, type Shape } from "./shape.ts";

/** The vertex of a point, which is made when it is first asked for. */
export type VertexOf = (point: number) => number;

/** Adds a structure to a graph. */
export function encodeShape(shape: Shape, graph: Graph, vertexOf: VertexOf): void {
  const { degree, set, tuple, colors, sets, edges, arcs, perm } = shape;
  if (set) encodeRanks(setAsColors(set, degree), graph, vertexOf);
  if (colors) encodeRanks(rankColors(colors), graph, vertexOf);
  if (tuple) {
    const coat = graph.addCoat();
    [...new Set(tuple)].forEach((point, place) => coat.push(vertexOf(point), place));
  }
  if (sets) encodeSets(sets, graph, vertexOf);
  if (edges) {
    const loops = graph.addCoat(), relation = graph.arcs();
    forEachPair(edges, degree, (a, b) => {
      if (a === b) loops.push(vertexOf(a), 0);
      else relation.addBothWays(vertexOf(a), vertexOf(b));
    });
  }
  if (arcs) {
    const forwards = graph.arcs("arcs"), backwards = graph.arcs("reversed arcs");
    forEachPair(arcs, degree, (a, b) => {
      forwards.add(vertexOf(a), vertexOf(b));
      backwards.add(vertexOf(b), vertexOf(a));
    });
  }
  if (perm) encodePerm(perm, "perm", graph, vertexOf);
}

/** The most common colour is left out, so that its points may need no vertex. */
function encodeRanks(ranks: readonly number[], graph: Graph, vertexOf: VertexOf): void {
  const counts: number[] = [], coat = graph.addCoat();
  for (const rank of ranks) counts[rank] = (counts[rank] ?? 0) + 1;
  let common = -1;
  counts.forEach((count, rank) => count >= (counts[common] ?? 0) && (common = rank));
  for (let point = 0; point < ranks.length; point++) {
    if (ranks[point] !== common) coat.push(vertexOf(point), ranks[point]);
  }
}

/** A vertex for each of some distinct sets. */
export function encodeSets(sets: readonly number[][], graph: Graph, vertexOf: VertexOf): void {
  const kind = graph.addKind(), relation = graph.arcs();
  for (const member of sets) {
    const vertex = graph.addVertex(kind);
    for (const point of member) relation.addBothWays(vertex, vertexOf(point));
  }
}

/** Counting neighbours cannot tell the lengths of cycles, so they are colours. */
export function encodePerm(
  images: PointArray,
  name: string,
  graph: Graph,
  vertexOf: VertexOf,
): void {
  const { points, lengths } = decompose(images),
    coat = graph.addCoat(),
    relation = graph.arcs(name);
  graph.hasMaps = true;
  let start = 0;
  for (const length of lengths) {
    for (let i = start; length > 1 && i < start + length; i++) {
      coat.push(vertexOf(points[i]), length);
      relation.add(vertexOf(points[i]), vertexOf(images[points[i]]));
    }
    start += length;
  }
}
