import { seededPrng } from "../../common/random.ts";
import type { PointArray } from "../../common/points.ts";
import type { Chain, Job } from "../chain.ts";
import { TableChain } from "../kinds/table_chain.ts";
import { Space } from "../table/space.ts";
import { Tower } from "../table/tower.ts";
import type { Outline } from "./outline.ts";
import { Series } from "./series.ts";

/** How many elements of one factor may sift in a row, though the tower lacks some of it. */
const PATIENCE = 6;

/**
 * The table of a group whose order is proven. It climbs a composition series by elements of small
 * support, each of which sifts in a few steps; a random element would take one for each level.
 */
export function tabulate(outline: Outline, group: Chain, job: Job): Chain {
  const prng = seededPrng(3), space = new Space(job.kernels, group.degree);
  const tower = new Tower(space, job.tableBudget), series = new Series(outline, prng, job);
  const grows = (images: PointArray): boolean =>
    !tower.sift(space.write(space.scratch, images)) && tower.add(space.scratch, 0) >= 0;
  space.use(() => {
    space.format();
    for (const { order, draw } of series.guess() ? [] : series.climb()) {
      const goal = tower.size * order;
      for (let streak = 0; tower.size < goal && streak < PATIENCE; streak++) {
        if (grows(draw())) streak = -1;
      }
    }
    for (const images of outline.extension.own.generators) grows(images);
    while (tower.size < group.order) grows(group.random(prng));
    if (tower.size > group.order) throw job.contradiction();
  }, job.meter);
  series.discard();
  return new TableChain(tower, group.proof);
}
