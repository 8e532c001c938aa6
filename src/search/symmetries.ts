import type { Moves } from "../chain/moves.ts";
import { joinMoves } from "../chain/queries/orbits.ts";
import type { Meter } from "../common/meter.ts";
import { UnionFind } from "../common/union_find.ts";
import type { Partition } from "./partition.ts";

/** Pruning off the reference path looks at no more moves than this for each vertex. */
const MOVES_PER_VERTEX = 16;

/** The symmetries that a search has found, and the orbits by which they prune it. */
export class Symmetries {
  readonly generators: Moves[] = [];
  readonly #domain: number;
  readonly #meter: Meter;
  /** The orbits of the generators from number `#first` on. */
  #orbits?: UnionFind;
  #first = 0;
  #scratch?: UnionFind;

  constructor(domain: number, meter: Meter) {
    this.#domain = domain;
    this.#meter = meter;
  }

  add(moves: Moves): void {
    this.#meter.allocate(16 * moves.points.length + 400);
    this.generators.push(moves);
    joinMoves(this.#orbits ??= new UnionFind(this.#domain), moves);
  }

  /** The orbits of the generators from number `first` on: those found below a node fix it. */
  orbitsSince(first: number): UnionFind {
    const orbits = this.#orbits ??= new UnionFind(this.#domain), { generators } = this;
    if (first > this.#first) {
      for (const moves of generators.slice(this.#first)) release(orbits, moves);
      this.#first = generators.length;
    }
    while (this.#first > first) joinMoves(orbits, generators[--this.#first]);
    return orbits;
  }

  /** One of `vertices` from each orbit but that of `tried`, under generators that fix the node. */
  representatives(vertices: number[], tried: number, { cellOf, sizes }: Partition): number[] {
    const orbits = this.#scratch ??= new UnionFind(this.#domain), used: Moves[] = [];
    let room = MOVES_PER_VERTEX * this.#domain;
    for (let i = this.generators.length - 1; i >= 0 && room > 0; i--) {
      const { points } = this.generators[i];
      let moved = 0;
      while (moved < points.length && sizes[cellOf[points[moved]]] > 1) moved++;
      room -= moved + 1;
      if (moved === points.length) used.push(this.generators[i]);
    }
    for (const moves of used) joinMoves(orbits, moves);
    this.#meter.work(4 * (MOVES_PER_VERTEX * this.#domain - room + vertices.length));
    const done = orbits.find(tried);
    const leaders = vertices.filter((vertex) => vertex !== done && orbits.find(vertex) === vertex);
    for (const moves of used) release(orbits, moves);
    return leaders;
  }
}

function release(orbits: UnionFind, { points }: Moves): void {
  for (let i = 0; i < points.length; i++) orbits.release(points[i]);
}
