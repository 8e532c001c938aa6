// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Meter } from "../../common/meter.ts";
import type { Candidate } from "../candidate.ts";
import type { Relation } from "../graph.ts";
import type { Partition } from "../partition.ts";
import type { Trace } from "../trace.ts";
import type { Refiner } from "./refiner.ts";

/** Keeps a graph: splits until all vertices of a cell have as many neighbours in each other cell. */
export class NeighborRefiner implements Refiner {
  readonly relations: readonly Relation[];
  readonly #colors: Int32Array;
  readonly #splitter: Int32Array;
  readonly #meter: Meter;
  /** For each vertex, the last list of neighbours in which it was seen. */
  #stamps?: Float64Array;
  #stamp = 0;

  /** The cells of `partition` are the colours. */
  constructor(relations: readonly Relation[], partition: Partition, meter: Meter) {
    this.relations = relations;
    this.#colors = partition.cellOf.slice();
    this.#splitter = new Int32Array(partition.size);
    this.#meter = meter;
  }

  refine(partition: Partition, trace: Trace): boolean {
    const { vertices, sizes } = partition, splitter = this.#splitter;
    for (let cell; !partition.isDiscrete && (cell = partition.dequeue()) >= 0;) {
      // Marking reorders the cell, and splitting may shorten it.
      const count = sizes[cell];
      for (let i = 0; i < count; i++) splitter[i] = vertices[cell + i];
      for (const { starts, targets } of this.relations) {
        let work = count;
        for (let i = 0; i < count; i++) {
          const start = starts[splitter[i]], end = starts[splitter[i] + 1];
          for (let arc = start; arc < end; arc++) partition.mark(targets[arc], 1);
          work += end - start;
        }
        this.#meter.work(4 * work);
        if (!trace.record(partition.split())) return false;
      }
    }
    return true;
  }

  keeps({ images, moved }: Candidate): boolean {
    const colors = this.#colors, stamps = this.#stamps ??= new Float64Array(colors.length);
    for (const vertex of moved) if (colors[vertex] !== colors[images[vertex]]) return false;
    for (const { starts, targets } of this.relations) {
      for (const vertex of moved) {
        const start = starts[vertex], end = starts[vertex + 1], other = starts[images[vertex]];
        if (starts[images[vertex] + 1] - other !== end - start) return false;
        const stamp = ++this.#stamp;
        this.#meter.work(2 * (end - start));
        for (let i = 0; i < end - start; i++) stamps[targets[other + i]] = stamp;
        for (let arc = start; arc < end; arc++) {
          if (stamps[images[targets[arc]]] !== stamp) return false;
        }
      }
    }
    return true;
  }

  /** For each relation and each position, how many arcs end there, and then where they start. */
  certificate({ size, vertices, positions }: Partition): Int32Array {
    const length = this.relations.reduce((sum, { targets }) => sum + size + targets.length, 0);
    const numbers = new Int32Array(length), next = this.#splitter;
    this.#meter.work(4 * length);
    let offset = 0;
    for (const { starts, targets } of this.relations) {
      for (const target of targets) numbers[offset + positions[target]]++;
      let end = offset + size;
      for (let i = 0; i < size; end += numbers[offset + i++]) next[i] = end;
      vertices.forEach((vertex, position) => {
        for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
          numbers[next[positions[targets[arc]]]++] = position;
        }
      });
      offset = end;
    }
    return numbers;
  }
}
