import {
  type ChainKernels,
  GENERATOR,
  LIST,
  NEXT,
  POINT,
  PRODUCTS,
  SIZE,
  STEPS,
  STRIDE,
  TALLY,
  TOP,
  WIDTH,
} from "../chain_kernels.ts";

/** The chain kernels as plain loops. A width of 1, 2 or 4 bytes is a shift of `width >> 1`. */
export class PlainChainKernels implements ChainKernels {
  bytes: Uint8Array = new Uint8Array(0x4000);
  halves: Uint16Array = new Uint16Array(this.bytes.buffer);
  words: Int32Array = new Int32Array(this.bytes.buffer);

  reserve(size: number): ChainKernels {
    if (size <= this.bytes.length) return this;
    const bytes = new Uint8Array(Math.max(size, Math.min(2 * this.bytes.length, 2 ** 31)));
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.halves = new Uint16Array(bytes.buffer);
    this.words = new Int32Array(bytes.buffer);
    return this;
  }

  #points(shift: number): Uint8Array | Uint16Array | Int32Array {
    return shift === 0 ? this.bytes : shift === 1 ? this.halves : this.words;
  }

  apply(target: number, source: number, perm: number, size: number): void {
    const shift = this.words[WIDTH] >> 1;
    const points = this.#points(shift);
    const to = target >> shift, from = source >> shift, images = perm >> shift;
    for (let i = 0; i < size >> shift; i++) points[to + i] = points[images + points[from + i]];
  }

  invert(target: number, perm: number): void {
    const shift = this.words[WIDTH] >> 1;
    const points = this.#points(shift);
    const to = target >> shift, images = perm >> shift, count = this.words[STRIDE] >> shift;
    for (let i = 0; i < count; i++) points[to + points[images + i]] = i;
  }

  sift(level: number, tuple: number, origin: number, size: number): number {
    const words = this.words;
    const shift = words[WIDTH] >> 1;
    const points = this.#points(shift);
    const isPerm = size === words[STRIDE];
    words[TALLY] = 0;
    for (let index = 0; level !== 0; level = words[(level >> 2) + NEXT], index++) {
      const record = level >> 2;
      const root = words[record + POINT];
      const place = (tuple >> shift) + (isPerm ? root : index);
      while (points[place] !== root) {
        const step = words[(words[record + STEPS] >> 2) + points[place]];
        if (step === 0) return level;
        this.apply(tuple, tuple, step, size);
        words[record + PRODUCTS]++;
        words[TALLY]++;
      }
    }
    for (let i = 0; i < size >> 2; i++) {
      if (words[(tuple >> 2) + i] !== words[(origin >> 2) + i]) return -1;
    }
    return 0;
  }

  escapes(steps: number, list: number, count: number, perm: number): boolean {
    const words = this.words;
    const shift = words[WIDTH] >> 1;
    const points = this.#points(shift);
    const table = steps >> 2, queue = list >> shift, images = perm >> shift;
    for (let i = 0; i < count; i++) {
      if (words[table + points[images + points[queue + i]]] === 0) return true;
    }
    return false;
  }

  grow(
    steps: number,
    list: number,
    count: number,
    labels: number,
    maxCount: number,
    maxDepth: number,
  ): number {
    const words = this.words;
    const shift = words[WIDTH] >> 1;
    const points = this.#points(shift);
    const table = steps >> 2, queue = list >> shift;
    let depth = 0;
    for (let head = 0; count < maxCount; depth++) {
      if (depth === maxDepth) {
        depth = -1;
        break;
      }
      const end = count;
      for (let label = labels >> 2; words[label] !== 0 && count < maxCount; label++) {
        const images = words[label] >> shift;
        const back = words[(words[label] >> 2) - 1];
        for (let i = head; i < end; i++) {
          const image = points[images + points[queue + i]];
          if (words[table + image] !== 0) continue;
          words[table + image] = back;
          points[queue + count++] = image;
        }
      }
      if (count === end) break;
      head = end;
    }
    words[TALLY] = depth;
    return count;
  }

  complete(link: number, perm: number, prefix: number, identity: number, scratch: number): void {
    const { words, bytes } = this, stride = words[STRIDE];
    this.apply(scratch, identity, perm, stride);
    if (this.sift(words[link >> 2], scratch, identity, stride) === 0) return;
    // The permutation may lie in free memory, just where its copy goes.
    const added = this.#allocatePerm();
    bytes.copyWithin(added, perm, perm + stride);
    const level = words[link >> 2] ||= this.#addLevel(added, words[prefix >> 2], identity);
    const record = level >> 2, table = words[record + STEPS] >> 2, list = words[record + LIST];
    const laterPrefix = words[prefix >> 2] < 0 ? prefix : prefix + 4;
    words[(added >> 2) - 2] = words[record + GENERATOR];
    words[record + GENERATOR] = added;

    // The old points have met every generator but the new one.
    for (let place = 0, old = words[record + SIZE]; place < words[record + SIZE]; place++) {
      const coset = words[(words[table + bytes[list + place]] >> 2) - 1];
      for (let label = added; label !== 0; label = place < old ? 0 : words[(label >> 2) - 2]) {
        const product = words[TOP] + 16;
        this.apply(product, coset, label, stride);
        const image = bytes[product + words[record + POINT]];
        if (words[table + image] !== 0) {
          this.apply(product, product, words[table + image], stride);
          this.complete(level, product, laterPrefix, identity, scratch);
          continue;
        }
        this.#allocatePerm();
        const inverse = words[table + image] = words[(product >> 2) - 1] = this.#allocatePerm();
        words[(inverse >> 2) - 1] = product;
        this.invert(inverse, product);
        bytes[list + words[record + SIZE]++] = image;
      }
    }
  }

  #allocatePerm(): number {
    return (this.words[TOP] += 16 + this.words[STRIDE]) - this.words[STRIDE];
  }

  #addLevel(perm: number, point: number, identity: number): number {
    const { words, bytes } = this, stride = words[STRIDE];
    if (point < 0) { for (point = 0; bytes[perm + point] === point;) point++; }
    const level = words[TOP], record = level >> 2, steps = level + 32, list = steps + 4 * stride;
    words[TOP] = list + stride;
    words.fill(0, record, list >> 2);
    words[record + POINT] = bytes[list] = point;
    words[record + STEPS] = steps;
    words[record + LIST] = list;
    words[record + SIZE] = 1;
    words[(steps >> 2) + point] = identity;
    return level;
  }
}

/** A fresh memory with the plain loops. */
export function createChainKernels(): ChainKernels {
  return new PlainChainKernels();
}
