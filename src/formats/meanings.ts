// What a value means where a permutation or generators are wanted.

import { Fault } from "./fault.ts";
import { type Reader, STOP } from "./reader.ts";
import { type Group, isTerm, type Literal, type Term, type Value } from "./values.ts";

/** The value as one permutation. A list of tuples or of number lists is its cycles. */
export function asTerm(reader: Reader, value: Value): Term {
  if (isTerm(value)) return value;
  if (value.kind !== "list") {
    const found = value.kind === "number" ? "a number" : "a group";
    throw new Fault(`expected a permutation but found ${found}`, value.at);
  }
  const kind = reader.format === "sympy" ? "loose" : "cycles";
  return { ...join(reader, value.items, kind, value.at), name: value.name };
}

/** Lists or tuples as the cycles of one permutation or, for `"numbers"`, as one list. */
export function join(
  reader: Reader,
  items: readonly Value[],
  kind: Literal["kind"],
  at: number,
): Literal {
  const start = reader.pointCount;
  reader.spend(items.length, at);
  for (const item of items) {
    if (item.kind === "list" && item.items.length === 0) continue;
    if (item.kind !== "numbers" && (item.kind !== "tuple" || kind === "numbers")) {
      throw new Fault("expected one cycle: a list within a list is one permutation", item.at);
    }
    if (item.isRunTogether) throw runTogetherFault(reader, item);
    reader.spend(item.end - item.start, at);
    const end = kind === "numbers" ? item.end - 1 : item.end;
    for (let i = item.start; i < end; i++) reader.push(reader.points[i], reader.offsets[i]);
  }
  if (kind === "numbers") reader.push(STOP, at);
  return reader.literal(kind, start, at);
}

/** The fault of `(123)(45)`. */
export function runTogetherFault(reader: Reader, { start, end }: Literal): Fault {
  const { points, offsets } = reader;
  // The first long point, unless zeros pad them all.
  const i = start + Math.max(points.subarray(start, end).findIndex((point) => point >= 10), 0);
  const reason = `(${reader.spell(i)}) is a single point; separate points by commas or spaces`;
  return new Fault(reason, offsets[i]);
}

/** The generators among values, where each list stands for its items. */
export function asGenerators(reader: Reader, values: readonly Value[]): Term[] {
  const terms: Term[] = [];
  for (const value of values) {
    if (value.kind === "list" || value.kind === "group") {
      reader.spend(value.items.length * 8, value.at);
      for (const item of value.items) terms.push(asTerm(reader, item));
    } else {
      terms.push(asTerm(reader, value));
    }
  }
  const lists = values.filter((value) => value.kind === "list");
  const doubtful = lists.find(({ items }) =>
    items.length > 1 && items.every((item) => item.kind === "tuple" && item.name === undefined)
  );
  if (doubtful && lists.length > 1) {
    const remedy = "put brackets round all the lists to make each one permutation, or merge them";
    throw new Fault(`this list may be one permutation or several; ${remedy}`, doubtful.at);
  }
  return terms;
}

/** The group that the values generate, on `degree` points if that is stated. */
export function asGroup(
  reader: Reader,
  values: readonly Value[],
  at: number,
  degree?: number,
): Group {
  const items = asGenerators(reader, values);
  if (degree === undefined) return { kind: "group", at, items, size: 0 };
  reader.checkDegree(degree, at);
  return {
    kind: "group",
    at,
    items: items.map((item) => sized(reader, item, degree)),
    size: degree,
  };
}

/** The same permutation, with a stated degree. */
export function sized(reader: Reader, term: Term, degree: number): Term {
  reader.checkDegree(degree, term.at);
  return { ...reader.operation("sized", [term], term.at, degree), name: term.name };
}
