// SchreierSims with elements that are no permutations: invertible matrices over GF(p), acting on
// row vectors. Prints the order of the general linear group GL(n, p).
//
//   deno run examples/matrix_group.ts [N] [P]

import { type GroupTraits, SchreierSims } from "@schreier/core/group";

/** Rows of entries from 0 to p - 1. */
export type Matrix = number[][];

/**
 * The traits of n × n matrices modulo the prime p. Points must serve as keys of a Map, so a vector
 * is the number whose digits in base p, lowest first, are its entries.
 */
export function matrixTraits(n: number, p: number): GroupTraits<Matrix> {
  const indices = Array.from({ length: n }, (_, i) => i);
  const identity = () => indices.map((i) => indices.map((j) => Number(i === j)));
  const entry = (row: number[], matrix: Matrix, j: number) =>
    row.reduce((sum, x, k) => sum + x * matrix[k][j], 0) % p;
  return {
    degree: n,
    degreeOf: (matrix) => matrix.length,
    identity,
    mulInto(a, b, target) {
      for (const i of indices) for (const j of indices) target[i][j] = entry(a[i], b, j);
      return target;
    },
    inverse(matrix) {
      // Gauss-Jordan elimination turns [matrix | 1] into [1 | inverse].
      const rows = identity().map((row, i) => [...matrix[i], ...row]);
      for (const j of indices) {
        const at = rows.findIndex((row, i) => i >= j && row[j] !== 0);
        if (at < 0) throw new RangeError("Cannot invert a matrix: it is singular");
        let scale = 1;
        while (scale * rows[at][j] % p !== 1) scale++;
        const pivot = rows[at].map((x) => x * scale % p);
        rows[at] = rows[j];
        for (const i of indices) {
          rows[i] = i === j ? pivot : rows[i].map((x, k, row) => (x + (p - row[j]) * pivot[k]) % p);
        }
      }
      return rows.map((row) => row.slice(n));
    },
    equals: (a, b) => a.every((row, i) => row.every((x, j) => x === b[i][j])),
    act(point, matrix) {
      const vector = indices.map((i) => Math.floor(point / p ** i) % p);
      return indices.reduce((sum, j) => sum + entry(vector, matrix, j) * p ** j, 0);
    },
    // Only the identity fixes a whole basis, so no other vector is needed as a base point.
    domain: () => indices.map((i) => p ** i),
    isPoint: (value) => Number.isInteger(value) && value >= 0 && value < p ** n,
  };
}

/** GL(n, p), which the elementary matrices generate: each differs from 1 in a single entry. */
export function generalLinearGroup(n: number, p: number): SchreierSims<Matrix> {
  const group = new SchreierSims(matrixTraits(n, p));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      for (let value = 1; value < p; value++) {
        const matrix = group.identity();
        matrix[i][j] = value;
        group.addGenerator(matrix);
      }
    }
  }
  return group;
}

function isPrime(p: number): boolean {
  for (let divisor = 2; divisor * divisor <= p; divisor++) if (p % divisor === 0) return false;
  return Number.isInteger(p) && p >= 2;
}

if (import.meta.main) {
  const [n = 4, p = 3] = Deno.args.map(Number);
  if (!(Number.isInteger(n) && n >= 1 && p ** n <= 1e5 && isPrime(p))) {
    console.error("Give a dimension N of at least 1 and a prime P, with P^N at most 100000");
    Deno.exit(2);
  }
  const group = generalLinearGroup(n, p);
  console.log(`GL(${n},${p}) has order ${group.size()}`);
}
