// Looks for the structure of a group whose table would be long. Random elements suggest it, and
// each suggestion is checked on the generators; so a poor guess can only miss something.

import { type PointArray, pointWidth } from "../../common/points.ts";
import { isPrime } from "../../common/divisors.ts";
import type { Prng } from "../../common/random.ts";
import { UnionFind } from "../../common/union_find.ts";
import type { Chain, Job } from "../chain.ts";
import { InducedChain } from "../kinds/induced_chain.ts";
import { findSpelling } from "../letters/find_spelling.ts";
import type { Viewpoint } from "../letters/viewpoint.ts";
import type { Meter } from "../../common/meter.ts";
import { chainInEnvelope } from "../proofs/derived_subgroup.ts";
import { blockTower, findBlockSystems, joinBlocks } from "../queries/blocks.ts";
import { findOrbits, joinOrbits, listClasses } from "../queries/orbits.ts";
import { findEnvelope } from "./envelope.ts";
import { guessedViewpoints } from "./guessed_viewpoints.ts";

/** About what the lists of orbits, suborbits and stars take. */
const BYTES_PER_POINT = 100;

/** A chain without a table; or else an upper bound on the order, or nothing. */
export function recognize(
  generators: readonly PointArray[],
  prng: Prng,
  job: Job,
): Chain | bigint | undefined {
  const degree = generators[0].length, { meter } = job;
  meter.work(4 * degree * generators.length);
  meter.allocate(BYTES_PER_POINT * degree);
  const orbits = findOrbits(generators, degree).orbits.filter(({ length }) => length > 1);
  if (orbits.length === 0) return undefined;
  const viewOf = guessedViewpoints(generators, orbits, prng, job);
  const spelling = findSpelling(generators, orbits, viewOf, meter);
  if (spelling !== undefined) {
    const { letterCount } = spelling;
    meter.allocate(spelling.bytes + generators.length * letterCount * pointWidth(letterCount));
    const actions = generators.map((images) => spelling.project(images)!);
    return new InducedChain(
      job.build(actions, letterCount, { prng, recognition: "first" }),
      spelling,
      job,
    );
  }

  // Where small blocks fail, large ones may not; and each orbit may be independent of the others.
  let bound: bigint | undefined, tried: readonly (readonly number[])[] = [];
  for (const choose of [smallBlock, largeBlock, () => undefined]) {
    const blocks = orbits.map((orbit) => {
      const block = isPrime(orbit.length) ? undefined : choose(viewOf(orbit), meter);
      return block && isFree(block, viewOf(orbit)) ? block.map((i) => orbit[i]) : orbit;
    });
    if (blocks.every(({ length }, i) => length === tried[i]?.length)) continue;
    if (orbits.length === 1 && blocks[0].length === orbits[0].length) continue;
    const found = chainInEnvelope(generators, findEnvelope(generators, blocks, job), prng, job);
    if (typeof found !== "bigint") return found;
    if (bound === undefined || found < bound) bound = found;
    tried = blocks;
  }
  return bound;
}

/**
 * A block for the cells. The points that the stabiliser fixes are one with a regular local group,
 * such as the cyclic group of order 4, which a smaller block would cut in two.
 */
function smallBlock(view: Viewpoint, meter: Meter): number[] | undefined {
  const points = [...view.generators[0].keys()];
  const fixed = points.filter((point) =>
    view.stabilizer.every((images) => images[point] === point)
  );
  if (fixed.length === points.length) return undefined;
  if (fixed.length > 2) {
    const blocks = new UnionFind(points.length);
    joinBlocks(view.generators, blocks, fixed.flatMap((point) => [0, point]), meter);
    return listClasses(blocks, points.length).orbits[0];
  }
  const [system] = findBlockSystems(view.generators, view, meter);
  return system?.orbits[0];
}

/** The largest block of a tower that leaves enough of them for a top group that is not solvable. */
function largeBlock(view: Viewpoint, meter: Meter): number[] | undefined {
  let largest: number[] | undefined;
  for (const { orbits } of blockTower(view.generators, view, meter)) {
    if (orbits.length >= 5) largest = orbits[0];
  }
  return largest;
}

/**
 * Whether the blocks may move independently. With three or more, the stabiliser of the root would
 * then be transitive on each other block; so this spares most attempts that would fail.
 */
function isFree(block: readonly number[], { generators, stabilizer }: Viewpoint): boolean {
  const degree = generators[0].length, suborbits = joinOrbits(stabilizer, degree);
  if (3 * block.length > degree) return true;
  const images = generators.find((images) => !block.includes(images[0]))!;
  return block.every((point) => suborbits.find(images[point]) === suborbits.find(images[0]));
}
