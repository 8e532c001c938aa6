// Counts the elements of a monoid from its generators: all transformations of n points, and the
// n×n boolean matrices that the regular ones generate. The search is breadth first, and multiplies
// each whole level by a generator in one call.
//
//   deno run examples/monoid.ts [POINTS] [DIMENSION]

import { BMat8, BMat8Array, Transf16, Transf16Array } from "@schreier/core/packed";

/** A hash set of elements as bytes, which keeps them in the order of their arrival. */
class ElementSet {
  size = 0;
  /** The number of 32-bit words in an element. */
  readonly #width: number;
  #words = new Int32Array(0);
  /** Open addressing, at most half full: 1 + the index of an element, or 0. */
  #slots = new Int32Array(0);

  constructor(bytesEach: number) {
    this.#width = bytesEach / 4;
    this.#resize(1024);
  }

  /** Adds the elements that are new. */
  addAll(bytes: Uint8Array): void {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4),
      width = this.#width;
    for (let at = 0; at < words.length; at += width) {
      if (2 * this.size === this.#slots.length) this.#resize(2 * this.size);
      const slot = this.#slotOf(words, at);
      if (this.#slots[slot] !== 0) continue;
      for (let i = 0; i < width; i++) this.#words[this.size * width + i] = words[at + i];
      this.#slots[slot] = ++this.size;
    }
  }

  /** The elements from index `start` on. */
  bytesFrom(start: number): Uint8Array {
    const bytesEach = 4 * this.#width;
    return new Uint8Array(this.#words.buffer, start * bytesEach, (this.size - start) * bytesEach);
  }

  /** The slot that holds the element at `at`, or else the empty one where it belongs. */
  #slotOf(words: Int32Array, at: number): number {
    const width = this.#width, slots = this.#slots, mask = slots.length - 1;
    let hash = 0;
    for (let i = 0; i < width; i++) {
      hash = Math.imul(hash ^ hash >>> 15 ^ words[at + i], 0x9e3779b1);
    }
    // The top bits of a product depend on all bits of its factors.
    for (let slot = hash >>> Math.clz32(mask);; slot = slot + 1 & mask) {
      if (slots[slot] === 0) return slot;
      const start = (slots[slot] - 1) * width;
      let same = 0;
      while (same < width && this.#words[start + same] === words[at + same]) same++;
      if (same === width) return slot;
    }
  }

  #resize(capacity: number): void {
    const words = new Int32Array(capacity * this.#width);
    words.set(this.#words);
    this.#words = words;
    this.#slots = new Int32Array(2 * capacity);
    for (let i = 0; i < this.size; i++) this.#slots[this.#slotOf(words, i * this.#width)] = i + 1;
  }
}

/** What the search needs of a batch array. */
interface Level<T> {
  readonly length: number;
  toBytes(): Uint8Array;
  clone(): Level<T>;
  mulInto(generator: T, target: Level<T>): Level<T>;
}

function monoidSize<T>(
  one: Level<T>,
  generators: readonly T[],
  read: (bytes: Uint8Array) => Level<T>,
): number {
  const seen = new ElementSet(one.toBytes().length);
  seen.addAll(one.toBytes());
  for (let level = one; level.length > 0;) {
    // One target serves every generator: fresh memory costs more than the products do.
    const known = seen.size, products = level.clone();
    for (const generator of generators) seen.addAll(level.mulInto(generator, products).toBytes());
    level = read(seen.bytesFrom(known));
  }
  return seen.size;
}

const cycle = (n: number): number[] => Array.from({ length: n }, (_, i) => (i + 1) % n);

/** The size of the monoid of a transposition, an n-cycle and a map that joins two points: n^n. */
export function countTransformations(n: number): number {
  const generators = [[1, 0], cycle(n), [0, 0]].map((images) => Transf16.from(images));
  return monoidSize<Transf16>(
    new Transf16Array(1),
    generators,
    (bytes) => Transf16Array.fromBytes(bytes),
  );
}

/** The size of the monoid of those permutations, and the identity with an entry more or less. */
export function countMatrices(n: number): number {
  const generators = [
    BMat8.fromPerm([1, 0], n),
    BMat8.fromPerm(cycle(n), n),
    BMat8.identity(n).set(1, 0, true),
    BMat8.identity(n - 1),
  ];
  const one = BMat8Array.from([BMat8.identity(n)]);
  return monoidSize<BMat8>(one, generators, (bytes) => BMat8Array.fromBytes(bytes));
}

if (import.meta.main) {
  const [points = 7, dimension = 4] = Deno.args.map(Number);
  if (
    [points, dimension].some((n) => !Number.isInteger(n) || n < 2) || points > 8 || dimension > 5
  ) {
    console.error("Cannot count: give 2 to 8 points, and a dimension from 2 to 5");
    Deno.exit(2);
  }
  console.log(`${countTransformations(points)} transformations of ${points} points`);
  console.log(`${countMatrices(dimension)} boolean matrices of dimension ${dimension}`);
}
