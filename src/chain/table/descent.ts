// At a large degree a product is dear, and a proof takes some for each generator of each level. So
// here a level gets only the few generators that it needs, as Schreier generators of the one above,
// and those are tried on a handful of points. Only what is kept is multiplied out.

import { type Prng, randomBelow } from "../../common/random.ts";
import { divideOnBase } from "./level.ts";
import type { Word } from "./space.ts";
import type { Tower } from "./tower.ts";

/** How many elements in a row must sift, and on how many points beside the base each is tried. */
const PATIENCE = 5, SAMPLES = 6;

/** Grows a tower from its first level until it is probably complete, or has `maxLevels`. */
export function descend(tower: Tower, random: () => number, prng: Prng, maxLevels: number): void {
  const { levels, space } = tower;
  /** For each depth, the size of the tower when the level below last got a generator. */
  const sizes: bigint[] = [];
  const randomWord = (depth: number): Word => {
    const level = levels[depth], word: Word = depth === 0 ? [random()] : [];
    for (let i = word.length; i < 2; i++) {
      level.toRoot(level.pointAt(randomBelow(level.size, prng)), word);
      word.push(level.generators[randomBelow(level.generators.length, prng)]);
    }
    return word;
  };
  const sifts = (word: Word, from: number): boolean => {
    if (!divideOnBase(levels.slice(from), word)) return false;
    space.meter.work(4 * SAMPLES * word.length);
    for (let i = 0; i < SAMPLES; i++) {
      const point = randomBelow(space.degree, prng);
      if (space.imageUnder(word, point) !== point) return false;
    }
    return true;
  };
  const inStabilizer = (depth: number): Word => {
    const level = levels[depth], word = randomWord(depth);
    return level.toRoot(space.imageUnder(word, level.point), word);
  };
  /** Gives the level below one more generator if it seems to lack one, or two if it is new. */
  const extendsBelow = (depth: number): boolean => {
    for (let tries = 0; tries < PATIENCE && levels[depth].generators.length > 0; tries++) {
      const word = inStabilizer(depth);
      if (sifts(word.slice(), depth + 1)) continue;
      // With a poor random source the last one may have led to nothing, and so would this.
      if (sizes[depth] === tower.size) return false;
      sizes[depth] = tower.size;
      space.evaluate(word, space.scratch);
      const second = depth + 1 === levels.length ? space.keep(inStabilizer(depth)) : undefined;
      tower.add(space.scratch, depth + 1, second);
      return true;
    }
    return false;
  };
  for (let depth = levels.length - 1; depth >= 0 && levels.length < maxLevels;) {
    depth += extendsBelow(depth) ? 1 : -1;
  }
}
