import type { Tower } from "../table/tower.ts";
import type { Step } from "./checker.ts";
import { byDoubleCosets } from "./double_cosets.ts";
import { adoptGenerators, pruneGenerators } from "./pruning.ts";
import { bySchreierGenerators, countSchreierGenerators } from "./schreier_generators.ts";
import { solvableOrder } from "./solvable.ts";

/** Schreier generators that take fewer images of points than this cost less than any planning. */
const CHEAP_WORK = 12000;
/** About how many sifts double cosets take. */
const TYPICAL_SIFTS = 30;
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
      const level = tower.levels[depth], below = tower.generatorsAt(depth + 1);
      adoptGenerators(level, below);
      if (!this.#verify(depth)) {
        this.changed(tower.add(tower.space.scratch, depth + 1));
        return false;
      }
      this.#proven = depth;
      if (depth > 0) pruneGenerators(level, below);
    }
    return true;
  }

  #verify(depth: number): boolean {
    const tower = this.#tower, space = tower.space;
    // Every generator of a level with a fixed base point belongs to the next as well.
    if (tower.levels[depth].size === 1) return true;
    const checks = countSchreierGenerators(tower, depth);
    const isCheap = checks * (tower.levels.length - depth) * space.degree < CHEAP_WORK;
    tower.compress(depth, isCheap ? checks : TYPICAL_SIFTS);

    const mark = space.top;
    const steps = isCheap || this.#hasTinyCosets(depth) ? bySchreierGenerators : byDoubleCosets;
    let isComplete = true;
    for (const step of steps(tower, depth)) {
      const isSolvable = !isCheap && step.cost > COSTLY_SIFTS && this.#bySolvability(step, depth);
      isComplete = isSolvable || step.run();
      if (!isComplete) break;
      this.proof.add(isSolvable ? "solvable-series" : step.name);
    }
    space.top = mark;
    return isComplete;
  }

  /** Whether double cosets would be about as many as single ones, and so not worth finding. */
  #hasTinyCosets(depth: number): boolean {
    const levels = this.#tower.levels;
    return levels[depth].size <= 3 ||
      (depth + 2 >= levels.length && (levels[depth + 1]?.size ?? 1) <= 2);
  }

  #bySolvability({ top }: Step, depth: number): boolean {
    const tower = this.#tower;
    if (depth <= this.#unsolvable || tower.levels.length - depth > MAX_SOLVABLE_LEVELS) {
      return false;
    }
    const mark = tower.space.top, order = solvableOrder(tower.space, top.generators);
    tower.space.top = mark;
    if (order === undefined) this.#unsolvable = depth;
    return order === BigInt(top.size) * tower.sizeFrom(depth + 1);
  }
}
