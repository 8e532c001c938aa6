import type { PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { UnionFind } from "../../common/union_find.ts";
import type { Job } from "../chain.ts";
import { type Viewpoint, type Viewpoints, viewpoints } from "../letters/viewpoint.ts";
import { forEachMove } from "../moves.ts";
import { Level } from "../table/level.ts";
import { Sampler } from "./sampler.ts";

/** How many random elements in a row must join no orbits of the stabiliser. */
const PATIENCE = 6;

/** Viewpoints whose stabilisers probably have the true orbits. */
export function guessedViewpoints(
  generators: readonly PointArray[],
  orbits: readonly number[][],
  prng: Prng,
  job: Job,
): Viewpoints {
  return viewpoints(generators, orbits, job.meter, (actions) => guessViewpoint(actions, prng, job));
}

/** The same for one transitive action. */
export function guessViewpoint(generators: readonly PointArray[], prng: Prng, job: Job): Viewpoint {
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
