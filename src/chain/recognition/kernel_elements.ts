// Elements of the kernel of the action on cells. One is given as the index that each entry of
// `cells.points` goes to within its cell.

import {
  allocatePoints,
  identityPoints,
  type PointArray,
  pointWidth,
} from "../../common/points.ts";
import { type Prng, randomBelow } from "../../common/random.ts";
import { conjugateOf, directSumOf } from "../../perm/constructions.ts";
import { orderOf, powerOf } from "../../perm/cycles.ts";
import { isIdentity, multiply } from "../../perm/images.ts";
import type { Chain, Job } from "../chain.ts";
import type { Cells } from "../kinds/cells.ts";
import type { Word } from "../table/space.ts";
import { Tower } from "../table/tower.ts";
import { Sampler } from "./sampler.ts";

/** Gives random elements of the kernel by number, and the same one when a number comes again. */
export type KernelElements = (index: number) => PointArray;

function remembering(next: () => PointArray, cells: Cells, job: Job): KernelElements {
  const drawn: PointArray[] = [];
  return (index) => {
    while (drawn.length <= index) {
      drawn.push(toIndices(next(), cells));
      job.meter.allocate(drawn[0].byteLength);
    }
    return drawn[index];
  };
}

function toIndices(images: PointArray, { points, places, starts, cellAt }: Cells): PointArray {
  const indices = allocatePoints(points.length);
  for (let i = 0; i < points.length; i++) {
    indices[i] = places[images[points[i]]] - 1 - starts[cellAt[i]];
  }
  return indices;
}

/** A source of elements of the kernel. */
export interface KernelSource {
  readonly elements: KernelElements;
  /** An element that fixes the cells from `start` up to `end`, and may move others. */
  fixing(start: number, end: number): PointArray;
}

/**
 * Products of conjugates of powers of random elements, and of the generators that lie in the kernel.
 * They are cheap, and suffice unless the top group is nearly abelian.
 */
export function byPowers(
  generators: readonly PointArray[],
  cells: Cells,
  prng: Prng,
  job: Job,
): KernelSource {
  let sampler: Sampler | undefined, inner: PointArray[] | undefined;
  let product = identityPoints(cells.degree);
  const random = () => (sampler ??= new Sampler(generators, prng, job)).next();
  function powerFixing(images: PointArray, start: number, end: number): PointArray {
    job.meter.work(12 * images.length);
    const order = orderOf(cells.onCells(images).slice(start, end).map((cell) => cell - start));
    return order === 1n ? images : powerOf(images, order);
  }
  function next(): PointArray {
    const images = random(), power = powerFixing(images, 0, cells.count);
    if (power === images) return product = multiply(product, images);
    inner ??= generators.filter((generator) => isIdentity(cells.onCells(generator)));
    if (inner.length > 0) product = multiply(product, inner[randomBelow(inner.length, prng)]);
    return product = multiply(conjugateOf(product, images), power);
  }
  return {
    elements: remembering(next, cells, job),
    fixing: (start, end) => toIndices(powerFixing(random(), start, end), cells),
  };
}

/** How many elements in a row may sift through a tower that is known to lack some. */
const PATIENCE = 30;

/** A chain of the top group whose elements are those of the group. Sifting leaves the kernel. */
export interface Lifts extends KernelSource {
  /** How many elements `forEachRelator` shows. */
  readonly relatorCount: number;
  /**
   * Shows what is left of each generator and each Schreier generator. If all were the identity, the
   * tower would be a complete chain; so their conjugates generate the kernel.
   */
  forEachRelator(visit: (element: PointArray) => void): void;
}

/** The lifts of a top group; undefined if the random source is too poor to reach all of it. */
export function byLifts(
  generators: readonly PointArray[],
  cells: Cells,
  top: Chain,
  prng: Prng,
  job: Job,
): Lifts | undefined {
  // The cells are further points, after the others.
  const degree = cells.degree + cells.count;
  job.meter.allocate(generators.length * degree * pointWidth(degree));
  const extended = generators.map((images) => directSumOf(images, cells.onCells(images)));
  const sampler = new Sampler(extended, prng, job), { space } = sampler;
  const tower = new Tower(space, 0), { levels } = tower;
  function residue(word: Word): PointArray {
    tower.sift(space.evaluate(word, space.scratch));
    return space.read(space.scratch);
  }
  sampler.use(() => {
    for (const cell of top.base) tower.addLevel(cells.degree + cell);
    for (let streak = 0; streak < PATIENCE && tower.size < top.order; streak++) {
      const images = residue([sampler.draw()]);
      if (levels.every(({ point }) => images[point] === point)) continue;
      tower.add(space.scratch, 0);
      streak = 0;
    }
  });
  if (tower.size !== top.order) return undefined;

  const next = () => sampler.use(() => residue([sampler.draw()]));
  return {
    elements: remembering(next, cells, job),
    fixing: () => toIndices(next(), cells),
    relatorCount: levels.reduce((sum, { size, generators }) => sum + size * generators.length, 0),
    forEachRelator: (visit) =>
      sampler.use(() => {
        const room = space.allocatePerm();
        const show = (word: Word) => {
          const images = residue(word);
          if (!isIdentity(images)) visit(toIndices(images, cells));
        };
        for (const images of extended) show([space.write(room, images)]);
        for (const level of levels) {
          for (let place = 0; place < level.size; place++) {
            space.evaluate(level.fromRoot(level.pointAt(place)), room);
            for (const perm of level.generators) show([room, perm]);
          }
        }
      }),
  };
}
