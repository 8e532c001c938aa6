import type { BMat16 } from "../../src/packed/mod.ts";
import type { Suite } from "../suite.ts";
import { PRODUCTS, TRANSPOSES } from "./bmat16_variants.ts";
import { BMAT16, BMAT8, COUNT, DEFINE, type Definition } from "./packed_inputs.ts";
import {
  type LazyRows,
  onEachStrategy,
  type Operation,
  single,
  singleWork,
  tableOf,
} from "./packed_rows.ts";

const ROWS: LazyRows = {
  "BMat8 product": single(BMAT8, (a, b) => a.mul(b), DEFINE.matrixProduct),
  "BMat8 transpose": single(BMAT8, (a) => a.transpose(), DEFINE.transpose),
  "BMat8 row space size": single(BMAT8, (a) => a.rowSpaceSize(), DEFINE.rowSpaceSize),
  "BMat16 product": single(BMAT16, (a, b) => a.mul(b), DEFINE.matrixProduct),
  "BMat16 product with a transpose": single(
    BMAT16,
    (a, b) => a.mulTransposed(b),
    DEFINE.productWithTranspose,
  ),
  "BMat16 transpose": single(BMAT16, (a) => a.transpose(), DEFINE.transpose),
};

/** A row with a column for each way, on the last strategy, which is the default. */
function ways(
  variants: Record<string, Operation<BMat16>>,
  definition: Definition,
): LazyRows[string] {
  return ({ seed }) => {
    const { expected, workOf } = singleWork(BMAT16, definition, seed);
    const entries = Object.entries(variants).map(([name, operation]) => ({
      ...onEachStrategy(workOf(operation)).at(-1)!,
      name,
    }));
    return { operations: COUNT, expected, entries };
  };
}

const WAYS: LazyRows = {
  "BMat16 product": ways(PRODUCTS, DEFINE.matrixProduct),
  "BMat16 transpose": ways(TRANSPOSES, DEFINE.transpose),
};

export const suite: Suite = {
  name: "bmat",
  description: "Operations on single boolean matrices, by strategy and by algorithm",
  tables: (context) => [
    tableOf("One matrix at a time; reference goes entry by entry", "reference", ROWS, context),
    tableOf("Algorithms, on the default strategy", "naive", WAYS, context),
  ],
};
