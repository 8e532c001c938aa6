import {
  GENERATOR,
  LIST,
  NEXT,
  POINT,
  PRODUCTS,
  SIZE,
  STEPS,
} from "../../kernels/chain_kernels.ts";
import { SchreierForest } from "./schreier_forest.ts";
import type { Space } from "./space.ts";

/** One level of a chain: generators, and a shallow Schreier tree on the orbit of a base point. */
export class Level extends SchreierForest {
  readonly point: number;
  /** What the kernels know of the level. */
  readonly record: number;
  /** They generate the level's group, of which the next level's is a subgroup. */
  generators: number[] = [];
  /** Further elements of the group, which keep the tree shallow. */
  readonly shortcuts: number[] = [];
  /** The length of the orbit. */
  size = 1;
  /** The most steps from a point to the root. */
  depth = 0;
  readonly #maxSize: number;
  /** The points of the list before this place reach the root in one step. */
  #tabulated = 1;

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

  /** Swaps the generators that fix the base point for those of the next level, if that is fewer. */
  adopt(below: readonly number[]): void {
    const own = this.ownGenerators();
    if (own.length + below.length < this.generators.length) this.generators = own.concat(below);
  }

  /**
   * Once the level is complete, drops the generators that it can do without: any that reach the
   * whole orbit, with those of the next level, generate the group.
   */
  prune(below: readonly number[]): void {
    const space = this.space, own = this.ownGenerators();
    if (own.length < 2 || this.generators.length <= below.length + 1) return;
    const mark = space.top;
    const reached = new SchreierForest(space, this.size);
    reached.plant(0, this.point);
    const kept = below.slice();
    let count = 1;
    for (const perm of own) {
      if (count === this.size || !reached.escapes(count, perm)) {
        this.shortcuts.push(perm);
        continue;
      }
      kept.push(perm);
      count = reached.grow(0, count, space.labels(kept, false), this.size);
    }
    space.meter.work(count * kept.length);
    space.top = mark;
    // A generator passed over may be needed after all, when later ones have grown the orbit.
    if (count === this.size) this.generators = kept;
  }

  /** Takes on the labels of a subgroup, without growing: the next `add` must extend the orbit. */
  inherit(subgroup: Level | undefined): void {
    for (const perm of subgroup?.generators ?? []) this.generators.push(perm);
    for (const perm of subgroup?.shortcuts ?? []) this.shortcuts.push(perm);
  }

  /** Adds a generator, and extends the orbit. */
  add(perm: number): void {
    this.generators.push(perm);
    if (this.size === this.#maxSize) return;
    if (this.escapes(this.size, perm)) this.#regrow();
  }

  // When the search runs too deep, the way to the last point found becomes a label, and it starts
  // again. The tree then gains at least that point; in a cycle its reach is multiplied.
  #regrow(): void {
    const space = this.space;
    const kept = this.#tabulated;
    for (;;) {
      for (let i = kept; i < this.size; i++) this.setStep(this.pointAt(i), 0);
      const mark = space.top;
      const perms = this.generators.concat(this.shortcuts);
      const maxDepth = Math.max(8, 32 - Math.clz32(this.#maxSize)) + this.shortcuts.length;
      this.size = this.grow(0, kept, space.labels(perms, true), this.#maxSize, maxDepth);
      const layers = this.grownDepth;
      space.top = mark;
      space.meter.work(2 * perms.length * this.size);
      this.depth = layers + (kept > 1 ? 1 : 0);
      if (layers >= 0) return;
      this.shortcuts.push(space.keep(this.toRoot(this.pointAt(this.size - 1))));
    }
  }

  /** The bytes that `tabulate` would take at most. */
  get tableBytes(): number {
    return (this.size - this.#tabulated) * (16 + this.space.stride) * 2;
  }

  /**
   * Whether a table is worth its products: as with renting skis, once the steps spent in the tree,
   * and those of `expected` more sifts, have cost as much.
   */
  wantsTable(expected: number): boolean {
    if (this.depth < 2) return false;
    const spent = this.space.words[(this.record >> 2) + PRODUCTS] + expected * this.depth / 2;
    return spent * (1 - 1 / this.depth) > 2 * (this.size - this.#tabulated);
  }

  /** Multiplies out every path, so that each point is one step from the root. */
  tabulate(): void {
    const space = this.space;
    // A parent stands before its children in the list.
    for (; this.#tabulated < this.size; this.#tabulated++) {
      const point = this.pointAt(this.#tabulated);
      const step = this.step(point);
      const rest = this.step(space.image(step, point));
      if (rest !== space.identity) this.setStep(point, space.keepProduct(step, rest));
    }
    this.depth = 1;
    space.words[(this.record >> 2) + PRODUCTS] = 0;
  }
}
