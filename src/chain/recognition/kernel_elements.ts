// Elements of the kernel of the action on cells. One is given as the index that each entry of
// `cells.points` goes to within its cell.

import { allocatePoints, identityPoints, type PointArray } from "../../common/points.ts";
import { type Prng, randomBelow } from "../../common/random.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import { orderOf, powerOf } from "../../perm/cycles.ts";
import { isIdentity, multiply } from "../../perm/images.ts";
import type { Job } from "../chain.ts";
import type { Cells } from "../kinds/cells.ts";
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
    job.meter.work(24 * images.length + 2000);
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
