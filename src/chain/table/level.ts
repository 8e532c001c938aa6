import {
  GENERATOR,
  LIST,
  NEXT,
  POINT,
  PRODUCTS,
  SIZE,
  STEPS,
} from "../../kernels/chain_kernels.ts";
import { flattenPaths, halvePaths } from "./path_compression.ts";
import { SchreierForest } from "./schreier_forest.ts";
import type { Space, Word } from "./space.ts";

/** What a stored product costs, in steps of a sift: it has an inverse, and takes fresh memory. */
const PRODUCT_PRICE = 3;

/** One level of a chain: generators, and a shallow Schreier tree on the orbit of a base point. */
export class Level extends SchreierForest {
  readonly point: number;
  /** What the kernels know of the level. */
  readonly record: number;
  /** They generate the level's group, of which the next level's is a subgroup. */
  generators: number[] = [];
  /** Further elements of the group, which keep the tree shallow. */
  shortcuts: number[] = [];
  /** The length of the orbit. */
  size = 1;
  /** The most steps from a point to the root. */
  depth = 0;
  readonly #maxSize: number;
  /** The points of the list before this place reach the root in one step. */
  #tabulated = 1;
  /** About how many distinct steps the other points have; Infinity once joining them has failed. */
  #labelCount = 0;

  /** A level without generators, whose orbit cannot outgrow `maxSize`; or the one at `record`. */
  constructor(space: Space, point: number, maxSize: number, record?: number) {
    const word = (field: number) => record && space.words[(record >> 2) + field];
    super(space, maxSize, word(STEPS), word(LIST));
    this.point = point;
    this.#maxSize = maxSize;
    this.record = record ?? space.allocate(16);
    const words = space.words, start = this.record >> 2;
    if (record === undefined) {
      words[start + NEXT] = words[start + PRODUCTS] = 0;
      words[start + POINT] = point;
      words[start + STEPS] = this.steps;
      this.plant(0, point);
    } else {
      this.size = words[start + SIZE];
      for (let perm = words[start + GENERATOR]; perm !== 0; perm = words[(perm >> 2) - 2]) {
        this.generators.unshift(perm);
      }
    }
  }

  /** Lets sifts go on to `next`. */
  link(next: Level): void {
    this.space.words[(this.record >> 2) + NEXT] = next.record;
  }

  /** The generators that move the base point. The others belong to the next level too. */
  ownGenerators(): number[] {
    return this.generators.filter((perm) => this.space.image(perm, this.point) !== this.point);
  }

  /** Takes on the labels of a subgroup, without growing: the next `add` must extend the orbit. */
  inherit(subgroup: Level | undefined): void {
    this.generators = this.generators.concat(subgroup?.generators ?? []);
    this.shortcuts = this.shortcuts.concat(subgroup?.shortcuts ?? []);
  }

  /**
   * Adds a generator, and extends the orbit: by inverses too, unless told that labels are plenty.
   */
  add(perm: number, twoWay: boolean = true): void {
    this.generators.push(perm);
    if (this.size === this.#maxSize) return;
    this.space.meter.work(this.size + 32);
    if (this.escapes(this.size, perm)) this.#regrow(twoWay);
  }

  // When the search runs too deep, the way to the last point found becomes a label, and it starts
  // again. The tree then gains at least that point; in a cycle its reach is multiplied.
  #regrow(twoWay: boolean): void {
    const space = this.space;
    const kept = this.#tabulated;
    for (;;) {
      for (let i = kept; i < this.size; i++) this.setStep(this.pointAt(i), 0);
      const mark = space.top;
      const perms = this.generators.concat(this.shortcuts);
      const maxDepth = Math.max(8, 32 - Math.clz32(this.#maxSize)) + this.shortcuts.length;
      this.size = this.grow(0, kept, space.labels(perms, twoWay), this.#maxSize, maxDepth);
      const layers = this.grownDepth;
      space.top = mark;
      space.meter.work(2 * perms.length * this.size);
      this.depth = layers + (kept > 1 ? 1 : 0);
      this.#labelCount = 2 * perms.length;
      if (layers >= 0) return;
      this.shortcuts.push(space.keep(this.toRoot(this.pointAt(this.size - 1))));
    }
  }

  /** Tells `compress` of products along this level's paths that no kernel has counted. */
  countProducts(count: number): void {
    this.space.words[(this.record >> 2) + PRODUCTS] += count;
  }

  /**
   * Shortens the paths where that pays, within `budget` bytes, and returns the bytes taken. As with
   * renting skis, it pays once the steps of past sifts, and of `expected` more, have cost as much.
   */
  compress(expected: number, budget: number): number {
    if (this.depth < 2) return 0;
    const space = this.space, start = space.top;
    const spent = space.words[(this.record >> 2) + PRODUCTS] + expected * this.depth / 2;
    const room = budget / (2 * (16 + space.stride)), missing = this.size - this.#tabulated;
    const pairs = this.#labelCount ** 2;
    if (missing <= room && spent * (1 - 1 / this.depth) > PRODUCT_PRICE * missing) {
      flattenPaths(this, this.#tabulated, this.size);
      this.#tabulated = this.size;
      this.depth = 1;
    } else if (pairs < missing && spent / 2 > PRODUCT_PRICE * pairs) {
      this.#labelCount = halvePaths(this, this.#tabulated, this.size, room);
      if (this.#labelCount <= room) this.depth = Math.ceil(this.depth / 2);
    } else return 0;
    space.words[(this.record >> 2) + PRODUCTS] = 0;
    return space.top - start;
  }
}

/**
 * Sifts the images of some levels' base under a word, and appends the steps to it; nothing is
 * multiplied out. False if an image lies outside its orbit. `sources` take the place of the base.
 */
export function divideOnBase(
  levels: readonly Level[],
  word: Word,
  sources?: ArrayLike<number>,
): boolean {
  for (let i = 0; i < levels.length; i++) {
    const level = levels[i], point = level.space.imageUnder(word, sources?.[i] ?? level.point);
    level.space.meter.work(word.length);
    if (level.step(point) === 0) return false;
    level.toRoot(point, word);
  }
  return true;
}
