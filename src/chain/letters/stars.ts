// Points that are made of letters, as sets, tuples and cells of a grid are, show it in the lengths of
// suborbits: the more letters a point shares with α, the shorter its orbit under the stabiliser of α.
// So if β is α with the letter a replaced by x, the points that are closer to α than to β are those
// with a and without x. A few choices of x give the star of a: all points that have it.
//
// That is only a guess. What is used is the orbit of that set, which the group permutes whatever it is.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { compareLists } from "../../common/lexicographic.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import { seededPrng, shuffleFirst } from "../../common/random.ts";
import { insertionSort } from "../../common/sequences.ts";
import { UnionFind } from "../../common/union_find.ts";
import type { Meter } from "../../common/meter.ts";
import { findBlockSystems } from "../queries/blocks.ts";
import { findOrbits } from "../queries/orbits.ts";
import type { Viewpoint } from "./viewpoint.ts";

/** An orbit of stars, numbered in lexicographic order. */
export interface Family {
  readonly count: number;
  /** Each point is in this many stars. Their numbers stand in `letters`, in the order of `roles`. */
  readonly width: number;
  readonly letters: Int32Array;
  /** Ascending. The stabiliser of a point permutes those of its letters that have one role. */
  readonly roles: readonly number[];
}

/** The most stars of a family through one point. */
const MAX_WIDTH = 6;
/** The most suborbits that may fail, and the most neighbours that are tried for one star. */
const MAX_FAILURES = 6, MAX_NEIGHBORS = 100;

/** Families that together tell all points of an orbit apart, with fewer stars than it has points. */
export function findFamilies(view: Viewpoint, meter: Meter): Family[] | undefined {
  const degree = view.generators[0].length;
  const { orbits, orbitOf } = findOrbits(view.stabilizer, degree);
  const lengths = orbitOf.map((suborbit) => orbits[suborbit].length);
  const families: Family[] = [];
  /** The points that no family yet tells from the root. */
  let alike: number[] | undefined;
  const add = (star: readonly number[] | undefined): boolean => {
    const family = star && closeFamily(star, view.generators, meter);
    if (family === undefined) return false;
    families.push(family);
    alike = (alike ?? [...lengths.keys()]).filter((point) => isSpelledAsRoot(family, point));
    return true;
  };

  let failures = 0;
  for (const suborbit of orbits.filter(({ length }) => length > 1).sort(byLength)) {
    if (2 * suborbit.length > degree || failures === MAX_FAILURES) break;
    if (alike?.includes(suborbit[0]) === false) continue;
    if (!add(guessStar(view, suborbit, lengths, meter))) failures++;
  }
  if (alike === undefined) return undefined;
  if (alike.length > 1) {
    // What is left may be one more side of a grid, on which any group acts.
    for (const blocks of findBlockSystems(view.generators, view, meter)) {
      if (alike.some((point) => point !== 0 && blocks.orbitOf[point] === 0)) continue;
      add(blocks.orbits[0]);
      break;
    }
  }
  const count = families.reduce((sum, { count }) => sum + count, 0);
  return alike.length === 1 && 4 * count <= 3 * degree ? families : undefined;
}

function byLength(a: readonly number[], b: readonly number[]): number {
  return a.length - b.length;
}

function isSpelledAsRoot({ width, letters }: Family, point: number): boolean {
  for (let i = 0; i < width; i++) if (letters[point * width + i] !== letters[i]) return false;
  return true;
}

/** The star of a letter in which the root differs from one of its neighbours. */
function guessStar(
  view: Viewpoint,
  neighbors: readonly number[],
  lengths: Int32Array,
  meter: Meter,
): number[] | undefined {
  const degree = lengths.length, isInStar = new Uint8Array(degree), star: number[] = [];
  const order = shuffleFirst(neighbors.slice(), neighbors.length, seededPrng(1));
  for (const neighbor of order.slice(0, MAX_NEIGHBORS)) {
    const back = view.toRoot(neighbor), fresh: number[] = [];
    let known = 0;
    meter.work(4 * degree);
    for (let point = 0; point < degree; point++) {
      if (lengths[point] >= lengths[back[point]]) continue;
      if (isInStar[point] === 1) known++;
      else fresh.push(point);
    }
    if (star.length > 0 && known <= fresh.length) continue;
    if (fresh.length === 0) break;
    for (const point of fresh) isInStar[point] = Math.sign(star.push(point));
    // With n letters and k of them in a point, a star has k/n of the points, and there are kn neighbours.
    if (star.length < 2 || star.length * neighbors.length > MAX_WIDTH ** 2 * degree) {
      return undefined;
    }
  }
  return 2 * star.length * neighbors.length >= degree ? star : undefined;
}

