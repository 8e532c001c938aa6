// What a search works on: coloured vertices, and relations between them. The first vertices are the
// domain, which the group permutes. Each later one is told from the others by its colours and its
// neighbours, so that it is fixed once the domain is.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Meter } from "../common/meter.ts";

/** The neighbours of vertex v are `targets` from `starts[v]` up to `starts[v + 1]`. */
export interface Relation {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
}

/** Arcs as they are listed: each source, and then its target. */
class Arcs {
  readonly ends: number[] = [];

  add(source: number, target: number): void {
    this.ends.push(source, target);
  }

  addBothWays(a: number, b: number): void {
    this.ends.push(a, b, b, a);
  }
}

/** A graph while it is put together. */
export class Graph {
  readonly domain: number;
  size: number;
  /** Whether the condition is about permutations, which tie each vertex to a few others. */
  hasMaps = false;
  /** Vertices with their keys, in turn. Each coat splits those that the earlier ones left alike. */
  readonly coats: number[][] = [[]];

  readonly #named = new Map<string, Arcs>();
  #kinds = 0;

  constructor(domain: number) {
    this.size = this.domain = domain;
  }

  /** A new colour for vertices outside the domain. */
  addKind(): number {
    return this.#kinds++;
  }

  addVertex(kind: number): number {
    this.coats[0].push(this.size, kind);
    return this.size++;
  }

  /** A list to which to add vertices and their keys. Those left out come first. */
  addCoat(): number[] {
    return this.coats[this.coats.push([]) - 1];
  }

  /**
   * The relation of a name. Those between different kinds of vertex can share one, as by default.
   * Each must be symmetric, a permutation, or the reverse of another.
   */
  arcs(name: string = ""): Arcs {
    if (!this.#named.has(name)) this.#named.set(name, new Arcs());
    return this.#named.get(name)!;
  }

  /** The relations that have arcs, as lists of neighbours. */
  relations(meter: Meter): Relation[] {
    return [...this.#named.values()].filter(({ ends }) => ends.length > 0).map(({ ends }) => {
      meter.allocate(4 * this.size + 10 * ends.length);
      meter.work(this.size + 2 * ends.length);
      const starts = new Int32Array(this.size + 1), targets = new Int32Array(ends.length >> 1);
      for (let i = 0; i < ends.length; i += 2) starts[ends[i]]++;
      for (let vertex = 0; vertex < this.size; vertex++) starts[vertex + 1] += starts[vertex];
      for (let i = 0; i < ends.length; i += 2) targets[--starts[ends[i]]] = ends[i + 1];
      return { starts, targets };
    });
  }
}
