import type { Tower } from "../table/tower.ts";
import type { Step } from "./checker.ts";
import { byDoubleCosets } from "./double_cosets.ts";
import { adoptGenerators, pruneGenerators } from "./pruning.ts";
import { hasRegularCycle } from "./regular_cycle.ts";
import { bySchreierGenerators, countSchreierGenerators } from "./schreier_generators.ts";
import { solvableOrder } from "./solvable.ts";

/** Schreier generators that take fewer images of points than this cost less than any planning. */
const CHEAP_WORK = 12000;
/** About how many sifts double cosets take. */
const TYPICAL_SIFTS = 16;
/** A verification of more sifts than this is worth an attempt at the proof for solvable groups. */
const COSTLY_SIFTS = 100;
/** That proof takes a sift for each pair of generators, so it suits only short bases. */
const MAX_SOLVABLE_LEVELS = 8;
/** From this length on, a cycle is walked by powers sooner than by its tree. */
const LONG_CYCLE = 64;

/**
 * The tower is complete; or it has gained a generator; or nothing is decided within the allowance.
 */
export type Verdict = "complete" | "extended" | "costly";

/** Proves a tower complete, level by level from the bottom, or finds what it lacks. */
export class Verifier {
  /** The names of the arguments used so far. */
  readonly proof = new Set<string>();
  readonly #tower: Tower;
  /** The levels from this depth down are complete. */
  #proven = Infinity;
  /** The levels from this depth up did not show themselves solvable. */
  #unsolvable = -1;
  /** The work of its runs so far, and the count of the meter that this one must not pass. */
  #spent = 0;
  #deadline = Infinity;

  constructor(tower: Tower) {
    this.#tower = tower;
  }

  /** Takes note that the levels down to `depth` have a new generator. */
  changed(depth: number): void {
    this.#proven = Math.max(this.#proven, depth + 1);
  }

  /** Goes on, unless that would take the work of all its runs past `allowance`. */
  run(allowance: number = Infinity): Verdict {
    const tower = this.#tower, { meter } = tower.space, start = meter.spent;
    let verdict: Verdict = "complete";
    this.#deadline = start + allowance - this.#spent;
    for (let depth = Math.min(this.#proven, tower.levels.length) - 1; depth >= 0; depth--) {
      const level = tower.levels[depth], below = tower.generatorsAt(depth + 1);
      adoptGenerators(level, below);
      verdict = this.#verify(depth);
      if (verdict === "extended") this.changed(tower.add(tower.space.scratch, depth + 1));
      if (verdict !== "complete") break;
      this.#proven = depth;
      if (depth > 0) pruneGenerators(level, below);
    }
    this.#spent += meter.spent - start;
    return verdict;
  }

  #verify(depth: number): Verdict {
    const tower = this.#tower, space = tower.space;
    // Every generator of a level with a fixed base point belongs to the next as well.
    if (tower.levels[depth].size === 1) return "complete";
    if (space.meter.spent >= this.#deadline) return "costly";
    const checks = countSchreierGenerators(tower, depth);
    const siftWork = (tower.levels.length - depth) * space.degree;
    const isCheap = checks * siftWork < CHEAP_WORK;
    const mayBeCyclic = !isCheap && !tower.onRelator && depth + 2 >= tower.levels.length &&
      tower.levels[depth].size >= LONG_CYCLE;
    if (mayBeCyclic && hasRegularCycle(tower, depth)) {
      this.proof.add("regular-cycle");
      return "complete";
    }
    tower.compress(depth, isCheap ? checks : TYPICAL_SIFTS);

    const mark = space.top;
    const steps = isCheap || this.#hasTinyCosets(depth) ? bySchreierGenerators : byDoubleCosets;
    let verdict: Verdict = "complete";
    for (const step of steps(tower, depth)) {
      if (space.meter.spent + step.cost * siftWork > this.#deadline) verdict = "costly";
      else if (!isCheap && step.cost > COSTLY_SIFTS && this.#bySolvability(step, depth)) {
        this.proof.add("solvable-series");
      } else if (step.run()) this.proof.add(step.name);
      else verdict = "extended";
      if (verdict !== "complete") break;
    }
    space.top = mark;
    return verdict;
  }

  /** Whether double cosets would be about as many as single ones, and so not worth finding. */
  #hasTinyCosets(depth: number): boolean {
    const levels = this.#tower.levels;
    return levels[depth].size <= 3 ||
      (depth + 2 >= levels.length && (levels[depth + 1]?.size ?? 1) <= 2);
  }

  #bySolvability({ top }: Step, depth: number): boolean {
    const tower = this.#tower;
    if (
      tower.onRelator || depth <= this.#unsolvable ||
      tower.levels.length - depth > MAX_SOLVABLE_LEVELS
    ) {
      return false;
    }
    const mark = tower.space.top, order = solvableOrder(tower.space, top.generators);
    tower.space.top = mark;
    if (order === undefined) this.#unsolvable = depth;
    return order === BigInt(top.size) * tower.sizeFrom(depth + 1);
  }
}
