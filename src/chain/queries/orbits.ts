import { runningMeter } from "../../common/meter.ts";
import type { PointArray } from "../../common/points.ts";
import { UnionFind } from "../../common/union_find.ts";
import { type Element, isDense, lengthOf } from "../moves.ts";

/** Classes of points, each ascending, in the order of their least points; and that of each point. */
export interface Orbits {
  readonly orbits: number[][];
  readonly orbitOf: Int32Array;
}

/** Joins each point to its image. */
export function joinMoves(orbits: UnionFind, element: Element): void {
  if (isDense(element)) {
    for (let i = 0; i < element.length; i++) if (element[i] !== i) orbits.join(i, element[i]);
    return;
  }
  const { points, images } = element;
  for (let i = 0; i < points.length; i++) orbits.join(points[i], images[i]);
}

/** The orbits, as classes. */
export function joinOrbits(generators: readonly Element[], degree: number): UnionFind {
  const orbits = new UnionFind(degree);
  for (const element of generators) joinMoves(orbits, element);
  return orbits;
}

/** The orbits, as lists, which count toward the running question. */
export function findOrbits(generators: readonly Element[], degree: number): Orbits {
  const meter = runningMeter();
  meter.fit(16 * degree);
  meter.work(generators.reduce((sum, element) => sum + 2 * lengthOf(element), 4 * degree));
  const orbits = joinOrbits(generators, degree);
  let count = 0;
  for (let point = 0; point < degree; point++) if (orbits.find(point) === point) count++;
  meter.fit(16 * degree + 100 * count);
  meter.work(32 * count);
  return listClasses(orbits, degree);
}

/** The classes of the first `count` numbers. */
export function listClasses(classes: UnionFind, count: number): Orbits {
  const orbitOf = new Int32Array(count).fill(-1), orbits: number[][] = [];
  for (let point = 0; point < count; point++) {
    const leader = classes.find(point);
    // An empty list would take room for many at its first point, and most may be fixed points.
    if (orbitOf[leader] < 0) orbitOf[point] = orbitOf[leader] = orbits.push([point]) - 1;
    else orbits[orbitOf[point] = orbitOf[leader]].push(point);
  }
  return { orbits, orbitOf };
}

/**
 * Walks an orbit breadth first. `enter` is shown each edge, and says whether its end is new; the
 * caller has marked `start` already.
 */
export function searchOrbit(
  generators: readonly PointArray[],
  start: number,
  enter: (image: number, point: number, label: number) => boolean,
): void {
  const queue = [start];
  for (const point of queue) {
    for (let label = 0; label < generators.length; label++) {
      const image = generators[label][point];
      if (enter(image, point, label)) queue.push(image);
    }
  }
}
