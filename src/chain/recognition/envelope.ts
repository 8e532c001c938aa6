// The envelope of a group with blocks. Number each block as an image of the first of its orbit. Then
// what a generator does from a block to its image is a Schreier generator of the local group, which
// the first block's stabiliser induces on it. So the group lies in the wreath product of the local
// groups and its action on the blocks.

import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";
import type { Chain, Job } from "../chain.ts";
import { Cells } from "../kinds/cells.ts";
import type { CellClass, Wreath } from "../kinds/wreath_chain.ts";
import { isIdentity } from "../../perm/images.ts";
import { giantIndex, localChain } from "./local_chain.ts";

/** The parts of a wreath product that holds a group. */
export type Envelope = Pick<Wreath, "cells" | "classes" | "top">;

/** The envelope on one block of each orbit that moves. A block may be the whole orbit. */
export function findEnvelope(
  generators: readonly PointArray[],
  firstBlocks: readonly (readonly number[])[],
  job: Job,
): Envelope {
  const degree = generators[0].length, isPlaced = new Uint8Array(degree);
  const blocks: (readonly number[])[] = [], ends: number[] = [];
  job.meter.allocate(16 * degree);
  for (const first of firstBlocks) {
    for (const block of imagesOfBlock(generators, first, isPlaced)) blocks.push(block);
    ends.push(blocks.length);
  }
  const cells = new Cells(degree, blocks);
  const classes = ends.map((end, i): CellClass => {
    const start = i === 0 ? 0 : ends[i - 1];
    return { start, end, local: findLocalGroup(generators, cells, start, end, job) };
  });
  if (blocks.length === classes.length) return { cells, classes };
  job.meter.work(4 * generators.length * cells.count);
  job.meter.fit(generators.length * cells.count * pointWidth(cells.count));
  const outer = generators.map((images) => cells.onCells(images)).filter((x) => !isIdentity(x));
  return { cells, classes, top: job.build(outer, cells.count, { recognition: "first" }) };
}

/** The orbit of a block, each with its points in the order of the first. `isPlaced` marks them. */
export function imagesOfBlock(
  generators: readonly PointArray[],
  first: readonly number[],
  isPlaced: Uint8Array = new Uint8Array(generators[0].length),
): (readonly number[])[] {
  const blocks = [first];
  for (const point of first) isPlaced[point] = 1;
  for (const block of blocks) {
    for (const images of generators) {
      if (isPlaced[images[block[0]]] === 1) continue;
      for (const point of block) isPlaced[images[point]] = 1;
      blocks.push(block.map((point) => images[point]));
    }
  }
  return blocks;
}

/** The group that the generators make from cell to cell, for those from `start` up to `end`. */
export function findLocalGroup(
  generators: readonly PointArray[],
  cells: Cells,
  start: number,
  end: number,
  job: Job,
): Chain {
  const size = cells.sizeOf(start), local = allocatePoints(size);
  const found: PointArray[] = [];
  let chain: Chain | undefined, batch = size === 2 ? 1 : 4;
  for (const images of generators) {
    for (let cell = start; cell < end; cell++) {
      job.meter.work(2 * size + 8);
      cells.within(images, cell, local);
      if (isIdentity(local) || chain?.contains(local)) continue;
      // Batches that double keep both the generators and the chains few.
      if (found.push(local.slice()) < batch) continue;
      chain = localChain(found, size, job);
      if (giantIndex(chain) === 1) return chain;
      batch = 2 * found.length;
    }
  }
  return chain && 2 * found.length === batch ? chain : localChain(found, size, job);
}
