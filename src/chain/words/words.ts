// Words in the generators, which act on points without being multiplied out.

import { LimitError } from "../../common/errors.ts";
import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";
import { orderOf } from "../../perm/cycles.ts";
import { invert, multiply } from "../../perm/images.ts";
import type { Meter } from "../../common/meter.ts";
import { type Element, isDense, toDense } from "../moves.ts";

/** The longest array of letters that every engine can grow. */
const MAX_LETTERS = 2 ** 26;

/** A step here jumps about in memory, and takes as long as this many images in a product. */
const STEP_COST = 8;

/** About what the objects of a word and its inverse take, and those of their permutations. */
const WORD_BYTES = 320, IMAGES_BYTES = 400;

/** Room, for each point, for the cycles of a permutation and for a word that is not yet kept. */
const SCRATCH_BYTES = 32;

/** Generator, exponent, generator, exponent and so on. */
export type Powers = Int32Array;

/** Writes a member as a product of powers, at the cost of the question that asks. */
export type Solver = (member: PointArray, meter: Meter) => Powers;

/** The letters in some powers. */
export function countLetters(powers: Powers): number {
  let length = 0;
  for (let i = 1; i < powers.length; i += 2) length += Math.abs(powers[i]);
  return length;
}

/** A word, made together with its inverse. */
export class Word {
  /** The inverse shares them. */
  readonly powers: Powers;
  /** 1, or -1 if the powers are to be read backwards and negated. */
  readonly sign: number;
  /** The number of letters. */
  readonly length: number;
  /** Its permutation, if that is kept. */
  readonly images: PointArray | undefined;
  readonly inverse: Word;

  constructor(powers: Powers, length: number, images?: PointArray, inverse?: Word) {
    this.powers = powers;
    this.sign = inverse === undefined ? 1 : -1;
    this.length = length;
    this.images = images;
    this.inverse = inverse ?? new Word(powers, length, images && invert(images), this);
  }
}

/** Words to be read from left to right. */
export type Product = Word[];

/** The letters in a product, before any cancel. */
export function lengthOf(product: Product): number {
  let length = 0;
  for (let i = 0; i < product.length; i++) length += product[i].length;
  return length;
}

/** Makes and applies the words in some generators, and accounts for their work and memory. */
export class Words {
  readonly degree: number;
  /** Whether words keep their permutations, or else act one power at a time. */
  readonly keepsImages: boolean;
  /** Each generator at twice its index, followed by its inverse. */
  readonly letters: Word[] = [];
  /** The steps so far, each about one image of a point. */
  work = 0;
  #meter: Meter;
  readonly #orders: number[] = [];
  /** For each letter, its powers by 1, 2, 4 and so on, as far as they have been needed. */
  readonly #squares: PointArray[][];
  #reportedWork = 0;
  #longest = 0;

  constructor(
    generators: readonly Element[],
    degree: number,
    keepsImages: boolean,
    meter: Meter,
  ) {
    this.degree = degree;
    this.keepsImages = keepsImages;
    this.#meter = meter;
    const arrays = 2 * generators.length - generators.filter(isDense).length;
    this.reserve(
      degree * (arrays * pointWidth(degree) + SCRATCH_BYTES) +
        generators.length * (WORD_BYTES + IMAGES_BYTES),
    );
    generators.forEach((element, index) => {
      meter.work(4 * degree);
      const images = toDense(element, degree);
      const letter = new Word(Int32Array.of(index, 1), 1, images);
      this.letters.push(letter, letter.inverse);
      this.#orders.push(Number(orderOf(images)));
    });
    this.#squares = this.letters.map(({ images }) => [images!]);
  }

  /** From now on, counts on the meter of another question. */
  chargeTo(meter: Meter): void {
    this.#meter = meter;
    this.#reportedWork = this.work;
  }

  /** The image of a point under a product. */
  image(point: number, product: Product): number {
    this.work += product.length;
    for (let i = 0; i < product.length; i++) {
      const images = product[i].images;
      point = images === undefined ? this.#trace(point, product[i]) : images[point];
    }
    return point;
  }

