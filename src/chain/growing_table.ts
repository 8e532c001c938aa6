import type { PointArray } from "../common/points.ts";
import { type Prng, seededPrng } from "../common/random.ts";
import { MAX_SMALL_DEGREE } from "../kernels/small_chain.ts";
import type { Chain, Hints, Method } from "./chain.ts";
import { TableChain } from "./kinds/table_chain.ts";
import { JordanTest, MIN_JORDAN_DEGREE } from "./proofs/jordan.ts";
import { Verifier } from "./proofs/verifier.ts";
import { inShortestOrbit } from "./table/base_choice.ts";
import { descend } from "./table/descent.ts";
import { RandomElements } from "./table/random_elements.ts";
import { partition } from "./table/schreier_forest.ts";
import { completeInKernel } from "./table/small_degree.ts";
import type { Space } from "./table/space.ts";
import { Tower } from "./table/tower.ts";

/** How far a table may go before it is put aside. */
export interface Allowance {
  /**
   * Its levels, beyond a given prefix. With 0 it only looks for a giant, and with -1 not even that.
   */
  readonly levels: number;
  /** The work of proving it. */
  readonly work: number;
}

/** Where a table has stopped. */
export type Progress =
  | { readonly kind: "complete"; readonly chain: Chain }
  /** It has all the levels that were allowed. */
  | { readonly kind: "long" }
  /** It is probably complete, but its proof takes more work than was allowed. */
  | { readonly kind: "costly" };

const NO_LIMIT: Allowance = { levels: Infinity, work: Infinity };

/** The most random elements in a row that must sift before a tower is taken to be complete. */
const MAX_PATIENCE = 12;
/** From this degree on, a product costs more than trying a word on a few points. */
const MIN_DESCENT_DEGREE = 500;

/** A table in the making: a lower bound from random elements, then the cheapest proof. */
export class GrowingTable {
  /** A group that holds this one, until a supply adds to it. */
  bound?: Chain;
  readonly #generators: PointArray[];
  readonly #hints: Hints;
  readonly #isRandomized: boolean;
  readonly #tower: Tower;
  readonly #verifier: Verifier;
  /** The generators that are in the space, but not yet in the tower. */
  #waiting?: number[];
  #firstPoint = -1;
  #random?: RandomElements;
  #jordan?: JordanTest;
  #giant?: Chain;
  /** How many random elements in a row have sifted. */
  #streak = 0;
  /** Whether it has yet to be grown on the images of a few points, as suits a large degree. */
  #descends: boolean;
  readonly #prng: Prng;

  /** Takes no work yet. A supply adds to `generators`. */
  constructor(generators: PointArray[], space: Space, method: Method, hints: Hints) {
    this.#generators = generators;
    this.#hints = hints;
    this.#descends = method.isRandomized && !hints.exact && space.degree >= MIN_DESCENT_DEGREE;
    this.#prng = hints.prng ?? seededPrng(1);
    this.#isRandomized = method.isRandomized;
    this.#tower = new Tower(space, method.tableBudget);
    this.#verifier = new Verifier(this.#tower);
  }

  /** Goes on to the end. */
  finish(): Chain {
    return (this.advance(NO_LIMIT) as { chain: Chain }).chain;
  }

