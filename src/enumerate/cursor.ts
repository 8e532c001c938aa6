import { Lazy } from "./lazy.ts";
import { type EnumerationOptions, readBound } from "./options.ts";
import { type Space, spell, stateAt } from "./space.ts";
import { reverseKeys, stepKeys } from "./step.ts";

/**
 * An enumeration that recycles one array. It starts before its first arrangement. Iterating over
 * it advances it and gives that same array each time, so copy what you want to keep.
 */
export interface PermutationCursor<T> extends IterableIterator<readonly T[]> {
  /** The recycled array: valid once `advance` has returned true. Do not write to it. */
  readonly current: readonly T[];
  /** Moves to the next arrangement, or returns false if none remains. Allocates nothing. */
  advance(): boolean;
  /** How many more times `advance` will return true. The first call may count the arrangements. */
  remaining(): bigint;
  /** A cursor at the same place that moves independently. O(n). */
  clone(): PermutationCursor<T>;
  /**
   * What remains, as options that survive JSON. To resume, pass them with the same items (and
   * comparator) to the function that made this cursor.
   */
  save(): { length: number; start: string; end: string };
}

/** What never changes in a cursor, and is shared by its clones. */
interface Plan<T> {
  readonly space: Space<T>;
  readonly start: bigint;
  /** Undefined for "to the last", so that nothing is counted unless someone asks. */
  readonly end: bigint | undefined;
  /** At most how many arrangements to give. Inexact from 2^53, which no run reaches. */
  readonly limit: number;
  /** Whether like items are identical, so that a key alone says which item stands there. */
  readonly isUniform: boolean;
}

/**
 * The arrangements of 0 to 4 in lexicographic order, a hexadecimal digit for each. The first cursor
 * lists them, so that importing the library does not.
 */
const ORDERS_OF_FIVE: number[] = [];

function listOrdersOfFive(): void {
  const keys = Int32Array.of(0, 1, 2, 3, 4);
  do {
    ORDERS_OF_FIVE.push(keys.reduce((order, key) => order << 4 | key));
  } while (stepKeys(keys, keys.length) >= 0);
}

/** A cursor over the range of ranks that the options ask for. */
export function openCursor<T>(
  space: Space<T>,
  options: EnumerationOptions,
  action: string,
): Cursor<T> {
  const { items, keys, length } = space;
  let start = options.start === undefined ? 0n : readBound(options.start, 0n, action, "start");
  let end = options.end === undefined ? undefined : readBound(options.end, start, action, "end");
  if (start > 0n || end !== undefined || length > items.length) {
    const count = space.count();
    if (end === undefined || end > count) end = count;
    if (start > end) start = end;
  }
  const limit = end === undefined ? Infinity : Number(end - start);
  const isUniform = items.every((item, i) => Object.is(item, items[keys[i]]));
  const state = stateAt(space, limit === 0 ? 0n : start);
  if (ORDERS_OF_FIVE.length === 0) listOrdersOfFive();
  return new Cursor({ space, start, end, limit, isUniform }, state, items.slice(0, length));
}

/** The one implementation of {@linkcode PermutationCursor}. */
export class Cursor<T> implements PermutationCursor<T> {
  readonly #plan: Plan<T>;
  readonly #keys: Int32Array;
  readonly #buffer: T[];
  /** Scratch for `spell`. */
  readonly #used: Int32Array;
  readonly #isPartial: boolean;
  /** What a run deals out: the last five items or, if some are unused, those and the last used. */
  #tail: T[];
  /** How many arrangements the keys have been through, the present one included. */
  #visited = 0;
  /** How many steps the buffer is behind the keys: what is left of a run. */
  #lag = 0;
  #isSpent = false;

  constructor(plan: Plan<T>, keys: Int32Array, buffer: T[]) {
    this.#plan = plan;
    this.#keys = keys;
    this.#buffer = buffer;
    this.#used = new Int32Array(keys.length);
    this.#isPartial = buffer.length < keys.length;
    const first = this.#isPartial ? buffer.length - 1 : keys.length - 5;
    this.#tail = first < 0 ? [] : plan.space.items.slice(first);
  }

