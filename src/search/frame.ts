// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { type Chain, denseGenerators, type Job } from "../chain/chain.ts";
import { findSpelling } from "../chain/letters/find_spelling.ts";
import type { Spelling } from "../chain/letters/spelling.ts";
import { blockTower } from "../chain/queries/blocks.ts";
import { findOrbits, type Orbits } from "../chain/queries/orbits.ts";
import { bitsOf } from "../common/bits.ts";
import { isPrime } from "../common/divisors.ts";
import { factorial } from "../common/factorial.ts";
import { allocatePoints, type PointArray } from "../common/points.ts";
import type { VertexOf } from "./encode.ts";
import { exactViewpoints } from "./exact_viewpoints.ts";
import type { Graph } from "./graph.ts";
import type { Partition } from "./partition.ts";
import { OrbitalRefiner } from "./refiners/orbitals.ts";
import { OrbitRefiner } from "./refiners/orbits.ts";
import type { Refiner } from "./refiners/refiner.ts";
import { touchShortOrbit } from "./refiners/short_orbit.ts";

/** An orbit of letters, and ever coarser block systems on it, by the letters' places in it. */
interface Tree {
  readonly letters: readonly number[];
  readonly systems: readonly Orbits[];
}

const frames = /* @__PURE__ */ new WeakMap<Chain, Frame>();

/**
 * What searches use of a group: its smallest action that is known, on letters, and the blocks of that.
 * It is worked out from true orbits of true stabilisers, so it depends on the group alone.
 */
export class Frame {
  /** Absent if the letters are the points. */
  readonly spelling?: Spelling;
  readonly letterCount: number;
  /** Whether the group is all that keeps the trees, so that a graph can stand for it. */
  readonly isFull: boolean;
  /** Whether the group is too large to have a short base. */
  readonly isLarge: boolean;
  readonly trees: readonly Tree[];
  readonly #chain?: Chain;

