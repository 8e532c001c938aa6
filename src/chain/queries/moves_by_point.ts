import type { Meter } from "../../common/meter.ts";
import { type Element, forEachMove } from "../moves.ts";

/**
 * What some generators do, by point: the entries from `starts[p]` up to `starts[p + 1]` have the
 * label of each generator that moves p, ascending, and the image. It costs only what they move.
 */
export interface MovesByPoint {
  readonly starts: Int32Array;
  readonly labels: Int32Array;
  readonly images: Uint32Array;
}

export function movesByPoint(
  generators: readonly Element[],
  degree: number,
  meter: Meter,
): MovesByPoint {
  meter.allocate(4 * degree);
  const starts = new Int32Array(degree + 1);
  for (const element of generators) forEachMove(element, (point) => starts[point]++);
  for (let point = 0; point < degree; point++) starts[point + 1] += starts[point];
  const count = starts[degree];
  meter.allocate(8 * count);
  meter.work(degree + 4 * count);
  const labels = new Int32Array(count), images = new Uint32Array(count);
  for (let label = generators.length - 1; label >= 0; label--) {
    forEachMove(generators[label], (point, image) => {
      labels[--starts[point]] = label;
      images[starts[point]] = image;
    });
  }
  return { starts, labels, images };
}
