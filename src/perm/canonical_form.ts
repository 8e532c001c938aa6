// The canonical form lists every cycle from its least point, with these leaders decreasing.
// It needs no brackets: a cycle starts exactly where a point is less than all before it
// (Knuth, The Art of Computer Programming, section 1.3.3).

import { allocatePoints, type PointArray } from "../common/points.ts";
import { decompose } from "./cycles.ts";

/** The canonical form of a bijection. */
export function toCanonical(images: PointArray): number[] {
  const { points, lengths } = decompose(images);
  const form = new Array<number>(images.length);
  let start = 0;
  for (const length of lengths) {
    const place = images.length - start - length;
    for (let i = 0; i < length; i++) form[place + i] = points[start + i];
    start += length;
  }
  return form;
}

/** The bijection that has this canonical form. */
export function fromCanonical(form: PointArray): PointArray {
  const images = allocatePoints(form.length);
  let leader = Infinity;
  for (let i = 0; i < form.length; i++) {
    leader = Math.min(leader, form[i]);
    const closes = i + 1 === form.length || form[i + 1] < leader;
    images[form[i]] = closes ? leader : form[i + 1];
  }
  return images;
}

/** The number of cycles in a canonical form. */
export function countLeaders(form: PointArray): number {
  let count = 0;
  let leader = Infinity;
  for (let i = 0; i < form.length; i++) {
    if (form[i] > leader) continue;
    leader = form[i];
    count++;
  }
  return count;
}
