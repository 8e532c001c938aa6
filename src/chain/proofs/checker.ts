import type { Level } from "../table/level.ts";
import type { Probe, Space, Word } from "../table/space.ts";
import type { Tower } from "../table/tower.ts";

/**
 * A step in verifying a level, given that those below are complete. With b the level's base point,
 * K its group and H the next level's, it shows that the stabiliser of b in a subgroup of K is H.
 * In the last step the subgroup is K.
 */
export interface Step {
  readonly name: string;
  /** The generators of the subgroup, and its orbit of b. */
  readonly top: Level;
  /** About how many sifts on all points it costs. */
  readonly cost: number;
  /** False if it met an element of the stabiliser outside H; its residue is then in `scratch`. */
  run(): boolean;
}

/** Calling a kernel takes about as long as this many more bytes of a product. */
const CALL_BYTES = 128;

/** The cost of a number of checks on a probe. */
export function costOf(checks: number, probe: Probe, space: Space): number {
  return checks * (probe.bytes + CALL_BYTES) / (space.stride + CALL_BYTES);
}

/** Tests that words which share a prefix sift, from a level down, to the identity on a probe. */
export class Checker {
  readonly #tower: Tower;
  /** The record of the first level, or 0 if there is none. */
  readonly #record: number;
  readonly #room: number;
  #prefix: Word = [];
  #probe: Probe;
  /** The image of the probe under the prefix. */
  #image: Probe;

  constructor(tower: Tower, level: Level | undefined) {
    this.#tower = tower;
    this.#record = level?.record ?? 0;
    this.#room = tower.space.allocatePerm();
    this.#probe = this.#image = tower.space.everywhere;
  }

  start(prefix: Word, probe: Probe): void {
    const { space } = this.#tower;
    this.#prefix = prefix;
    this.#probe = probe;
    const isReady = prefix.length === 1 && probe === space.everywhere;
    const address = isReady ? prefix[0] : space.evaluate(prefix, this.#room, probe);
    this.#image = { address, bytes: probe.bytes };
  }

  /** Whether the prefix and then `word` sifts. If not, the residue is left in `scratch`. */
  passes(word: Word): boolean {
    const { space } = this.#tower, record = this.#record;
    const probe = this.#probe;
    const outcome = space.sift(record, space.evaluate(word, space.scratch, this.#image), probe);
    if (outcome === 0) return true;
    if (outcome < 0 && this.#tower.onRelator) {
      this.#tower.onRelator(space.scratch);
      return true;
    }
    if (probe !== space.everywhere) {
      space.sift(record, space.evaluate(this.#prefix.concat(word), space.scratch));
    }
    return false;
  }
}
