// A suite in which each column but the first goes wrong in its own way.

import type { Suite } from "../../../bench/suite.ts";
import { Perm } from "../../../src/perm/mod.ts";

export const suite: Suite = {
  name: "faults",
  description: "Going wrong",
  tables: () => [{
    title: "Faults",
    baseline: "right",
    *rows() {
      yield {
        name: "swap",
        expected: Perm.from([1, 0]),
        entries: [
          { name: "right", run: () => Perm.from([1, 0]) },
          { name: "wrong", run: () => Perm.from([0, 1]) },
          { name: "throws", run: () => Perm.from([1, 1]) },
          { name: "wrong peer", measure: () => ({ kind: "measured", samples: [1], answer: 0 }) },
        ],
      };
      Deno.exit(3);
    },
  }],
};
