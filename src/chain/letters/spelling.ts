// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { allocatePoints, type PointArray } from "../../common/points.ts";
import { seededPrng } from "../../common/random.ts";

/** Each point of a group as a few letters of a smaller action, each in a role. */
export interface Words {
  readonly letterCount: number;
  /** Point p has the entries from `starts[p]` up to `starts[p + 1]`; a fixed point has none. */
  readonly starts: Int32Array;
  readonly letters: Int32Array;
  /** Roles are numbered through all orbits, and ascend within a point. */
  readonly roles: Int32Array;
}

/**
 * Both directions of the map between a group and its action on letters. An element takes a point to
 * the one that has the images of its letters, in the same roles.
 */
export class Spelling implements Words {
  readonly degree: number;
  readonly letterCount: number;
  readonly starts: Int32Array;
  readonly letters: Int32Array;
  readonly roles: Int32Array;
  /** The most roles in one point. */
  readonly mostRoles: number;
  /** Two random numbers for each letter and each role. A point's two keys are sums of products. */
  readonly #salts: Int32Array;
  readonly #keys: Int32Array;
  /** One more than a point, at the first free slot from its key on. */
  readonly #slots: Int32Array;
  /** For each letter, a role and then points that have no other letter in common in that role. */
  readonly #witnesses: number[][] = [];
  #low = 0;
  #high = 0;

  /** The spelling, unless two points have one word or a letter cannot be told from its points. */
  static of(words: Words): Spelling | undefined {
    const spelling = new Spelling(words);
    return spelling.#fillSlots() && spelling.#findWitnesses() ? spelling : undefined;
  }

  private constructor({ letterCount, starts, letters, roles }: Words) {
    this.degree = starts.length - 1;
    this.letterCount = letterCount;
    this.starts = starts;
    this.letters = letters;
    this.roles = roles;
    this.mostRoles = 0;
    for (let point = 0; point < this.degree; point++) {
      const start = starts[point], end = starts[point + 1];
      if (start < end) this.mostRoles = Math.max(this.mostRoles, roles[end - 1] - roles[start] + 1);
    }
    const roleCount = 1 + roles.reduce((a, b) => Math.max(a, b)), prng = seededPrng(4);
    this.#salts = new Int32Array(2 * (letterCount + roleCount)).map(() => prng() * 2 ** 32 | 1);
    this.#keys = new Int32Array(2 * this.degree);
    this.#slots = new Int32Array(1 << 33 - Math.clz32(this.degree));
  }

  /** About the bytes that it holds. */
  get bytes(): number {
    return 28 * this.degree + 8 * this.letters.length + 100 * this.letterCount;
  }

  /** The image of a point under a member of the action on letters. */
  imageOf(point: number, action: PointArray): number {
    if (this.starts[point] === this.starts[point + 1]) return point;
    this.#hash(point, action);
    return this.#slots[this.#findSlot()] - 1;
  }

  /** The element that a member of the action on letters stands for. */
  lift(action: PointArray): PointArray {
    const images = allocatePoints(this.degree);
    for (let point = 0; point < images.length; point++) images[point] = this.imageOf(point, action);
    return images;
  }

  /** Whether `images` is the lift of a member of the action on letters. */
  isLift(images: PointArray, action: PointArray): boolean {
    // The loop of `#hash` stands here again, with the action applied to the salts beforehand.
    const { starts, letters, roles } = this, keys = this.#keys, offset = 2 * this.letterCount;
    const salts = this.#salts.slice();
    for (let i = 0; i < offset; i++) salts[i] = this.#salts[2 * action[i >> 1] + (i & 1)];
    for (let point = 0, entry = 0; point < images.length; point++) {
      const image = images[point], end = starts[point + 1];
      if (entry === end) {
        if (image !== point) return false;
        continue;
      }
      let low = 0, high = 0;
      for (; entry < end; entry++) {
        const letter = letters[entry] << 1, role = offset + (roles[entry] << 1) | 0;
        low = low + Math.imul(salts[letter], salts[role]) | 0;
        high = high + Math.imul(salts[letter | 1], salts[role | 1]) | 0;
      }
      if (keys[image << 1] !== low || keys[image << 1 | 1] !== (high | 1)) return false;
    }
    return true;
  }

