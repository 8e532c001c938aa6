// The conditions that are about elements and groups, and not about a structure.

import type { Chain } from "../chain/chain.ts";
import { findOrbits } from "../chain/queries/orbits.ts";
import type { PointArray } from "../common/points.ts";
import { encodePerm, encodeSets, type VertexOf } from "./encode.ts";
import { Frame } from "./frame.ts";
import type { Condition } from "./problems.ts";
import { NormalizerRefiner } from "./refiners/normalizer.ts";

export function commutingWith(generators: readonly PointArray[]): Condition {
  return (graph, vertexOf, { meter }) =>
    generators.forEach((images, label) => {
      meter.work(4 * images.length);
      encodePerm(images, `perm ${label}`, graph, vertexOf);
      meter.allocate(16 * graph.coats.at(-1)!.length);
    });
}

export function lyingIn(other: Chain): Condition {
  return (graph, vertexOf, job) => {
    const frame = Frame.of(other, job), points = addPoints(other.degree, vertexOf);
    let letters = points;
    if (frame.spelling !== undefined) {
      const kind = graph.addKind(), coat = graph.addCoat();
      letters = graph.size;
      for (let letter = 0; letter < frame.letterCount; letter++) graph.addVertex(kind);
      for (let point = 0; point < other.degree; point++) {
        frame.addWord(graph, letters, point, points + point, coat);
      }
    }
    frame.addTrees(graph, letters);
    return frame.refiners(letters, job);
  };
}

export function normalizing(other: Chain): Condition {
  return (graph, vertexOf, job) => {
    const points = addPoints(other.degree, vertexOf);
    encodeSets(findOrbits(other.generators(0), other.degree).orbits, graph, vertexOf);
    graph.hasMaps = true;
    return [new NormalizerRefiner(other, points, job)];
  };
}

/** Gives the points consecutive vertices, and returns the first. */
function addPoints(degree: number, vertexOf: VertexOf): number {
  for (let point = 0; point < degree; point++) vertexOf(point);
  return vertexOf(0);
}
