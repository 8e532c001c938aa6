import { Lazy } from "./lazy.ts";
import { type EnumerationOptions, readBound } from "./options.ts";
import { type Space, spell, stateAt } from "./space.ts";
import { stepKeys, swapKeys } from "./step.ts";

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

/** How many steps take three items from increasing to decreasing order. */
const TRIPLE_STEPS = 5;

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
  return new Cursor({ space, start, end, limit, isUniform }, state, items.slice(0, length));
}

/** The one implementation of {@linkcode PermutationCursor}. */
export class Cursor<T> implements PermutationCursor<T> {
  readonly #plan: Plan<T>;
  readonly #keys: Int32Array;
  readonly #buffer: T[];
  /** Scratch for `spell`. */
  readonly #used: Int32Array;
  /** How many arrangements the keys have been through, the present one included. */
  #visited = 0;
  /** How many steps the buffer is behind the keys. All of them move the last three items only. */
  #lag = 0;
  #isSpent = false;

  constructor(plan: Plan<T>, keys: Int32Array, buffer: T[]) {
    this.#plan = plan;
    this.#keys = keys;
    this.#buffer = buffer;
    this.#used = new Int32Array(keys.length);
  }

  get current(): readonly T[] {
    return this.#buffer;
  }

  // Five steps in six take the last three items through abc, acb, bac, bca, cab, cba. They need no
  // key and no search, and this method stays small enough to be inlined in the caller's loop.
  advance(): boolean {
    const lag = this.#lag;
    if (lag === 0) return this.#step();
    this.#lag = lag - 1;
    const buffer = this.#buffer;
    const last = buffer.length - 1;
    const y = buffer[last - 1], z = buffer[last];
    if (lag === 4) { // acb to bac
      buffer[last] = y;
      buffer[last - 1] = buffer[last - 2];
      buffer[last - 2] = z;
    } else if (lag === 2) { // bca to cab
      buffer[last] = buffer[last - 2];
      buffer[last - 1] = z;
      buffer[last - 2] = y;
    } else {
      buffer[last] = y;
      buffer[last - 1] = z;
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

    const last = keys.length - 1;
    const startsTriple = buffer.length > last && last >= 2 &&
      keys[last - 2] < keys[last - 1] && keys[last - 1] < keys[last];
    if (startsTriple && this.#visited + TRIPLE_STEPS <= limit) {
      swapKeys(keys, last - 2, last);
      this.#visited += TRIPLE_STEPS;
      this.#lag = TRIPLE_STEPS;
    }
    return true;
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
