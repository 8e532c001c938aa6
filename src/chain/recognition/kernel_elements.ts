// Elements of the kernel of the action on cells. One is given as the index that each entry of
// `cells.points` goes to within its cell.

import { allocatePoints, identityPoints, type PointArray } from "../../common/points.ts";
import { type Prng, randomBelow } from "../../common/random.ts";
import { conjugateOf, directSumOf } from "../../perm/constructions.ts";
import { orderOf, powerOf } from "../../perm/cycles.ts";
import { isIdentity, multiply } from "../../perm/images.ts";
import type { Chain, Job } from "../chain.ts";
import type { Cells } from "../kinds/cells.ts";
import type { Space } from "../table/space.ts";
import { Tower } from "../table/tower.ts";
import { Sampler } from "./sampler.ts";

/** Gives random elements of the kernel by number, and the same one when a number comes again. */
export type KernelElements = (index: number) => PointArray;

function remembering(next: () => PointArray, cells: Cells, job: Job): KernelElements {
  const drawn: PointArray[] = [];
  return (index) => {
    while (drawn.length <= index) {
      drawn.push(toIndices(next(), cells));
      job.meter.allocate(drawn[0].byteLength);
    }
    return drawn[index];
  };
}

function toIndices(images: PointArray, { points, places, starts, cellAt }: Cells): PointArray {
  const indices = allocatePoints(points.length);
  for (let i = 0; i < points.length; i++) {
    indices[i] = places[images[points[i]]] - 1 - starts[cellAt[i]];
  }
  return indices;
}

/** Powers of random elements. They are cheap, and suffice unless the top group is nearly abelian. */
export class Powers {
  /** Products of conjugates of such powers, and of the generators that lie in the kernel. */
  readonly elements: KernelElements;
  readonly #cells: Cells;
  readonly #job: Job;
  readonly #random: () => PointArray;

  constructor(generators: readonly PointArray[], cells: Cells, prng: Prng, job: Job) {
    this.#cells = cells;
    this.#job = job;
    let sampler: Sampler | undefined, inner: PointArray[] | undefined;
    let product = identityPoints(cells.degree);
    this.#random = () => (sampler ??= new Sampler(generators, prng, job)).next();
    const next = (): PointArray => {
      const images = this.#random(), power = this.#fixing(images, 0, cells.count);
      if (power === images) return product = multiply(product, images);
      inner ??= generators.filter((generator) => isIdentity(cells.onCells(generator)));
      if (inner.length > 0) {
        product = multiply(product, inner[randomBelow(inner.length, prng)]);
      }
      return product = multiply(conjugateOf(product, images), power);
    };
    this.elements = remembering(next, cells, job);
  }

  /** An element that fixes the cells from `start` up to `end`, and may move others. */
  fixing(start: number, end: number): PointArray {
    return toIndices(this.#fixing(this.#random(), start, end), this.#cells);
  }

  #fixing(images: PointArray, start: number, end: number): PointArray {
    this.#job.meter.work(12 * images.length);
    const order = orderOf(
      this.#cells.onCells(images).slice(start, end).map((cell) => cell - start),
    );
    return order === 1n ? images : powerOf(images, order);
  }
}

/** How many elements in a row may sift through a tower that is known to lack some. */
const PATIENCE = 30;

/** A chain of the top group whose elements are those of the group. Sifting leaves the kernel. */
export class Lifts {
  readonly #generators: readonly PointArray[];
  readonly #cells: Cells;
  readonly #sampler: Sampler;
  readonly #tower: Tower;
  /** Whether the tower has all of the top group, as it has unless the random source is poor. */
  readonly isComplete: boolean;
  readonly elements: KernelElements;

  constructor(generators: readonly PointArray[], cells: Cells, top: Chain, prng: Prng, job: Job) {
    // The cells are further points, after the others.
    this.#generators = generators.map((images) => directSumOf(images, cells.onCells(images)));
    this.#cells = cells;
    const sampler = this.#sampler = new Sampler(this.#generators, prng, job);
    const tower = this.#tower = sampler.use((space) => new Tower(space, 0));
    sampler.use((space) => {
      for (const cell of top.base) tower.addLevel(cells.degree + cell);
      for (let streak = 0; streak < PATIENCE && tower.size < top.order; streak++) {
        if (this.#sift(space, [sampler.draw()])) continue;
        tower.add(space.scratch, 0);
        streak = 0;
      }
    });
    this.isComplete = tower.size === top.order;
    this.elements = remembering(() => this.#next(), cells, job);
  }

  /** As for {@linkcode Powers}. */
  fixing(): PointArray {
    return toIndices(this.#next(), this.#cells);
  }

  #next(): PointArray {
    return this.#sampler.use((space) => this.#residue(space, [this.#sampler.draw()]));
  }

  /** How many elements `forEachRelator` shows. */
  get relatorCount(): number {
    const { levels } = this.#tower;
    return levels.reduce((sum, { size, generators }) => sum + size * generators.length, 0);
  }

  /**
   * Shows what is left of each generator and each Schreier generator. If all were the identity, the
   * tower would be a complete chain; so their conjugates generate the kernel.
   */
  forEachRelator(visit: (element: PointArray) => void): void {
    this.#sampler.use((space) => {
      const show = (word: number[]) => {
        const images = this.#residue(space, word);
        if (!isIdentity(images)) visit(toIndices(images, this.#cells));
      };
      const room = space.allocatePerm();
      for (const images of this.#generators) show([space.write(room, images)]);
      for (const level of this.#tower.levels) {
        for (let place = 0; place < level.size; place++) {
          space.evaluate(level.fromRoot(level.pointAt(place)), room);
          for (const perm of level.generators) show([room, perm]);
        }
      }
    });
  }

  /** Sifts a product into the scratch permutation, and says whether it then fixes each cell. */
  #sift(space: Space, word: number[]): boolean {
    const { levels } = this.#tower;
    this.#tower.sift(space.evaluate(word, space.scratch));
    return levels.every(({ point }) => space.image(space.scratch, point) === point);
  }

  #residue(space: Space, word: number[]): PointArray {
    this.#sift(space, word);
    return space.read(space.scratch);
  }
}
