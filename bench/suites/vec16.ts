import type { Suite } from "../suite.ts";
import { DEFINE, SMALL_VEC16, VEC16 } from "./packed_inputs.ts";
import { type LazyRows, SHARED_LOOP, single, tableOf } from "./packed_rows.ts";

const ROWS: LazyRows = {
  "sort": single(VEC16, (a) => a.sort(), DEFINE.sort),
  "argsort": single(VEC16, (a) => a.argsort(), DEFINE.argsort),
  "prefix sums": single(VEC16, (a) => a.prefixSums(), DEFINE.prefixSums),
  "prefix max": single(VEC16, (a) => a.prefixMax(), DEFINE.prefixMax),
  "sum": single(VEC16, (a) => a.sum(), DEFINE.sum),
  "lane-wise min": single(VEC16, (a, b) => a.min(b), DEFINE.min),
  "popcounts": single(VEC16, (a) => a.popcounts(), DEFINE.popcounts),
  "shuffle": single(SMALL_VEC16, (a, b) => b.shuffle(a), DEFINE.product),
  "histogram": single(SMALL_VEC16, (a) => a.histogram(), DEFINE.histogram, SHARED_LOOP),
};

export const suite: Suite = {
  name: "vec16",
  description: "Operations on single vectors of 16 bytes, by strategy",
  tables: (context) => [tableOf("One Vec16 at a time", "reference", ROWS, context)],
};
