import { countMatrices, countTransformations } from "../../examples/monoid.ts";
import type { Suite } from "../suite.ts";
import { type LazyRows, onEachStrategy, tableOf } from "./packed_rows.ts";

/** The size for dimension 4, which the example's test finds by a plain search. */
const MATRICES = 63904;

function row(expected: number, run: () => number): LazyRows[string] {
  return () => ({ expected, note: `${expected} elements`, entries: onEachStrategy({ run }) });
}

export const suite: Suite = {
  name: "monoid",
  description: "Enumerating a monoid from its generators, as examples/monoid.ts does",
  tables(context) {
    const n = context.quick ? 6 : 7;
    const rows = {
      [`transformations of ${n} points`]: row(n ** n, () => countTransformations(n)),
      "boolean matrices of dimension 4": row(MATRICES, () => countMatrices(4)),
    };
    return [tableOf("The whole search, with its hash set", "reference", rows, context)];
  },
};
