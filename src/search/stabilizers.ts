// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { type Chain, denseGenerators, type Job } from "../chain/chain.ts";
import { joinOrbits } from "../chain/queries/orbits.ts";
import { allocatePoints, identityPoints, type PointArray } from "../common/points.ts";

/** The bytes that the stabilisers of one group may keep from one search to the next. */
const CACHE_BYTES = 2 ** 25;

const roots = /* @__PURE__ */ new WeakMap<Chain, Stabilizer>();

/**
 * A node in the tree of a group's stabilisers, where each child fixes the least point of one more
 * orbit. So the group at a node, and the names of its orbits, owe nothing to any chain.
 */
export class Stabilizer {
  /** The least point of each point's orbit. */
  readonly orbitOf: PointArray;
  /** By least point; 0 for a fixed point. */
  readonly others: PointArray;
  /** The least point that moves, or -1 for the trivial group. */
  readonly firstMoved: number;
  readonly orbitCount: number = 0;
  readonly #chain: Chain;
  readonly #depth: number;
  readonly #cache: { bytes: number };
  readonly #children: Stabilizer[] = [];
  readonly #toFixed: PointArray[] = [];

  /** The root of a group's tree. */
  static of(chain: Chain, job: Job): Stabilizer {
    if (!roots.has(chain)) roots.set(chain, new Stabilizer(chain, job, 0, { bytes: 0 }));
    return roots.get(chain)!;
  }

  private constructor(chain: Chain, job: Job, depth: number, cache: { bytes: number }) {
    const { degree } = chain, generators = chain.generators(depth);
    job.meter.work(degree * (16 + 4 * generators.length));
    const orbits = joinOrbits(generators, degree), least = new Int32Array(degree);
    this.orbitOf = allocatePoints(degree);
    this.others = allocatePoints(degree);
    for (let point = 0; point < degree; point++) {
      const first = (least[orbits.find(point)] ||= point + 1) - 1;
      this.orbitOf[point] = first;
      if (first < point) this.others[first]++;
      else this.orbitCount++;
    }
    this.firstMoved = this.others.findIndex((count) => count > 0);
    this.#chain = chain;
    this.#depth = depth;
    this.#cache = cache;
  }

  generators(job: Job): PointArray[] {
    return job.meter.borrowing(() => denseGenerators(this.#chain, this.#depth, job));
  }

  moves(point: number): boolean {
    return this.others[this.orbitOf[point]] > 0;
  }

  /** The stabiliser of the least point of an orbit. */
  child(root: number, job: Job): Stabilizer {
    let child = this.#children[root];
    if (child !== undefined) return child;
    const chain = this.#chain.rebase([...this.#chain.base.slice(0, this.#depth), root], job);
    child = new Stabilizer(chain, job, this.#depth + 1, this.#cache);
    if (this.keeps(64 * chain.degree + 500)) this.#children[root] = child;
    return child;
  }

  /** An element of the parent that takes `point` to the point that this node fixes and it does not. */
  toFixed(point: number, job: Job): PointArray {
    let images = this.#toFixed[point];
    if (images !== undefined) return images;
    images = this.#chain.toBasePoint(this.#depth - 1, point);
    job.meter.work(8 * images.length);
    if (this.keeps(images.byteLength + 200)) this.#toFixed[point] = images;
    return images;
  }

  /** Whether the cache has room for more bytes, which it then counts. */
  keeps(bytes: number): boolean {
    return (this.#cache.bytes += bytes) <= CACHE_BYTES;
  }
}

/** An element of a group that takes some points to the least that they can go to, one after another. */
export interface Descent {
  readonly images: PointArray;
  /** The stabiliser of their images. */
  readonly stabilizer: Stabilizer;
}

/** The descent of no points. */
export function startAt(stabilizer: Stabilizer): Descent {
  return { stabilizer, images: identityPoints(stabilizer.orbitOf.length) };
}

/** The descent with one more point. Its images go to `room`, which may hold the old ones. */
export function descend(descent: Descent, point: number, job: Job, room?: PointArray): Descent {
  const { stabilizer: parent, images } = descent,
    image = images[point],
    root = parent.orbitOf[image];
  if (parent.others[root] === 0) return descent;
  const stabilizer = parent.child(root, job);
  if (image === root) return { stabilizer, images };
  const step = stabilizer.toFixed(image, job), product = room ?? allocatePoints(images.length);
  job.meter.work(images.length + 64);
  for (let i = 0; i < images.length; i++) product[i] = step[images[i]];
  return { stabilizer, images: product };
}
