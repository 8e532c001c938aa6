import { bitsOf } from "../../common/bits.ts";
import { runningMeter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import {
  allocatePoints,
  identityPoints,
  type PointArray,
  pointWidth,
} from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { abelianize } from "../abelian/quotient.ts";
import { type AbelianQuotient, type Chain, type Job, startsWith } from "../chain.ts";
import { type Element, forEachMove } from "../moves.ts";
import { joinOrbits } from "../queries/orbits.ts";
import type { Cells } from "./cells.ts";
import { SteppedChain } from "./stepped_chain.ts";

/** The cells from `start` up to `end`: an orbit of the top group, with one local group. */
export interface CellClass {
  readonly start: number;
  readonly end: number;
  readonly local: Chain;
}

/** Each cell has a local group, which acts on it alone, and a top group permutes whole cells. */
export interface Wreath {
  readonly cells: Cells;
  readonly classes: readonly CellClass[];
  /** Absent for a direct product, where each class is one cell. No local group is trivial. */
  readonly top?: Chain;
  readonly order: bigint;
  readonly proof: readonly string[];
}

/** The wreath product of these parts, with `argument` added to their proofs. */
export function wreathOf(
  cells: Cells,
  classes: readonly CellClass[],
  top: Chain | undefined,
  ...argument: string[]
): WreathChain {
  const counts = new Map<Chain, number>(top ? [[top, 1]] : []);
  for (const { start, end, local } of classes) {
    counts.set(local, (counts.get(local) ?? 0) + end - start);
  }
  let bits = 0;
  for (const [part, count] of counts) bits += count * bitsOf(part.order);
  runningMeter().bigint(bits);
  const order = productOf(Array.from(counts, ([part, count]) => part.order ** BigInt(count)));
  const proof = [...new Set([...counts.keys()].flatMap((part) => part.proof).concat(argument))];
  const locals = classes.flatMap(({ start, end, local }) => new Array(end - start).fill(local));
  return new WreathChain({ cells, classes, top, order, proof }, locals, top, []);
}

/**
 * The chain of a wreath or direct product, from those of its parts. The first base point in a cell
 * takes a level of the top group and one of the local group; any later one takes a local level.
 */
export class WreathChain extends SteppedChain implements Chain {
  readonly base: number[] = [];
  readonly orbitLengths: number[] = [];
  readonly #wreath: Wreath;
  readonly #locals: readonly Chain[];
  readonly #top?: Chain;
  /** For each level, its depth in its cell's chain, and how many cells the levels before it fix. */
  readonly #localDepths: number[] = [];
  readonly #topDepths: number[] = [];
  /** Room for a local permutation, for each class. */
  #scratch?: PointArray[];

  /** The bases of `locals` and `top` start as `prefix` needs. */
  constructor(
    wreath: Wreath,
    locals: readonly Chain[],
    top: Chain | undefined,
    prefix: readonly number[],
  ) {
    super(wreath.cells.degree, wreath.order, wreath.proof);
    const { cells } = this.#wreath = wreath;
    this.#locals = locals;
    this.#top = top;
    const used = new Int32Array(cells.count), visited: number[] = [];
    const addLevel = (point: number, cell: number): void => {
      const depth = cell < 0 ? -1 : used[cell]++;
      const moved = depth === 0 ? top?.orbitLengths[visited.length] ?? 1 : 1;
      this.base.push(point);
      this.orbitLengths.push(cell < 0 ? 1 : moved * locals[cell].orbitLengths[depth]);
      this.#localDepths.push(depth);
      this.#topDepths.push(visited.length);
      if (depth === 0) visited.push(cell);
    };
    const finish = (cell: number): void => {
      const base = locals[cell].base;
      while (used[cell] < base.length) addLevel(cells.pointAt(cell, base[used[cell]]), cell);
    };
    for (const point of prefix) addLevel(point, cells.cellOf(point));
    visited.forEach(finish);
    top?.base.forEach(finish);
    for (let cell = 0; cell < cells.count; cell++) finish(cell);
  }

  get wreath(): Wreath {
    return this.#wreath;
  }

  get parts(): Chain[] {
    const { classes, top } = this.#wreath;
    return [...new Set(classes.map(({ local }) => local))].concat(top ?? []);
  }

  /** The depth in the top chain of a level that moves its cell; else -1. */
  #topLevel(depth: number): number {
    const level = this.#topDepths[depth];
    return this.#localDepths[depth] === 0 && level < (this.#top?.base.length ?? 0) ? level : -1;
  }

  orbit(depth: number): number[] {
    const { cells } = this.#wreath, cell = cells.cellOf(this.base[depth]);
    if (cell < 0) return [this.base[depth]];
    const indices = this.#locals[cell].orbit(this.#localDepths[depth]);
    const level = this.#topLevel(depth), orbit: number[] = [];
    for (const target of level < 0 ? [cell] : this.#top!.orbit(level)) {
      for (const index of indices) orbit.push(cells.pointAt(target, index));
    }
    return orbit;
  }

  inOrbit(depth: number, point: number): boolean {
    const { cells } = this.#wreath;
    const cell = cells.cellOf(this.base[depth]), target = cells.cellOf(point);
    if (cell < 0 || target < 0) return point === this.base[depth];
    const level = this.#topLevel(depth);
    return (level < 0 ? target === cell : this.#top!.inOrbit(level, target)) &&
      this.#locals[cell].inOrbit(this.#localDepths[depth], cells.indexOf(point));
  }

  generators(depth: number): Element[] {
    if (depth >= this.base.length) return [];
    const { cells } = this.#wreath, top = this.#top;
    const outer = top?.generators(Math.min(this.#topDepths[depth], top.base.length)) ?? [];
    runningMeter().fit(outer.length * this.degree * pointWidth(this.degree));
    runningMeter().work((outer.length + 4) * this.degree);
    const generators: Element[] = outer.map((element) => this.#lift(element));
    // The top group carries the local group of one cell to the others of its orbit.
    const orbits = joinOrbits(outer, cells.count), used = new Int32Array(cells.count);
    for (let i = 0; i < depth; i++) {
      if (this.#localDepths[i] >= 0) used[cells.cellOf(this.base[i])]++;
    }
    for (let cell = 0; cell < cells.count; cell++) {
      if (orbits.find(cell) !== cell) continue;
      for (const element of this.#locals[cell].generators(used[cell])) {
        const points: number[] = [], images: number[] = [];
        forEachMove(element, (index, image) => {
          points.push(cells.pointAt(cell, index));
          images.push(cells.pointAt(cell, image));
        });
        generators.push({ points, images });
      }
    }
    return generators;
  }

  /** The permutation that moves cells as `outer` does, and keeps the indices. */
  #lift(outer: Element): PointArray {
    const images = identityPoints(this.degree);
    forEachMove(outer, (cell, target) => this.#wreath.cells.place(images, cell, target));
    return images;
  }

  toBasePoint(depth: number, point: number): PointArray {
    if (point === this.base[depth]) return identityPoints(this.degree);
    const { cells } = this.#wreath;
    const cell = cells.cellOf(this.base[depth]), source = cells.cellOf(point);
    const images = source === cell
      ? identityPoints(this.degree)
      : this.#lift(this.#top!.toBasePoint(this.#topLevel(depth), source));
    const local = this.#locals[cell].toBasePoint(this.#localDepths[depth], cells.indexOf(point));
    cells.place(images, source, cell, local);
    return images;
  }

  contains(images: PointArray): boolean {
    const { cells, classes, top } = this.#wreath, { places } = cells;
    if (cells.points.length < this.degree) {
      for (let i = 0; i < images.length; i++) if (images[i] !== i && places[i] === 0) return false;
    }
    const scratch = this.#scratch ??= classes.map(({ local }) => allocatePoints(local.degree));
    for (let i = 0; i < classes.length; i++) {
      const { start, end, local } = classes[i];
      for (let cell = start; cell < end; cell++) {
        const target = cells.within(images, cell, scratch[i]);
        if (target < start || target >= end || !local.contains(scratch[i])) return false;
      }
    }
    return top?.contains(cells.onCells(images)) ?? true;
  }

  random(prng: Prng): PointArray {
    const { cells, classes, top } = this.#wreath;
    const images = identityPoints(this.degree), outer = top?.random(prng);
    for (const { start, end, local } of classes) {
      for (let cell = start; cell < end; cell++) {
        cells.place(images, cell, outer ? outer[cell] : cell, local.random(prng));
      }
    }
    return images;
  }

  rebase(prefix: readonly number[], job: Job): Chain {
    if (startsWith(this.base, prefix)) return this;
    const { cells } = this.#wreath, indices = new Map<number, number[]>();
    job.meter.work(16 * (this.base.length + prefix.length));
    for (const point of prefix) {
      const cell = cells.cellOf(point);
      if (cell < 0) continue;
      if (!indices.has(cell)) indices.set(cell, []);
      indices.get(cell)!.push(cells.indexOf(point));
    }
    const locals = this.#locals.slice();
    for (const [cell, list] of indices) locals[cell] = locals[cell].rebase(list, job);
    const top = this.#top?.rebase([...indices.keys()], job);
    return new WreathChain(this.#wreath, locals, top, prefix);
  }

  /** The quotient of the top group, and for each class that of the product over its cells. */
  abelianize(job: Job): AbelianQuotient | undefined {
    const { cells, classes, top } = this.#wreath, quotients: AbelianQuotient[] = [];
    for (const part of classes.map(({ local }) => local).concat(top ?? [])) {
      const quotient = abelianize(part, job);
      if (quotient === undefined) return undefined;
      quotients.push(quotient);
    }
    const products = classes.map(({ local }) => allocatePoints(local.degree));
    return {
      moduli: quotients.flatMap(({ moduli }) => moduli),
      order: quotients.reduce((product, { order }) => product * order, 1n),
      addTo(member, vector, offset) {
        for (let i = 0; i < quotients.length; offset += quotients[i++].moduli.length) {
          if (quotients[i].moduli.length === 0) continue;
          const part = i < classes.length
            ? multiplyCells(cells, classes[i], member, products[i])
            : cells.onCells(member);
          quotients[i].addTo(part, vector, offset);
        }
      },
    };
  }
}

/** The product of what a member does within each cell of a class. */
function multiplyCells(
  { points, starts, places, cellAt }: Cells,
  { start, end }: CellClass,
  member: PointArray,
  product: PointArray,
): PointArray {
  const { length } = product;
  if (end - start === 1) {
    const from = starts[start];
    for (let i = 0; i < length; i++) product[i] = places[member[points[from + i]]] - from - 1;
    return product;
  }
  for (let i = 0; i < length; i++) product[i] = i;
  for (let cell = start; cell < end; cell++) {
    const from = starts[cell], first = starts[cellAt[places[member[points[from]]] - 1]] + 1;
    for (let i = 0; i < length; i++) {
      product[i] = places[member[points[from + product[i]]]] - first;
    }
  }
  return product;
}
