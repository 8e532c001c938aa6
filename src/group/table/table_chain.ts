import type { PointArray } from "../../common/points.ts";
import { toNumbers } from "../../perm/images.ts";
import type { Chain } from "../chain.ts";
import type { Space, Word } from "./space.ts";
import type { Tower } from "./tower.ts";

/** How many membership tests pass between looks at which trees to compress. */
const COMPRESS_EVERY = 8;

/** A tower that has been proven complete, as a chain. */
export class TableChain implements Chain {
  readonly order: bigint;
  readonly base: readonly number[];
  readonly orbitLengths: readonly number[];
  readonly proof: readonly string[];
  readonly #tower: Tower;
  #tests = 0;

  constructor(tower: Tower, proof: readonly string[]) {
    this.#tower = tower;
    this.order = tower.size;
    this.base = tower.levels.map((level) => level.point);
    this.orbitLengths = tower.levels.map((level) => level.size);
    this.proof = proof;
  }

  #use<T>(work: (space: Space, tower: Tower) => T): T {
    const space = this.#tower.space;
    space.enter();
    try {
      return work(space, this.#tower);
    } finally {
      space.leave();
    }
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
      return tower.sift(space.write(space.scratch, images));
    });
  }

  element(places: ArrayLike<number>): PointArray {
    return this.#use((space, { levels }) => {
      const inverse: Word = [];
      levels.forEach((level, depth) => level.toRoot(level.pointAt(places[depth]), inverse));
      return space.read(space.evaluate(space.inverseWord(inverse), space.scratch));
    });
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
