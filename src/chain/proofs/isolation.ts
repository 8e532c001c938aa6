// Let an element of the derived subgroup move the points of one cell alone. The cell's stabiliser
// induces the local group L, so the derived subgroup holds the element's normal closure in L on that
// cell, and by conjugation on each cell of its class. Such elements are found as commutators of
// elements of the kernel, since a commutator moves only the cells that both of them move.

import { primePowers } from "../../common/divisors.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import { decompose } from "../../perm/cycles.ts";
import { type Chain, denseGenerators, type Job } from "../chain.ts";
import type { Cells } from "../kinds/cells.ts";
import type { CellClass } from "../kinds/wreath_chain.ts";
import type { Meter } from "../../common/meter.ts";
import { isIdentity } from "../../perm/images.ts";
import { normalClosure } from "../queries/closure.ts";
import type { KernelElements } from "../recognition/kernel_elements.ts";
import { giantIndex } from "../recognition/local_chain.ts";

/** How many elements in a row may fail to shrink a support, and how many searches may fail. */
const PATIENCE = 40, MAX_FAILURES = 3;
/** What one element costs on a small cell, in its arrays and its test of membership. */
const TRY_WORK = 600;

/** An element of the kernel that moves no cells but these, met on the way to one of them. */
export interface Lead {
  readonly element: PointArray;
  readonly cells: readonly number[];
}

/** With many classes, the search for one leaves a lead for this many others. */
const LEAD_CELLS = 128;

/** Whether the derived subgroup is shown to hold that of a class's local group, of order `goal`. */
export function holdsLocalDerived(
  cells: Cells,
  { start, local }: CellClass,
  goal: bigint,
  elements: KernelElements,
  leads: Lead[],
  job: Job,
): boolean {
  const search = new Isolation(cells, start, elements, leads, job.meter), found: PointArray[] = [];
  let known: Chain | undefined;
  for (let failures = 0; (known?.order ?? 1n) < goal;) {
    const isolated = search.run((images) => known?.contains(images) ?? isIdentity(images));
    if (isolated === undefined) {
      if (++failures === MAX_FAILURES) return false;
    } else if (local.degree >= 5 && giantIndex(local) !== undefined) {
      // The alternating group is simple.
      return true;
    } else {
      found.push(isolated);
      known =
        normalClosure({ generators: denseGenerators(local, 0), chain: local }, found, job).chain;
    }
  }
  return true;
}

/** The search for an element of the kernel that moves one cell. */
class Isolation {
  readonly #cells: Cells;
  readonly #target: number;
  readonly #elements: KernelElements;
  readonly #leads: Lead[];
  readonly #meter: Meter;
  /** The element x so far, a random one y, and their commutator; on the cells that x moves. */
  readonly #x: PointArray;
  readonly #y: PointArray;
  readonly #commutator: PointArray;
  readonly #scratch: PointArray;
  #drawn = 0;

  constructor(cells: Cells, target: number, elements: KernelElements, leads: Lead[], meter: Meter) {
    this.#leads = leads;
    this.#cells = cells;
    this.#target = target;
    this.#elements = elements;
    this.#meter = meter;
    [this.#x, this.#y, this.#commutator, this.#scratch] = [0, 1, 2, 3]
      .map(() => allocatePoints(cells.points.length));
  }

  /** What a commutator that moves the target alone does there, where it is not known yet. */
  run(isKnown: (local: PointArray) => boolean): PointArray | undefined {
    const target = this.#target, x = this.#x, y = this.#y, commutator = this.#commutator;
    const lead = this.#drawn === 0 ? this.#leads[target] : undefined;
    let others = lead?.cells.filter((cell) => cell !== target);
    if (lead) x.set(lead.element);
    for (let streak = 0; streak < PATIENCE; streak++) {
      // The part of order a power of a large prime is trivial on most cells.
      const element = this.#elements(this.#drawn++);
      this.#meter.work(TRY_WORK);
      const prime = largestPrime(this.#onTarget(element));
      if (prime === 1) continue;
      this.#takePart(element, prime, target);
      if (others === undefined) {
        if (isKnown(this.#onTarget(y))) continue;
        others = [];
        for (let cell = 0; cell < this.#cells.count; cell++) {
          if (cell !== target && this.#takePart(element, prime, cell)) others.push(cell);
        }
        x.set(y);
        continue;
      }
      this.#commute(target);
      if (isKnown(this.#onTarget(commutator))) continue;
      const before = others.length;
      others = others.filter((cell) => this.#takePart(element, prime, cell) && this.#commute(cell));
      if (others.length === 0) return this.#onTarget(commutator);
      x.set(commutator);
      if (others.length < before) streak = 0;
      if (before <= LEAD_CELLS || others.length > LEAD_CELLS) continue;
      const passed = { element: x.slice(), cells: [target, ...others] };
      this.#meter.allocate(x.byteLength);
      for (const cell of others) this.#leads[cell] ??= passed;
    }
  }

  #onTarget(element: PointArray): PointArray {
    const { starts } = this.#cells, local = allocatePoints(this.#cells.sizeOf(this.#target));
    for (let i = 0; i < local.length; i++) local[i] = element[starts[this.#target] + i];
    return local;
  }

  /** Makes y on a cell that power of `element` whose order is its power of `prime`. False for 1. */
  #takePart(element: PointArray, prime: number, cell: number): boolean {
    const start = this.#cells.starts[cell], size = this.#cells.sizeOf(cell);
    const y = this.#y, cycle = this.#scratch;
    this.#meter.work(8 * size);
    // The commutator on this cell is yet to be written.
    const isSeen = this.#commutator;
    for (let i = 0; i < size; i++) isSeen[start + i] = 0;
    let moves = false;
    for (let first = 0; first < size; first++) {
      let length = 0;
      for (let i = first; isSeen[start + i] === 0; i = element[start + i]) {
        isSeen[start + i] = 1;
        cycle[length++] = i;
      }
      if (length === 0) continue;
      // The exponent is 1 modulo the power of the prime, and 0 modulo the rest of the length.
      let power = 1, steps = 0;
      while (length % (power * prime) === 0) power *= prime;
      while (steps % power !== 1 % power) steps += length / power;
      moves ||= power > 1;
      for (let i = 0, j = steps; i < length; i++, j++) {
        y[start + cycle[i]] = cycle[j < length ? j : j - length];
      }
    }
    return moves;
  }

  /** Computes (yx)^-1 xy on a cell. False for 1. */
  #commute(cell: number): boolean {
    const start = this.#cells.starts[cell], end = this.#cells.starts[cell + 1];
    const x = this.#x, y = this.#y;
    let moves = false;
    for (let i = start; i < end; i++) {
      const from = x[start + y[i]], to = y[start + x[i]];
      this.#commutator[start + from] = to;
      moves ||= from !== to;
    }
    return moves;
  }
}

/** The largest prime that divides the order of a permutation, or 1. */
function largestPrime(images: PointArray): number {
  let largest = 1;
  for (const length of decompose(images).lengths) {
    if (length > largest) largest = Math.max(largest, primePowers(length).at(-1)!.prime);
  }
  return largest;
}
