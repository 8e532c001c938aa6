import {
  type ChainKernels,
  DONE,
  GENERATOR,
  LABEL,
  LIST,
  NEXT,
  OLD,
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

  nextOutsider(level: number, target: number, identity: number): number {
    const { words, bytes } = this, stride = words[STRIDE];
    const record = level >> 2, table = words[record + STEPS] >> 2, list = words[record + LIST];
    let pairs = 0;
    for (; words[record + DONE] < words[record + SIZE]; words[record + DONE]++) {
      const point = bytes[list + words[record + DONE]];
      const back = words[table + point], forth = words[(back >> 2) - 1];
      const isOld = words[record + DONE] < words[record + OLD];
      for (let label; (label = words[record + LABEL]) !== 0; pairs++) {
        words[record + LABEL] = isOld ? 0 : words[(label >> 2) - 2];
        const image = bytes[label + point], step = words[table + image];
        if (step === 0) {
          const further = words[TOP] + 16, inverse = further + stride + 16;
          words[TOP] = inverse + stride;
          this.apply(further, forth, label, stride);
          this.apply(inverse, words[(label >> 2) - 1], back, stride);
          words[(inverse >> 2) - 1] = further;
          words[(further >> 2) - 1] = words[table + image] = inverse;
          bytes[list + words[record + SIZE]++] = image;
          continue;
        }
        this.apply(target, forth, label, stride);
        this.apply(target, target, step, stride);
        if (this.sift(words[record + NEXT], target, identity, stride) === 0) continue;
        words[TALLY] = pairs;
        return 1;
      }
      words[record + LABEL] = words[record + GENERATOR];
    }
    words[TALLY] = pairs;
    return 0;
  }
}

/** A fresh memory with the plain loops. */
export function createChainKernels(): ChainKernels {
  return new PlainChainKernels();
}
