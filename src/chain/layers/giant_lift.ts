// Carmichael's presentation of the alternating group: the 3-cycles x(i) = (a b i) generate it, each
// cubed is 1, and each product of two has order 2. Here they are made by conjugating the first with
// an element that cycles the points i, so the relations of the first imply those of the others.

import { allocatePoints } from "../../common/points.ts";
import { decompose, orderOf } from "../../perm/cycles.ts";
import type { Chain } from "../chain.ts";
import { RandomElements } from "../table/random_elements.ts";
import type { Space, Word } from "../table/space.ts";
import { Tower } from "../table/tower.ts";
import type { Setting } from "./layer.ts";
import type { Lift } from "./lift.ts";

/** How many elements are taken to generate the group. */
const SLOTS = 4;
/** About one element in m has the long cycle. This many times as many are tried. */
const PATIENCE = 16;

/** A lift of an alternating group of at least five points. */
export class GiantLift implements Lift {
  /** The points a and b, and then the others. */
  readonly base: readonly number[];
  readonly generators: readonly number[];
  readonly #space: Space;
  /** One more than the place of each point in the base. */
  readonly #places: Int32Array;
  /** The x(i), by the place of i. */
  readonly #stars: number[];

  /** `first` is (a b i) for some i, and `cycle` moves all points but a and b in one cycle. */
  private constructor(space: Space, a: number, first: number, cycle: number, count: number) {
    const b = space.image(first, a), base = this.base = [a, b, space.image(first, b)];
    const stars = this.#stars = [0, 0, first];
    while (base.length < count) {
      const next = space.keep([space.inverse(cycle), stars.at(-1)!, cycle]);
      stars.push(space.image(next, a) === b ? next : space.inverse(next));
      base.push(space.image(cycle, base.at(-1)!));
    }
    this.generators = [cycle, first];
    this.#space = space;
    space.meter.allocate(4 * space.degree);
    this.#places = new Int32Array(space.degree);
    base.forEach((point, place) => this.#places[point] = place + 1);
  }

  /**
   * The lift on the points of `cell`, from elements that `draw` gives to keep. Among their products
   * it finds the long cycle and a 3-cycle, and then a way to put that on a and b.
   */
  static find(
    { space, prng }: Setting,
    cell: readonly number[],
    _: Chain,
    draw: () => number,
  ): Lift | undefined {
    const count = cell.length, indices = new Map(cell.map((point, i) => [point, i]));
    const random = new RandomElements(space, Array.from({ length: SLOTS }, draw), prng);
    const local = allocatePoints(count);
    let short = 0, cycle = 0, tower: Tower | undefined;
    for (let tries = 0; tries < PATIENCE * count; tries++) {
      const perm = random.next();
      if (short && tower) {
        tower.growOnBase(perm);
        if (tower.size < count * (count - 1)) continue;
        const a = cell.find((point) => space.image(short, point) !== point)!;
        const by = tower.divisorOf([a, space.image(short, a)])!;
        const first = space.keep([...space.inverseWord(by), short, ...by]);
        return new GiantLift(space, tower.levels[0].point, first, cycle, count);
      }
      space.meter.work(24 * count);
      for (let i = 0; i < count; i++) local[i] = indices.get(space.image(perm, cell[i]))!;
      const { points, lengths } = decompose(local);
      if (!short && lengths.includes(3) && lengths.filter((x) => x % 3 === 0).length === 1) {
        short = space.pair(space.power(perm, orderOf(local) / 3n, space.allocatePerm()));
      }
      const long = lengths.indexOf(count - 2);
      if (tower || long < 0) continue;
      cycle = space.keep([perm]);
      tower = new Tower(space, 0);
      // The points a and b stand before or after the long cycle.
      const start = long * lengths[0];
      for (let i = 0; i < 2; i++) tower.addLevel(cell[points[i < start ? i : i + count - 2]]);
    }
  }

  /** Whichever other point goes to a or b is put in its place. */
  divide(points: readonly number[]): Word | undefined {
    const images = points.map((point) => this.#places[point] - 1), word: Word = [];
    if (images.includes(-1)) return undefined;
    const sources = images.slice();
    images.forEach((image, place) => sources[image] = place);
    /** Multiplies by the 3-cycle that takes the place `from`, 0 or 1, to `to`. */
    const turn = (from: number, to: number): void => {
      word.push(from === 1 ? this.#stars[to] : this.#space.inverse(this.#stars[to]));
      const moved = sources[from];
      images[sources[from] = sources[1 - from]] = from;
      images[sources[1 - from] = sources[to]] = 1 - from;
      images[sources[to] = moved] = to;
    };
    for (let place = 2; place < images.length;) {
      if (sources[0] > 1) turn(0, sources[0]);
      else if (sources[1] > 1) turn(1, sources[1]);
      else if (images[place] !== place) turn(0, place);
      else place++;
    }
    return images[0] === 0 ? word : undefined;
  }

  *relators(): Generator<Word> {
    const [cycle, first] = this.generators;
    yield [first, first, first];
    for (const star of this.#stars.slice(3)) yield [first, star, first, star];
    yield [cycle];
  }
}
