// Structures as the items of a domain.

import type { Chain, Job } from "../../chain/chain.ts";
import { Frame } from "../frame.ts";
import { keeping } from "../problems.ts";
import {
  forEachPair,
  isColoring,
  keyOfShape,
  moveShape,
  type Shape,
  sizeOfShape,
} from "../shape.ts";
import type { Color } from "../structure.ts";
import { findSubgroup } from "../subgroup.ts";
import type { Mover } from "./domain.ts";

/** `chainOf` is called only for a large domain. */
export function shapeMover(chainOf: () => Chain, job: Job): Mover<Shape> {
  const numbers = new Map<Color, number>();
  const numberOf = (color: Color) =>
    numbers.get(color) ?? numbers.set(color, numbers.size).size - 1;
  return {
    act: moveShape,
    key: (shape) => shortKey(shape) ?? keyOfShape(shape),
    size: sizeOfShape,
    orbitLength(shape) {
      const chain = chainOf();
      return chain.order / findSubgroup(Frame.of(chain, job), keeping(shape), job).order;
    },
    label(shape, visit) {
      // Each key has its own labels, and a point gets its labels in one order.
      const { degree, set, tuple, colors, sets, edges, arcs, perm } = shape;
      if (set) { for (const point of set) visit(point, 0); }
      tuple?.forEach((point, i) => visit(point, 8 * i + 1));
      colors?.forEach((color, point) => visit(point, 8 * numberOf(color) + 2));
      if (sets) { for (const member of sets) for (const point of member) visit(point, 3); }
      if (edges) forEachPair(edges, degree, (a, b) => (visit(a, 4), visit(b, 4)));
      if (arcs) forEachPair(arcs, degree, (a) => visit(a, 5));
      if (arcs) forEachPair(arcs, degree, (_, b) => visit(b, 6));
      perm?.forEach((image, point) => image !== point && visit(point, 7));
      return isColoring(shape);
    },
  };
}

/** A short set or tuple as a number: its points are the digits, and its kind is the sign. */
function shortKey(shape: Shape): number | undefined {
  const { degree, set, tuple, colors } = shape, points = set ?? tuple;
  if (!points || (set && tuple) || colors || !isColoring(shape)) return undefined;
  let key = 1;
  for (let i = 0; i < points.length; i++) key = key * (degree + 1) + points[i];
  return key > Number.MAX_SAFE_INTEGER ? undefined : set ? key : -key;
}
