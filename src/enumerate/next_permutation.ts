import {
  type Comparator,
  naturalOrder,
  stepLexicographic,
  strictComparator,
} from "../common/lexicographic.ts";
import { checkSequence, type MutableArrayLike } from "../common/sequences.ts";

function step<T>(
  items: string | MutableArrayLike<T>,
  direction: 1 | -1,
  compare: Comparator<T> | undefined,
): boolean | string | undefined {
  if (typeof items === "string") {
    const characters = [...items];
    return step(characters as T[], direction, compare) ? characters.join("") : undefined;
  }
  const action = direction === 1 ? "find the next permutation" : "find the previous permutation";
  checkSequence(items, action);
  const order = compare === undefined ? naturalOrder : strictComparator(compare, action);
  return stepLexicographic(items, direction, order);
}

/**
 * The next string of the same code points in lexicographic order, or undefined after the last.
 * O(n).
 */
export function nextPermutation(text: string, compare?: Comparator<string>): string | undefined;
/**
 * Rearranges an array or a typed array into the next distinct arrangement in lexicographic order.
 * The last is left as it is, and the result is then false. At most O(n).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { nextPermutation } from "@schreier/core";
 *
 * const items = [1, 2, 10];
 * assertEquals([nextPermutation(items), items], [true, [1, 10, 2]]);
 * assertEquals(nextPermutation("gfg"), "ggf");
 * ```
 *
 * @param compare Default: `<` on numbers and bigints (NaN last), strings, booleans or dates.
 * @throws {TypeError} If items of other or mixed kinds are compared without a comparator, or the
 * comparator does not return a number.
 */
export function nextPermutation<T>(items: MutableArrayLike<T>, compare?: Comparator<T>): boolean;
export function nextPermutation<T>(
  items: string | MutableArrayLike<T>,
  compare?: Comparator<T>,
): boolean | string | undefined {
  return step(items, 1, compare);
}

/**
 * The previous string of the same code points in lexicographic order, or undefined before the
 * first. O(n).
 */
export function prevPermutation(text: string, compare?: Comparator<string>): string | undefined;
/**
 * Undoes {@linkcode nextPermutation}. The first arrangement is left as it is, and the result is
 * then false. At most O(n).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { prevPermutation } from "@schreier/core";
 *
 * const items = [2, 1, 1];
 * assertEquals([prevPermutation(items), items], [true, [1, 2, 1]]);
 * assertEquals(prevPermutation("abc"), undefined);
 * ```
 *
 * @throws {TypeError} As {@linkcode nextPermutation} does.
 */
export function prevPermutation<T>(items: MutableArrayLike<T>, compare?: Comparator<T>): boolean;
export function prevPermutation<T>(
  items: string | MutableArrayLike<T>,
  compare?: Comparator<T>,
): boolean | string | undefined {
  return step(items, -1, compare);
}
