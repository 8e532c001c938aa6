import { partition } from "../table/schreier_forest.ts";
import type { Tower } from "../table/tower.ts";
import type { Verification } from "./checker.ts";
import { byDoubleCosets } from "./double_cosets.ts";
import { bySchreierGenerators, countSchreierGenerators } from "./schreier_generators.ts";
import { solvableOrder } from "./solvable.ts";

/** Schreier generators that take fewer images of points than this cost less than any planning. */
const CHEAP_WORK = 12000;
/** A verification of more sifts than this is worth an attempt at the proof for solvable groups. */
const COSTLY_SIFTS = 100;
/** That proof takes a sift for each pair of generators, so it suits only short bases. */
const MAX_SOLVABLE_LEVELS = 8;

/** Proves a tower complete, level by level from the bottom, or finds what it lacks. */
export class Verifier {
  /** The names of the arguments used so far. */
  readonly proof = new Set<string>();
  readonly #tower: Tower;
  /** The levels from this depth down are complete. */
  #proven = Infinity;
  /** The levels from this depth up did not show themselves solvable. */
  #unsolvable = -1;

  constructor(tower: Tower) {
    this.#tower = tower;
  }

  /** Takes note that the levels down to `depth` have a new generator. */
  changed(depth: number): void {
    this.#proven = Math.max(this.#proven, depth + 1);
  }

  /** True if the tower is complete. If not, it has gained a generator. */
  run(): boolean {
    const tower = this.#tower;
    for (let depth = Math.min(this.#proven, tower.levels.length) - 1; depth >= 0; depth--) {
      if (!this.#verify(depth)) {
        this.changed(tower.add(tower.space.scratch, depth + 1));
        return false;
      }
      this.#proven = depth;
    }
    return true;
  }

  #verify(depth: number): boolean {
    const tower = this.#tower, space = tower.space;
    // Every generator of a level with a fixed base point belongs to the next as well.
    if (tower.levels[depth].size === 1) return true;
    const checks = countSchreierGenerators(tower, depth);
    const isCheap = checks * (tower.levels.length - depth) * space.degree < CHEAP_WORK;
    tower.tabulate(depth, isCheap ? checks : tower.generatorsAt(depth).length);

    const mark = space.top;
    const verification = isCheap ? bySchreierGenerators(tower, depth) : this.#plan(depth);
    const isSolvable = verification.cost > COSTLY_SIFTS && !isCheap && this.#bySolvability(depth);
    const isComplete = isSolvable || verification.run();
    space.top = mark;
    if (isComplete) this.proof.add(isSolvable ? "solvable-series" : verification.name);
    return isComplete;
  }

  #plan(depth: number): Verification {
    const tower = this.#tower;
    const { list, size } = tower.levels[depth];
    const orbits = partition(tower.space, tower.generatorsAt(depth + 1), list, size);
    // Double cosets save little when most of them are single cosets.
    return 2 * (orbits.starts.length - 1) > size
      ? bySchreierGenerators(tower, depth)
      : byDoubleCosets(tower, depth, orbits);
  }

  #bySolvability(depth: number): boolean {
    const tower = this.#tower;
    if (depth <= this.#unsolvable || tower.levels.length - depth > MAX_SOLVABLE_LEVELS) {
      return false;
    }
    const order = solvableOrder(tower.space, tower.generatorsAt(depth));
    if (order === undefined) this.#unsolvable = depth;
    return order === tower.sizeFrom(depth);
  }
}