  get current(): readonly T[] {
    return this.#buffer;
  }

  // Most steps are part of a run, which only deals out the tail. They need no key and no search,
  // and this method stays small enough to be inlined in the caller's loop.
  advance(): boolean {
    const lag = this.#lag;
    if (lag === 0) return this.#step();
    this.#lag = lag - 1;
    const buffer = this.#buffer, tail = this.#tail;
    const last = buffer.length - 1;
    if (this.#isPartial) {
      buffer[last] = tail[tail.length - lag];
    } else if ((lag & 1) === 1) {
      // Every other step only swaps the last two.
      const item = buffer[last];
      buffer[last] = buffer[last - 1];
      buffer[last - 1] = item;
    } else {
      const order = ORDERS_OF_FIVE[120 - lag];
      buffer[last - 4] = tail[order >> 16];
      buffer[last - 3] = tail[order >> 12 & 7];
      buffer[last - 2] = tail[order >> 8 & 7];
      buffer[last - 1] = tail[order >> 4 & 7];
      buffer[last] = tail[order & 7];
    }
    return true;
  }

  #step(): boolean {
    const { space: { items }, limit, isUniform } = this.#plan;
    const keys = this.#keys, buffer = this.#buffer;
    if (this.#isSpent || this.#visited >= limit) return false;
    const changed = this.#visited === 0 ? 0 : stepKeys(keys, buffer.length);
    if (changed < 0) {
      this.#isSpent = true;
      return false;
    }
    this.#visited++;
    if (isUniform) {
      for (let i = changed; i < buffer.length; i++) buffer[i] = items[keys[i]];
    } else {
      spell(items, keys, buffer, this.#used);
    }

    if (isUniform && this.#tail.length > 1) this.#startRun();
    return true;
  }

  /** If the keys of the tail increase strictly, takes them to the end of their run at once. */
  #startRun(): void {
    const keys = this.#keys, tail = this.#tail, { space: { items }, limit } = this.#plan;
    const first = keys.length - tail.length, last = keys.length - 1;
    const steps = this.#isPartial ? tail.length - 1 : 119;
    for (let i = first; i < last; i++) if (keys[i] >= keys[i + 1]) return;
    if (this.#visited + steps > limit) return;
    for (let i = first; i <= last; i++) tail[i - first] = items[keys[i]];
    // The run ends with the largest key in the last place used, or with the five decreasing.
    reverseKeys(keys, first);
    if (this.#isPartial) reverseKeys(keys, first + 1);
    this.#visited += steps;
    this.#lag = steps;
  }

  #nextRank(): bigint {
    return this.#plan.start + BigInt(this.#visited - this.#lag);
  }

  #endRank(): bigint {
    return this.#plan.end ?? this.#plan.space.count();
  }

  remaining(): bigint {
    return this.#endRank() - this.#nextRank();
  }

  clone(): PermutationCursor<T> {
    const clone = new Cursor(this.#plan, this.#keys.slice(), this.#buffer.slice());
    clone.#visited = this.#visited;
    clone.#lag = this.#lag;
    clone.#tail = this.#tail.slice();
    clone.#isSpent = this.#isSpent;
    return clone;
  }

  save(): { length: number; start: string; end: string } {
    const { length } = this.#plan.space;
    return { length, start: String(this.#nextRank()), end: String(this.#endRank()) };
  }

  next(): IteratorResult<readonly T[]> {
    const done = !this.advance();
    return { value: done ? undefined : this.#buffer, done } as IteratorResult<readonly T[]>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** A copy of each arrangement of a cursor. A class, for engines do not inline generators. */
export class Copies<T> extends Lazy<T[]> {
  readonly #cursor: PermutationCursor<T>;

  constructor(cursor: PermutationCursor<T>) {
    super();
    this.#cursor = cursor;
  }

  next(): IteratorResult<T[]> {
    const done = !this.#cursor.advance();
    // The result is made in one place, so that escape analysis can remove it from a for-of loop.
    return { value: done ? undefined : this.#cursor.current.slice(), done } as IteratorResult<T[]>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
