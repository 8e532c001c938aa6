// An orbital graph is an orbit of a group on pairs of points, so every element keeps it (Jefferson,
// Pfeiffer and Waldecker). Those of a stabiliser often tell all points apart long before its orbits do.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Job } from "../../chain/chain.ts";
import { searchOrbit } from "../../chain/queries/orbits.ts";
import type { Partition } from "../partition.ts";
import type { Stabilizer } from "../stabilizers.ts";
import { mix, type Trace } from "../trace.ts";
import type { OrbitRefiner } from "./orbits.ts";
import type { Refiner } from "./refiner.ts";

/** The arcs from the points of one orbit. Each has a row of targets, and each column has a weight. */
interface Orbitals {
  readonly sources: readonly number[];
  readonly targets: Int32Array;
  readonly weights: Int32Array;
  /** Whether any target lies outside the orbit. */
  readonly isCrossing: boolean;
}

/** The most arcs of one stabiliser, and from one point. */
const MAX_ARCS = 2 ** 17, MAX_VALENCY = 128;

const known = /* @__PURE__ */ new WeakMap<Stabilizer, Orbitals>();

/** Splits by the cells of each vertex's neighbours, in the orbital graphs of the present stabiliser. */
export class OrbitalRefiner implements Refiner {
  readonly #group: OrbitRefiner;
  readonly #job: Job;
  /** By image: a number for the vertex's cell, and the sum of those of its neighbours. */
  readonly #cells: Int32Array;
  readonly #sums: Int32Array;

  constructor(group: OrbitRefiner, job: Job) {
    this.#group = group;
    this.#job = job;
    this.#cells = new Int32Array(group.descent.images.length);
    this.#sums = this.#cells.slice();
  }

  refine(partition: Partition, trace: Trace): boolean {
    const { offset, descent: { stabilizer, images } } = this.#group, { cellOf, sizes } = partition;
    const { sources, targets, weights, isCrossing } = orbitalsOf(stabilizer, this.#job);
    const cells = this.#cells, sums = this.#sums, valency = weights.length, degree = images.length;
    if (valency === 0) return true;
    // The graphs are regular, so the largest cell tells nothing that the others do not.
    let largest = cellOf[offset];
    for (let point = 0; point < degree; point++) {
      const cell = cellOf[offset + point], excess = sizes[cell] - sizes[largest];
      if (excess > 0 || (excess === 0 && cell < largest)) largest = cell;
    }
    for (let point = 0; point < degree; point++) {
      const cell = cellOf[offset + point];
      cells[images[point]] = cell === largest ? 0 : mix(cell, 1);
      sums[point] = 0;
    }
    for (let i = 0, row = 0; i < sources.length; i++, row += valency) {
      const cell = cells[sources[i]];
      for (let j = 0; cell !== 0 && j < valency; j++) {
        sums[targets[row + j]] += Math.imul(weights[j], cell);
      }
      for (let j = 0; isCrossing && j < valency; j++) {
        sums[sources[i]] += Math.imul(~weights[j], cells[targets[row + j]]);
      }
    }
    this.#job.meter.work(targets.length + 4 * degree);
    let total = 0;
    for (let point = 0; point < degree; point++) total = total + mix(cells[point], sums[point]) | 0;
    if (!trace.record(total)) return false;
    for (let point = 0; point < degree; point++) {
      partition.mark(offset + point, sums[images[point]]);
    }
    partition.split();
    return true;
  }
}

function orbitalsOf(stabilizer: Stabilizer, job: Job): Orbitals {
  let orbitals = known.get(stabilizer);
  if (orbitals !== undefined) return orbitals;
  orbitals = findOrbitals(stabilizer, job);
  if (stabilizer.keeps(orbitals.targets.byteLength)) known.set(stabilizer, orbitals);
  return orbitals;
}

/** The sparsest graphs from the longest orbit, but for one into each orbit, which the others imply. */
function findOrbitals(stabilizer: Stabilizer, job: Job): Orbitals {
  const { orbitOf, others } = stabilizer, degree = orbitOf.length;
  let root = 0;
  others.forEach((count, point) => count > others[root] && (root = point));
  const length = others[root] + 1, below = length > 3 ? stabilizer.child(root, job) : undefined;
  const neighbors: number[] = [];
  if (below !== undefined && below.firstMoved >= 0) {
    const lengthOf = (suborbit: number) => below.others[suborbit] + 1,
      longest = new Map<number, number>();
    const suborbits = [...orbitOf.keys()].filter((point) =>
      below.orbitOf[point] === point && point !== root
    )
      .sort((a, b) => lengthOf(a) - lengthOf(b));
    for (const suborbit of suborbits) longest.set(orbitOf[suborbit], suborbit);
    const chosen = new Set<number>();
    let room = Math.min(MAX_VALENCY, MAX_ARCS / length);
    for (const suborbit of suborbits) {
      if (longest.get(orbitOf[suborbit]) !== suborbit && (room -= lengthOf(suborbit)) >= 0) {
        chosen.add(suborbit);
      }
    }
    for (let point = 0; point < degree; point++) {
      if (chosen.has(below.orbitOf[point])) neighbors.push(point);
    }
  }
  const valency = neighbors.length, targets = new Int32Array(length * valency), sources = [root];
  const generators = valency > 0 ? stabilizer.generators(job) : [], rows = new Map([[root, 0]]);
  job.meter.work(2 * targets.length + 16 * degree);
  targets.set(neighbors);
  searchOrbit(generators, root, (image, point, label) => {
    if (rows.has(image)) return false;
    const from = rows.get(point)!, to = (sources.push(image) - 1) * valency;
    rows.set(image, to);
    for (let j = 0; j < valency; j++) targets[to + j] = generators[label][targets[from + j]];
    return true;
  });
  const weights = Int32Array.from(neighbors, (point) => mix(below!.orbitOf[point], 2) | 1);
  return {
    sources,
    targets,
    weights,
    isCrossing: neighbors.some((point) => orbitOf[point] !== root),
  };
}
