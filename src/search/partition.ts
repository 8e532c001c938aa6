// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Meter } from "../common/meter.ts";
import { insertionSort } from "../common/sequences.ts";
import type { Graph } from "./graph.ts";
import { mix } from "./trace.ts";

/** A state of a partition, to which it can return. */
export interface Checkpoint {
  readonly cellCount: number;
  readonly singletonCount: number;
  readonly touchedCount: number;
  readonly lastTouched: number;
}

/**
 * An ordered partition of the vertices. A cell is a stretch of `vertices`, and is named by where it
 * starts. Where cells stand depends only on the keys that split them, never on the order within one.
 */
export class Partition {
  readonly size: number;
  /** The positions below this hold the domain. */
  readonly domain: number;
  readonly vertices: Int32Array;
  readonly positions: Int32Array;
  readonly cellOf: Int32Array;
  /** By cell. */
  readonly sizes: Int32Array;
  cellCount: number;
  /** The cells of one vertex, in the order in which they came to be so. */
  readonly singletons: Int32Array;
  singletonCount = 0;
  /**
   * The cells of the domain that were marked, as a list that runs backwards from `lastTouched`. An
   * entry is a cell, the entry before it, and the first entry of its node.
   */
  readonly touched: number[] = [];
  lastTouched = -1;
  #touchedCount = 0;
  #nodeStart = 0;
  /** The cell that each split made, in order. */
  readonly #splits: Int32Array;
  readonly #keys: Int32Array;
  /** The marked vertices of a cell stand at its end. */
  readonly #markCounts: Int32Array;
  readonly #markedCells: Int32Array;
  #markedCellCount = 0;
  #hash = 0;
  /** The cells by which others are still to be split, in a ring. */
  readonly #queue: Int32Array;
  readonly #isQueued: Int32Array;
  #head = 0;
  #queued = 0;
  readonly #meter: Meter;

  /** The partition by the colours of a graph. */
  constructor({ size, domain, coats }: Graph, meter: Meter) {
    meter.allocate(80 * size);
    const memory = new Int32Array(11 * size);
    const array = (i: number) => memory.subarray(i * size, (i + 1) * size);
    this.size = size;
    this.domain = domain;
    this.vertices = array(0);
    this.positions = array(1);
    this.cellOf = array(2);
    this.sizes = array(3);
    this.singletons = array(4);
    this.#splits = array(5);
    this.#keys = array(6);
    this.#markCounts = array(7);
    this.#markedCells = array(8);
    this.#queue = array(9);
    this.#isQueued = array(10);
    this.#meter = meter;
    this.cellCount = Math.min(size, 1);
    if (size === 0) return;
    for (let i = 0; i < size; i++) this.vertices[i] = this.positions[i] = i;
    this.sizes[0] = size;
    this.#noteCell(0);
    this.#enqueue(0);
    for (const coat of coats) {
      for (let i = 0; i < coat.length; i += 2) this.mark(coat[i], coat[i + 1]);
      this.split();
    }
  }

  get isDiscrete(): boolean {
    return this.cellCount === this.size;
  }

  /** Adds to the key of a vertex, for the next `split`. */
  mark(vertex: number, key: number): void {
    const cell = this.cellOf[vertex], size = this.sizes[cell];
    if (size === 1) {
      this.#hash = this.#hash + mix(cell, key) | 0;
      return;
    }
    const count = this.#markCounts[cell],
      last = cell + size - 1 - count,
      position = this.positions[vertex];
    if (position > last) {
      this.#keys[vertex] += key;
      return;
    }
    if (count === 0) this.#markedCells[this.#markedCellCount++] = cell;
    this.#markCounts[cell] = count + 1;
    this.#keys[vertex] = key;
    const other = this.vertices[position] = this.vertices[last];
    this.positions[other] = position;
    this.vertices[last] = vertex;
    this.positions[vertex] = last;
  }

  /** Splits each cell into its unmarked vertices and then those of each key. Returns a hash of that. */
  split(): number {
    const cells = this.#markedCells, count = this.#markedCellCount;
    if (count > 16) cells.subarray(0, count).sort();
    else insertionSort(cells, 0, count);
    let hash = this.#hash;
    for (let i = 0; i < count; i++) hash = this.#splitCell(cells[i], hash);
    this.#hash = this.#markedCellCount = 0;
    return hash;
  }

