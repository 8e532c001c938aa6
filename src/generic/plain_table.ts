import type { ChainTable } from "./chain_table.ts";
import type { GroupTraits } from "./traits.ts";

/** The message for traits that are seen to break the laws. */
export const NO_ACTION: string =
  "Cannot build a chain: the traits do not give a right action of a group on points that " +
  "can be compared with ===";

interface Level<Element, Point> {
  readonly orbit: Point[];
  readonly toBase: Map<Point, Element>;
  readonly generators: Element[];
  readonly inverses: Element[];
  /** For each point of the orbit, how many of the generators have been applied to it. */
  readonly applied: number[];
  /** The points before this position have had all the generators applied. */
  next: number;
}

/** The table for any traits: elements as they are, in a `Map` for each level. */
export class PlainTable<Element, Point> implements ChainTable<Element, Point> {
  readonly #traits: GroupTraits<Element, Point>;
  readonly #one: Element;
  #levels: Level<Element, Point>[] = [];
  /** The element being sifted, and the target of its next product. */
  #residue: Element;
  #spare: Element;

  constructor(traits: GroupTraits<Element, Point>) {
    this.#traits = traits;
    this.#one = traits.identity();
    this.#residue = traits.identity();
    this.#spare = traits.identity();
  }

  addLevel(point: Point): void {
    const toBase = new Map([[point, this.#one]]);
    this.#levels.push({
      orbit: [point],
      toBase,
      generators: [],
      inverses: [],
      applied: [0],
      next: 0,
    });
  }

  addGenerator(depth: number, element: Element): void {
    const level = this.#levels[depth];
    level.inverses.push(this.#traits.inverse(element));
    level.generators.push(element);
    level.next = 0;
  }

  nextOutsider(
    depth: number,
    spend: (products: number, stored: number) => void,
  ): Element | undefined {
    const traits = this.#traits, level = this.#levels[depth];
    const { orbit, toBase, generators, inverses, applied } = level;
    for (; level.next < orbit.length; level.next++) {
      const position = level.next, point = orbit[position], back = toBase.get(point)!;
      let forth: Element | undefined;
      for (; applied[position] < generators.length; applied[position]++) {
        const index = applied[position], image = traits.act(point, generators[index]);
        const step = toBase.get(image);
        if (step === undefined) {
          spend(1, 1);
          toBase.set(image, traits.mulInto(inverses[index], back, traits.identity()));
          orbit.push(image);
          applied.push(0);
          continue;
        }
        spend(2 + this.#levels.length - depth, 0);
        this.#load(forth ??= traits.inverse(back), generators[index]);
        this.#load(this.#residue, step);
        if (traits.act(orbit[0], this.#residue) !== orbit[0]) throw new RangeError(NO_ACTION);
        if (traits.equals(this.#siftResidue(depth + 1), this.#one)) continue;
        applied[position]++;
        return traits.mulInto(this.#residue, this.#one, traits.identity());
      }
    }
  }

  sift(element: Element): Element {
    this.#load(element, this.#one);
    return this.#siftResidue(0);
  }

  orbit(depth: number): readonly Point[] {
    return this.#levels[depth].orbit;
  }

  toBasePoint(depth: number, point: Point): Element | undefined {
    return this.#levels[depth].toBase.get(point);
  }

  clone(): PlainTable<Element, Point> {
    // Stored elements are never written to, so the two can share them.
    const clone = new PlainTable(this.#traits);
    clone.#levels = this.#levels.map((level) => ({
      orbit: [...level.orbit],
      toBase: new Map(level.toBase),
      generators: [...level.generators],
      inverses: [...level.inverses],
      applied: [...level.applied],
      next: level.next,
    }));
    return clone;
  }

  #siftResidue(depth: number): Element {
    for (; depth < this.#levels.length; depth++) {
      const { orbit, toBase } = this.#levels[depth];
      const image = this.#traits.act(orbit[0], this.#residue);
      if (image === orbit[0]) continue;
      const back = toBase.get(image);
      if (back === undefined) break;
      this.#load(this.#residue, back);
    }
    return this.#residue;
  }

  /** Makes a product the residue, which may itself be an operand. */
  #load(a: Element, b: Element): void {
    const product = this.#traits.mulInto(a, b, this.#spare);
    this.#spare = this.#residue;
    this.#residue = product;
  }
}
