import type { PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import type { Job } from "../chain.ts";
import { RandomElements } from "../table/random_elements.ts";
import { Space } from "../table/space.ts";

/** More generators than this are thinned out to as many random products of them. */
const MAX_SLOTS = 40;
/** Words grow by about half with each step. */
const WARM_UP = 40;

/** Random elements of a group that has no chain yet, in a space of their own. */
export class Sampler {
  readonly space: Space;
  readonly #job: Job;
  readonly #random: RandomElements;

  /** There must be a generator. */
  constructor(generators: readonly PointArray[], prng: Prng, job: Job) {
    const space = this.space = new Space(job.kernels, generators[0].length);
    this.#job = job;
    this.#random = this.use(() => {
      space.format();
      const slots = generators.slice(0, MAX_SLOTS)
        .map((images) => space.write(space.allocatePerm(), images));
      for (const images of generators.slice(MAX_SLOTS)) {
        space.write(space.scratch, images);
        for (const slot of slots) if (prng() < 0.25) space.multiply(slot, slot, space.scratch);
      }
      const random = new RandomElements(space, slots, prng);
      for (let i = 0; i < WARM_UP + slots.length; i++) random.next();
      return random;
    });
  }

  /** Runs `work` while the space is resident. */
  use<T>(work: () => T): T {
    return this.space.use(work, this.#job.meter);
  }

  /** The address of the next element, within `use`. */
  draw(): number {
    return this.#random.next();
  }

  /** The next element, outside `use`. */
  next(): PointArray {
    return this.use(() => this.space.read(this.draw()));
  }
}
