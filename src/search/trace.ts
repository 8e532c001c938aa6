// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

/** Scrambles two numbers into one. */
export function mix(a: number, b: number): number {
  const x = Math.imul(a ^ 0x5bd1e995, 0x9e3779b1) + b | 0;
  const y = Math.imul(x ^ x >>> 15, 0x85ebca6b);
  return y ^ y >>> 13;
}

/**
 * What the refiners saw on the way to a node, as numbers that every symmetry keeps. It is compared
 * with the trace of the reference leaf while it is made, so that a node can be dropped early.
 */
export class Trace {
  /** How many numbers the present node has. Setting it back returns to an earlier node. */
  length = 0;
  /** Whether the present path is to be the new reference, and so overwrites the old. */
  isLeading = true;
  readonly #seeksGreatest: boolean;
  readonly #values: number[] = [];

  /** Whether a greater trace takes over from the reference, or is dropped like a lesser one. */
  constructor(seeksGreatest: boolean) {
    this.#seeksGreatest = seeksGreatest;
  }

  /** Whether the present path has all of the reference's numbers. */
  get isComplete(): boolean {
    return this.length === this.#values.length;
  }

  /** Takes back the leading numbers from `start` on, and returns them. */
  retract(start: number): number[] {
    this.length = start;
    return this.#values.splice(start);
  }

  /** Appends a number. False if the node is to be dropped. */
  record(value: number): boolean {
    const values = this.#values;
    if (!this.isLeading) {
      if (value === values[this.length]) return ++this.length > 0;
      if (!this.#seeksGreatest || value < values[this.length]) return false;
      this.isLeading = true;
      values.length = this.length;
    }
    this.length = values.push(value);
    return true;
  }
}
