// Definitions on plain arrays, and a way to run a suite on each strategy.

import { afterEach, beforeEach, describe } from "@std/testing/bdd";
import { getStrategy, setStrategy } from "@schreier/core";

export const STRATEGIES = ["reference", "swar", "simd"];

export function describeOnEachStrategy(name, suite) {
  const initial = getStrategy();
  for (const strategy of STRATEGIES) {
    describe(`${name} on ${strategy}`, () => {
      beforeEach(() => setStrategy(strategy));
      afterEach(() => setStrategy(initial));
      suite();
    });
  }
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const POINTS = times(16, (i) => i);
export const maskOf = (points) => points.reduce((mask, point) => mask | 1 << point, 0);
export const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

export function lexicographic(a, b) {
  const i = a.findIndex((value, i) => value !== b[i]);
  return i < 0 ? 0 : a[i] < b[i] ? -1 : 1;
}

export const matrixProduct = (a, b) =>
  a.map((row) => b.map((_, j) => row.some((entry, k) => entry && b[k][j])));
export const transposeOf = (a) => a.map((_, i) => a.map((row) => row[i]));

/** Entries of a density that varies with `round`, so that products are neither full nor empty. */
export function randomEntries(side, round, prng) {
  const density = [0.05, 0.12, 0.25, 0.5, 0.9][round % 5];
  return times(side, () => times(side, () => prng() < density));
}
