// The conjugacy classes of a group from those of its parts, lazily and with the identity first.

import type { Chain, Job } from "../../chain/chain.ts";
import { toDense } from "../../chain/moves.ts";
import { areCommuting } from "../../chain/queries/commutators.ts";
import { factorial } from "../../common/factorial.ts";
import { allocatePoints, identityPoints } from "../../common/points.ts";
import { listCycles } from "../../perm/cycles.ts";
import { Frame } from "../../search/frame.ts";
import { commutingWith } from "../../search/conditions.ts";
import { findSubgroup } from "../../search/subgroup.ts";
import type { Decomposed, Product, Wreath } from "./decomposition.ts";
import { Orderly } from "./orderly.ts";
import { searchClasses } from "./search_classes.ts";
import { type ElementClass, tableClasses } from "./table_classes.ts";

/** A search for one class costs about as much as this many elements of a table. */
const ELEMENTS_PER_CLASS = 2500;
/** Hardly a group that is worth a search has fewer classes. */
const FEW_CLASSES = 16;
const MAX_TABLE_ORDER = 2 ** 22;

/** With `joinsPowers`, classes whose elements generate conjugate cyclic groups may come as one. */
export function* classesOf(
  group: Decomposed,
  job: Job,
  joinsPowers = false,
): Generator<ElementClass> {
  const { chain } = group;
  if (group.kind === "giant") yield* giantClasses(chain.degree, group.isAlternating, job);
  else if (group.kind === "product") yield* productClasses(group, chain.degree, job);
  else if (group.kind === "wreath") yield* wreathClasses(group, job);
  else if (group.kind === "plain") yield* plainClasses(chain, job, joinsPowers);
  else {
    for (const { element, size } of classesOf(group.letters, job, joinsPowers)) {
      job.meter.work(4 * group.spelling.letters.length);
      yield { element: group.spelling.lift(element), size };
    }
  }
}

/** A lower bound on the number of classes, so that a hopeless list is refused before it is begun. */
export function fewestClasses(group: Decomposed): number {
  switch (group.kind) {
    case "giant": {
      // There are more than 10^18 partitions of 400, which is past any memory.
      const n = Math.min(group.chain.degree, 400), counts = new Float64Array(n + 1).fill(1);
      for (let part = 2; part <= n; part++) {
        for (let sum = part; sum <= n; sum++) counts[sum] += counts[sum - part];
      }
      return group.isAlternating ? counts[n] / 2 : counts[n];
    }
    case "product":
      return group.factors.reduce((product, { group }) => product * fewestClasses(group), 1);
    case "wreath": {
      // Those in the base group are at least the multisets of local classes.
      const local = fewestClasses(group.local);
      let multisets = 1;
      for (let i = 1; i <= group.cells.count; i++) multisets *= (local + i - 1) / i;
      return Math.floor(multisets) + fewestClasses(group.top) - 1;
    }
    case "induced":
      return fewestClasses(group.letters);
    case "plain":
      return 1;
  }
}

function plainClasses(chain: Chain, job: Job, joinsPowers: boolean): Iterable<ElementClass> {
  const order = Number(chain.order), { degree } = chain;
  // A search costs more with the degree, and a table does not.
  const worth = order > MAX_TABLE_ORDER
    ? Infinity
    : order / Math.max(ELEMENTS_PER_CLASS, 8 * degree);
  const isTabled = worth < FEW_CLASSES ||
    (order <= 4 * MAX_TABLE_ORDER && areCommuting(chain.generators(0), degree, job.meter));
  return (isTabled ? undefined : job.meter.borrowing(() => searchClasses(chain, job, worth))) ??
    tableClasses(chain, job, joinsPowers);
}

