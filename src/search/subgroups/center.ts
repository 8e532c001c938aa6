// A central element commutes with the group on each orbit, where the image of one point decides it.
// All such permutations make a group that is usually tiny, and the centre is its members that lie in
// the group. Only where they are too many to test is there a search.

import { type Chain, denseGenerators, type Job } from "../../chain/chain.ts";
import { allDense, type Element, type Moves, toDense } from "../../chain/moves.ts";
import { areCommuting } from "../../chain/queries/commutators.ts";
import { findOrbits } from "../../chain/queries/orbits.ts";
import type { Generated } from "../../chain/subgroups/homomorphisms.ts";
import type { Meter } from "../../common/meter.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { UnionFind } from "../../common/union_find.ts";
import { isIdentity, multiply } from "../../perm/images.ts";
import { Frame } from "../frame.ts";
import { commutingWith } from "../conditions.ts";
import { findSubgroup } from "../subgroup.ts";

/** The most permutations that are tested for membership one by one. */
const MAX_LISTED = 64n;

/** The centre of the group of a chain, which `generators` generate. */
export function findCenter(chain: Chain, generators: readonly PointArray[], job: Job): Generated {
  const { degree, order } = chain, { meter } = job;
  if (areCommuting(generators, degree, meter)) return { generators, order };
  const outer = commutingOnOrbits(chain, generators, meter);
  const isMember = (element: Element): boolean => {
    meter.work(4 * degree);
    return chain.contains(toDense(element, degree));
  };
  if (outer.generators.every(isMember)) return outer;
  if (outer.order > MAX_LISTED) {
    return findSubgroup(Frame.of(chain, job), commutingWith(generators), job);
  }
  const members = listGroup(allDense(outer.generators, degree, meter), meter)
    .filter(isMember);
  return { generators: members.filter((x) => !isIdentity(x)), order: BigInt(members.length) };
}

/** All permutations that keep each orbit and commute with the group. */
function commutingOnOrbits(
  chain: Chain,
  generators: readonly PointArray[],
  meter: Meter,
): Generated {
  const { degree } = chain, { orbits, orbitOf } = findOrbits(generators, degree);
  meter.allocate(24 * degree);
  const images = new Int32Array(degree).fill(-1), reached = new UnionFind(degree);
  const found: Moves[] = [], first = chain.base[0];
  let order = 1n;
  for (const orbit of orbits) {
    // The image of a point is fixed by its stabiliser, which the chain has for one orbit.
    const isFirst = orbitOf[orbit[0]] === orbitOf[first], root = isFirst ? first : orbit[0];
    const stabilizer = isFirst ? denseGenerators(chain, 1) : [];
    for (const target of orbit) {
      if (reached.find(target) === reached.find(root)) continue;
      if (stabilizer.some((element) => element[target] !== target)) continue;
      const moves = extend(root, target, generators, images, meter);
      if (moves === undefined) continue;
      meter.allocate(16 * orbit.length);
      found.push(moves);
      for (let i = 0; i < orbit.length; i++) reached.join(moves.points[i], moves.images[i]);
    }
    order *= BigInt(reached.sizeOf(root));
  }
  return { generators: found, order };
}

/** The map of an orbit that takes `root` to `target` and commutes, if any. `images` is left as -1. */
function extend(
  root: number,
  target: number,
  generators: readonly PointArray[],
  images: Int32Array,
  meter: Meter,
): Moves | undefined {
  const points = [root];
  images[root] = target;
  let fits = true, done = 0;
  for (; fits && done < points.length; done++) {
    const point = points[done];
    for (let i = 0; fits && i < generators.length; i++) {
      const next = generators[i][point], image = generators[i][images[point]];
      if (images[next] < 0) images[points[points.length] = next] = image;
      fits = images[next] === image;
    }
  }
  meter.work(4 * done * generators.length);
  const moves = fits ? { points, images: points.map((point) => images[point]) } : undefined;
  for (const point of points) images[point] = -1;
  return moves;
}

function listGroup(generators: readonly PointArray[], meter: Meter): PointArray[] {
  const elements = [identityPoints(generators[0].length)];
  for (const element of elements) {
    meter.allocate(element.byteLength);
    meter.work(2 * element.length * generators.length);
    for (const generator of generators) {
      const next = multiply(element, generator);
      if (!elements.some((known) => known.every((image, i) => image === next[i]))) {
        elements.push(next);
      }
    }
  }
  return elements;
}
