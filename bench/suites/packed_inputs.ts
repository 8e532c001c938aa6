// The operands of the packed suites, and the definitions that check their results. Both are plain
// lists, so that no process runs a strategy other than the one that it times.

import { type Prng, randomBelow, seededPrng } from "../../src/common/random.ts";
import { BMat16, BMat8, Perm16, PPerm16, Transf16, Vec16 } from "../../src/packed/mod.ts";
import { Perm } from "../../src/perm/mod.ts";

/** How many operands a row has. They fit the cache. */
export const COUNT = 1024;

/** The lanes of a vector or a map, or the rows of a matrix. */
export type List = readonly number[];

/** A packed class, with a source of its contents. */
export interface Kind<T> {
  draw(prng: Prng): List;
  make(list: List): T;
}

const times = (count: number, item: (i: number) => number): number[] =>
  Array.from({ length: count }, (_, i) => item(i));

/** An entry is set with probability 1/4, so that a product is far from full. */
const sparseRows = (side: number) => (prng: Prng): List =>
  times(side, () => randomBelow(1 << side, prng) & randomBelow(1 << side, prng));

export const VEC16: Kind<Vec16> = {
  draw: (prng) => [...Vec16.random(256, { prng })],
  make: Vec16.from,
};
export const SMALL_VEC16: Kind<Vec16> = {
  draw: (prng) => [...Vec16.random(16, { prng })],
  make: Vec16.from,
};
export const PERM16: Kind<Perm16> = {
  draw: (prng) => [...Perm16.random(16, { prng })],
  make: Perm16.from,
};
export const PPERM16: Kind<PPerm16> = {
  draw: (prng) => [...PPerm16.random(16, { prng })],
  make: PPerm16.from,
};
export const TRANSF16: Kind<Transf16> = { draw: SMALL_VEC16.draw, make: Transf16.from };
export const BMAT8: Kind<BMat8> = { draw: sparseRows(8), make: BMat8.fromRows };
export const BMAT16: Kind<BMat16> = { draw: sparseRows(16), make: BMat16.fromRows };

/** The contents of the first and of the second operands. */
export function drawLists<T>(kind: Kind<T>, seed: number): [List[], List[]] {
  const prng = seededPrng(seed);
  const draw = (): List[] => Array.from({ length: COUNT }, () => kind.draw(prng));
  return [draw(), draw()];
}

/** A result as the definitions give it. */
export function plain(result: unknown): unknown {
  if (result instanceof BMat8 || result instanceof BMat16) return result.rows();
  return typeof result === "object" ? [...result as Iterable<number>] : result;
}

/** What an operation must give, from the contents of its operands. */
export type Definition = (x: List, y: List) => List | number;

const sum = (x: List): number => x.reduce((total, value) => total + value, 0);
const transpose = (x: List): List => x.map((_, i) => sum(x.map((row, j) => (row >> i & 1) << j)));
const matrixProduct = (x: List, y: List): List =>
  x.map((row) => y.reduce((union, other, k) => row >> k & 1 ? union | other : union, 0));

export const DEFINE = {
  sum,
  sort: (x) => x.toSorted((a, b) => a - b),
  argsort: (x) => Perm.argsort(x).toArray(),
  prefixSums: (x) => x.map((_, i) => sum(x.slice(0, i + 1)) % 256),
  prefixMax: (x) => x.map((_, i) => Math.max(...x.slice(0, i + 1))),
  min: (x, y) => x.map((value, i) => Math.min(value, y[i])),
  popcounts: (x) => x.map((value) => sum(times(8, (bit) => value >> bit & 1))),
  histogram: (x) => x.map((_, v) => x.filter((value) => value === v).length),
  product: (x, y) => x.map((image) => y[image] ?? PPerm16.UNDEFINED),
  inverse: (x) => x.map((_, i) => x.includes(i) ? x.indexOf(i) : PPerm16.UNDEFINED),
  imageSize: (x) => new Set(x).size,
  inversions: (x) => Perm.from(x).inversions(),
  lehmerCode: (x) => Perm.from(x).lehmerCode(),
  cycleCount: (x) => Perm.from(x).cycleCount(),
  transpose,
  matrixProduct,
  productWithTranspose: (x, y) => matrixProduct(x, transpose(y)),
  nonzeroRowCount: (x) => x.filter((row) => row !== 0).length,
  rowSpaceSize: (x) => new Set(matrixProduct(times(256, (choice) => choice), x)).size,
} satisfies Record<string, Definition>;