  #splitCell(cell: number, hash: number): number {
    const { vertices, sizes, cellOf } = this, keys = this.#keys;
    const end = cell + sizes[cell], first = end - this.#markCounts[cell];
    this.#markCounts[cell] = 0;
    this.#meter.work(4 * (end - first) + 8);
    this.#sort(first, end);
    if (first > cell && (sizes[cell] = first - cell) === 1) this.#noteCell(cell);
    let largest = cell;
    for (let start = first, stop; start < end; start = stop) {
      const key = keys[vertices[start]];
      for (stop = start; stop < end && keys[vertices[stop]] === key; stop++) {
        cellOf[vertices[stop]] = start;
      }
      sizes[start] = stop - start;
      hash = mix(hash + start | 0, key);
      this.#noteCell(start);
      if (start > cell) this.#splits[this.cellCount++] = start;
      if (sizes[start] > sizes[largest]) largest = start;
    }
    // Counts of neighbours in one piece follow from those in the others and in the whole.
    const spared = this.#isQueued[cell] === 1 ? cell : largest;
    for (let start = cell; start < end; start += sizes[start]) {
      if (start !== spared) this.#enqueue(start);
    }
    return hash;
  }

  #noteCell(cell: number): void {
    if (this.sizes[cell] === 1) this.singletons[this.singletonCount++] = cell;
    else if (cell < this.domain) {
      const { touched } = this, entry = this.#touchedCount;
      if (entry === touched.length) this.#meter.allocate(32);
      touched[entry] = cell;
      touched[entry + 1] = this.lastTouched;
      touched[entry + 2] = this.#nodeStart;
      this.lastTouched = entry;
      this.#touchedCount += 3;
    }
  }

  /** Sorts a stretch by key: a quicksort with a middle part, since there are few distinct keys. */
  #sort(start: number, end: number): void {
    const { vertices, positions } = this, keys = this.#keys;
    while (end - start > 1) {
      const pivot = keys[vertices[start + (mix(start, end) >>> 1) % (end - start)]];
      let less = start, greater = end;
      for (let i = start; i < greater;) {
        const vertex = vertices[i], key = keys[vertex];
        if (key === pivot) {
          i++;
          continue;
        }
        const place = key < pivot ? less++ : --greater, other = vertices[i] = vertices[place];
        positions[other] = i;
        vertices[place] = vertex;
        positions[vertex] = place;
        if (key < pivot) i++;
      }
      const isLeftShorter = less - start < end - greater;
      this.#sort(isLeftShorter ? start : greater, isLeftShorter ? less : end);
      if (isLeftShorter) start = greater;
      else end = less;
    }
  }

  #enqueue(cell: number): void {
    this.#isQueued[cell] = 1;
    // A single vertex is cheap, and tells the most.
    const isUrgent = this.sizes[cell] === 1, { size } = this;
    if (isUrgent) this.#head = (this.#head || size) - 1;
    const place = isUrgent ? this.#head : this.#head + this.#queued;
    this.#queue[place < size ? place : place - size] = cell;
    this.#queued++;
  }

  /** The next cell to split the others by, or -1. */
  dequeue(): number {
    if (this.#queued === 0) return -1;
    const cell = this.#queue[this.#head];
    if (++this.#head === this.size) this.#head = 0;
    this.#queued--;
    this.#isQueued[cell] = 0;
    return cell;
  }

  /** Ends a node of the search. */
  save(): Checkpoint {
    const { cellCount, singletonCount, lastTouched } = this;
    return { cellCount, singletonCount, touchedCount: this.#touchedCount, lastTouched };
  }

  /** Undoes the splits since a checkpoint, and starts a new node. */
  restore({ cellCount, singletonCount, touchedCount, lastTouched }: Checkpoint): void {
    const { vertices, sizes, cellOf } = this;
    while (this.dequeue() >= 0);
    while (this.cellCount > cellCount) {
      const start = this.#splits[--this.cellCount], cell = cellOf[vertices[start - 1]];
      // The pieces of one split go back together, so that each vertex is renamed once.
      let first = start, home = cell;
      while (this.cellCount > cellCount && this.#splits[this.cellCount - 1] === home) {
        first = this.#splits[--this.cellCount];
        home = cellOf[vertices[first - 1]];
      }
      const end = start + sizes[start];
      for (let i = first; i < end; i++) cellOf[vertices[i]] = home;
      sizes[home] = end - home;
    }
    this.singletonCount = singletonCount;
    this.#nodeStart = this.#touchedCount = touchedCount;
    this.lastTouched = lastTouched;
  }
}