/** Each partition of `sum` into parts of at most `most`, after `parts`. The one array is reused. */
function* partitions(sum: number, most: number, parts: number[]): Generator<readonly number[]> {
  const { length } = parts;
  for (let i = 0; i < sum; i++) parts.push(1);
  yield parts;
  for (let part = 2; part <= Math.min(sum, most); part++) {
    parts.length = length;
    parts.push(part);
    yield* partitions(sum - part, part, parts);
  }
}

/** A class for each cycle type. In an alternating group it splits if its lengths are odd and distinct. */
function* giantClasses(degree: number, isAlternating: boolean, job: Job): Generator<ElementClass> {
  const order = factorial(degree);
  for (const lengths of partitions(degree, degree, [])) {
    job.meter.work(4 * degree + 100);
    if (isAlternating && (degree - lengths.length) % 2 === 1) continue;
    const element = allocatePoints(degree);
    let centralizer = 1n, start = 0, repeats = 0, splits = isAlternating;
    lengths.forEach((length, i) => {
      repeats = length === lengths[i - 1] ? repeats + 1 : 1;
      centralizer *= BigInt(length * repeats);
      splits &&= repeats === 1 && length % 2 === 1;
      for (let j = 0; j < length; j++) element[start + j] = start + (j + 1) % length;
      start += length;
    });
    const size = order / centralizer / (splits ? 2n : 1n);
    yield { element, size };
    if (!splits) continue;
    const swap = (point: number): number => point < 2 ? 1 - point : point;
    yield { element: element.map((_, point) => swap(element[swap(point)])), size };
  }
}

function keptClasses(group: Decomposed, job: Job): ElementClass[] {
  return Array.from(classesOf(group, job), (found) => {
    job.meter.allocate(found.element.byteLength + 200);
    return found;
  });
}

function* productClasses({ factors }: Product, degree: number, job: Job): Generator<ElementClass> {
  const lists = factors.map(({ group }) => keptClasses(group, job)), places = lists.map(() => 0);
  for (;;) {
    job.meter.work(2 * degree + 100);
    const element = identityPoints(degree);
    let size = 1n;
    factors.forEach(({ points }, i) => {
      const part = lists[i][places[i]];
      for (let j = 0; j < points.length; j++) element[points[j]] = points[part.element[j]];
      size *= part.size;
    });
    yield { element, size };
    let i = places.length - 1;
    while (i >= 0 && ++places[i] === lists[i].length) places[i--] = 0;
    if (i < 0) return;
  }
}

/**
 * An element of a wreath product gives each cycle on the cells the local class of the product around
 * it. So the classes over a top element are the colourings of its cycles, up to its centraliser.
 */
function* wreathClasses({ cells, local, top }: Wreath, job: Job): Generator<ElementClass> {
  const locals = keptClasses(local, job), frame = Frame.of(top.chain, job);
  for (const outer of classesOf(top, job)) {
    const cycles = listCycles(outer.element, 1), cycleOf = new Int32Array(cells.count);
    cycles.forEach((cycle, i) => cycle.forEach((cell) => cycleOf[cell] = i));
    const orderly = job.meter.borrowing(() => {
      const actions = findSubgroup(frame, commutingWith([outer.element]), job).generators
        .map((generator) => toDense(generator, cells.count))
        .map((images) => identityPoints(cycles.length).map((i) => cycleOf[images[cycles[i][0]]]));
      return new Orderly(job.build(actions, cycles.length), locals.length, job);
    });
    const free = outer.size * local.chain.order ** BigInt(cells.count - cycles.length);
    for (const { colors, orbitSize } of orderly.list(0, 1)) {
      job.meter.work(2 * cells.degree + 100);
      const element = allocatePoints(cells.degree);
      let size = free * orbitSize;
      cycles.forEach((cycle, i) => {
        const inner = locals[colors[i]];
        size *= inner.size;
        cycle.forEach((cell, j) =>
          cells.place(element, cell, outer.element[cell], j === 0 ? inner.element : undefined)
        );
      });
      yield { element, size };
    }
  }
}
