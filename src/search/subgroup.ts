import type { Job } from "../chain/chain.ts";
import { type Element, type Moves, toDense } from "../chain/moves.ts";
import { findOrbits } from "../chain/queries/orbits.ts";
import { bitsOfProduct } from "../common/bits.ts";
import { productOf } from "../common/mixed_radix.ts";
import { Backtrack } from "./backtrack.ts";
import type { Frame } from "./frame.ts";
import { type Condition, pose } from "./problems.ts";

/** The elements of a frame's group that meet a condition. */
export function findSubgroup(
  frame: Frame,
  condition: Condition,
  job: Job,
): { generators: Element[]; order: bigint } {
  const { symmetries, orbitLengths } = new Backtrack(pose(frame, condition, job), job.meter).run();
  const { spelling, letterCount } = frame, found = joinSwaps(symmetries.generators, letterCount);
  const generators = found.map((moves) => {
    if (spelling === undefined) return moves;
    job.meter.allocate(4 * spelling.degree);
    job.meter.work(8 * spelling.degree);
    return spelling.lift(toDense(moves, letterCount));
  });
  job.meter.bigint(bitsOfProduct(orbitLengths));
  return { generators, order: productOf(orbitLengths) };
}

/** Replaces the transpositions by two generators for each symmetric group that they make. */
function joinSwaps(generators: readonly Moves[], degree: number): readonly Moves[] {
  const swaps = generators.filter(({ points }) => points.length === 2);
  if (swaps.length < 3) return generators;
  const cycle = (points: number[]) => ({ points, images: [...points.slice(1), points[0]] });
  const { orbits } = findOrbits(swaps, degree);
  const joined = orbits.filter(({ length }) => length > 1)
    .flatMap((orbit) =>
      orbit.length > 2 ? [cycle(orbit.slice(0, 2)), cycle(orbit)] : [cycle(orbit)]
    );
  return [...joined, ...generators.filter(({ points }) => points.length > 2)];
}
