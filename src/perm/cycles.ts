// The cycles of a bijection, and what follows from them.

import { checkIndex } from "../common/checks.ts";
import { gcd } from "../common/divisors.ts";
import { allocatePoints, identityPoints, type PointArray } from "../common/points.ts";
import { viewItems } from "../common/sequences.ts";
import { checkDegree, MAX_DEGREE, multiply } from "./images.ts";

/** Every cycle, fixed points too, each led by its least point, leaders increasing. */
interface Decomposition {
  /** The cycles, one after another. */
  readonly points: PointArray;
  /** The length of each. */
  readonly lengths: number[];
}

/** The degree from which images outgrow the fast caches, so that each step along a cycle waits. */
const UNCACHED_DEGREE = 2 ** 17;

/** How many places of a long cycle are followed side by side. A power of 2. */
const LEAP = 16;

/** The power {@linkcode LEAP}. A product's reads do not wait for each other, so this is cheap. */
function leapOf(images: PointArray): PointArray {
  for (let steps = 1; steps < LEAP; steps *= 2) images = multiply(images, images);
  return images;
}

/** Splits a bijection into its cycles. */
export function decompose(images: PointArray): Decomposition {
  const degree = images.length;
  const seen = new Uint8Array(degree), points = allocatePoints(degree);
  const lengths: number[] = [];
  const plainSteps = degree < UNCACHED_DEGREE ? degree : 16 * LEAP;
  let leap: PointArray | undefined;
  let end = 0;
  for (let leader = 0; leader < degree; leader++) {
    if (seen[leader] === 1) continue;
    const start = end;
    let point = leader;
    do {
      points[end++] = point;
      point = images[point];
    } while (point !== leader && end - start < plainSteps);
    if (point !== leader) {
      // A point now comes from the one LEAP places back, so that many reads are under way at once.
      leap ??= leapOf(images);
      for (; point !== leader; point = leap[points[end - LEAP]]) points[end++] = point;
    }
    for (let i = start; i < end; i++) seen[points[i]] = 1;
    lengths.push(end - start);
  }
  return { points, lengths };
}

/** The cycles of at least `minLength` points. */
export function listCycles(images: PointArray, minLength: number): number[][] {
  const { points, lengths } = decompose(images);
  const cycles: number[][] = [];
  let start = 0;
  for (const length of lengths) {
    if (length >= minLength) {
      const cycle = new Array<number>(length);
      for (let i = 0; i < length; i++) cycle[i] = points[start + i];
      cycles.push(cycle);
    }
    start += length;
  }
  return cycles;
}

/** The bijection with these cycles. Throws unless they are disjoint and within the degree. */
export function joinCycles(cycles: Iterable<Iterable<number>>, degree?: number): PointArray {
  const action = "make a permutation from cycles";
  if (degree !== undefined) checkDegree(degree, action);
  const lists = Array.from(viewItems(cycles, action), (cycle) => viewItems(cycle, action));
  let largest = -1;
  for (const cycle of lists) {
    for (let i = 0; i < cycle.length; i++) {
      checkIndex(cycle[i], degree ?? MAX_DEGREE, action, "point");
      largest = Math.max(largest, cycle[i]);
    }
  }
  const images = identityPoints(degree ?? largest + 1);
  const seen = new Uint8Array(largest + 1);
  for (const cycle of lists) {
    for (let i = 0; i < cycle.length; i++) {
      const point = cycle[i];
      if (seen[point] === 1) throw new RangeError(`Cannot ${action}: point ${point} stands twice`);
      seen[point] = 1;
      images[point] = cycle[i + 1 === cycle.length ? 0 : i + 1];
    }
  }
  return images;
}

/** The least common multiple of the cycle lengths. */
export function orderOf(images: PointArray): bigint {
  let order = 1n;
  for (const length of new Set(decompose(images).lengths)) {
    order *= BigInt(length / gcd(length, residue(order, length)));
  }
  return order;
}

/** `value` modulo a positive `modulus`, never negative. */
export function residue(value: bigint, modulus: number): number {
  return (Number(value % BigInt(modulus)) + modulus) % modulus;
}

/** A power of a bijection: each point moves `exponent` steps along its cycle. */
export function powerOf(images: PointArray, exponent: bigint): PointArray {
  const { points, lengths } = decompose(images);
  const power = allocatePoints(images.length);
  // Fewer than sqrt(2n) lengths are distinct, so that many bigint divisions are enough.
  const stepsByLength = new Map<number, number>();
  let start = 0;
  for (const length of lengths) {
    let steps = stepsByLength.get(length);
    if (steps === undefined) stepsByLength.set(length, steps = residue(exponent, length));
    const end = start + length;
    for (let from = start, to = start + steps; from < end; from++, to++) {
      power[points[from]] = points[to < end ? to : to - length];
    }
    start = end;
  }
  return power;
}

/** Working space for {@linkcode isEven}. Never of bytes: its loops slow down if widths vary. */
export function parityScratch(degree: number): PointArray[] {
  return [0, 1].map(() => allocatePoints(Math.max(degree, 2 ** 16), degree));
}

/**
 * Whether it is a product of an even number of transpositions.
 *
 * Each point in turn is cut out of its cycle, which is a transposition unless it is alone there.
 * Unlike walking along the cycles, no step has to wait for the one before.
 */
export function isEven(
  images: PointArray,
  scratch: readonly PointArray[] = parityScratch(images.length),
): boolean {
  const next = scratch[0], previous = scratch[1], degree = next.length;
  next.set(images);
  for (let point = 0; point < degree; point++) previous[next[point]] = point;
  let swaps = degree;
  for (let point = 0; point < degree; point++) {
    const after = next[point], before = previous[point];
    if (after === point) swaps--;
    next[before] = after;
    previous[after] = before;
  }
  return swaps % 2 === 0;
}
