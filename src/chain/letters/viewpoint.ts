// An orbit, as its first point sees it. Here an orbit's points are named by their places in it.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Meter } from "../../common/meter.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import { isIdentity } from "../../perm/images.ts";
import type { Anchor } from "../queries/blocks.ts";

/** A transitive action, anchored at the point 0. */
export interface Viewpoint extends Anchor {
  readonly generators: readonly PointArray[];
  readonly stabilizer: readonly PointArray[];
  /** An element that takes a point to 0. */
  toRoot(point: number): PointArray;
}

/** Gives the viewpoint of an orbit, which is one of some lists. */
export type Viewpoints = (orbit: readonly number[]) => Viewpoint;

/** Viewpoints that `make` gives when they are first asked for. `numbers` has each point's place. */
export function viewpoints(
  generators: readonly PointArray[],
  orbits: readonly number[][],
  meter: Meter,
  make: (
    actions: readonly PointArray[],
    orbit: readonly number[],
    numbers: PointArray,
  ) => Viewpoint,
): Viewpoints {
  const numbers = allocatePoints(generators[0].length),
    made = new Map<readonly number[], Viewpoint>();
  for (const orbit of orbits) orbit.forEach((point, i) => numbers[point] = i);
  return (orbit) => {
    const view = made.get(orbit) ??
      make(restrict(generators, orbit, numbers, meter), orbit, numbers);
    made.set(orbit, view);
    return view;
  };
}

/** The distinct actions of the generators on an orbit. `numbers` gives each point its place. */
export function restrict(
  generators: readonly PointArray[],
  orbit: readonly number[],
  numbers: ArrayLike<number>,
  meter: Meter,
): readonly PointArray[] {
  if (orbit.length === numbers.length) return generators;
  meter.work(2 * generators.length * orbit.length);
  // Not `relabel` and `keyOf`: most actions repeat, and would each cost an array and a string.
  const actions: PointArray[] = [], byHash = new Map<number, PointArray>();
  const action = allocatePoints(orbit.length);
  for (const images of generators) {
    let hash = 0;
    for (let i = 0; i < orbit.length; i++) {
      hash = Math.imul(hash, 31) + (action[i] = numbers[images[orbit[i]]]) & 0x3fffffff;
    }
    if (isIdentity(action) || byHash.get(hash)?.every((image, i) => image === action[i])) continue;
    meter.allocate(action.byteLength);
    byHash.set(hash, actions[actions.push(action.slice()) - 1]);
  }
  return actions;
}
