// Each question as a problem for the search loop.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Job } from "../chain/chain.ts";
import type { Problem } from "./backtrack.ts";
import { encodeShape, type VertexOf } from "./encode.ts";
import type { Frame } from "./frame.ts";
import { Graph } from "./graph.ts";
import { Partition } from "./partition.ts";
import { NeighborRefiner } from "./refiners/neighbors.ts";
import type { Refiner } from "./refiners/refiner.ts";
import { type Shape, sizeOfShape } from "./shape.ts";
import { largestCell, nearbyCell, smallestCell } from "./targets.ts";

/** Adds a condition to a graph, and returns the refiners for what the graph cannot say. */
export type Condition = (graph: Graph, vertexOf: VertexOf, job: Job) => Refiner[] | void;

/** The problem of the elements of a frame's group that meet a condition. */
export function pose(frame: Frame, condition: Condition, job: Job): Problem {
  const graph = new Graph(frame.letterCount);
  frame.addTrees(graph, 0);
  const further = condition(graph, frame.pointsIn(graph), job) ?? [];
  const isSparse = frame.isLarge, { hasMaps } = graph;
  // Where each chosen point brings others with it, a typical point brings the most; and orbital graphs
  // then cost more than they save.
  const refiners = [...frame.refiners(0, job, !hasMaps), ...further];
  const target = isSparse && further.length === 0
    ? nearbyCell
    : hasMaps
    ? largestCell
    : smallestCell;
  return {
    ...poseGraph(graph, refiners, job),
    target,
    isSparse,
    wantsRarePath: !isSparse && !hasMaps,
  };
}

/** The problem of a graph's symmetries, among those that further refiners allow. */
export function poseGraph(graph: Graph, further: readonly Refiner[], { meter }: Job): Problem {
  const partition = new Partition(graph, meter);
  const refiners = [new NeighborRefiner(graph.relations(meter), partition, meter), ...further];
  return { partition, refiners, target: nearbyCell, isSparse: true };
}

export function keeping(shape: Shape): Condition {
  return (graph, vertexOf, { meter }) => {
    meter.fit(16 * sizeOfShape(shape));
    encodeShape(shape, graph, vertexOf);
  };
}
