// Whether a colouring is the least of its orbit. Points are renumbered as places, so that each level
// of the chain settles the next few. A backtrack then follows only the cosets whose image ties with
// the colouring so far. One that ties to the end is a symmetry, and those give the orbit's size.

import { type Chain, denseGenerators, type Job } from "../../chain/chain.ts";
import { relabel } from "../../chain/moves.ts";
import { findOrbits } from "../../chain/queries/orbits.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import { invert, toNumbers } from "../../perm/images.ts";
import { Frame } from "../../search/frame.ts";
import { minimalElement } from "../../search/minimal.ts";
import { keeping } from "../../search/problems.ts";
import { findSubgroup } from "../../search/subgroup.ts";
import { LeastOrbits } from "./least_orbits.ts";

/** The most images in the transversals. A larger group is left to the general search. */
const MAX_IMAGES = 2 ** 23;
/** The ties that one test may follow, before the general search takes over and prunes them better. */
const MAX_TIES = 20_000;

/** How an image compares with the colouring. */
export const LESS = -1, TIED = 0, GREATER = 1, UNDECIDED = -2;

/** A level moves the places from `start` on, and the next level fixes those before `end`. */
export interface Level {
  readonly start: number;
  readonly end: number;
  /** The orbit of `start`, ascending. */
  readonly orbit: Int32Array;
  /** For each place of the orbit, the images from `start` on of an element that takes `start` there. */
  readonly rows: Int32Array;
  /** The colours as the coset that is being tried sees them. */
  readonly view: Int32Array;
  /** Where the row of that coset starts, less `start`. */
  row: number;
}

/** Takes the least point of a shortest orbit, then the points that its stabiliser fixes, and so on. */
function arrange(chain: Chain, job: Job): { chain: Chain; points: number[]; starts: number[] } {
  const { degree } = chain, isPlaced = new Uint8Array(degree);
  const points: number[] = [], base: number[] = [], starts: number[] = [];
  for (;;) {
    const generators = chain.generators(base.length);
    job.meter.work(degree * (16 + 4 * generators.length));
    let shortest: number[] | undefined;
    for (const orbit of findOrbits(generators, degree).orbits) {
      if (orbit.length > 1) {
        shortest = shortest && shortest.length <= orbit.length ? shortest : orbit;
      } else if (isPlaced[orbit[0]] === 0) {
        isPlaced[orbit[0]] = 1;
        points.push(orbit[0]);
      }
    }
    if (shortest === undefined) return { chain, points, starts };
    starts.push(points.push(shortest[0]) - 1);
    isPlaced[shortest[0]] = 1;
    base.push(shortest[0]);
    chain = chain.rebase(base.slice(), job);
  }
}

export class Minimality {
  /** The point at each place. */
  readonly points: readonly number[];
  readonly levels: readonly Level[];
  readonly #chain: Chain;
  readonly #job: Job;
  readonly #places: PointArray;
  readonly #isTabled: boolean;
  /** For each depth, the order of its level. */
  readonly #orders: bigint[];
  /** Those of the symmetries so far. */
  readonly #orbits: LeastOrbits;
  #onPlaces?: Chain;
  #colors: Int32Array = new Int32Array(0);
  #last = 0;
  #ties = 0;
  #tiedDepth = 0;

