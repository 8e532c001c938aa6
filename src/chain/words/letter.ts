import { checkIndex, show } from "../../common/checks.ts";
import type { Meter } from "../../common/meter.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { copyItems } from "../../common/sequences.ts";
import { powerOf } from "../../perm/cycles.ts";
import { invert, multiplyInto } from "../../perm/images.ts";
import { type Element, toDense } from "../moves.ts";

/** A letter of a word: one of a group's generators, or its inverse. */
export interface Letter {
  /** The position of the generator among those that the group was given, from 0. */
  readonly generator: number;
  /** Whether the letter stands for the inverse of the generator. */
  readonly inverse: boolean;
}

/** Writes a member as a word, within the limits of `meter`. Equal letters are one frozen object. */
export type Factoring = (member: PointArray, meter?: Meter) => Letter[];

/** A run of one letter that is longer than this is quicker as a power than as products. */
const SHORT_RUN = 8;

/**
 * The product of a word's letters, from left to right, for generators of `degree` points.
 * Throws unless every item is a letter that names one of them. O(degree) for each run of a letter.
 */
export function evaluateWord(
  generators: readonly Element[],
  degree: number,
  word: Iterable<Letter>,
): PointArray {
  const action = "evaluate a word";
  const codes = copyItems(word, action).map((letter, position) => {
    if (typeof letter?.inverse !== "boolean") {
      const shape = "{ generator: number, inverse: boolean }";
      throw new TypeError(`Cannot ${action}: ${show(letter)} at ${position} is not a ${shape}`);
    }
    checkIndex(letter.generator, generators.length, action, "generator");
    return 2 * letter.generator + Number(letter.inverse);
  });
  const known = new Array<PointArray | undefined>(2 * generators.length);
  const product = identityPoints(degree);
  for (let i = 0, run; i < codes.length; i += run) {
    const forward = known[codes[i] & ~1] ??= toDense(generators[codes[i] >> 1], degree);
    const images = known[codes[i]] ??= invert(forward);
    for (run = 1; codes[i + run] === codes[i];) run++;
    if (run > SHORT_RUN) multiplyInto(product, powerOf(images, BigInt(run)), product);
    else for (let k = 0; k < run; k++) multiplyInto(product, images, product);
  }
  return product;
}
