// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Chain, Job } from "../../chain/chain.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import type { Candidate } from "../candidate.ts";
import type { Partition } from "../partition.ts";
import { descend, type Descent, Stabilizer, startAt } from "../stabilizers.ts";
import { mix, type Trace } from "../trace.ts";
import type { Refiner } from "./refiner.ts";

/** A descent, and how many of the partition's single cells it has taken in. */
interface State extends Descent {
  readonly seen: number;
}

/**
 * Keeps to a group. An element of it takes the single vertices to their least images; each vertex is
 * then coloured by the orbit of its image under the stabiliser of those.
 */
export class OrbitRefiner implements Refiner {
  /** The vertex of the group's point 0. */
  readonly offset: number;
  readonly #chain: Chain;
  readonly #job: Job;
  readonly #states: State[];
  /** Room for the images of each depth. */
  readonly #rooms: PointArray[] = [];
  #depth = 0;

  constructor(chain: Chain, offset: number, job: Job) {
    this.offset = offset;
    this.#chain = chain;
    this.#job = job;
    this.#states = [{ ...startAt(Stabilizer.of(chain, job)), seen: 0 }];
  }

  get descent(): Descent {
    return this.#states[this.#depth];
  }

  enter(depth: number): void {
    if (depth === this.#states.length) this.#job.meter.allocate(64 * this.#chain.degree);
    this.#states[depth] = this.#states[depth - 1];
    this.#depth = depth;
  }

  refine(partition: Partition, trace: Trace): boolean {
    const { vertices, singletons, singletonCount, cellOf, sizes } = partition;
    const { offset } = this, { degree } = this.#chain, before = this.#states[this.#depth];
    let descent: Descent = before, steps = 0;
    for (;;) {
      // Taking the least orbit first keeps to few nodes of the tree.
      const { stabilizer: { orbitOf, others }, images } = descent;
      let next = -1, root = degree;
      for (let i = before.seen; i < singletonCount; i++) {
        const point = vertices[singletons[i]] - offset;
        if (point < 0 || point >= degree) continue;
        const own = orbitOf[images[point]];
        if (own >= root || others[own] === 0) continue;
        next = point;
        root = own;
      }
      if (next < 0) break;
      if (!trace.record(mix(root, cellOf[offset + next]))) return false;
      descent = descend(
        descent,
        next,
        this.#job,
        this.#rooms[this.#depth] ??= allocatePoints(degree),
      );
      steps++;
    }
    const { stabilizer, images } = descent, { orbitOf } = stabilizer;
    this.#states[this.#depth] = { stabilizer, images, seen: singletonCount };
    // If only the single vertices have left their orbits, nothing is new.
    if (stabilizer.orbitCount === before.stabilizer.orbitCount + steps) return true;

    // Most nodes differ from the reference in this sum, which costs less than a split.
    let sum = 0;
    for (let point = 0; point < degree; point++) {
      sum = sum + mix(cellOf[offset + point], orbitOf[images[point]]) | 0;
    }
    this.#job.meter.work(2 * degree);
    if (!trace.record(sum)) return false;
    // Cells within one orbit stay unmarked, so that the search can tell where the change was.
    const keyOf = (vertex: number) => orbitOf[images[vertex - offset]], isMixed = new Set<number>();
    for (let vertex = offset; vertex < offset + degree; vertex++) {
      if (keyOf(vertex) !== keyOf(vertices[cellOf[vertex]])) isMixed.add(cellOf[vertex]);
    }
    for (const cell of isMixed) {
      // Marking moves a vertex to the end of what is unmarked, which is where it stands.
      for (let i = cell + sizes[cell] - 1; i >= cell; i--) {
        partition.mark(vertices[i], keyOf(vertices[i]));
      }
    }
    partition.split();
    return true;
  }

  keeps(candidate: Candidate): boolean {
    this.#job.meter.work(8 * this.#chain.degree);
    return this.#chain.contains(candidate.on(this.offset, this.#chain.degree));
  }

  /** The image of the vertex in each position, under {@linkcode OrbitRefiner.elementAt}. */
  certificate(partition: Partition): PointArray {
    const images = this.elementAt(partition), numbers = images.slice();
    for (let i = 0; i < images.length; i++) numbers[i] = images[partition.vertices[i]];
    return numbers;
  }

  /** The element of a leaf: it gives each least point that still moves the first vertex that it can. */
  elementAt({ vertices }: Partition): PointArray {
    let { descent } = this;
    while (descent.stabilizer.firstMoved >= 0) {
      const { stabilizer: { orbitOf, firstMoved }, images } = descent;
      descent = descend(
        descent,
        vertices.find((point) => orbitOf[images[point]] === firstMoved)!,
        this.#job,
      );
    }
    return descent.images.slice();
  }
}
