// A normal subgroup that is subdirect in copies of a simple group T is a product of diagonals, each
// on a strip of cells (Scott's lemma). So find a lift A of T that moves one strip, and its
// conjugate for each other. Modulo the layers below, let A obey the relations of T, and let the
// generators permute the conjugates as they do the strips. Those then normalise each other, and so
// commute: they make a normal subgroup, a power of T. Where T is not simple, or the strip is too
// long, a check fails.

import { allocatePoints } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { orderOf } from "../../perm/cycles.ts";
import type { Chain } from "../chain.ts";
import { GiantChain } from "../kinds/giant_chain.ts";
import type { Word } from "../table/space.ts";
import { GiantLift } from "./giant_lift.ts";
import type { Layer, Setting } from "./layer.ts";
import type { Lift } from "./lift.ts";
import type { Section } from "./outline.ts";
import { TableLift } from "./table_lift.ts";

/** How many commutators in a row may fail to shrink a support, and how many searches may fail. */
const PATIENCE = 8, MAX_FAILURES = 3;

/** The cells that a conjugate of the lift moves. It is read on the first. */
interface Strip {
  readonly cells: readonly number[];
  readonly conjugator: number;
}

/** How many probes a cell has: a base of its group. */
export function probesOfCell(local: Chain): number {
  return local instanceof GiantChain ? local.degree : local.base.length;
}

/** A simple group on each cell. */
export class SimpleLayer implements Layer {
  readonly #setting: Setting;
  readonly #section: Section<Chain>;
  readonly #probes: number;
  readonly #width: number;
  #lift?: Lift;
  #strips: Strip[] = [];
  /** The length of a strip, while the layer restarts; else 1. */
  #leastSupport = 1;
  /** The generators of earlier lifts, on which checks above may have relied. */
  #retired: number[] = [];
  #checks?: Iterator<Word, undefined>;
  /** An element that wanders through the layer's group. */
  #wanderer = 0;

  constructor(setting: Setting, section: Section<Chain>, probes: number) {
    const { cells, offset, local } = this.#section = section, { space } = this.#setting = setting;
    const width = this.#width = probesOfCell(local), base = local.base;
    this.#probes = probes;
    for (let cell = 0, place = probes >> space.shift; cell < cells.count; cell++) {
      for (let i = 0; i < width; i++) {
        space.points[place++] = offset + cells.pointAt(cell, width > base.length ? i : base[i]);
      }
    }
  }

  get order(): bigint {
    return this.#section.local.order ** BigInt(this.#strips.length);
  }

  get isFull(): boolean {
    return this.#strips.length === this.#section.cells.count;
  }

  get isExact(): boolean {
    return this.isFull;
  }

