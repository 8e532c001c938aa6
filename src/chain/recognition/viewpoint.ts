// An orbit, as its first point sees it. Here an orbit's points are named by their places in it.

import { allocatePoints, type PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { UnionFind } from "../../common/union_find.ts";
import { type Chain, denseGenerators, type Job } from "../chain.ts";
import type { Meter } from "../../common/meter.ts";
import { isIdentity } from "../../perm/images.ts";
import { forEachMove, relabel } from "../moves.ts";
import type { Anchor } from "../queries/blocks.ts";
import { Level } from "../table/level.ts";
import { Sampler } from "./sampler.ts";

/** A transitive action, anchored at the point 0. */
export interface Viewpoint extends Anchor {
  readonly generators: readonly PointArray[];
  readonly stabilizer: readonly PointArray[];
  /** An element that takes a point to 0. */
  toRoot(point: number): PointArray;
}

/** How many random elements in a row must join no orbits of the stabiliser. */
const PATIENCE = 6;

/** Gives the viewpoint of an orbit, which is one of some lists. */
export type Viewpoints = (orbit: readonly number[]) => Viewpoint;

/** With more orbits than this, a chain for each costs less than changing the base of the whole. */
const MAX_REBASED_ORBITS = 4;

/** Viewpoints whose stabilisers probably have the true orbits. */
export function guessedViewpoints(
  generators: readonly PointArray[],
  orbits: readonly number[][],
  prng: Prng,
  job: Job,
): Viewpoints {
  return viewpoints(generators, orbits, job, (actions) => guessViewpoint(actions, prng, job));
}

/** The true viewpoints of the group of `chain`, which has these generators and orbits. */
export function exactViewpoints(
  chain: Chain,
  generators: readonly PointArray[],
  orbits: readonly number[][],
  job: Job,
): Viewpoints {
  return viewpoints(generators, orbits, job, (actions, orbit, numbers) => {
    if (orbits.length > MAX_REBASED_ORBITS) {
      const own = job.build(actions, orbit.length, { prefix: [0] });
      const toRoot = (point: number) => own.toBasePoint(0, point);
      return { generators: actions, root: 0, stabilizer: denseGenerators(own, 1), toRoot };
    }
    const based = chain.rebase([orbit[0]], job);
    const stabilizer = restrict(denseGenerators(based, 1), orbit, numbers, job.meter);
    const toRoot = (point: number) => relabel(based.toBasePoint(0, orbit[point]), orbit, numbers);
    return { generators: actions, root: 0, stabilizer, toRoot };
  });
}

function viewpoints(
  generators: readonly PointArray[],
  orbits: readonly number[][],
  job: Job,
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
      make(restrict(generators, orbit, numbers, job.meter), orbit, numbers);
    made.set(orbit, view);
    return view;
  };
}

/** The distinct actions of the generators on an orbit. `numbers` gives each point its place. */
function restrict(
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
    byHash.set(hash, actions[actions.push(action.slice()) - 1]);
  }
  return actions;
}

function guessViewpoint(generators: readonly PointArray[], prng: Prng, job: Job): Viewpoint {
  const sampler = new Sampler(generators, prng, job), { space } = sampler, { degree } = space;
  const stabilizer: PointArray[] = [], suborbits = new UnionFind(degree);
  const level = sampler.use(() => {
    const level = new Level(space, 0, degree);
    // Random elements keep the tree shallow; the generators make sure that it is whole.
    for (let i = 0; i < 3; i++) level.add(space.keep([sampler.draw()]));
    for (const images of generators) {
      if (level.size < degree) level.add(space.keep([space.write(space.scratch, images)]));
    }
    for (let streak = 0; streak < PATIENCE; streak++) {
      const perm = sampler.draw(), word = level.toRoot(space.image(perm, 0), [perm]);
      const images = space.read(space.evaluate(word, space.scratch));
      job.meter.work(4 * degree);
      forEachMove(images, (point, image) => suborbits.join(point, image) >= 0 && (streak = -1));
      if (streak < 0) stabilizer.push(images);
    }
    return level;
  });
  const toRoot = (point: number) =>
    sampler.use(() => space.read(space.evaluate(level.toRoot(point), space.scratch)));
  return { generators, root: 0, stabilizer, toRoot };
}
