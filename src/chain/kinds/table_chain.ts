import type { PointArray } from "../../common/points.ts";
import { toNumbers } from "../../perm/images.ts";
import { type Prng, randomBelow } from "../../common/random.ts";
import { type Chain, type Job, startsWith } from "../chain.ts";
import { SplicedChain } from "./spliced_chain.ts";
import type { Space, Word } from "../table/space.ts";
import type { Tower } from "../table/tower.ts";

/** How many membership tests pass between looks at which trees to compress. */
const COMPRESS_EVERY = 8;

/** Past this many bytes, a membership test multiplies out slice by slice. */
const SLICED_STRIDE = 4096;

/** More slices would stop sooner, but each one brings all the factors through the cache again. */
const SLICES = 3;

/** A tower that has been proven complete, as a chain. */
export class TableChain implements Chain {
  readonly degree: number;
  readonly order: bigint;
  readonly base: readonly number[];
  readonly orbitLengths: readonly number[];
  readonly proof: readonly string[];
  readonly #tower: Tower;
  #tests = 0;

  /** An empty `proof` says that all Schreier generators sift, if there are any. */
  constructor(tower: Tower, proof: readonly string[]) {
    this.#tower = tower;
    this.degree = tower.space.degree;
    this.order = tower.size;
    this.base = tower.levels.map((level) => level.point);
    this.orbitLengths = tower.levels.map((level) => level.size);
    this.proof = proof.length > 0 ? proof : ["schreier-generators"];
  }

  #use<T>(work: (space: Space, tower: Tower) => T): T {
    const tower = this.#tower;
    return tower.space.use(() => work(tower.space, tower));
  }

  orbit(depth: number): number[] {
    return this.#use((space, { levels }) =>
      toNumbers(space.read(levels[depth].list, levels[depth].size))
    );
  }

  inOrbit(depth: number, point: number): boolean {
    return this.#use((_, { levels }) => levels[depth].step(point) !== 0);
  }

  generators(depth: number): PointArray[] {
    return this.#use((space, tower) => tower.generatorsAt(depth).map((perm) => space.read(perm)));
  }

  toBasePoint(depth: number, point: number): PointArray {
    return this.#use((space, { levels }) =>
      space.read(space.evaluate(levels[depth].toRoot(point), space.scratch))
    );
  }

  sift(images: PointArray): PointArray {
    return this.#use((space, tower) => {
      tower.sift(space.write(space.scratch, images));
      return space.read(space.scratch);
    });
  }

  contains(images: PointArray): boolean {
    return this.#use((space, tower) => {
      if (++this.#tests % COMPRESS_EVERY === 0) tower.compress(0, 0);
      if (space.stride > SLICED_STRIDE) return this.#containsBySlices(images);
      return tower.sift(space.write(space.scratch, images));
    });
  }

  /** Sifts the base images alone, and then multiplies out only until a point is seen to move. */
  #containsBySlices(images: PointArray): boolean {
    const { space, levels } = this.#tower;
    const divisor: Word = [];
    for (const level of levels) {
      const point = space.imageUnder(divisor, images[level.point]), known = divisor.length;
      if (level.step(point) === 0) return false;
      level.countProducts(level.toRoot(point, divisor).length - known);
    }
    const perm = space.write(space.scratch, images);
    const slice = space.tupleBytes(Math.ceil(space.degree / SLICES));
    for (let at = 0; at < space.stride; at += slice) {
      const bytes = Math.min(slice, space.stride - at);
      space.evaluate(divisor, perm + at, { address: perm + at, bytes });
      if (space.sift(0, perm + at, { address: space.identity + at, bytes }) !== 0) return false;
    }
    return true;
  }

  element(places: ArrayLike<number>): PointArray {
    return this.#use((space, { levels }) => {
      const inverse: Word = [];
      levels.forEach((level, depth) => level.toRoot(level.pointAt(places[depth]), inverse));
      return space.read(space.evaluate(space.inverseWord(inverse), space.scratch));
    });
  }

  random(prng: Prng): PointArray {
    return this.element(this.orbitLengths.map((length) => randomBelow(length, prng)));
  }

  rebase(prefix: readonly number[], job: Job): Chain {
    return startsWith(this.base, prefix) ? this : new SplicedChain(this).rebase(prefix, job);
  }

  places(member: PointArray): number[] {
    return this.#use((space, { levels }) => {
      const divisor: Word = [];
      return levels.map((level) => {
        const point = space.imageUnder(divisor, member[level.point]);
        level.toRoot(point, divisor);
        const start = level.list >> space.shift;
        return space.points.indexOf(point, start) - start;
      });
    });
  }
}

/**
 * A chain whose base starts with `prefix`. For a table that is one new table, and not one a point.
 */
export function withBase(chain: Chain, prefix: readonly number[], job: Job): Chain {
  if (!(chain instanceof TableChain) || startsWith(chain.base, prefix)) {
    return chain.rebase(prefix, job);
  }
  const hints = { prefix, ceiling: chain.order, exact: "proven", recognition: "never" } as const;
  return job.build(chain.generators(0), chain.degree, hints);
}