  /** The action on letters of a member of the group. For any other, some permutation or undefined. */
  project(images: PointArray): PointArray | undefined {
    const { starts, letters, roles } = this;
    const action = allocatePoints(this.letterCount), isTaken = new Uint8Array(this.letterCount);
    for (let letter = 0; letter < action.length; letter++) {
      const witnesses = this.#witnesses[letter], role = witnesses[0], first = images[witnesses[1]];
      let entry = starts[first];
      for (; entry < starts[first + 1]; entry++) {
        if (roles[entry] !== role) continue;
        let i = 2;
        while (i < witnesses.length && this.#has(images[witnesses[i]], letters[entry], role)) i++;
        if (i === witnesses.length) break;
      }
      if (entry === starts[first + 1] || isTaken[letters[entry]]++ > 0) return undefined;
      action[letter] = letters[entry];
    }
    return action;
  }

  /** The letters that a point has in a role. */
  lettersOf(point: number, role: number): number[] {
    const found: number[] = [];
    for (let entry = this.starts[point]; entry < this.starts[point + 1]; entry++) {
      if (this.roles[entry] === role) found.push(this.letters[entry]);
    }
    return found;
  }

  #has(point: number, letter: number, role: number): boolean {
    for (let entry = this.starts[point]; entry < this.starts[point + 1]; entry++) {
      if (this.letters[entry] === letter && this.roles[entry] === role) return true;
    }
    return false;
  }

  /** Computes the keys of a point's image. */
  #hash(point: number, action: PointArray | undefined): void {
    const { starts, letters, roles } = this, salts = this.#salts, offset = 2 * this.letterCount;
    let low = 0, high = 0;
    for (let entry = starts[point], end = starts[point + 1]; entry < end; entry++) {
      const letter = 2 * (action ? action[letters[entry]] : letters[entry]);
      const role = offset + 2 * roles[entry];
      low = low + Math.imul(salts[letter], salts[role]) | 0;
      high = high + Math.imul(salts[letter + 1], salts[role + 1]) | 0;
    }
    this.#low = low;
    this.#high = high | 1;
  }

  /** The slot of the keys just computed, or the free one where they belong. */
  #findSlot(): number {
    const slots = this.#slots, keys = this.#keys, mask = slots.length - 1;
    let slot = this.#low >>> 4 & mask;
    for (let at; (at = 2 * slots[slot] - 2) >= 0; slot = slot + 1 & mask) {
      if (keys[at] === this.#low && keys[at + 1] === this.#high) break;
    }
    return slot;
  }

  /** No two points share their keys, if this succeeds; so to look one up is no guess. */
  #fillSlots(): boolean {
    for (let point = 0; point < this.degree; point++) {
      if (this.starts[point] === this.starts[point + 1]) continue;
      this.#hash(point, undefined);
      const slot = this.#findSlot();
      if (this.#slots[slot] !== 0) return false;
      this.#slots[slot] = point + 1;
      this.#keys[2 * point] = this.#low;
      this.#keys[2 * point + 1] = this.#high;
    }
    return true;
  }

  #findWitnesses(): boolean {
    const { starts, letters, roles } = this, rivals: number[][] = [];
    for (let point = 0; point < this.degree; point++) {
      for (let entry = starts[point]; entry < starts[point + 1]; entry++) {
        const letter = letters[entry], role = roles[entry], known = rivals[letter];
        if (known === undefined) {
          this.#witnesses[letter] = [role, point];
          rivals[letter] = this.lettersOf(point, role);
        } else if (known.length > 1 && this.#witnesses[letter][0] === role) {
          rivals[letter] = known.filter((rival) => this.#has(point, rival, role));
          if (rivals[letter].length < known.length) this.#witnesses[letter].push(point);
        }
      }
    }
    return rivals.every(({ length }) => length === 1);
  }
}
