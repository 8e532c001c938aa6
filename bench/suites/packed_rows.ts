// What the packed suites share: a column for each strategy, and rows of single values.

import { availableStrategies, setStrategy } from "../../src/kernels/mod.ts";
import type { Context, LocalEntry, Row, Table } from "../suite.ts";
import { COUNT, type Definition, drawLists, type Kind, plain } from "./packed_inputs.ts";

/** The note of a row for which no word-parallel method beats the definition. */
export const SHARED_LOOP = "swar shares the plain loop";

/** Rows that are not made until they are wanted, by name. */
export type LazyRows = Record<string, (context: Context) => Omit<Row, "name">>;

/** A table of the wanted rows. */
export function tableOf(title: string, baseline: string, rows: LazyRows, context: Context): Table {
  return {
    title,
    baseline,
    *rows() {
      for (const [name, make] of Object.entries(rows)) {
        if (context.wants(name)) yield { name, ...make(context) };
      }
    },
  };
}

/** The same work on each strategy that can run here. */
export function onEachStrategy(work: Pick<LocalEntry, "run" | "answer">): LocalEntry[] {
  return availableStrategies().map((name) => ({ name, prepare: () => setStrategy(name), ...work }));
}

/** An operation on one or two values. */
export type Operation<T> = (a: T, b: T) => unknown;

/** A row's operands, as the work of applying any operation to them and keeping each result. */
export function singleWork<T>(kind: Kind<T>, definition: Definition, seed: number) {
  const [xs, ys] = drawLists(kind, seed);
  const a = xs.map(kind.make), b = ys.map(kind.make), results = new Array<unknown>(COUNT);
  const workOf = (operation: Operation<T>): Pick<LocalEntry, "run" | "answer"> => ({
    run() {
      for (let i = 0; i < COUNT; i++) results[i] = operation(a[i], b[i]);
      return results;
    },
    answer: () => results.map(plain),
  });
  return { expected: xs.map((x, i) => definition(x, ys[i])), workOf };
}

/** A row of one operation on single values, on each strategy. */
export function single<T>(
  kind: Kind<T>,
  operation: Operation<T>,
  definition: Definition,
  note?: string,
): LazyRows[string] {
  return ({ seed }) => {
    const { expected, workOf } = singleWork(kind, definition, seed);
    return { operations: COUNT, expected, note, entries: onEachStrategy(workOf(operation)) };
  };
}
