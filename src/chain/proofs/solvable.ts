// Sims' method for solvable groups. If z normalises a group U, then U has index r in ⟨U, z⟩, where
// z^r is the first power in U; so a complete chain for U extends without any verification. The
// group is climbed through normal subgroups N, each abelian over the last.

import { powerOf } from "../../perm/cycles.ts";
import type { Space, Word } from "../table/space.ts";
import { Tower } from "../table/tower.ts";

/** Commutators that go on for longer than this are taken as a sign that the group is not solvable. */
const MAX_DERIVED_LENGTH = 7;

/**
 * The exact order of a group, or undefined if it does not show itself solvable. The memory that it
 * takes is for the caller to release.
 */
export function solvableOrder(space: Space, generators: readonly number[]): bigint | undefined {
  /** Each normalises the group of those before it. */
  const series: number[] = [];
  let tower = new Tower(space, 0);

  /** The product, if it is not yet in the tower. */
  function outside(word: Word): number | undefined {
    if (tower.sift(space.evaluate(word, space.scratch))) return undefined;
    return word.length === 1 ? word[0] : space.keep(word);
  }

  function commutator(a: number, b: Word): number | undefined {
    return outside([space.inverse(a), ...space.inverseWord(b), a, ...b]);
  }

  /** Adds the normal closure of `element`, or else returns a commutator of it that is outside N. */
  function addClosure(element: number): number | undefined {
    for (const by of generators) {
      const deeper = commutator(element, [space.inverse(by), element, by]);
      if (deeper !== undefined) return deeper;
    }
    const normal = series.push(element) - 1;
    extend(tower, element);
    for (let i = normal; i < series.length; i++) {
      for (const by of generators) {
        const conjugate = outside([space.inverse(by), series[i], by]);
        if (conjugate === undefined) continue;
        // It normalises N, and so the whole tower if these commutators lie in it.
        for (const added of series.slice(normal)) {
          const deeper = commutator(added, [conjugate]);
          if (deeper === undefined) continue;
          tower = new Tower(space, 0);
          series.length = normal;
          for (const kept of series) extend(tower, kept);
          return deeper;
        }
        series.push(conjugate);
        extend(tower, conjugate);
      }
    }
  }

  for (const generator of generators) {
    while (outside([generator]) !== undefined) {
      let element: number | undefined = generator;
      for (let length = 0; element !== undefined; length++) {
        if (length === MAX_DERIVED_LENGTH) return undefined;
        element = addClosure(element);
      }
    }
  }
  return tower.size;
}

/**
 * Extends a tower by an element that normalises it. Its residue multiplies the orbit of one level by
 * some r, and the residue's r-th power goes on to a deeper level.
 */
function extend(tower: Tower, element: number): void {
  const { space } = tower, residues: number[] = [];
  let residue = space.evaluate([element], space.allocatePerm());
  while (!tower.sift(residue)) {
    residues.push(residue);
    let depth = 0;
    while (!tower.movesBasePoint(residue, depth)) depth++;
    const level = tower.levels[depth];
    let exponent = 1, point = space.image(residue, level.point);
    for (; level.step(point) === 0; exponent++) point = space.image(residue, point);
    residue = space.write(space.allocatePerm(), powerOf(space.read(residue), BigInt(exponent)));
  }
  for (const found of residues) tower.add(found, 0);
}