  static of(chain: Chain, job: Job): Frame {
    if (!frames.has(chain)) frames.set(chain, Frame.#find(chain, job));
    return frames.get(chain)!;
  }

  static #find(whole: Chain, job: Job, spelling?: Spelling): Frame {
    const { degree, order } = whole, { orbits } = findOrbits(whole.generators(0), degree);
    job.meter.allocate(64 * degree + 100 * orbits.length);
    job.meter.bigint(bitsOf(order));
    let trees: Tree[] = orbits.map((letters) => ({ letters, systems: [] }));
    if (isOrderOf(trees, order)) return new Frame(degree, trees, spelling);

    const generators = denseGenerators(whole, 0, job),
      moved = orbits.filter(({ length }) => length > 1);
    const viewOf = exactViewpoints(whole, generators, moved, job);
    const found = spelling ? undefined : findSpelling(generators, moved, viewOf, job.meter);
    if (found !== undefined) {
      const actions = generators.map((images) => found.project(images)!);
      return Frame.#find(
        job.build(actions, found.letterCount, {
          ceiling: order,
          exact: "proven",
          recognition: "first",
        }),
        job,
        found,
      );
    }
    trees = orbits.map((letters) => {
      const view = letters.length === 1 || isPrime(letters.length) ? undefined : viewOf(letters);
      return { letters, systems: view ? [...blockTower(view.generators, view, job.meter)] : [] };
    });
    return new Frame(degree, trees, spelling, isOrderOf(trees, order) ? undefined : whole);
  }

  constructor(
    letterCount: number,
    trees: readonly Tree[],
    spelling?: Spelling,
    chain?: Chain,
  ) {
    this.spelling = spelling;
    this.letterCount = letterCount;
    this.isFull = chain === undefined;
    this.isLarge = !chain || chain.order >> BigInt(2 * (32 - Math.clz32(letterCount)) ** 2) > 0n;
    this.trees = trees;
    this.#chain = chain;
  }

  /** Adds the orbits and blocks to a graph, in which the letters are the vertices from `offset` on. */
  addTrees(graph: Graph, offset: number): void {
    const coat = graph.addCoat(), arcs = graph.arcs();
    this.trees.forEach(({ letters, systems }, orbit) => {
      let below = letters.map((letter) => offset + letter);
      if (orbit > 0) { for (const vertex of below) coat.push(vertex, orbit); }
      for (const { orbits: blocks, orbitOf } of systems) {
        const kind = graph.addKind(), vertices = blocks.map(() => graph.addVertex(kind));
        const isLinked = new Set<number>();
        below = below.map((vertex, i) => {
          const above = vertices[orbitOf[i]];
          if (isLinked.size < isLinked.add(vertex).size) arcs.addBothWays(vertex, above);
          return above;
        });
      }
    });
  }

  /** Ties the vertex of a point to those of its letters. */
  addWord(graph: Graph, offset: number, point: number, vertex: number, coat: number[]): void {
    const { starts, letters, roles } = this.spelling!,
      start = starts[point],
      end = starts[point + 1];
    coat.push(vertex, start < end ? roles[start] : ~point);
    for (let entry = start; entry < end; entry++) {
      const role = roles[entry] - roles[start];
      graph.arcs(role === 0 ? "" : `role ${role}`).addBothWays(vertex, offset + letters[entry]);
    }
  }

  /** The vertices of points, in a graph whose domain is the letters. */
  pointsIn(graph: Graph): VertexOf {
    if (this.spelling === undefined) return (point) => point;
    const vertices = new Int32Array(this.spelling.degree),
      kind = graph.addKind(),
      coat = graph.addCoat();
    // The relations must stand in one order, whichever point comes first.
    for (let role = 1; role < this.spelling.mostRoles; role++) graph.arcs(`role ${role}`);
    return (point) => {
      if (vertices[point] === 0) {
        this.addWord(graph, 0, point, vertices[point] = graph.addVertex(kind), coat);
      }
      return vertices[point];
    };
  }

  /** The refiners that keep to the group, where the trees do not. */
  refiners(
    offset: number,
    job: Job,
    wantsOrbitals: boolean = true,
  ): [OrbitRefiner, ...Refiner[]] | [] {
    if (this.#chain === undefined) return [];
    const orbits = new OrbitRefiner(this.#chain, offset, job);
    if (this.isLarge) return [orbits, touchShortOrbit(orbits)];
    return wantsOrbitals ? [orbits, new OrbitalRefiner(orbits, job)] : [orbits];
  }

  /** The element of a full group that puts the blocks and letters of a leaf in their own order. */
  elementAt({ positions }: Pick<Partition, "positions">): PointArray {
    const images = allocatePoints(this.letterCount);
    let first = this.letterCount;
    for (const { letters, systems } of this.trees) {
      const sources = [...letters.keys()].sort((a, b) =>
        positions[letters[a]] - positions[letters[b]]
      );
      const targets = [...letters.keys()];
      for (const { orbits: blocks, orbitOf: blockOf } of systems) {
        sources.sort((a, b) => positions[first + blockOf[a]] - positions[first + blockOf[b]]);
        targets.sort((a, b) => blockOf[a] - blockOf[b]);
        first += blocks.length;
      }
      sources.forEach((source, i) => images[letters[source]] = letters[targets[i]]);
    }
    return images;
  }
}

/** The frame of the symmetric group. */
export function symmetricFrame(degree: number): Frame {
  return new Frame(degree, [{ letters: [...Array(degree).keys()], systems: [] }]);
}

/** Whether the group is the product of the symmetric groups on its orbits. */
export function isSymmetric({ isFull, spelling, trees }: Frame): boolean {
  return isFull && !spelling && trees.every(({ systems }) => systems.length === 0);
}

/** Whether the trees have just `order` symmetries. */
function isOrderOf(trees: readonly Tree[], order: bigint): boolean {
  for (const { letters, systems } of trees) {
    let below = letters.length;
    for (const count of [...systems.map(({ orbits }) => orbits.length), 1]) {
      const children = below / count;
      // The factorial is at least 2^(children - 1), which spares computing it for most groups.
      if (order >> BigInt((children - 1) * count) === 0n) return false;
      order /= factorial(children) ** BigInt(count);
      below = count;
    }
  }
  return order === 1n;
}
