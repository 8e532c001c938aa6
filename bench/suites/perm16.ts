import type { Suite } from "../suite.ts";
import { DEFINE, PERM16, PPERM16, TRANSF16 } from "./packed_inputs.ts";
import { type LazyRows, SHARED_LOOP, single, tableOf } from "./packed_rows.ts";

const ROWS: LazyRows = {
  "Perm16 product": single(PERM16, (a, b) => a.mul(b), DEFINE.product),
  "Perm16 inverse": single(PERM16, (a) => a.inverse(), DEFINE.inverse, SHARED_LOOP),
  "Perm16 inversions": single(PERM16, (a) => a.inversions(), DEFINE.inversions),
  "Perm16 Lehmer code": single(PERM16, (a) => a.lehmerCode(), DEFINE.lehmerCode),
  "Perm16 cycle count": single(PERM16, (a) => a.cycleCount(), DEFINE.cycleCount, SHARED_LOOP),
  "Transf16 product": single(TRANSF16, (a, b) => a.mul(b), DEFINE.product),
  "Transf16 image size": single(TRANSF16, (a) => a.imageSize(), DEFINE.imageSize, SHARED_LOOP),
  "PPerm16 product": single(PPERM16, (a, b) => a.mul(b), DEFINE.product),
  "PPerm16 inverse": single(PPERM16, (a) => a.inverse(), DEFINE.inverse, SHARED_LOOP),
};

export const suite: Suite = {
  name: "perm16",
  description: "Operations on single maps of 16 points, by strategy",
  tables: (context) => [tableOf("One map at a time", "reference", ROWS, context)],
};