  constructor(whole: Chain, job: Job) {
    const { degree } = whole, { chain, points, starts } = arrange(whole, job);
    const places = this.#places = allocatePoints(degree);
    points.forEach((point, place) => places[point] = place);
    const images = starts.reduce(
      (sum, start, i) => sum + chain.orbitLengths[i] * (degree - start),
      0,
    );
    this.#isTabled = images <= MAX_IMAGES;
    job.meter.allocate(4 * degree * (2 * starts.length + 8) + (this.#isTabled ? 4 * images : 0));
    this.levels = starts.map((start, depth) => {
      const orbit = Int32Array.from(chain.orbit(depth), (point) => places[point]).sort();
      const width = degree - start,
        rows = new Int32Array(this.#isTabled ? orbit.length * width : 0);
      for (let i = 0; i * width < rows.length; i++) {
        job.meter.work(8 * degree);
        const element = invert(chain.toBasePoint(depth, points[orbit[i]]));
        for (let j = 0; j < width; j++) rows[i * width + j] = places[element[points[start + j]]];
      }
      const end = starts[depth + 1] ?? degree;
      return { start, end, orbit, rows, view: new Int32Array(degree), row: 0 };
    });
    this.#orders = [1n];
    for (let depth = starts.length - 1; depth >= 0; depth--) {
      this.#orders.unshift(this.#orders[0] * BigInt(chain.orbitLengths[depth]));
    }
    this.points = points;
    this.#chain = chain;
    this.#job = job;
    this.#orbits = new LeastOrbits(degree);
  }

  /**
   * The size of the orbit of the colours of the places, or 0 if they are not its least. The places
   * after `last`, and not that one, have the greatest colour.
   */
  orbitSize(colors: Int32Array, last: number): bigint {
    if (!this.#isTabled) return this.search(colors);
    const { levels } = this, orbits = this.#orbits;
    this.#colors = colors;
    this.#last = last;
    this.#ties = 0;
    orbits.reset();
    let depth = levels.length, outcome = GREATER;
    while (depth > 0 && levels[depth - 1].start > last) depth--;
    let symmetries = this.#orders[depth];
    while (depth-- > 0 && outcome >= TIED) {
      const { start, orbit } = levels[depth];
      let kept = 1;
      for (let i = 1; i < orbit.length && outcome >= TIED; i++) {
        if (colors[orbit[i]] > colors[start] || orbits.least(orbit[i]) !== orbit[i]) continue;
        outcome = this.#follow(depth, i, i + 1, colors);
        if (outcome === TIED) this.#joinSymmetry(depth);
      }
      for (let i = 1; i < orbit.length; i++) if (orbits.least(orbit[i]) === start) kept++;
      if (kept > 1) symmetries *= BigInt(kept);
    }
    this.#job.meter.work((this.#ties + 4) * colors.length);
    if (outcome === UNDECIDED) return this.search(colors);
    return outcome === LESS ? 0n : this.#orders[0] / symmetries;
  }

  /** Tries some cosets of a level. It stops at the first image that is not greater. */
  #follow(depth: number, from: number, to: number, seen: Int32Array): number {
    const level = this.levels[depth], { start, end, rows, view } = level;
    const colors = this.#colors, degree = colors.length, width = degree - start;
    for (let row = from * width - start, stop = to * width - start; row < stop; row += width) {
      let place = start, difference = 0;
      while (place < end && (difference = seen[rows[row + place]] - colors[place]) === 0) place++;
      if (difference > 0) continue;
      if (difference < 0) return LESS;
      level.row = row;
      if (end > this.#last) {
        this.#tiedDepth = depth;
        return TIED;
      }
      if (++this.#ties > MAX_TIES) return UNDECIDED;
      for (; place < degree; place++) view[place] = seen[rows[row + place]];
      const outcome = this.#follow(depth + 1, 0, this.levels[depth + 1].orbit.length, view);
      if (outcome !== GREATER) return outcome;
    }
    return GREATER;
  }

  /** Joins the orbits under the product of the rows that have just tied. */
  #joinSymmetry(depth: number): void {
    const { levels, points } = this;
    for (let place = levels[depth].start; place < points.length; place++) {
      let image = place;
      for (let i = this.#tiedDepth; i >= depth; i--) {
        const { start, rows, row } = levels[i];
        if (image >= start) image = rows[row + image];
      }
      this.#orbits.join(place, image);
    }
  }

  /** The same as `orbitSize`, by the general search. */
  search(ranks: Int32Array): bigint {
    const job = this.#job, { degree, order } = this.#chain;
    const chain = this.#onPlaces ??= job.build(
      denseGenerators(this.#chain, 0, job).map((images) =>
        relabel(images, this.points, this.#places)
      ),
      degree,
      { ceiling: order, exact: "proven" },
    );
    const shape = { degree, colors: toNumbers(ranks) }, frame = Frame.of(chain, job);
    return job.meter.borrowing(() => {
      const least = minimalElement(chain, shape, job);
      if (least.some((image, place) => ranks[image] !== ranks[place])) return 0n;
      return order / findSubgroup(frame, keeping(shape), job).order;
    });
  }
}
