// The cycle index, multiplied out.

import type { Job } from "../../chain/chain.ts";
import { fewestClasses } from "./classes.ts";
import { type Algebra, type CycleIndexTerm, termsByClasses, timesCycleSum } from "./cycle_sum.ts";
import type { CycleType } from "./cycle_type.ts";
import type { Decomposed } from "./decomposition.ts";

type Polynomial = Map<string, { readonly cycles: CycleType; elements: bigint }>;

/** About the bytes of a term, with its share of the sums on the way. */
const TERM_BYTES = 1000;

/** Fresh terms, with more short cycles first. */
export function termsOf(group: Decomposed, job: Job): CycleIndexTerm[] {
  const { meter } = job;
  const fit = (terms: number): void => meter.fit(terms * TERM_BYTES);
  const algebra: Algebra<Polynomial> = {
    times(value, length, exponent) {
      if (exponent === 0) return value;
      const product: Polynomial = new Map();
      for (const term of value.values()) {
        meter.work(100 * term.cycles.length + 100);
        const before = term.cycles.find(([other]) => other === length)?.[1] ?? 0;
        const cycles = term.cycles.filter(([other]) => other !== length);
        cycles.push([length, before + exponent]);
        product.set(cycles.sort((a, b) => a[0] - b[0]).join(" "), { ...term, cycles });
      }
      return product;
    },
    add(sum = new Map(), value, factor) {
      meter.work(50 * value.size);
      for (const [key, { cycles, elements }] of value) {
        sum.set(key, { cycles, elements: (sum.get(key)?.elements ?? 0n) + factor * elements });
      }
      fit(sum.size);
      return sum;
    },
  };
  if (group.kind === "giant") fit(Math.floor(fewestClasses(group)));
  const one: Polynomial = new Map([["", { cycles: [], elements: 1n }]]);
  const terms = group.kind === "product" || group.kind === "wreath"
    ? timesCycleSum(group, one, algebra, job).values()
    : termsByClasses(group, job);
  return Array.from(terms, ({ cycles, elements }) => (
    { cycles: cycles.map(([length, count]): CycleType[0] => [length, count]), elements }
  )).sort(compareTerms);
}

function compareTerms({ cycles: a }: CycleIndexTerm, { cycles: b }: CycleIndexTerm): number {
  const i = a.findIndex(([length, count], i) => length !== b[i][0] || count !== b[i][1]);
  return i < 0 ? 0 : a[i][0] - b[i][0] || b[i][1] - a[i][1];
}
