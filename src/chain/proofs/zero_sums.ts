// Modulo the derived subgroups of the local groups, the kernel of the action on cells is a group of
// vectors, with an entry in the abelian quotient A of the local group for each cell. An element of
// the group permutes the entries as it does the cells. So for x in the kernel, x^g - x is a
// commutator, and its entries on each class sum to zero.
//
// Let the top group hold the alternating group of a class of at least five cells, and let x fix those
// cells. Commutators with elements over two 3-cycles then leave x1 - x2 on one cell and its negative
// on another. So all zero sums on that class are commutators once such differences generate A. For
// the other classes, the span of the x^g - x is closed under the top group, and its order compared.

import { allocatePoints, identityPoints, type PointArray } from "../../common/points.ts";
import { abelianize } from "../abelian/quotient.ts";
import { Span } from "../abelian/span.ts";
import { type AbelianQuotient, type Chain, denseGenerators, type Job } from "../chain.ts";
import type { Cells } from "../kinds/cells.ts";
import type { CellClass } from "../kinds/wreath_chain.ts";
import type { Meter } from "../../common/meter.ts";
import type { Envelope } from "../recognition/envelope.ts";
import type { KernelSource } from "../recognition/kernel_elements.ts";

/** How many elements in a row may add nothing. */
const PATIENCE = 30;

/** Whether the derived subgroup is shown to hold the vectors whose sum on each class is zero. */
export function holdsZeroSums(envelope: Envelope, source: KernelSource, job: Job): boolean {
  const { cells, classes, top } = envelope, rest: CellClass[] = [];
  for (const part of classes) {
    const quotient = abelianize(part.local, job)!;
    if (part.end - part.start === 1 || quotient.order === 1n) continue;
    if (!holdsAlternating(top!, part, job.meter)) rest.push(part);
    else {
      const vectors = new Vectors(cells, [part], job);
      const draw = () => vectors.of(source.fixing(part.start, part.end));
      if (!differencesGenerate(draw, quotient, job.meter)) return false;
    }
  }
  if (rest.length === 0) return true;
  const vectors = new Vectors(cells, rest, job), span = new Span(vectors.moduli);
  const goal = vectors.zeroSums, outers = denseGenerators(top!, 0);
  return growsTo(goal, span, (index) => {
    const vector = vectors.of(source.elements(index));
    for (const outer of outers) {
      if (span.order < goal) vectors.addOrbit(span, vectors.moved(vector, outer, -1), outers, goal);
    }
  });
}

function growsTo(goal: bigint, span: Span, feed: (index: number) => void): boolean {
  for (let index = 0, streak = 0; span.order < goal && streak < PATIENCE; index++) {
    const rank = span.rank;
    feed(index);
    streak = span.rank > rank ? 0 : streak + 1;
  }
  return span.order === goal;
}

function holdsAlternating(top: Chain, { start, end }: CellClass, meter: Meter): boolean {
  meter.work(8 * top.degree);
  const hasCycle = (first: number, last: number): boolean => {
    const images = identityPoints(top.degree);
    for (let cell = first; cell <= last; cell++) images[cell] = cell < last ? cell + 1 : first;
    return top.contains(images);
  };
  const count = end - start;
  return count >= 5 && hasCycle(start, start + 2) && hasCycle(start + 1 - count % 2, end - 1);
}

function differencesGenerate(
  draw: () => Int32Array,
  { moduli, order }: AbelianQuotient,
  meter: Meter,
): boolean {
  const span = new Span(moduli), difference = new Int32Array(moduli.length);
  return growsTo(order, span, () => {
    const vector = draw();
    for (let at = moduli.length; at < vector.length && span.order < order; at += moduli.length) {
      for (let i = 0; i < moduli.length; i++) difference[i] = vector[at + i] - vector[i];
      span.add(difference, meter);
    }
  });
}

/** The vectors on some classes of cells. */
class Vectors {
  readonly moduli: number[] = [];
  readonly #cells: Cells;
  readonly #parts: (CellClass & { readonly quotient: AbelianQuotient })[];
  readonly #meter: Meter;

  constructor(cells: Cells, classes: readonly CellClass[], job: Job) {
    this.#cells = cells;
    this.#meter = job.meter;
    this.#parts = classes.map((part) => ({ ...part, quotient: abelianize(part.local, job)! }));
    for (const { start, end, quotient } of this.#parts) {
      for (let cell = start; cell < end; cell++) this.moduli.push(...quotient.moduli);
    }
  }

  /** How many have the sum zero on each class. */
  get zeroSums(): bigint {
    return this.#parts.reduce(
      (product, { start, end, quotient }) => product * quotient.order ** BigInt(end - start - 1),
      1n,
    );
  }

  /** The vector of an element of the kernel. */
  of(element: PointArray): Int32Array {
    const vector = new Int32Array(this.moduli.length), { starts } = this.#cells;
    let offset = 0;
    for (const { start, end, local: { degree }, quotient } of this.#parts) {
      const local = allocatePoints(degree);
      this.#meter.work(4 * degree * (end - start));
      for (let cell = start; cell < end; cell++, offset += quotient.moduli.length) {
        for (let i = 0; i < degree; i++) local[i] = element[starts[cell] + i];
        quotient.addTo(local, vector, offset);
      }
    }
    return vector;
  }

  /** A vector with its entries permuted by `outer`, plus `times` itself. */
  moved(vector: Int32Array, outer: PointArray, times: number): Int32Array {
    const image = new Int32Array(vector.length);
    this.#meter.work(8 * vector.length + 400);
    let offset = 0;
    for (const { start, end, quotient: { moduli: { length } } } of this.#parts) {
      for (let cell = start; cell < end; cell++) {
        const from = offset + (cell - start) * length, to = offset + (outer[cell] - start) * length;
        for (let i = 0; i < length; i++) image[to + i] = vector[from + i] + times * vector[to + i];
      }
      offset += (end - start) * length;
    }
    return image;
  }

  /** Adds a vector to a span, and keeps that closed under `outers`. No order can pass `ceiling`. */
  addOrbit(span: Span, vector: Int32Array, outers: readonly PointArray[], ceiling: bigint): void {
    let next = span.rank;
    span.add(vector, this.#meter);
    for (; next < span.rank && span.order < ceiling; next++) {
      const row = span.row(next);
      for (const outer of outers) span.add(this.moved(row, outer, 0), this.#meter);
    }
  }
}
