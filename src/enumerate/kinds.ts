import { show } from "../common/checks.ts";
import { type Comparator, strictComparator } from "../common/lexicographic.ts";
import { copyItems } from "../common/sequences.ts";

/** Items sorted into kinds of like ones. */
export interface Kinds<T> {
  /** For each kind in order, the positions of its items, increasing. */
  readonly positions: readonly (readonly number[])[];
  /** The kind of a value, if it has one. */
  find(value: T): number | undefined;
}

/** The kinds by `compare`, or without it as in a `Set` and in order of first appearance. */
export function sortIntoKinds<T>(
  items: readonly T[],
  compare: Comparator<T> | undefined,
  action: string,
): Kinds<T> {
  return compare === undefined ? kindsByEquality(items) : kindsByOrder(items, compare, action);
}

function kindsByEquality<T>(items: readonly T[]): Kinds<T> {
  const positions: number[][] = [];
  const kinds = new Map<T, number>();
  items.forEach((item, position) => {
    const kind = kinds.get(item);
    if (kind === undefined) kinds.set(item, positions.push([position]) - 1);
    else positions[kind].push(position);
  });
  return { positions, find: (value) => kinds.get(value) };
}

function kindsByOrder<T>(items: readonly T[], compare: Comparator<T>, action: string): Kinds<T> {
  const order = strictComparator(compare, action);
  const positions: number[][] = [];
  for (const position of [...items.keys()].sort((i, j) => order(items[i], items[j]))) {
    const kind = positions.at(-1);
    if (kind !== undefined && order(items[kind[0]], items[position]) === 0) kind.push(position);
    else positions.push([position]);
  }
  const find = (value: T): number | undefined => {
    for (let low = 0, high = positions.length; low < high;) {
      const middle = (low + high) >>> 1;
      const sign = order(value, items[positions[middle][0]]);
      if (sign === 0) return middle;
      if (sign < 0) high = middle;
      else low = middle + 1;
    }
  };
  return { positions, find };
}

/** The kind of each item of an arrangement. Throws unless the items can supply them all. */
export function kindsOf<T>(arrangement: Iterable<T>, kinds: Kinds<T>, action: string): number[] {
  const stock = kinds.positions.map((kind) => kind.length);
  return copyItems(arrangement, action).map((value, position) => {
    const kind = kinds.find(value);
    if (kind !== undefined && stock[kind]-- > 0) return kind;
    const fault = kind === undefined ? "is not among" : "stands more often than in";
    const subject = `${show(value)} at position ${position}`;
    throw new RangeError(`Cannot ${action}: ${subject} ${fault} the items`);
  });
}
