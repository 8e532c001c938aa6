// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { type Chain, denseGenerators, type Job } from "../chain/chain.ts";
import { restrict, type Viewpoints, viewpoints } from "../chain/letters/viewpoint.ts";
import { relabel } from "../chain/moves.ts";
import type { PointArray } from "../common/points.ts";

/** With more orbits than this, a chain for each costs less than changing the base of the whole. */
const MAX_REBASED_ORBITS = 4;

/** The true viewpoints of the group of `chain`, which has these generators and orbits. */
export function exactViewpoints(
  chain: Chain,
  generators: readonly PointArray[],
  orbits: readonly number[][],
  job: Job,
): Viewpoints {
  return viewpoints(generators, orbits, job.meter, (actions, orbit, numbers) => {
    if (orbits.length > MAX_REBASED_ORBITS) {
      const own = job.build(actions, orbit.length, { prefix: [0] });
      const toRoot = (point: number) => own.toBasePoint(0, point);
      return { generators: actions, root: 0, stabilizer: denseGenerators(own, 1, job), toRoot };
    }
    const based = chain.rebase([orbit[0]], job);
    const stabilizer = restrict(denseGenerators(based, 1, job), orbit, numbers, job.meter);
    const toRoot = (point: number) => relabel(based.toBasePoint(0, orbit[point]), orbit, numbers);
    return { generators: actions, root: 0, stabilizer, toRoot };
  });
}
