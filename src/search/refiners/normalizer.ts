// An element that normalises H takes the stabiliser in H of some points to that of their images. So
// it takes orbits to orbits, although it need not keep their names: here an orbit is named by the
// cells of its points. And if K is such a stabiliser and u, v are single vertices of one of its
// orbits, the elements of K that take u to v take each orbit of K_u to one orbit of K_v.

import { type Chain, denseGenerators, type Job } from "../../chain/chain.ts";
import type { PointArray } from "../../common/points.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import type { Candidate } from "../candidate.ts";
import type { Partition } from "../partition.ts";
import { descend, type Descent, Stabilizer, startAt } from "../stabilizers.ts";
import { mix, type Trace } from "../trace.ts";
import type { Refiner } from "./refiner.ts";

/** How many of the last stabilisers are used, and how many of a node's first single points with each. */
const MAX_LEVELS = 6, MAX_POINTS = 3;

interface State {
  /** The last descents, of which each fixes one more point. */
  readonly descents: readonly Descent[];
  /** How many single cells have been taken in. */
  readonly seen: number;
}

/** Keeps a group under conjugation. */
export class NormalizerRefiner implements Refiner {
  readonly #chain: Chain;
  readonly #generators: readonly PointArray[];
  readonly #offset: number;
  readonly #job: Job;
  readonly #states: State[];
  #depth = 0;

  /** The group's points are the vertices from `offset` on. */
  constructor(chain: Chain, offset: number, job: Job) {
    this.#chain = chain;
    this.#generators = denseGenerators(chain, 0, job);
    this.#offset = offset;
    this.#job = job;
    this.#states = [{ descents: [startAt(Stabilizer.of(chain, job))], seen: 0 }];
  }

  enter(depth: number): void {
    if (depth === this.#states.length) this.#job.meter.allocate(64 * this.#chain.degree);
    this.#states[depth] = this.#states[depth - 1];
    this.#depth = depth;
  }

  refine(partition: Partition, trace: Trace): boolean {
    const state = this.#states[this.#depth], descents = state.descents.slice();
    for (const point of this.#singlePoints(partition, state.seen)) {
      const next = descend(descents.at(-1)!, point, this.#job);
      if (next !== descents.at(-1) && descents.push(next) > MAX_LEVELS + 1) descents.shift();
    }
    this.#states[this.#depth] = { descents, seen: partition.singletonCount };

    const keys = new Int32Array(this.#chain.degree), last = descents.at(-1)!;
    this.#addNames(keys, last, last, partition);
    const singles = this.#singlePoints(partition, 0);
    const fresh = this.#singlePoints(partition, this.#states[this.#depth - 1]?.seen ?? 0);
    for (const descent of descents.slice(0, -1)) {
      const { stabilizer, images } = descent, { orbitOf } = stabilizer;
      for (const point of fresh.filter((x) => stabilizer.moves(images[x])).slice(0, MAX_POINTS)) {
        const first = singles.find((x) => orbitOf[images[x]] === orbitOf[images[point]])!;
        const [from, to] = [first, point].map((x) => descend(descent, x, this.#job));
        this.#addNames(keys, from, to, partition);
      }
    }
    keys.forEach((key, point) => partition.mark(this.#offset + point, key));
    return trace.record(partition.split());
  }

  keeps(candidate: Candidate): boolean {
    const chain = this.#chain, action = candidate.on(this.#offset, chain.degree);
    this.#job.meter.work(8 * chain.degree * this.#generators.length);
    return this.#generators.every((images) => chain.contains(conjugateOf(images, action)));
  }

  #singlePoints({ vertices, singletons, singletonCount }: Partition, first: number): number[] {
    return Array.from(
      singletons.subarray(first, singletonCount),
      (cell) => vertices[cell] - this.#offset,
    )
      .filter((point) => point >= 0 && point < this.#chain.degree);
  }

  /** Names the orbits by their points under `from`, and adds to each key its orbit's name under `to`. */
  #addNames(keys: Int32Array, from: Descent, to: Descent, { cellOf }: Partition): void {
    const { orbitOf } = from.stabilizer, names = new Int32Array(keys.length);
    this.#job.meter.work(4 * keys.length);
    for (let point = 0; point < keys.length; point++) {
      names[orbitOf[from.images[point]]] += mix(cellOf[this.#offset + point], 3);
    }
    for (let point = 0; point < keys.length; point++) {
      keys[point] = mix(keys[point], names[orbitOf[to.images[point]]]);
    }
  }
}
