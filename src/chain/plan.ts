// Which reductions are tried for a group, and when. A table's cost shows in its levels and in the
// work of its proof, and a reduction's in passes over the generators. The figures were fitted on
// the suites `order` and `drawn`, and on puzzles; none of them can change an answer.

import { MAX_SMALL_DEGREE } from "../kernels/small_chain.ts";
import type { Hints } from "./chain.ts";
import type { Allowance } from "./growing_table.ts";
import { byLayers } from "./reductions/layers.ts";
import { byLetters } from "./reductions/letters.ts";
import { passOf, type Reduction } from "./reductions/reduction.ts";
import { byAnyCells, bySmallCells } from "./reductions/wreath.ts";

/** A reduction, with what a table may take before it is tried. */
export interface Attempt extends Allowance {
  readonly reduction: Reduction;
  /** The work after which the reduction is dropped. */
  readonly budget?: number;
}

/**
 * Up to the first degree a table is quick, and from the second on a pass over the points is dear.
 */
const SMALL_DEGREE = 64, LARGE_DEGREE = 2500;
/** No structure is looked for below the first degree in a part, or the second in a whole group. */
const MIN_PART_DEGREE = 12, MIN_WHOLE_DEGREE = 48;
/** A look may fail by chance, which a table with so many levels would make costly. */
const LONGER_BASE = 40;
/** With more generators than this, structure is looked for before they are copied. */
const MANY_GENERATORS = 32;
/** Layers take about as long as a proof of so many passes. */
const LAYERS_PASSES = 600;

/** The number of levels from which a table is dearer than letters, and than cells or layers. */
function longBases(degree: number): [letters: number, cells: number] {
  return degree <= SMALL_DEGREE ? [27, 27] : degree < LARGE_DEGREE ? [16, 16] : [10, 20];
}

/** The attempts for a group with `count` generators, the cheapest first. */
export function plan(count: number, degree: number, { recognition, exact }: Hints): Attempt[] {
  const isPart = recognition === "first", isKnown = exact === "proven";
  if (recognition === "never" || degree < (isPart ? MIN_PART_DEGREE : MAX_SMALL_DEGREE + 1)) {
    return [];
  }
  const hasMany = count > MANY_GENERATORS && (isPart || degree > SMALL_DEGREE);
  const early = hasMany ? -1 : isPart ? 0 : undefined;
  const [forLetters, forCells] = longBases(degree), pass = passOf(count, degree);
  const look = (reduction: Reduction, levels: number, passes: number = Infinity): Attempt => (
    { reduction, levels, work: 0, budget: passes * pass }
  );
  const letters = look(byLetters, early ?? forLetters);
  const again = [look(byLetters, LONGER_BASE), look(byAnyCells, LONGER_BASE)];
  const layers = { reduction: byLayers, levels: forCells, work: LAYERS_PASSES * pass };
  const lastLayers = { ...layers, levels: Infinity };
  // On so few points a look that fails costs much of what the whole table does.
  if (!isPart && degree < MIN_WHOLE_DEGREE) return [lastLayers];
  // A table of known order needs no proof, and is what layers would come to in the end.
  if (isKnown) return [letters, look(byAnyCells, early ?? forCells), ...again, lastLayers];

  // An envelope that fits shows it soon, and one that does not would cost more than the layers.
  const cells = look(bySmallCells, early ?? forCells, 100 + 10 * count + degree / 8);
  if (degree <= SMALL_DEGREE) return [letters, cells, ...again, lastLayers];
  const anyCells = degree < LARGE_DEGREE ? [] : [look(byAnyCells, LONGER_BASE, degree / 8)];
  return [letters, cells, ...anyCells, layers, ...again];
}
