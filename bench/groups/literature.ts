// Groups from the literature that are deep or wide: self-similar groups, p-groups, and linear
// groups over rings and of large degree.

import { type Prng, randomBelow, seededPrng } from "../../src/common/random.ts";
import { Perm } from "../../src/perm/mod.ts";
import { disguise, type Formula } from "./families.ts";

const range = (count: number) => [...Array(count).keys()];

/**
 * For each state, its permutation of the letters and its next states. The state "1" does nothing.
 */
export type Automaton = Record<string, readonly [readonly number[], string]>;

export const GRIGORCHUK: Automaton = {
  a: [[1, 0], "11"],
  b: [[0, 1], "ac"],
  c: [[0, 1], "ad"],
  d: [[0, 1], "1b"],
};
export const BASILICA: Automaton = { a: [[0, 1], "1b"], b: [[1, 0], "1a"] };
export const GUPTA_SIDKI: Automaton = {
  a: [[1, 2, 0], "111"],
  A: [[2, 0, 1], "111"],
  t: [[0, 1, 2], "aAt"],
};
export const HANOI: Automaton = {
  a: [[1, 0, 2], "11a"],
  b: [[2, 1, 0], "1b1"],
  c: [[0, 2, 1], "c11"],
};

/** A self-similar group, on one level of its tree. */
export function selfSimilar(states: Automaton, depth: number): Perm[] {
  const letters = Object.values(states)[0][0].length;
  function apply(name: string, word: number, left: number): number {
    if (name === "1" || left === 0) return word;
    const [images, next] = states[name], letter = word % letters;
    return images[letter] + letters * apply(next[letter], Math.floor(word / letters), left - 1);
  }
  return Object.keys(states).map((name) =>
    Perm.from(range(letters ** depth).map((word) => apply(name, word, depth)))
  );
}

/**
 * Random automorphisms of a rooted tree, whose vertices permute their children by one of `local`.
 */
export function treeElements(local: number[][], depth: number, count: number, prng: Prng): Perm[] {
  const element = (left: number): number[] =>
    left === 0
      ? [0]
      : local[randomBelow(local.length, prng)].flatMap((to) =>
        element(left - 1).map((x, _, part) => to * part.length + x)
      );
  return range(count).map(() => Perm.from(element(depth)));
}

type Move = (point: number[]) => number[];

/** The action on the orbits of some lists of numbers; undefined if they are more than `most`. */
export function onOrbit(
  starts: readonly number[][],
  moves: readonly Move[],
  most: number = Infinity,
): Perm[] | undefined {
  const points: number[][] = [], numbers = new Map<string, number>();
  const numberOf = (point: number[]): number => {
    const key = String(point);
    if (!numbers.has(key)) numbers.set(key, points.push(point) - 1);
    return numbers.get(key)!;
  };
  starts.forEach(numberOf);
  const images = moves.map((): number[] => []);
  for (const point of points) {
    if (points.length > most) return undefined;
    moves.forEach((move, i) => images[i].push(numberOf(move(point))));
  }
  return images.map((list) => Perm.from(list));
}

const shear = (i: number, m: number): Move => (v) => v.with(i, (v[i] + v[i + 1]) % m);
const turn = (m: number): Move => (v) => [...v.slice(1), v.length % 2 ? v[0] : (m - v[0]) % m];
const onVectors = (n: number, moves: Move[]) =>
  onOrbit([range(n).map((i) => +(i === n - 1))], moves)!;

/** SL(n, Z/m), on the vectors that are part of a basis. */
export function specialLinear(n: number, m: number): Perm[] {
  return onVectors(n, [shear(0, m), turn(m)]);
}

/** The same with the translations, on all vectors. */
export function affine(n: number, m: number): Perm[] {
  return onVectors(n, [shear(0, m), turn(m), (v) => v.with(0, (v[0] + 1) % m)]);
}

/** The upper unitriangular matrices of size n + 1, on the vectors that end in 1. */
export function unitriangular(n: number, m: number): Perm[] {
  return onVectors(n + 1, range(n).map((i) => shear(i, m)));
}

/** PSL(2, p), on the projective line. */
export function projectiveLine(p: number): Perm[] {
  const inverse = [p, 1];
  for (let x = 2; x < p; x++) inverse[x] = (p - Math.floor(p / x)) * inverse[p % x] % p;
  const shift = [...range(p).map((x) => (x + 1) % p), p];
  return [Perm.from(shift), Perm.from([p, ...inverse.slice(1).map((x) => p - x), 0])];
}

/** The order of SL(n, Z/p^e). */
function specialLinearOrder(n: number, p: bigint, e: number = 1): bigint {
  const overField = range(n).slice(1).reduce(
    (a, i) => a * p ** BigInt(i) * (p ** BigInt(i + 1) - 1n),
    1n,
  );
  return overField * p ** BigInt((e - 1) * (n * n - 1));
}

/** Generators, and the order by a formula or by GAP. */
const GROUPS: Record<string, readonly [() => Perm[], bigint]> = {
  "grigorchuk-9": [() => selfSimilar(GRIGORCHUK, 9), 2n ** 322n],
  "gupta-sidki-6": [() => selfSimilar(GUPTA_SIDKI, 6), 3n ** 163n],
  "hanoi-6": [() => selfSimilar(HANOI, 6), 2n ** 243n * 3n ** 364n],
  "binary-tree-9": [() => treeElements([[0, 1], [1, 0]], 9, 3, seededPrng(1)), 2n ** 494n],
  "unitriangular-12-2": [() => unitriangular(12, 2), 2n ** 78n],
  "sl2-mod-256": [() => specialLinear(2, 256), specialLinearOrder(2, 2n, 8)],
  "sl3-mod-30": [
    () => specialLinear(3, 30),
    specialLinearOrder(3, 2n) * specialLinearOrder(3, 3n) * specialLinearOrder(3, 5n),
  ],
  "sl14-2": [() => specialLinear(14, 2), specialLinearOrder(14, 2n)],
  "asl9-3": [() => affine(9, 3), 3n ** 9n * specialLinearOrder(9, 3n)],
  "psl2-1000003": [() => projectiveLine(1000003), specialLinearOrder(2, 1000003n) / 2n],
};

export const LITERATURE_NAMES: readonly string[] = Object.keys(GROUPS);

/** The group of a name, on shuffled points; undefined for any other name. */
export function literatureGroup(name: string): Formula & { isSolvable: boolean } | undefined {
  if (!Object.hasOwn(GROUPS, name)) return undefined;
  const [make, order] = GROUPS[name];
  // A group whose order has no prime but 2 and 3 is solvable, by Burnside; the others here are not.
  const isSolvable = 6n ** 1000n % order === 0n;
  return { ...disguise({ generators: make(), order }, 0, seededPrng(1)), isSolvable };
}
