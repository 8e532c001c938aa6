// A suite with a right answer in every cell that has one.

import type { Suite } from "../../../bench/suite.ts";

export const suite: Suite = {
  name: "sums",
  description: "Adding up",
  tables: ({ quick, seed }) => [{
    title: "Sums <to n> | more",
    baseline: "loop",
    rows: () =>
      (quick ? [10] : [10, 1000]).map((n) => ({
        name: `sum(${n})`,
        expected: seed + n * (n + 1) / 2,
        entries: [
          {
            name: "loop",
            prepare: () => console.log("A suite may print."),
            run() {
              let sum = seed;
              for (let i = 1; i <= n; i++) sum += i;
              return sum;
            },
          },
          {
            name: "GAP",
            measure: () => ({
              kind: "measured",
              samples: [1000 * n, 2000 * n, 3000 * n],
              answer: seed + n * (n + 1) / 2,
            }),
          },
          { name: "slow", measure: () => ({ kind: "timeout", seconds: 2 }) },
          { name: "missing", measure: () => ({ kind: "absent", reason: "not installed" }) },
        ],
      })),
  }],
};
