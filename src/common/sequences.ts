import { show } from "./checks.ts";

/** An array or a typed array that may be written to. */
export interface MutableArrayLike<T> {
  /** The number of items. */
  readonly length: number;
  /** The item at a position. */
  [position: number]: T;
}

/** Whether `value` is an array or a typed array. */
export function isSequence(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Throws unless `value` is an array or a typed array. */
export function checkSequence(value: unknown, action: string): void {
  if (!isSequence(value)) {
    throw new TypeError(`Cannot ${action}: ${show(value)} is not an array or a typed array`);
  }
}

/** Whether `value` can be spread. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function";
}

/** The items in a new array. Throws unless they are iterable. */
export function copyItems<T>(items: Iterable<T>, action: string): T[] {
  if (!isIterable(items)) throw new TypeError(`Cannot ${action}: ${show(items)} is not iterable`);
  return [...items];
}

/** The items for reading by position, copied only when they have to be. */
export function viewItems<T>(items: Iterable<T>, action: string): ArrayLike<T> {
  return isSequence(items) ? items as ArrayLike<T> : copyItems(items, action);
}

/** Exchanges the items at two positions. */
export function swapItems<T>(items: MutableArrayLike<T>, i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

/** Sorts the numbers from `start` up to `end`. For a few dozen, this is quicker than `sort`. */
export function insertionSort(items: MutableArrayLike<number>, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const item = items[i];
    let place = i;
    for (; place > start && items[place - 1] > item; place--) items[place] = items[place - 1];
    items[place] = item;
  }
}

/** Reverses the items from position `start` on. */
export function reverseFrom<T>(items: MutableArrayLike<T>, start: number): void {
  for (let i = start, j = items.length - 1; i < j; i++, j--) swapItems(items, i, j);
}
