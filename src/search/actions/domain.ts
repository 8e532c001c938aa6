import type { Meter } from "../../common/meter.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import { firstRepeat } from "../../perm/images.ts";

/** How a group moves one kind of item. */
export interface Mover<Item> {
  act(item: Item, images: PointArray): Item;
  /** Equal, as the key of a `Map`, just for equal items. */
  key(item: Item): unknown;
  /** About how many numbers an item holds. */
  size(item: Item): number;
  /** The length of an item's orbit, if it can be found without listing it. */
  orbitLength?(item: Item): bigint;
  /** Labels points in a way that moves with the item, and says whether that tells all about it. */
  label?(item: Item, visit: (point: number, label: number) => void): boolean;
}

/** When a domain has grown by this many bytes, or by four times as many again, it looks ahead. */
const FIRST_LOOK = 2 ** 21;

/** About the bytes of an item of that size, with its key and its images. */
export function itemBytes(size: number, generatorCount: number): number {
  return 280 + 24 * size + 16 * generatorCount;
}

/** The orbits of some seeds: first the distinct seeds, then the rest breadth first. */
export class Domain<Item> {
  readonly items: Item[] = [];
  /** What each generator does to the places of the items. */
  readonly actions: PointArray[];
  readonly mover: Mover<Item>;
  readonly #places = new Map<unknown, number>();

  constructor(
    seeds: Iterable<Item>,
    generators: readonly PointArray[],
    mover: Mover<Item>,
    meter: Meter,
  ) {
    this.mover = mover;
    const { items } = this, places = this.#places;
    let bytes = 0;
    const enter = (item: Item): number => {
      const key = mover.key(item), size = mover.size(item), known = places.get(key);
      meter.work(32 + 4 * size);
      if (known !== undefined) return known;
      const needed = itemBytes(size, generators.length);
      meter.allocate(needed);
      bytes += needed;
      places.set(key, items.length);
      return items.push(item) - 1;
    };
    for (const seed of seeds) enter(seed);
    const lists = generators.map((): number[] => []);
    let look = bytes + FIRST_LOOK;
    for (const item of items) {
      for (let i = 0; i < lists.length; i++) lists[i].push(enter(mover.act(item, generators[i])));
      if (bytes < look || mover.orbitLength === undefined) continue;
      look *= 4;
      const length = meter.borrowing(() => mover.orbitLength!(item));
      const each = itemBytes(mover.size(item), generators.length);
      if (length > items.length) meter.fit((Number(length) - items.length) * each);
    }
    this.actions = lists.map((list) => {
      const action = allocatePoints(list.length);
      action.set(list);
      return action;
    });
  }

  /** The place of an item's image, if that is in the domain. */
  placeAfter(place: number, images: PointArray): number | undefined {
    return this.#places.get(this.mover.key(this.mover.act(this.items[place], images)));
  }

  /** What an element does to the places; undefined unless it permutes the items. */
  actionOf(images: PointArray, meter: Meter): PointArray | undefined {
    const action = allocatePoints(this.items.length);
    for (let place = 0; place < action.length; place++) {
      meter.work(32 + 4 * this.mover.size(this.items[place]));
      const image = this.placeAfter(place, images);
      if (image === undefined) return undefined;
      action[place] = image;
    }
    return firstRepeat(action) < 0 ? action : undefined;
  }
}
