// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { isPrime } from "../../common/divisors.ts";
import type { PointArray } from "../../common/points.ts";
import { UnionFind } from "../../common/union_find.ts";
import type { Meter } from "../../common/meter.ts";
import type { Element } from "../moves.ts";
import { findOrbits, joinOrbits, listClasses, type Orbits } from "./orbits.ts";

/** A point, and elements that fix it: the more of its stabiliser they generate, the better. */
export interface Anchor {
  readonly root: number;
  readonly stabilizer: readonly Element[];
}

/**
 * Block systems on the orbit of the anchor, each with the point that was joined to the root to make
 * it. Points of other orbits stand alone. Every minimal system is among them, once.
 *
 * Atkinson's method joins the root to a seed, and then the images of each joined pair. Seeds in one
 * orbit of the stabiliser give one system. A block that comes to hold an earlier seed contains that
 * seed's block, so it is no new minimal one and is dropped.
 */
export function* findBlockSystems(
  generators: readonly PointArray[],
  anchor: Anchor,
  meter: Meter,
): Generator<Orbits & { seed: number }> {
  if (!(generators[0]?.length > 0)) return;
  const degree = generators[0].length, { root } = anchor;
  const { size, suborbits } = suborbitsOf(generators, anchor);
  const wasSeed = new Uint8Array(degree);
  for (const suborbit of suborbits) {
    // Whether each leader's class holds an earlier seed.
    const holdsSeed = wasSeed.slice(), blocks = new UnionFind(degree);
    meter.work(degree);
    const isNew = joinBlocks(generators, blocks, [root, suborbit[0]], meter, (leader, other) => {
      holdsSeed[leader] |= holdsSeed[other];
      return holdsSeed[blocks.find(root)] === 0 && 2 * blocks.sizeOf(leader) <= size;
    });
    if (isNew) yield { ...listClasses(blocks, degree), seed: suborbit[0] };
    for (const point of suborbit) wasSeed[point] = 1;
  }
}

/**
 * Ever coarser block systems on the orbit of the anchor. They come of joining the root to one
 * suborbit after another, the shortest first.
 */
export function* blockTower(
  generators: readonly PointArray[],
  anchor: Anchor,
  meter: Meter,
): Generator<Orbits> {
  const degree = generators[0].length, blocks = new UnionFind(degree), { root } = anchor;
  const { size, suborbits } = suborbitsOf(generators, anchor);
  const isProper = (leader: number) => 2 * blocks.sizeOf(leader) <= size;
  for (const [seed] of suborbits) {
    if (blocks.find(seed) === blocks.find(root)) continue;
    if (!joinBlocks(generators, blocks, [root, seed], meter, isProper)) return;
    yield listClasses(blocks, degree);
  }
}

/** The length of the anchor's orbit, and the suborbits that may join the root in a block. */
function suborbitsOf(
  generators: readonly PointArray[],
  { root, stabilizer }: Anchor,
): { size: number; suborbits: number[][] } {
  const degree = generators[0].length,
    orbits = joinOrbits(generators, degree),
    size = orbits.sizeOf(root);
  // The size of a block divides that of the orbit.
  const suborbits = isPrime(size) ? [] : findOrbits(stabilizer, degree).orbits
    .filter(([point]) => point !== root && orbits.find(point) === orbits.find(root))
    .filter(({ length }) => 2 * length < size)
    .sort((a, b) => a.length - b.length);
  return { size, suborbits };
}

/**
 * Joins pairs of points, which stand in one list, and then the images of each pair that was apart.
 * If the classes were blocks, they are again; unless `goesOn` says no to a join, which ends the work.
 */
export function joinBlocks(
  generators: readonly PointArray[],
  blocks: UnionFind,
  pairs: number[],
  meter: Meter,
  goesOn?: (leader: number, other: number) => boolean,
): boolean {
  while (pairs.length > 0) {
    const a = blocks.find(pairs.pop()!), b = blocks.find(pairs.pop()!), leader = blocks.join(a, b);
    if (leader < 0) continue;
    if (goesOn?.(leader, a + b - leader) === false) return false;
    for (let i = 0; i < generators.length; i++) pairs.push(generators[i][a], generators[i][b]);
    meter.work(16 * generators.length);
  }
  return true;
}

/** The minimal block systems of a transitive group, the smallest blocks first. */
export function minimalBlockSystems(
  generators: readonly PointArray[],
  anchor: Anchor,
  meter: Meter,
): number[][][] {
  const found: (Orbits & { seed: number })[] = [];
  for (const system of findBlockSystems(generators, anchor, meter)) {
    meter.allocate(48 * system.orbitOf.length);
    found.push(system);
  }
  // A block that is not minimal holds the seed of one that is, and that was found later.
  return found
    .filter(({ orbitOf }, i) =>
      found.every(({ seed }, j) => j <= i || orbitOf[seed] !== orbitOf[anchor.root])
    )
    .map(({ orbits }) => orbits)
    .sort(([a], [b]) => a.length - b.length || a[1] - b[1]);
}
