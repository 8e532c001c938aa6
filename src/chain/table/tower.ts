import { productOf } from "../../common/mixed_radix.ts";
import { chooseBasePoint } from "./base_choice.ts";
import { divideOnBase, Level } from "./level.ts";
import type { Space, Word } from "./space.ts";

/**
 * A stabiliser chain that may be incomplete. Each level fixes the base points above it, and
 * generates a subgroup of the level above. So products of transversal elements, one from each
 * level, are distinct elements of the group, and their number is a lower bound on its order.
 */
export class Tower {
  readonly space: Space;
  readonly levels: Level[] = [];
  /**
   * For a tower that is complete on some of the points only. Verifying it then shows this each
   * permutation that fixes the base and should have been the identity, and goes on as if it were.
   */
  onRelator?: (perm: number) => void;
  /** The bytes that explicit transversals may still take. */
  #tableBudget: number;
  #size?: bigint;

  constructor(space: Space, tableBudget: number) {
    this.space = space;
    this.#tableBudget = tableBudget;
  }

  /** The product of the orbit lengths. */
  get size(): bigint {
    return this.#size ??= this.sizeFrom(0);
  }

  /** The product of the orbit lengths from a level down. */
  sizeFrom(depth: number): bigint {
    return productOf(this.levels.map((level) => level.size), depth);
  }

  /** The generators of a level, or none below the last. */
  generatorsAt(depth: number): readonly number[] {
    return depth < this.levels.length ? this.levels[depth].generators : [];
  }

  /** Adds a trivial level, or the one that a kernel has left at `record`. */
  addLevel(point: number, record?: number): void {
    const { levels, space } = this;
    const level = new Level(space, point, space.degree - levels.length, record);
    if (level.size > 1) this.#size = undefined;
    levels.at(-1)?.link(level);
    levels.push(level);
  }

  /** Sifts a permutation in place, and says whether it became the identity. */
  sift(perm: number): boolean {
    return this.space.sift(this.levels[0]?.record ?? 0, perm) === 0;
  }

  /** A word that takes these images of the base back to it, if the tower has one. */
  divisorOf(images: ArrayLike<number>): Word | undefined {
    const divisor: Word = [];
    return divideOnBase(this.levels, divisor, images) ? divisor : undefined;
  }

  /** Adds what is left of an element, if that moves a base point. True if it does. */
  growOnBase(perm: number): boolean {
    const word = [perm];
    if (divideOnBase(this.levels, word)) return false;
    this.add(this.space.evaluate(word, this.space.scratch), 0);
    return true;
  }

  /**
   * Whether `perm`, which is not the identity and preserves the orbits above, moves the base point
   * at `depth`. Just below the last level, a level is made for it.
   */
  movesBasePoint(perm: number, depth: number): boolean {
    const { levels, space } = this;
    if (depth === levels.length) this.addLevel(chooseBasePoint(space, perm, levels.at(-1)));
    return space.image(perm, levels[depth].point) !== levels[depth].point;
  }

  /**
   * Makes a copy of `residue` a generator, from the level `from` down to the one whose base point
   * it moves, and returns that depth. It must lie in the group of the level above `from`, and fix its
   * base point.
   *
   * A `partner` of the same kind, which has its inverse, joins it if both move the base point
   * at `from` out of its orbit: the tree of one element is deep, and costs shortcuts.
   */
  add(residue: number, from: number, partner?: number): number {
    const { levels, space } = this, perm = space.keep([residue]);
    if (partner !== undefined && this.movesBasePoint(perm, from)) {
      const level = levels[from],
        leaves = (x: number) => level.step(space.image(x, level.point)) === 0;
      if (leaves(perm) && leaves(partner)) level.generators.push(partner);
    }
    for (let depth = from;; depth++) {
      const isLast = this.movesBasePoint(perm, depth);
      const level = levels[depth], before = level.size;
      level.add(perm);
      if (level.size > before) this.#size &&= this.#size / BigInt(before) * BigInt(level.size);
      if (isLast) return depth;
    }
  }

  /** Shortens the paths of the trees from a level down, where `expected` more sifts make that pay. */
  compress(from: number, expected: number): void {
    for (let depth = this.levels.length - 1; depth >= from; depth--) {
      this.#tableBudget -= this.levels[depth].compress(expected, this.#tableBudget);
    }
  }
}
