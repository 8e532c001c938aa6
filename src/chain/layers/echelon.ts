// Gaussian elimination modulo a prime, with as many entries in a word as fit. Modulo 2 an entry is
// a bit. Otherwise its lane has a spare bit, which shows where a sum has reached the prime.

import type { Meter } from "../../common/meter.ts";

/**
 * Independent vectors, the basis, in echelon form. Past its columns a row carries its coefficients
 * in the basis, so reducing a vector tells which multiples of those cancel it.
 */
export class Echelon {
  rank = 0;
  readonly #prime: number;
  /** The bits of a lane, the lanes of a word, and a word with a 1 in each. */
  readonly #width: number;
  readonly #lanes: number;
  readonly #ones: number;
  /** The words that the columns take. */
  readonly #length: number;
  readonly #vector: Int32Array;
  /**
   * For each pivot, the row whose first entry is -1 there; and then it doubled, again and again.
   */
  readonly #rows: (Int32Array[] | undefined)[];
  #lacking = -1;

  constructor(prime: number, columns: number) {
    this.#prime = prime;
    this.#width = prime === 2 ? 1 : 33 - Math.clz32(prime);
    this.#lanes = Math.floor(32 / this.#width);
    this.#ones = 0;
    for (let lane = 0; lane < this.#lanes; lane++) this.#ones |= 1 << lane * this.#width;
    this.#length = Math.ceil(columns / this.#lanes);
    this.#vector = new Int32Array(2 * this.#length);
    this.#rows = new Array(columns).fill(undefined);
  }

  /** Starts a vector of zeros. */
  clear(): void {
    this.#vector.fill(0);
  }

  /** Writes an entry of the vector that is still zero. */
  set(column: number, entry: number): void {
    const word = column / this.#lanes | 0;
    this.#vector[word] |= entry << (column - word * this.#lanes) * this.#width;
  }

  hasPivot(column: number): boolean {
    return this.#rows[column] !== undefined;
  }

  /** Clears the vector in each column that has a pivot, and says whether that leaves zero. */
  reduce(meter: Meter): boolean {
    const vector = this.#vector, width = this.#width, mask = ~(-1 << width);
    let lacking = -1, work = this.#length;
    for (let word = 0; word < this.#length; word++) {
      for (let unread = -1, bits; (bits = vector[word] & unread) !== 0;) {
        const lane = (31 - Math.clz32(bits & -bits)) / width | 0, shift = lane * width;
        const column = word * this.#lanes + lane, doubles = this.#rows[column];
        unread = ~mask << shift;
        if (doubles !== undefined) {
          this.#addMultiple(vector, doubles, bits >>> shift & mask, word);
          work += 2 * (doubles[0].length - word);
        } else if (lacking < 0) lacking = column;
      }
    }
    meter.work(work);
    return (this.#lacking = lacking) < 0;
  }

  /** Appends to the basis the vector that `reduce` has just failed to clear. */
  extend(meter: Meter): void {
    const prime = this.#prime, lanes = this.#lanes, pivot = this.#lacking;
    const length = this.#length + Math.floor(this.rank / lanes) + 1;
    meter.allocate((32 - Math.clz32(prime - 1)) * (4 * length + 100));
    this.set(this.#length * lanes + this.rank++, 1);
    let doubles = this.#doublesOf(this.#vector.slice(0, length));
    const leading = doubles[0][pivot / lanes | 0] >>> pivot % lanes * this.#width &
      ~(-1 << this.#width);
    if (leading !== prime - 1) {
      let times = 1;
      for (let sum = leading; sum !== prime - 1; sum = (sum + leading) % prime) times++;
      meter.work(times);
      const row = new Int32Array(length);
      this.#addMultiple(row, doubles, times, 0);
      doubles = this.#doublesOf(row);
    }
    this.#rows[pivot] = doubles;
  }

  /**
   * Shows the multiples of the basis that `reduce` has added to the vector; or, given a pivot,
   * those that make its row.
   */
  forEachMultiple(visit: (index: number, times: number) => void, pivot?: number): void {
    const row = pivot === undefined ? this.#vector : this.#rows[pivot]![0];
    const width = this.#width, mask = ~(-1 << width);
    for (let word = this.#length; word < row.length; word++) {
      for (let bits = row[word]; bits !== 0;) {
        const lane = (31 - Math.clz32(bits & -bits)) / width | 0, shift = lane * width;
        visit((word - this.#length) * this.#lanes + lane, bits >>> shift & mask);
        bits &= ~mask << shift;
      }
    }
  }

  #doublesOf(row: Int32Array): Int32Array[] {
    const doubles = [row];
    for (let times = 2; times < this.#prime; times *= 2) {
      this.#add(row = row.slice(), row, 0);
      doubles.push(row);
    }
    return doubles;
  }

  #addMultiple(vector: Int32Array, doubles: Int32Array[], times: number, from: number): void {
    for (let i = 0; times > 0; i++, times >>= 1) {
      if ((times & 1) === 1) this.#add(vector, doubles[i], from);
    }
  }

  /** Adds a row that is zero before the word `from`. */
  #add(vector: Int32Array, row: Int32Array, from: number): void {
    const prime = this.#prime, { length } = row;
    if (prime === 2) {
      for (let i = from; i < length; i++) vector[i] ^= row[i];
      return;
    }
    const ones = this.#ones, spare = this.#width - 1, bias = Math.imul(ones, (1 << spare) - prime);
    for (let i = from; i < length; i++) {
      const sum = vector[i] + row[i] | 0;
      vector[i] = sum - Math.imul(sum + bias >> spare & ones, prime);
    }
  }
}
