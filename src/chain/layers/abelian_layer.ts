// Let H be the group of the layers below, which is normal. The basis here consists of a few seeds
// and their conjugates. If each conjugate of the basis by a generator sifts, it makes a normal
// subgroup with H. If modulo H each seed has order p, and commutes with the basis from itself on,
// then the seeds lie in the centre of that subgroup, and so do their conjugates: it is elementary
// abelian.

import { type Prng, randomBelow } from "../../common/random.ts";
import type { Word } from "../table/space.ts";
import type { AffineSpace } from "./affine.ts";
import { Echelon } from "./echelon.ts";
import type { Layer, Setting } from "./layer.ts";
import type { Section } from "./outline.ts";

/** How many random conjugates in a row may add nothing. */
const PATIENCE = 3;

/**
 * Translations on each cell: a space of vectors, with an element of the group for each of a basis.
 */
export class AbelianLayer implements Layer {
  readonly isExact = true;
  readonly #setting: Setting;
  readonly #section: Section<AffineSpace>;
  readonly #columns: number;
  /** The address of the probes: the origin of each cell. */
  readonly #probes: number;
  #echelon: Echelon;
  /** Each element of the basis, and then it squared, again and again. */
  #basis: number[][] = [];
  /**
   * The generators and then the seeds, of which each element of the basis is conjugated by so many.
   */
  #conjugators: number[];
  #counts: number[] = [];
  /** The element of the basis, and the conjugator, of the next check. */
  #index = 0;
  #label = 0;
  /** The last check, and the length of the last word before it was divided. */
  #check?: Word;
  #undivided = 0;

  constructor(setting: Setting, section: Section<AffineSpace>, probes: number) {
    const { cells, offset, local } = this.#section = section, { space } = this.#setting = setting;
    this.#columns = cells.count * local.dimension;
    this.#probes = probes;
    this.#echelon = new Echelon(local.prime, this.#columns);
    this.#conjugators = [...setting.generators];
    for (let cell = 0; cell < cells.count; cell++) {
      space.points[(probes >> space.shift) + cell] = offset + cells.pointAt(cell, 0);
    }
  }

  get order(): bigint {
    return BigInt(this.#section.local.prime) ** BigInt(this.#basis.length);
  }

  get isFull(): boolean {
    return this.#basis.length === this.#columns;
  }

  divide(tuple: number, word: Word): boolean {
    const isSpanned = this.#reduce(tuple);
    this.#undivided = word.length;
    this.#echelon.forEachMultiple((index, times) => appendPower(word, this.#basis[index], times));
    return isSpanned;
  }

  #reduce(tuple: number): boolean {
    const { points, shift, meter } = this.#setting.space, echelon = this.#echelon;
    const { cells: { count, places }, offset, local: { prime, dimension, vectors } } =
      this.#section;
    const images = tuple >> shift, probes = this.#probes >> shift;
    meter.work(2 * count);
    echelon.clear();
    for (let cell = 0; cell < count; cell++) {
      const image = points[images + cell];
      if (image === points[probes + cell]) continue;
      // An element that `restart` yields may take a cell below it to another, and is not read
      // there.
      const index = places[image - offset] - 1 - cell * vectors.length;
      if (!(index > 0 && index < vectors.length)) continue;
      for (
        let rest = vectors[index], column = cell * dimension;
        rest > 0;
        rest = rest / prime | 0
      ) {
        echelon.set(column++, rest % prime);
      }
    }
    return echelon.reduce(meter);
  }

  add(word: Word): true {
    const { space } = this.#setting, { prime } = this.#section.local;
    const powers = [space.evaluate(word.slice(0, this.#undivided), space.allocatePerm())];
    for (let times = 2; times < prime; times *= 2) {
      powers.push(space.evaluate([powers.at(-1)!, powers.at(-1)!], space.allocatePerm()));
    }
    if (word !== this.#check) this.#conjugators.push(space.pair(powers[0]));
    this.#echelon.extend(space.meter);
    this.#basis.push(powers);
    this.#counts.push(this.#conjugators.length);
    return true;
  }

  spread(): void {
    const { space, conjugators, prng } = this.#setting,
      basis = this.#basis,
      first = basis.length - 1;
    for (let streak = 0; streak < PATIENCE && !this.isFull; streak++) {
      const index = streak === 0
        ? basis.length - 1
        : first + randomBelow(basis.length - first, prng);
      const by = conjugators[randomBelow(conjugators.length, prng)];
      if (this.#growsBy([space.inverse(by), basis[index][0], by])) streak = -1;
    }
  }

  close(): void {
    for (let word; !this.isFull && (word = this.nextCheck(true));) this.#growsBy(word);
  }

  /** Adds a conjugate of the basis, if its vector is new. */
  #growsBy(conjugate: Word): boolean {
    const { space } = this.#setting;
    const probe = { address: this.#probes, bytes: space.tupleBytes(this.#section.cells.count) };
    if (this.#reduce(space.evaluate(conjugate, space.scratch, probe))) return false;
    this.#undivided = conjugate.length;
    return this.add(this.#check = conjugate);
  }

  /** The row with the last pivot that is lacking has the most zeros in front. */
  *restart(): Iterable<Word> {
    const echelon = this.#echelon, basis = this.#basis;
    this.#echelon = new Echelon(this.#section.local.prime, this.#columns);
    this.#conjugators = [...this.#setting.generators];
    [this.#basis, this.#counts] = [[], []];
    for (let pivot = this.#columns - 1; pivot >= 0; pivot--) {
      if (!echelon.hasPivot(pivot) || this.#echelon.hasPivot(pivot)) continue;
      const word: Word = [];
      echelon.forEachMultiple((index, times) => appendPower(word, basis[index], times), pivot);
      yield word;
    }
  }

  nextCheck(isLast: boolean): Word | undefined {
    const { space, generators } = this.#setting;
    if (this.#index === this.#basis.length) return undefined;
    const [element] = this.#basis[this.#index], by = this.#conjugators[this.#label++];
    const word = this.#check = by === element ? [] : [space.inverse(by), element, by];
    // A seed commutes with itself, so its power is checked instead.
    if (by === element) {
      appendPower(word, this.#basis[this.#index], this.#section.local.prime - 1);
      word.push(element);
    }
    if (this.#label >= (isLast ? generators.length : this.#counts[this.#index])) {
      this.#index++;
      this.#label = 0;
    }
    return word;
  }

  factors(): { order: bigint; draw(): Word }[] {
    const order = BigInt(this.#section.local.prime);
    return this.#basis.map(([element]) => ({ order, draw: () => [element] }));
  }

  random(prng: Prng, word: Word): void {
    const { prime } = this.#section.local;
    for (const powers of this.#basis) appendPower(word, powers, randomBelow(prime, prng));
  }
}

function appendPower(word: Word, powers: readonly number[], exponent: number): void {
  for (let i = 0; exponent > 0; i++, exponent >>= 1) if ((exponent & 1) === 1) word.push(powers[i]);
}
