import { toRank } from "../common/bigint_checks.ts";

/**
 * The arrangements of one length, each written as a sequence of keys, in lexicographic order.
 *
 * Like items stand together in `items`, and their key is the position of the first of them.
 */
export interface Space<T> {
  readonly items: readonly T[];
  /** The key of each item. */
  readonly keys: Int32Array;
  readonly length: number;
  count(): bigint;
  /** The keys of the arrangement with a rank that is in range. */
  keysAt(rank: bigint): Int32Array;
}

/** Writes the items that `keys` stand for to `out`. Like items keep the order of the input. */
export function spell<T>(items: readonly T[], keys: Int32Array, out: T[], used: Int32Array): T[] {
  for (let i = 0; i < out.length; i++) used[keys[i]] = 0;
  for (let i = 0; i < out.length; i++) out[i] = items[keys[i] + used[keys[i]]++];
  return out;
}

/** The arrangement with a rank. Throws if there is none. */
export function arrangementAt<T>(space: Space<T>, rank: bigint | number, action: string): T[] {
  const { items, length } = space;
  const keys = space.keysAt(toRank(rank, space.count(), action));
  return spell(items, keys, items.slice(0, length), new Int32Array(items.length));
}

/** All n keys: those of the arrangement with a rank in range, then the rest in increasing order. */
export function stateAt<T>(space: Space<T>, rank: bigint): Int32Array {
  if (rank === 0n) return space.keys.slice();
  const chosen = space.keysAt(rank);
  const state = new Int32Array(space.keys.length);
  const used = new Int32Array(state.length);
  state.set(chosen);
  for (const key of chosen) used[key]++;
  let end = chosen.length;
  for (const key of space.keys) if (used[key]-- <= 0) state[end++] = key;
  return state;
}
