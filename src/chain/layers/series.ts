// The sections of an outline cut the group into a normal series, and each gets a layer. Products of
// their elements are distinct, which is a lower bound. From the bottom up, the checks of a layer
// show that it and those below make a normal subgroup of just that order; the last holds the
// generators. Where the last layers are full, they are all of their term of the series, and nothing
// is checked.

import { productOf } from "../../common/mixed_radix.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { isIdentity } from "../../perm/images.ts";
import type { Job } from "../chain.ts";
import { RandomElements } from "../table/random_elements.ts";
import { Space, type Word } from "../table/space.ts";
import type { Layer, Setting } from "./layer.ts";
import type { Outline } from "./outline.ts";
import { Sifter } from "./sifter.ts";

/** How many random elements conjugate, and how many in a row must sift. */
const CONJUGATORS = 4, PATIENCE = 5;
/**
 * How many elements are drawn before each of those that conjugate, beside one for each generator.
 */
const WARM_UP = 6;

/**
 * Why a series cannot hold its group: the sections are not faithful, or a local group not simple.
 */
export type Flaw = "unfaithful" | "composite";

/** A simple factor of a composition series, and a source of its elements. */
export interface Factor {
  readonly order: bigint;
  draw(): PointArray;
}

/** Layers for the sections of a group, in a space of their own. */
export class Series {
  readonly #space: Space;
  readonly #job: Job;
  /** The number of the group's own points. */
  readonly #degree: number;
  readonly #setting: Setting;
  readonly #sifter: Sifter;
  readonly #layers: readonly Layer[];
  /** From this layer down, all are full. */
  #limit: number;

  constructor(outline: Outline, prng: Prng, job: Job) {
    const { extension } = outline, space = this.#space = new Space(job.kernels, extension.degree);
    this.#job = job.later();
    this.#degree = extension.own.generators[0].length;
    const setting = this.#setting = this.#use(() => {
      space.format();
      const generators = extension.own.generators
        .map((_, i) => space.pair(space.write(space.allocatePerm(), extension.generator(i))));
      const random = new RandomElements(space, generators, prng);
      const conjugators = Array.from({ length: CONJUGATORS }, () => {
        for (let i = 0; i < WARM_UP + generators.length; i++) random.next();
        return space.keep([random.next()]);
      });
      return { space, generators, conjugators, random, prng };
    });
    this.#sifter = this.#use(() => new Sifter(setting, outline));
    this.#layers = this.#sifter.layers;
    this.#limit = this.#sifter.length;
  }

  #use<T>(work: () => T): T {
    return this.#space.use(work, this.#job.meter);
  }

  /** The lower bound. */
  get size(): bigint {
    return productOf(this.#layers.map(({ order }) => order));
  }

  /** Gives up its space. */
  discard(): void {
    this.#space.enter(this.#job.meter);
    this.#space.leave(false);
  }

  /** Sifts random elements until the layers are probably complete. */
  guess(): Flaw | undefined {
    return this.#use(() => {
      for (let streak = 0; streak < PATIENCE && this.#limit > 0; streak++) {
        const word = [this.#setting.random.next()], depth = this.#sifter.sift(word, 0, this.#limit);
        if (depth < 0) continue;
        const flaw = this.#add(word, depth);
        if (flaw) return flaw;
        this.#layers[depth].spread();
        this.#raiseLimit();
        streak = -1;
      }
    });
  }

  /** Completes the layers, and proves it. */
  prove(): Flaw | undefined {
    this.#job.meter.phase = "proving";
    return this.#use(() => {
      let flaw: Flaw | undefined;
      for (let depth = this.#layers.length - 1; depth >= 0 && !flaw; depth--) {
        if (depth < this.#limit) flaw = this.#restart(depth, this.#limit, () => this.#check(depth));
      }
      for (const perm of this.#setting.generators) flaw ??= this.#absorb([perm], 0);
      return flaw;
    });
  }

  /** The factors that were guessed, from the bottom up. Their elements have small supports. */
  *climb(): Generator<Factor> {
    for (let depth = this.#layers.length - 1; depth >= 0; depth--) {
      const layer = this.#layers[depth];
      if (this.#use(() => this.#restart(depth, this.#layers.length, () => void layer.close()))) {
        return;
      }
      for (const { order, draw } of layer.factors()) {
        yield { order, draw: () => this.#use(() => this.#read(draw())) };
      }
    }
  }

  /** Whether a permutation of all points is a member, once the layers are complete. */
  contains(images: PointArray): boolean {
    const space = this.#space;
    return space.use(() => {
      const mark = space.top, word = [space.write(space.allocatePerm(), images)];
      const isMember = this.#sifter.sift(word, 0, this.#layers.length) < 0 &&
        isIdentity(this.#read(word));
      space.top = mark;
      return isMember;
    });
  }

  /** A uniformly random element, once the layers are complete. */
  random(prng: Prng): PointArray {
    return this.#space.use(() => {
      const word: Word = [];
      for (const layer of this.#layers) layer.random(prng, word);
      return this.#read(word);
    });
  }

  /** What a word does to the group's own points. */
  #read(word: Word): PointArray {
    const space = this.#space, images = allocatePoints(this.#degree);
    const own = { address: space.identity, bytes: space.tupleBytes(this.#degree) };
    const start = space.evaluate(word, space.scratch, own) >> space.shift;
    images.set(space.points.subarray(start, start + this.#degree));
    return images;
  }

  /**
   * Makes a layer again, from elements that move few cells, there and down to `end`: the conjugates
   * of those sift in few steps. `close` takes in the conjugates.
   */
  #restart(depth: number, end: number, close: () => Flaw | undefined): Flaw | undefined {
    for (const seed of this.#layers[depth].restart()) {
      this.#sifter.sift(seed, depth + 1, Math.min(end, this.#layers.length), true);
      this.#sifter.sift(seed, depth, depth + 1);
      const flaw = this.#add(seed, depth) ?? close();
      if (flaw) return flaw;
    }
    return close();
  }

  /** Runs the checks that a layer has left. */
  #check(depth: number): Flaw | undefined {
    const layer = this.#layers[depth];
    for (let word; depth < this.#limit && (word = layer.nextCheck(depth + 1 === this.#limit));) {
      const flaw = this.#absorb(word, depth, depth);
      if (flaw) return flaw;
    }
  }

  /** Grows the layers until a word sifts from a depth down. The layer `busy` is being checked. */
  #absorb(word: Word, from: number, busy: number = -1): Flaw | undefined {
    for (let depth; (depth = this.#sifter.sift(word, from, this.#limit)) >= 0;) {
      // The layer that is being checked takes in the word itself, or else starts its checks again.
      if (depth === busy) return this.#add(word, depth);
      const flaw = this.#add(word, depth) ?? this.#check(depth);
      if (flaw) return flaw;
    }
  }

  #add(word: Word, depth: number): Flaw | undefined {
    if (depth === this.#layers.length) return "unfaithful";
    if (!this.#layers[depth].add(word)) return "composite";
    this.#raiseLimit();
  }

  #raiseLimit(): void {
    while (this.#layers[this.#limit - 1]?.isFull) this.#limit--;
  }
}
