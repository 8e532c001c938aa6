// Let an element g of K have the orbit of b as one cycle, of length r, and let g^r lie in H. If H
// conjugates g to its powers, then ⟨g⟩H is a group of order r|H|, and it is K if it holds the
// generators. The exponents are read from the cycle, so the proof is a few powers, and no tree.

import type { Word } from "../table/space.ts";
import type { Tower } from "../table/tower.ts";
import { Checker } from "./checker.ts";

/**
 * Whether a level is shown complete in this way, as those of a Frobenius group of prime degree are.
 */
export function hasRegularCycle(tower: Tower, depth: number): boolean {
  const { space } = tower, level = tower.levels[depth], { point, size } = level;
  const own = level.ownGenerators(), below = tower.generatorsAt(depth + 1);
  const mark = space.top, cycle = space.allocatePerm(), room = space.allocatePerm();
  const exponents = space.allocateZeros(4 * space.degree) >> 2;
  const isRegular = (word: Word): boolean => {
    const { words } = space;
    let length = 0, next = point;
    space.evaluate(word, cycle);
    do words[exponents + next] = length++; while ((next = space.image(cycle, next)) !== point);
    space.meter.work(4 * length);
    return length === size;
  };
  /** The power of g that takes `image` back to b. */
  const back = (image: number) =>
    space.power(cycle, BigInt(size - space.words[exponents + image]), room);

  const [first] = own,
    commutators = below.slice(0, 1)
      .map((perm) => [space.inverse(first), space.inverse(perm), first, perm]);
  const checker = new Checker(tower, tower.levels[depth + 1]),
    isOne = new Checker(tower, undefined);
  const isShown = [...commutators, ...own.map((perm) => [perm])].some(isRegular) &&
    below.every((perm) => {
      const conjugate = [space.inverse(perm), cycle, perm];
      return isOne.passes([...conjugate, back(space.imageUnder(conjugate, point))]);
    }) &&
    checker.passes([back(point)]) &&
    own.every((perm) => checker.passes([perm, back(space.image(perm, point))]));
  space.top = mark;
  return isShown;
}
