import type { Meter } from "../../common/meter.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import { type Element, forEachMove, isDense, lengthOf } from "../moves.ts";

/**
 * The conjugates of an element by some others. One that moves few points and commutes with it is
 * left out, and costs only those points.
 */
export function* otherConjugates(
  element: PointArray,
  conjugators: readonly Element[],
  meter: Meter,
): Generator<PointArray> {
  let scratch: PointArray | undefined;
  for (const by of conjugators) {
    meter.work(4 * lengthOf(by));
    if (isDense(by)) {
      yield conjugateOf(element, by);
      continue;
    }
    const images = scratch ??= identityPoints(element.length);
    let commutes = true;
    forEachMove(by, (point, image) => images[point] = image);
    forEachMove(by, (point, image) => commutes &&= element[image] === images[element[point]]);
    if (!commutes) yield conjugateOf(element, images);
    forEachMove(by, (point) => images[point] = point);
  }
}
