// A group with blocks maps onto its action on them, and lies in an envelope: the wreath product of
// its local groups with that action. Here the kernel is all of the envelope's, but for a few ties.

import { isPrime } from "../../common/divisors.ts";
import type { Meter } from "../../common/meter.ts";
import { UnionFind } from "../../common/union_find.ts";
import { MAX_SMALL_DEGREE } from "../../kernels/small_chain.ts";
import type { Viewpoint } from "../letters/viewpoint.ts";
import { chainInEnvelope } from "../proofs/derived_subgroup.ts";
import { blockTower, findBlockSystems, joinBlocks } from "../queries/blocks.ts";
import { joinOrbits, listClasses } from "../queries/orbits.ts";
import { findEnvelope } from "../recognition/envelope.ts";
import { DECLINED, type Outcome, type Problem } from "./reduction.ts";

/** Takes small blocks as the cells. An orbit is one cell if it has none, or is small. */
export function bySmallCells(problem: Problem): Outcome {
  const blocks: (readonly number[])[] = [];
  for (const orbit of problem.orbits) {
    const block = chooseBlock(problem, orbit, smallBlock);
    if (block === undefined && orbit.length > MAX_SMALL_DEGREE) return DECLINED;
    blocks.push(block ?? orbit);
  }
  return inEnvelope(problem, blocks);
}

/** Where small blocks fail, large ones may not; and each orbit may be independent of the others. */
export function byAnyCells(problem: Problem): Outcome {
  let best = DECLINED, tried: readonly (readonly number[])[] = [];
  for (const choose of [smallBlock, largeBlock, undefined]) {
    const blocks = problem.orbits
      .map((orbit) => (choose && chooseBlock(problem, orbit, choose)) ?? orbit);
    if (blocks.every(({ length }, i) => length === tried[i]?.length)) continue;
    const outcome = inEnvelope(problem, tried = blocks);
    if (outcome.kind === "reduced") return outcome;
    if (outcome.kind === "declined") continue;
    if (best.kind === "declined" || outcome.chain.order < best.chain.order) best = outcome;
  }
  return best;
}

function inEnvelope(problem: Problem, blocks: readonly (readonly number[])[]): Outcome {
  const { generators, orbits, hints: { ceiling, exact }, prng, job } = problem;
  if (orbits.length === 1 && blocks[0].length === orbits[0].length) return DECLINED;
  const envelope = findEnvelope(generators, blocks, job);
  return chainInEnvelope(generators, envelope, prng, job, exact === "proven" ? ceiling : undefined);
}

/**
 * The chosen block, or the orbit if there is none; undefined if the blocks are tied to each other.
 */
function chooseBlock(
  problem: Problem,
  orbit: readonly number[],
  choose: (view: Viewpoint, meter: Meter) => number[] | undefined,
): readonly number[] | undefined {
  if (isPrime(orbit.length)) return orbit;
  const view = problem.viewOf(orbit), block = choose(view, problem.job.meter);
  if (block === undefined) return orbit;
  return isFree(block, view) ? block.map((i) => orbit[i]) : undefined;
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
