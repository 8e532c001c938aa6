// Let the group permute some cells, each numbered as an image of the first. What an element does
// from a cell to its image then lies in the local group. So a homomorphism of that, onto k points,
// gives each cell k further points, on which the whole group acts. They add nothing to its order.

import type { Meter } from "../../common/meter.ts";
import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";
import { firstRepeat } from "../../perm/images.ts";
import type { Cells } from "../kinds/cells.ts";

/** The group on its own points, or on further ones. */
export interface Action {
  /** What to add to a point, for its number among all points. */
  readonly offset: number;
  readonly generators: readonly PointArray[];
  /** The action that this one is an image of, and the map; undefined for some non-members. */
  readonly source?: Action;
  readonly map?: (images: PointArray) => PointArray | undefined;
}

/** A homomorphism of a local group, which writes to `target`. It may refuse a non-member. */
export type LocalMap = (images: PointArray, target: PointArray) => boolean | void;

/** A group on its own points and then on further ones. */
export class Extension {
  /** The number of all points. */
  degree: number;
  readonly own: Action;
  readonly #actions: Action[];

  constructor(generators: readonly PointArray[]) {
    this.degree = generators[0].length;
    this.#actions = [this.own = { offset: 0, generators }];
  }

  /** Gives each cell `count` further points, in a row. */
  add(source: Action, cells: Cells, count: number, localMap: LocalMap, meter: Meter): Action {
    const degree = cells.count * count;
    const local = allocatePoints(cells.sizeOf(0)), image = allocatePoints(count);
    const map = (images: PointArray): PointArray | undefined => {
      const induced = allocatePoints(degree);
      for (let cell = 0; cell < cells.count; cell++) {
        const target = cells.within(images, cell, local);
        if (target < 0 || localMap(local, image) === false) return undefined;
        for (let i = 0; i < count; i++) induced[cell * count + i] = target * count + image[i];
      }
      return induced;
    };
    meter.allocate(source.generators.length * degree * pointWidth(degree));
    const generators = source.generators.map((images) => {
      meter.work(16 * cells.points.length);
      return map(images)!;
    });
    const action = { offset: this.degree, generators, source, map };
    this.#actions.push(action);
    this.degree += degree;
    return action;
  }

  /** One of the generators, on all points. */
  generator(index: number): PointArray {
    return this.#join((action) => action.generators[index])!;
  }

  /** A member, on all points. For any other, some permutation or undefined. */
  extend(images: PointArray): PointArray | undefined {
    const parts = new Map<Action | undefined, PointArray>();
    return this.#join((action) => {
      const part = action.map ? action.map(parts.get(action.source)!) : images;
      if (part === undefined || (action.map && firstRepeat(part) >= 0)) return undefined;
      parts.set(action, part);
      return part;
    });
  }

  #join(partOf: (action: Action) => PointArray | undefined): PointArray | undefined {
    const all = allocatePoints(this.degree);
    for (const action of this.#actions) {
      const part = partOf(action), { offset } = action;
      if (part === undefined) return undefined;
      for (let i = 0; i < part.length; i++) all[offset + i] = offset + part[i];
    }
    return all;
  }
}
