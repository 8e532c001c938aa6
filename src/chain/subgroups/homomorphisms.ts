// Kernels and preimages from a change of base. Put the base among the points of an invariant set
// until the level fixes them all: that level is the kernel of the action on the set, and sifting
// through those above it finds preimages. Any other action is first set beside the group's own.

import { productOf } from "../../common/mixed_radix.ts";
import {
  allocatePoints,
  identityPoints,
  type PointArray,
  pointWidth,
} from "../../common/points.ts";
import { directSumOf } from "../../perm/constructions.ts";
import { invert } from "../../perm/images.ts";
import type { Chain, Job } from "../chain.ts";
import { divide } from "../kinds/stepped_chain.ts";
import { type Element, forEachMove, isDense, toDense } from "../moves.ts";

/** Generators, and the proven order of their group. */
export interface Generated {
  readonly generators: readonly Element[];
  readonly order: bigint;
}

/** A homomorphism from a group to the permutations of some numbers. */
export interface Homomorphism {
  readonly kernelOrder: bigint;
  kernelGenerators(): readonly Element[];
  /** A member that goes to a member of the image. For any other, some permutation or undefined. */
  preimage(images: PointArray, job: Job): PointArray | undefined;
}

/** Up to this many points all join the base at once, which spares changing it step by step. */
const FEW_POINTS = 32;
/** Below this order a table that needs no proof is cheaper than a look for structure. */
const MAX_PLAIN_ORDER = 1n << 96n;

/** The chain of a group whose order needs no proof. */
export function chainOf({ generators, order }: Generated, degree: number, job: Job): Chain {
  return job.build(generators, degree, { ceiling: order, exact: "proven" });
}

/** The action on the places of `points`, which are a union of orbits. */
export function restriction(whole: Chain, points: readonly number[], job: Job): Homomorphism {
  const { degree } = whole, places = new Int32Array(degree).fill(-1);
  points.forEach((point, place) => places[point] = place);
  let chain = whole.parts ? whole.rebase(points, job) : whole, depth = 0;
  for (; depth < chain.base.length; depth++) {
    if (places[chain.base[depth]] >= 0) continue;
    let moved = -1;
    for (const element of chain.generators(depth)) {
      job.meter.work(degree);
      forEachMove(element, (point) => moved = moved < 0 && places[point] >= 0 ? point : moved);
      if (moved >= 0) break;
    }
    if (moved < 0) break;
    chain = chain.rebase([...chain.base.slice(0, depth), moved], job);
  }
  return {
    kernelOrder: productOf(chain.orbitLengths, depth),
    kernelGenerators: () => chain.generators(depth),
    preimage(images, { meter }) {
      const inverse = identityPoints(degree);
      for (let level = 0; level < depth; level++) {
        const root = chain.base[level], point = inverse[points[images[places[root]]]];
        if (!chain.inOrbit(level, point)) return undefined;
        meter.work(point === root ? 1 : 4 * degree);
        divide(inverse, chain, level, point);
      }
      return invert(inverse);
    },
  };
}

/** The homomorphism that takes the generators of a group to `actions`, on `count` numbers. */
export function homomorphism(
  { generators, order }: Generated,
  degree: number,
  actions: readonly PointArray[],
  count: number,
  job: Job,
): Homomorphism {
  const points = Array.from({ length: count }, (_, i) => degree + i);
  job.meter.work(2 * generators.length * (degree + count));
  job.meter.fit(generators.length * (degree + count) * pointWidth(degree + count));
  const sums = generators.map((element, i) => directSumOf(toDense(element, degree), actions[i]));
  const prefix = points.slice(0, count <= FEW_POINTS ? count : 1);
  const recognition = order < MAX_PLAIN_ORDER ? "never" : undefined;
  const hints = { ceiling: order, exact: "proven", prefix, recognition } as const;
  const both = job.build(sums, degree + count, hints);
  const { kernelOrder, kernelGenerators, preimage } = restriction(both, points, job);
  const ownPart = (sum: PointArray): PointArray => {
    const images = allocatePoints(degree);
    images.set(sum.subarray(0, degree));
    return images;
  };
  return {
    kernelOrder,
    // The kernel fixes the further points, so its moves are all on the group's own.
    kernelGenerators: () => kernelGenerators().map((x) => isDense(x) ? ownPart(x) : x),
    preimage(images, job) {
      const sum = preimage(images, job);
      return sum && ownPart(sum);
    },
  };
}