  #trace(point: number, { powers, sign }: Word): number {
    for (let k = 0; k < powers.length; k += 2) {
      const i = sign > 0 ? k : powers.length - 2 - k;
      const exponent = sign * powers[i + 1];
      const squares = this.#squares[2 * powers[i] + (exponent < 0 ? 1 : 0)];
      for (let steps = Math.abs(exponent), bit = 0; steps > 0; steps >>= 1, bit++) {
        if (bit === squares.length) {
          this.reserve(squares[0].byteLength);
          this.#meter.work(this.degree);
          squares.push(multiply(squares[bit - 1], squares[bit - 1]));
        }
        if (steps % 2 === 1) point = squares[bit][point];
      }
    }
    this.work += 2 * powers.length;
    return point;
  }

  /** The powers of a product, neighbours merged and each exponent as near 0 as its order allows. */
  reduce(product: Product): Powers {
    const reduced = new Int32Array(product.reduce((sum, { powers }) => sum + powers.length, 0));
    let end = 0;
    for (const { powers, sign } of product) {
      for (let k = 0; k < powers.length; k += 2) {
        const i = sign > 0 ? k : powers.length - 2 - k;
        const generator = powers[i];
        let exponent = sign * powers[i + 1];
        if (end > 0 && reduced[end - 2] === generator) {
          exponent += reduced[end - 1];
          end -= 2;
        }
        const order = this.#orders[generator];
        if (2 * exponent > order) exponent -= order;
        else if (2 * exponent <= -order) exponent += order;
        if (exponent === 0) continue;
        reduced[end++] = generator;
        reduced[end++] = exponent;
      }
    }
    this.work += reduced.length / 2;
    return end === reduced.length ? reduced : reduced.slice(0, end);
  }

  /** The reduced powers of a product that answers a question, at the cost of that question. */
  write(product: Product, meter: Meter): Powers {
    const count = product.reduce((sum, { powers }) => sum + powers.length, 0);
    meter.allocate(8 * count);
    meter.work(count);
    return this.reduce(product);
  }

  /** A product as one word, whose memory is for the caller to {@linkcode Words.keep}. */
  join(product: Product): Word {
    const powers = this.reduce(product), length = countLetters(powers);
    if (!this.keepsImages) return new Word(powers, length);
    const images = allocatePoints(this.degree);
    for (let point = 0; point < this.degree; point++) images[point] = this.image(point, product);
    return new Word(powers, length, images);
  }

  /** Counts the memory of a word that is to be stored, perhaps in place of another. */
  keep(word: Word, replaced?: Word): Word {
    this.reserve(bytesOf(word) - (replaced === undefined ? 0 : bytesOf(replaced)));
    return word;
  }

  /** Counts memory that is about to be taken or, if negative, was given back. */
  reserve(bytes: number): void {
    this.#meter.allocate(bytes);
  }

  /** Throws now, and not after a long search, unless `count` words of so many powers would fit. */
  checkRoom(count: number, powers: number): void {
    const bytes = count * (bytesOf(this.join([])) + 8 * powers);
    this.#reserveFor(bytes, `Cannot factor: the table of words may need ${bytes} bytes`);
    this.reserve(-bytes);
  }

  /** Makes sure of the memory to join a product of so many letters. */
  allowLength(letters: number): void {
    if (letters <= this.#longest) return;
    const problem = `Cannot factor: words in these generators may need ${letters} letters`;
    this.#reserveFor(16 * (letters - this.#longest), problem);
    if (letters > MAX_LETTERS) throw new RangeError(`${problem}, too many for an array`);
    this.#longest = letters;
  }

  #reserveFor(bytes: number, problem: string): void {
    try {
      this.reserve(bytes);
    } catch (error) {
      throw new LimitError(problem, "maxBytes", (error as LimitError).limit);
    }
  }

  /** Tells the meter of the work since the last report, and of some further steps. */
  report(steps: number = 0): void {
    this.work += steps;
    this.#meter.work(STEP_COST * (this.work - this.#reportedWork));
    this.#reportedWork = this.work;
  }
}

/** About what a word and its inverse take, with the headers of their objects. */
function bytesOf({ powers, images }: Word): number {
  return WORD_BYTES + powers.byteLength + (images ? IMAGES_BYTES + 2 * images.byteLength : 0);
}
