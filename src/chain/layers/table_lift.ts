// Let a tower be complete on a cell. Verifying it there multiplies out some words, and finds that
// they fix the cell. Were they the identity on all points, it would be a complete chain on all; so
// their conjugates generate the kernel.

import type { PointArray } from "../../common/points.ts";
import type { Chain } from "../chain.ts";
import { Verifier } from "../proofs/verifier.ts";
import { RandomElements } from "../table/random_elements.ts";
import type { Word } from "../table/space.ts";
import { Tower } from "../table/tower.ts";
import type { Setting } from "./layer.ts";
import type { Lift } from "./lift.ts";

/** The most generators, and how many random elements in a row may sift before one more is taken. */
const MAX_GENERATORS = 6, PATIENCE = 8;

/** A lift of any group, as a table on its base. */
export class TableLift implements Lift {
  readonly base: readonly number[];
  readonly generators: readonly number[];
  readonly #tower: Tower;

  private constructor(tower: Tower, generators: readonly number[]) {
    this.base = tower.levels.map(({ point }) => point);
    this.generators = generators;
    this.#tower = tower;
  }

  /** The lift of `local`, on the points of `cell`, from elements that `draw` gives to keep. */
  static find(
    { space, prng }: Setting,
    cell: readonly number[],
    local: Chain,
    draw: () => number,
  ): Lift | undefined {
    const tower = new Tower(space, 0), generators = [draw()];
    for (const index of local.base) tower.addLevel(cell[index]);
    const random = new RandomElements(space, generators, prng);
    for (let streak = PATIENCE; tower.size < local.order; streak++) {
      if (streak === PATIENCE) {
        if (generators.push(draw()) > MAX_GENERATORS) return undefined;
        random.add(space.evaluate(generators.slice(-1), space.allocatePerm()));
        streak = 0;
      }
      if (tower.growOnBase(random.next())) streak = -1;
    }
    return new TableLift(tower, generators);
  }

  divide(images: readonly number[]): Word | undefined {
    return this.#tower.divisorOf(images);
  }

  *relators(): Generator<Word> {
    const { space } = this.#tower, residues: PointArray[] = [];
    this.#tower.onRelator = (perm) => {
      space.meter.allocate(space.stride);
      residues.push(space.read(perm));
    };
    new Verifier(this.#tower).run();
    const room = space.allocatePerm();
    for (const images of residues) yield [space.write(room, images)];
    // The tower was made of other elements, so these too must be found in it.
    for (const perm of this.generators) yield [perm];
  }
}
