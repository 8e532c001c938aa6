import { checkInteger } from "../common/checks.ts";
import { copyItems, swapItems } from "../common/sequences.ts";
import { Lazy } from "./lazy.ts";

/** An arrangement, and how it was reached from the one before. */
export interface PlainChange<T> {
  /** The items, in a new array. */
  readonly arrangement: T[];
  /** The neighbouring positions that were exchanged; undefined for the first arrangement. */
  readonly swap: [number, number] | undefined;
}

/** Knuth's Algorithm 7.2.1.2P: item j sweeps to and fro across the j items before it. */
class Swaps extends Lazy<number> {
  /** How many of the earlier items stand to the right of each. */
  readonly #passed: Int32Array;
  /** 1 while an item moves left, and -1 while it moves right. */
  readonly #direction: Int8Array;
  #isSpent = false;

  constructor(itemCount: number) {
    super();
    this.#passed = new Int32Array(itemCount);
    this.#direction = new Int8Array(itemCount).fill(1);
  }

  /** Moves the last item that has not finished its sweep. Returns the left position, or -1. */
  #move(): number {
    const passed = this.#passed, direction = this.#direction;
    let parkedLeft = 0;
    for (let item = passed.length - 1; item > 0; item--) {
      const before = passed[item], after = before + direction[item];
      if (after >= 0 && after <= item) {
        passed[item] = after;
        return parkedLeft + item - Math.max(before, after);
      }
      if (after > item) parkedLeft++;
      direction[item] = -direction[item];
    }
    return -1;
  }

  next(): IteratorResult<number> {
    const left = this.#isSpent ? -1 : this.#move();
    const done = this.#isSpent = left < 0;
    return { value: done ? undefined : left, done } as IteratorResult<number>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/**
 * The n! - 1 swaps of {@linkcode plainChanges} alone, for updating state of your own: each number
 * i says to exchange positions i and i + 1. Amortised O(1) each.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { plainChangeSwaps } from "@schreier/core";
 *
 * assertEquals([...plainChangeSwaps(3)], [1, 0, 1, 0, 1]);
 * ```
 *
 * @throws {RangeError} Unless `itemCount` is an integer from 0 to 2^31.
 */
export function plainChangeSwaps(itemCount: number): IteratorObject<number, undefined> {
  checkInteger(itemCount, 0, 2 ** 31, "list plain changes", "the number of items");
  return new Swaps(itemCount);
}

/**
 * Every arrangement of the items, lazily, each differing from the one before by a swap of
 * neighbours (the order of Steinhaus, Johnson and Trotter). The items are copied at once. O(n) each.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { plainChanges } from "@schreier/core";
 *
 * const [first, second] = plainChanges([1, 2, 3]);
 * assertEquals(first, { arrangement: [1, 2, 3], swap: undefined });
 * assertEquals(second, { arrangement: [1, 3, 2], swap: [1, 2] });
 * ```
 *
 * @throws {TypeError} If the items are not iterable.
 */
export function plainChanges<T>(items: Iterable<T>): IteratorObject<PlainChange<T>, undefined> {
  return ringChanges(copyItems(items, "list plain changes"));
}

function* ringChanges<T>(items: T[]): IteratorObject<PlainChange<T>, undefined> {
  yield { arrangement: items.slice(), swap: undefined };
  for (const left of new Swaps(items.length)) {
    swapItems(items, left, left + 1);
    yield { arrangement: items.slice(), swap: [left, left + 1] };
  }
}