/** The orbit of a set of points, unless it is large. */
function closeFamily(
  first: readonly number[],
  generators: readonly PointArray[],
  meter: Meter,
): Family | undefined {
  const degree = generators[0].length, size = first.length;
  const most = Math.min(degree / 2, MAX_WIDTH * degree / size);
  const stars = [Int32Array.from(first)], actions = generators.map((): number[] => []);
  // Each point's stars so far, in a row of its own.
  const rows = new Int32Array(degree * MAX_WIDTH), filled = new Uint8Array(degree);
  const enter = (star: Int32Array, letter: number): boolean =>
    star.every((point) =>
      filled[point] < MAX_WIDTH && (rows[point * MAX_WIDTH + filled[point]++] = letter) >= 0
    );
  const has = (point: number, letter: number): boolean => {
    for (let i = 0; i < filled[point]; i++) if (rows[point * MAX_WIDTH + i] === letter) return true;
    return false;
  };
  enter(stars[0], 0);
  for (const star of stars) {
    meter.work(4 * size * generators.length);
    for (let label = 0; label < generators.length; label++) {
      const images = generators[label], start = images[star[0]];
      let image = -1;
      for (let i = 0; i < filled[start] && image < 0; i++) {
        const letter = rows[start * MAX_WIDTH + i];
        let j = 1;
        while (j < size && has(images[star[j]], letter)) j++;
        if (j === size) image = letter;
      }
      if (image < 0) {
        image = stars.push(star.map((point) => images[point])) - 1;
        if (stars.length > most || !enter(stars[image], image)) return undefined;
      }
      actions[label].push(image);
    }
  }
  return spell(stars.length, filled[0], rows, generators, actions);
}

/** Numbers the stars and their roles in a way that owes nothing to the generators. */
function spell(
  count: number,
  width: number,
  rows: Int32Array,
  generators: readonly PointArray[],
  actions: readonly number[][],
): Family {
  const degree = generators[0].length;
  const stars = Array.from({ length: count }, (): number[] => []);
  const flags = new UnionFind(width > 1 ? rows.length : 1);
  for (let point = 0; point < degree; point++) {
    for (let flag = point * MAX_WIDTH, i = 0; i < width; i++, flag++) {
      stars[rows[flag]].push(point);
      for (let label = 0; width > 1 && label < generators.length; label++) {
        let image = generators[label][point] * MAX_WIDTH;
        while (rows[image] !== actions[label][rows[flag]]) image++;
        flags.join(flag, image);
      }
    }
  }
  const numbers = allocatePoints(count);
  [...stars.keys()].sort((a, b) => compareLists(stars[a], stars[b]))
    .forEach((star, i) => numbers[star] = i);

  const rootFlags = [...Array(width).keys()].sort((a, b) => numbers[rows[a]] - numbers[rows[b]]);
  const leaders = [...new Set(rootFlags.map((flag) => flags.find(flag)))];
  const roleOf = (flag: number) => leaders.length > 1 ? leaders.indexOf(flags.find(flag)) : 0;
  const letters = new Int32Array(degree * width);
  for (let point = 0, start = 0; point < degree; point++, start += width) {
    for (let flag = point * MAX_WIDTH, i = start; i < start + width; i++, flag++) {
      letters[i] = roleOf(flag) * count + numbers[rows[flag]];
    }
    insertionSort(letters, start, start + width);
  }
  const roles = Array.from(letters.subarray(0, width), (key) => Math.floor(key / count));
  if (leaders.length > 1) letters.forEach((key, i) => letters[i] = key % count);
  return { count, width, letters, roles };
}