  /** Goes on from where it stopped. */
  advance({ levels, work }: Allowance): Progress {
    const tower = this.#tower,
      { meter, degree } = tower.space,
      { prefix = [], exact } = this.#hints;
    if (levels >= 0) this.#waiting ??= this.#start();
    if (this.#giant) return complete(this.#giant);
    if (levels <= 0) return { kind: "long" };
    if (degree <= MAX_SMALL_DEGREE) {
      completeInKernel(tower, this.#waiting!, prefix);
      return complete(new TableChain(tower, []));
    }
    if (tower.levels.length === 0) {
      for (const point of prefix) tower.addLevel(point);
      if (prefix.length === 0 && this.#firstPoint >= 0) tower.addLevel(this.#firstPoint);
      meter.lowerBound ??= () => tower.size;
    }
    for (;;) {
      meter.phase = "building";
      const isGuessed = this.#guess(prefix.length + levels);
      if (this.#giant) return complete(this.#giant);
      if (!isGuessed) return { kind: "long" };
      if (this.#isAtCeiling()) {
        return complete(
          new TableChain(tower, [exact === "trusted" ? "known-order" : "upper-bound"]),
        );
      }
      if (this.#takeSupply()) continue;
      meter.phase = "proving";
      if (tower.size === this.bound?.order) return complete(new TableChain(tower, ["upper-bound"]));
      const verdict = this.#verifier.run(work);
      if (verdict === "complete") return complete(new TableChain(tower, [...this.#verifier.proof]));
      if (verdict === "costly") return { kind: "costly" };
      this.#streak = 0;
    }
  }

  /** Copies the generators in, and mixes them. That shows most giants for what they are. */
  #start(): number[] {
    const { space } = this.#tower;
    const perms = this.#generators.map((images) => space.write(space.allocatePerm(), images));
    // The kernel needs no random elements. A caller's source is tried all the same, to check it.
    const needsNone = space.degree <= MAX_SMALL_DEGREE && !this.#hints.prng;
    if (needsNone && space.degree < MIN_JORDAN_DEGREE) return perms;
    const mark = space.top, orbits = partition(space, perms);
    this.#firstPoint = inShortestOrbit(orbits);
    if (this.#isRandomized) this.#jordan = JordanTest.for(orbits);
    space.top = mark;
    if (!this.#isRandomized || this.#firstPoint < 0 || (needsNone && !this.#jordan)) return perms;
    this.#random = new RandomElements(space, perms, this.#prng);
    for (let i = 0; !this.#giant && (i < 10 + 2 * perms.length || this.#jordan?.isPromising); i++) {
      this.#draw();
    }
    return perms;
  }

  #draw(): number {
    const perm = this.#random!.next();
    if (this.#jordan?.accepts(perm)) {
      this.#giant = this.#jordan.chain(this.#generators, this.#hints.prefix ?? []);
    }
    return perm;
  }

  /** Sifts until the tower is probably complete, and says so; or until it has `maxLevels`. */
  #guess(maxLevels: number): boolean {
    const tower = this.#tower, { exact } = this.#hints, waiting = this.#waiting!;
    while (waiting.length > 0) {
      if (tower.levels.length >= maxLevels) return false;
      const perm = waiting.shift()!, isFirst = this.#descends && tower.size === 1n;
      this.#absorb(
        perm,
        0,
        isFirst && waiting.length > 0 ? tower.space.pair(waiting[0]) : undefined,
      );
    }
    if (this.#random && this.#descends) {
      descend(tower, () => this.#draw(), this.#prng, maxLevels);
      this.#descends = tower.levels.length >= maxLevels;
      this.#streak = 1;
    }
    // The first level has all of the group already.
    while (this.#random && !this.#giant) {
      const isFull = this.#isAtCeiling(), { length } = tower.levels;
      // The word of the user gets a few chances to be contradicted.
      if ((isFull && exact !== "trusted") || tower.size === this.bound?.order) break;
      if (length >= maxLevels) return false;
      // A gap costs a new verification, which is the dearer the longer the base is.
      const patience = exact && !isFull ? Infinity : 3 + (length >> 2);
      if (this.#streak >= Math.min(patience, MAX_PATIENCE)) break;
      this.#streak = this.#absorb(this.#draw(), 1) ? 0 : this.#streak + 1;
      tower.compress(0, 0);
    }
    return true;
  }

  /** Sifts an element of the group, and keeps what is left of it. True if anything was. */
  #absorb(perm: number, from: number, partner?: number): boolean {
    const tower = this.#tower, { space } = tower;
    if (tower.sift(space.evaluate([perm], space.scratch))) return false;
    this.#verifier.changed(tower.add(space.scratch, from, partner));
    return true;
  }

  #isAtCeiling(): boolean {
    const { ceiling } = this.#hints;
    return ceiling !== undefined && this.#tower.size >= ceiling;
  }

  /** Adds the next generator of the supply, if there is one. */
  #takeSupply(): boolean {
    const tower = this.#tower, { space } = tower;
    const images = this.#random &&
      this.#hints.supply?.((images) => tower.sift(space.write(space.scratch, images)));
    if (images === undefined) return false;
    this.#generators.push(images);
    const perm = space.write(space.allocatePerm(), images);
    this.#absorb(perm, 0);
    this.#random!.add(perm);
    // The group may have new orbits.
    this.#jordan = this.bound = undefined;
    this.#streak = 0;
    return true;
  }
}

function complete(chain: Chain): Progress {
  return { kind: "complete", chain };
}