  divide(tuple: number, word: Word): boolean {
    const { space } = this.#setting, { points, shift } = space, width = this.#width;
    let isMember = true;
    space.meter.work(2 * width * this.#strips.length);
    for (const { cells: [cell], conjugator } of this.#strips) {
      const start = (tuple >> shift) + cell * width,
        probes = (this.#probes >> shift) + cell * width;
      let i = 0;
      while (i < width && points[start + i] === points[probes + i]) i++;
      if (i === width) continue;
      const back = space.inverse(conjugator), images: number[] = [];
      for (i = 0; i < width; i++) images.push(space.image(back, points[start + i]));
      const divisor = this.#lift!.divide(images);
      if (divisor === undefined) isMember = false;
      else appendConjugate(word, divisor, conjugator, back);
    }
    return isMember;
  }

  add(word: Word): boolean {
    const { space } = this.#setting, { cells, offset, local } = this.#section;
    const element = space.keep(word), longest = this.#strips[0]?.cells.length ?? Infinity;
    const seed = space.evaluate([element], space.allocatePerm());
    this.#wanderer ||= space.evaluate([element], space.allocatePerm());
    for (let failures = 0; failures < MAX_FAILURES; failures++) {
      const support = this.#isolate(element, seed);
      const strips = support.length < longest ? this.#findStrips(support) : undefined;
      if (strips === undefined) continue;
      const cell = Array.from(
        { length: local.degree },
        (_, i) => offset + cells.pointAt(support[0], i),
      );
      const walker = space.evaluate([element], space.allocatePerm());
      // Each step may double the support, as of a 3-cycle.
      for (let reach = 1; reach < local.degree; reach *= 4) {
        this.#stir(walker, this.#wander(seed), element);
      }
      const draw = () => space.keep([this.#stir(walker, this.#wander(seed), element)]);
      const lift = (local instanceof GiantChain ? GiantLift : TableLift)
        .find(this.#setting, cell, local, draw);
      if (lift === undefined) continue;
      this.#adopt(lift, strips);
      return true;
    }
    return false;
  }

  /** The next random element of the normal closure of `seed`, until it is asked again. */
  #wander(seed: number): number {
    return this.#stir(this.#wanderer, this.#setting.random.next(), seed);
  }

  /** Multiplies `walker` by `seed` and by a conjugate of itself, and returns it. */
  #stir(walker: number, by: number, seed: number): number {
    const { space } = this.#setting;
    space.invert(space.scratch, by);
    space.evaluate([space.scratch, walker, by, seed, walker], space.scratch);
    space.multiply(walker, space.identity, space.scratch);
    return walker;
  }

  /**
   * Replaces an element by commutators that move ever fewer cells, and returns those. A commutator
   * moves only what both its arguments move, and a power of a random element fixes some cell.
   */
  #isolate(element: number, seed: number): number[] {
    const { space } = this.#setting, { cells, offset } = this.#section;
    const mark = space.top, power = space.keep([]), local = allocatePoints(cells.sizeOf(0));
    let support = [...Array(cells.count).keys()].filter((cell) => this.#moves([element], cell));
    for (let streak = 0; streak < PATIENCE && support.length > this.#leastSupport; streak++) {
      const random = this.#wander(seed), cell = support[streak % support.length];
      space.meter.work(8 * local.length);
      for (let i = 0; i < local.length; i++) {
        local[i] = cells.indexOf(space.image(random, offset + cells.pointAt(cell, i)) - offset);
      }
      space.replace(power, space.power(random, orderOf(local), space.scratch));
      const word = [space.inverse(element), space.inverse(power), element, power];
      const moved = support.filter((cell) => this.#moves(word, cell));
      if (moved.length === 0) continue;
      space.replace(element, space.evaluate(word, space.scratch));
      [support, streak] = [moved, -1];
    }
    space.top = mark;
    return support;
  }

  #moves(word: Word, cell: number): boolean {
    const { space } = this.#setting;
    space.meter.work(4 * word.length);
    for (let i = 0; i < this.#width; i++) {
      const point = space.image(this.#probes, cell * this.#width + i);
      if (space.imageUnder(word, point) !== point) return true;
    }
    return false;
  }

  /** The images of a set of cells, unless two of them overlap. */
  #findStrips(first: readonly number[]): Strip[] | undefined {
    const { space, generators } = this.#setting, { cells, offset } = this.#section;
    const strips = [{ cells: first, conjugator: space.identity }];
    const stripOf = new Int32Array(cells.count).fill(-1);
    for (const cell of first) stripOf[cell] = 0;
    space.meter.work(16 * cells.count * generators.length);
    for (const strip of strips) {
      for (const perm of generators) {
        const images = strip.cells
          .map((cell) => cells.cellOf(space.image(perm, offset + cells.pointAt(cell, 0)) - offset));
        const known = stripOf[images[0]];
        if (images.some((cell) => stripOf[cell] !== known)) return undefined;
        if (known >= 0) continue;
        for (const cell of images) stripOf[cell] = strips.length;
        strips.push({ cells: images, conjugator: space.keepProduct(strip.conjugator, perm) });
      }
    }
    return strips;
  }

  #adopt(lift: Lift, strips: Strip[]): void {
    const { space } = this.#setting;
    if (this.#strips.length > 0) this.#retired.push(...this.#lift!.generators);
    [this.#lift, this.#strips, this.#leastSupport, this.#checks] = [lift, strips, 1, undefined];
    for (const { cells: [cell], conjugator } of strips) {
      const start = (this.#probes >> space.shift) + cell * this.#width;
      lift.base.forEach((point, i) => space.points[start + i] = space.image(conjugator, point));
    }
  }

  /** The strips are all of the normal closure already. */
  spread(): void {}

  close(): void {}

  restart(): Word[] {
    this.#retired = [];
    if (this.#strips.length < 2) return [];
    this.#leastSupport = this.#strips[0].cells.length;
    this.#strips = [];
    return [[this.#lift!.generators[0]]];
  }

  nextCheck(): Word | undefined {
    return this.#strips.length > 0 ? (this.#checks ??= this.#listChecks()).next().value : undefined;
  }

  *#listChecks(): Generator<Word, undefined> {
    const { space, generators } = this.#setting, lift = this.#lift!;
    yield* lift.relators();
    for (const { conjugator } of this.#strips) {
      for (const element of lift.generators) {
        const conjugate = [space.inverse(conjugator), element, conjugator];
        for (const by of generators) yield [space.inverse(by), ...conjugate, by];
      }
    }
    for (const element of this.#retired) yield [element];
  }

  factors(): { order: bigint; draw(): Word }[] {
    const { order } = this.#section.local;
    return this.#strips.map((strip) => ({
      order,
      draw: () => this.#randomOn(strip, this.#setting.prng, []),
    }));
  }

  random(prng: Prng, word: Word): void {
    for (const strip of this.#strips) this.#randomOn(strip, prng, word);
  }

  #randomOn({ conjugator }: Strip, prng: Prng, word: Word): Word {
    const { cells, offset, local } = this.#section, lift = this.#lift!;
    const images = local.random(prng), [home] = this.#strips[0].cells;
    const imageOf = (point: number) =>
      offset + cells.pointAt(home, images[cells.indexOf(point - offset)]);
    const back = this.#setting.space.inverse(conjugator);
    appendConjugate(word, lift.divide(lift.base.map(imageOf))!, conjugator, back);
    return word;
  }
}

function appendConjugate(word: Word, middle: Word, by: number, back: number): void {
  word.push(back);
  for (const perm of middle) word.push(perm);
  word.push(by);
}
