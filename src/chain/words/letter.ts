import { checkIndex, show } from "../../common/checks.ts";
import type { Meter } from "../../common/meter.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { copyItems } from "../../common/sequences.ts";
import { powerOf } from "../../perm/cycles.ts";
import { invert } from "../../perm/images.ts";
import { type Element, isDense, lengthOf, multiplyOnLeft, toDense } from "../moves.ts";

/** A letter of a word: one of a group's generators, or its inverse. */
export interface Letter {
  /** The position of the generator among those that the group was given, from 0. */
  readonly generator: number;
  /** Whether the letter stands for the inverse of the generator. */
  readonly inverse: boolean;
}

/** Writes a member as a word, within the limits of `meter`. Equal letters are one frozen object. */
export type Factoring = (member: PointArray, meter: Meter) => Letter[];

/** A run of one letter that is longer than this is quicker as a power than as products. */
const SHORT_RUN = 8;

/**
 * The product of a word's letters, from left to right, for generators of `degree` points.
 * Throws unless every item is a letter that names one of them.
 */
export function evaluateWord(
  generators: readonly Element[],
  degree: number,
  word: Iterable<Letter>,
  meter: Meter,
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
  const inverses: Element[] = [], product = identityPoints(degree), room = product.slice();
  // From the right, so that a letter costs only the points that it moves.
  for (let last = codes.length - 1, run; last >= 0; last -= run) {
    const code = codes[last], generator = generators[code >> 1];
    const element = code % 2 === 0 ? generator : inverses[code >> 1] ??= inverseOf(generator);
    for (run = 1; codes[last - run] === code;) run++;
    const cost = run * lengthOf(element);
    meter.work(Math.min(cost, SHORT_RUN * degree));
    if (cost > SHORT_RUN * degree) {
      multiplyOnLeft(powerOf(toDense(element, degree), BigInt(run)), product, room);
    } else for (let k = 0; k < run; k++) multiplyOnLeft(element, product, room);
  }
  return product;
}

function inverseOf(element: Element): Element {
  return isDense(element) ? invert(element) : { points: element.images, images: element.points };
}
