import { lengthOf, type Product, type Word, type Words } from "./words.ts";

/** How many words of a level carry the others to new points. */
const CARRIERS = 16;

/** The words that fix the base points before one of them, and move that one. */
export interface Level {
  readonly basePoint: number;
  /** The other points of its orbit that have a word so far. */
  readonly points: number[];
  /** At each of those points, the shortest word seen that takes it to the base point. */
  readonly toBase: (Word | undefined)[];
}

/**
 * The table of Minkwitz's method: a stabiliser chain whose transversal elements are words, each
 * replaced when a shorter comes along. It holds {@linkcode Transversals.size} distinct elements of
 * the group, so it is full exactly when that is the order.
 */
export class Transversals {
  /** The levels that have a word, in the order of the base. */
  levels: Level[] = [];
  /** The number of places that hold a word. */
  count = 0;
  readonly #words: Words;
  readonly #base: readonly number[];
  readonly #levelOf: (Level | undefined)[];

  /** An empty table. Redundant base points cost little. */
  constructor(words: Words, base: readonly number[]) {
    this.#words = words;
    this.#base = base;
    words.reserve(8 * words.degree);
    this.#levelOf = new Array(words.degree).fill(undefined);
  }

  /** The number of elements that the table can write. */
  size(): bigint {
    return this.levels.reduce((size, { points }) => size * BigInt(points.length + 1), 1n);
  }

  /** The level of a base point, if it has a word. */
  levelOf(point: number): Level | undefined {
    return this.#levelOf[point];
  }

  /** The length of the longest word, and the sums over the levels of their mean and longest. */
  lengths(): { longest: number; meanSum: number; longestSum: number } {
    const lengths = { longest: 0, meanSum: 0, longestSum: 0 };
    for (const { points, toBase } of this.levels) {
      let longest = 0;
      for (const point of points) {
        lengths.meanSum += toBase[point]!.length / (points.length + 1);
        longest = Math.max(longest, toBase[point]!.length);
      }
      lengths.longest = Math.max(lengths.longest, longest);
      lengths.longestSum += longest;
    }
    return lengths;
  }

  /**
   * Sifts a product by appending to it. Wherever it is shorter than the word in its place, it takes
   * that place. Gives up and returns false once it has more than `limit` letters.
   */
  offer(product: Product, limit: number): boolean {
    const words = this.#words;
    let length = lengthOf(product);
    for (const basePoint of this.#base) {
      if (length > limit) return false;
      const point = words.image(basePoint, product);
      if (point === basePoint) continue;
      const known = this.#levelOf[basePoint]?.toBase[point];
      if (known === undefined || length < known.length) {
        const word = words.join(product);
        this.#place(basePoint, point, word.inverse);
        this.#place(basePoint, words.image(basePoint, [word.inverse]), word);
        if (known === undefined) break;
        product = [word];
        length = word.length;
      }
      product.push(known);
      length += known.length;
    }
    return true;
  }

  /** Offers products that reach empty places. Random ones take long to hit the last few. */
  spread(limit: number): void {
    for (const { basePoint, points, toBase } of this.levels) {
      const carriers = points.slice(0, CARRIERS).map((point) => toBase[point]!);
      // The loop also visits the points that it adds.
      for (const point of points) {
        for (const carrier of carriers) {
          const image = this.#words.image(point, [carrier]);
          if (image === basePoint || toBase[image]) continue;
          this.offer([toBase[point]!.inverse, carrier], limit);
        }
        this.#words.report();
      }
    }
  }

  /** Appends the words that make a product the identity. Undefined if the table lacks one. */
  cancel(product: Product): Product | undefined {
    for (const { basePoint, toBase } of this.levels) {
      const point = this.#words.image(basePoint, product);
      if (point === basePoint) continue;
      if (toBase[point] === undefined) return undefined;
      product.push(toBase[point]);
    }
    return product;
  }

  #place(basePoint: number, point: number, word: Word): void {
    const { points, toBase } = this.#levelOf[basePoint] ?? this.#addLevel(basePoint);
    const known = toBase[point];
    if (known !== undefined && known.length <= word.length) return;
    toBase[point] = this.#words.keep(word, known);
    if (known !== undefined) return;
    points.push(point);
    this.count++;
  }

  #addLevel(basePoint: number): Level {
    this.#words.reserve(8 * this.#words.degree);
    const toBase = new Array(this.#words.degree).fill(undefined);
    const level = this.#levelOf[basePoint] = { basePoint, points: [], toBase };
    this.levels = this.#base.flatMap((point) => this.#levelOf[point] ?? []);
    return level;
  }
}
