// A smaller faithful action: each orbit is spelled in its stars, or else in its own points, and of
// orbits of letters that are copies of one another only the first is kept.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { identityPoints, type PointArray, pointWidth } from "../../common/points.ts";
import { Spelling, type Words } from "./spelling.ts";
import type { Meter } from "../../common/meter.ts";
import { relabel } from "../moves.ts";
import { findOrbits } from "../queries/orbits.ts";
import { type Family, findFamilies } from "./stars.ts";
import type { Viewpoints } from "./viewpoint.ts";

/** A shorter orbit is not worth spelling. */
const MIN_SPELLED = 20;

/**
 * A spelling in fewer letters than there are moved points, if one is found. With true viewpoints it
 * depends on the group alone, and not on `generators`.
 */
export function findSpelling(
  generators: readonly PointArray[],
  orbits: readonly number[][],
  viewOf: Viewpoints,
  meter: Meter,
): Spelling | undefined {
  const degree = generators[0].length;
  const families = orbits.map((orbit) =>
    orbit.length < MIN_SPELLED ? undefined : findFamilies(viewOf(orbit), meter)
  );
  const isSpelled = families.some(Boolean);
  meter.work(generators.length * degree);
  if (!isSpelled && new Set(copyKeys(generators, orbits)).size === orbits.length) return undefined;
  const words = writeWords(degree, orbits, families), { starts, letters } = words;
  const spelling = isSpelled ? Spelling.of(words) : undefined;
  if (isSpelled && spelling === undefined) return undefined;
  meter.fit(generators.length * words.letterCount * pointWidth(words.letterCount));
  meter.work(generators.length * words.letterCount * 8);
  const points = orbits.flat(), numbers = starts.map((start) => letters[start]);
  const actions = generators.map((images) =>
    spelling?.project(images) ?? relabel(images, points, numbers)
  );
  const { count, names } = mergeCopies(actions, meter);
  if (count === words.letterCount) return spelling;
  return Spelling.of({ ...words, letterCount: count, letters: letters.map((old) => names[old]) });
}

function writeWords(
  degree: number,
  orbits: readonly number[][],
  families: readonly (Family[] | undefined)[],
): Words {
  const spelled = orbits.map(({ length }, i): Family[] =>
    families[i] ??
      [{ count: length, width: 1, letters: new Int32Array(identityPoints(length)), roles: [0] }]
  );
  const starts = new Int32Array(degree + 1);
  orbits.forEach((orbit, i) => {
    const width = spelled[i].reduce((sum, { width }) => sum + width, 0);
    for (const point of orbit) starts[point + 1] = width;
  });
  for (let point = 0; point < degree; point++) starts[point + 1] += starts[point];
  const letters = new Int32Array(starts[degree]), roles = new Int32Array(starts[degree]);
  let letterCount = 0, roleCount = 0;
  orbits.forEach((orbit, i) => {
    let offset = 0;
    for (const family of spelled[i]) {
      const { width } = family;
      orbit.forEach((point, place) => {
        for (let j = 0, entry = starts[point] + offset; j < width; j++, entry++) {
          letters[entry] = letterCount + family.letters[place * width + j];
          roles[entry] = roleCount + family.roles[j];
        }
      });
      offset += width;
      letterCount += family.count;
      roleCount += family.roles[width - 1] + 1;
    }
  });
  return { letterCount, starts, letters, roles };
}

/** For each orbit, a hash of how many points it has, and how many each generator fixes. Copies share it. */
function copyKeys(generators: readonly PointArray[], orbits: readonly number[][]): Int32Array {
  const keys = Int32Array.from(orbits, ({ length }) => length);
  for (const images of generators) {
    for (let i = 0; i < orbits.length; i++) {
      const orbit = orbits[i];
      let key = Math.imul(keys[i] ^ keys[i] >>> 15, 0x9e3779b1);
      for (let j = 0; j < orbit.length; j++) key += Number(images[orbit[j]] === orbit[j]);
      keys[i] = key;
    }
  }
  return keys;
}

/** New numbers for the letters, under which an orbit that is a copy of an earlier one is that one. */
function mergeCopies(
  actions: readonly PointArray[],
  meter: Meter,
): { count: number; names: Int32Array } {
  const degree = actions[0].length,
    { orbits } = findOrbits(actions, degree),
    keys = copyKeys(actions, orbits);
  const names = new Int32Array(degree).fill(-1), originals = new Map<number, number[][]>();
  let count = 0;
  orbits.forEach((orbit, i) => {
    const alike = originals.get(keys[i]) ?? [];
    const isCopy = alike.some((original) =>
      original.length === orbit.length &&
      original.some((image) => matchOrbit(actions, orbit[0], image, names, meter))
    );
    if (isCopy) { for (const letter of orbit) names[letter] = names[names[letter]]; }
    else {
      originals.set(keys[i], [...alike, orbit]);
      for (const letter of orbit) names[letter] = count++;
    }
  });
  return { count, names };
}

/** Whether a map of the orbit of `root` that takes it to `image` commutes with the generators. */
function matchOrbit(
  actions: readonly PointArray[],
  root: number,
  image: number,
  map: Int32Array,
  meter: Meter,
): boolean {
  const queue = [root];
  map[root] = image;
  const isConsistent = (point: number) =>
    actions.every((images) => {
      const next = images[point];
      if (map[next] < 0) map[queue[queue.push(next) - 1]] = images[map[point]];
      return map[next] === images[map[point]];
    });
  let done = 0;
  while (done < queue.length && isConsistent(queue[done])) done++;
  meter.work(8 * (done + 1) * actions.length);
  if (done === queue.length) return true;
  for (const point of queue) map[point] = -1;
  return false;
}
