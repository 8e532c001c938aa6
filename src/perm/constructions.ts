// Bijections made from other things.

import { type Comparator, naturalOrder } from "../common/lexicographic.ts";
import { allocatePoints, identityPoints, type PointArray } from "../common/points.ts";
import { checkDegree, toNumbers } from "./images.ts";

/** The positions of the items in sorted order, those of like items increasing. */
export function sortedPositions<T>(
  items: ArrayLike<T>,
  compare: Comparator<T> = naturalOrder,
): PointArray {
  const positions = identityPoints(items.length);
  positions.set(toNumbers(positions).sort((i, j) => compare(items[i], items[j])));
  return positions;
}

/** `a` on the first points and `b` on those after them. */
export function directSumOf(a: PointArray, b: PointArray): PointArray {
  checkDegree(a.length + b.length, "take a direct sum");
  const sum = allocatePoints(a.length + b.length);
  sum.set(a);
  for (let i = 0; i < b.length; i++) sum[a.length + i] = a.length + b[i];
  return sum;
}

/** `outer` on consecutive blocks of points, and `inner` within each. */
export function blockProductOf(outer: PointArray, inner: PointArray): PointArray {
  const size = inner.length;
  checkDegree(outer.length * size, "take a block product");
  const product = allocatePoints(outer.length * size);
  for (let block = 0; block < outer.length; block++) {
    const from = block * size, to = outer[block] * size;
    for (let i = 0; i < size; i++) product[from + i] = to + inner[i];
  }
  return product;
}

/** `images`, then adding `steps` modulo the degree, for steps from 0 up to the degree. */
export function shiftedImages(images: PointArray, steps: number): PointArray {
  const degree = images.length;
  const shifted = allocatePoints(degree);
  for (let i = 0; i < degree; i++) {
    const image = images[i] + steps;
    shifted[i] = image < degree ? image : image - degree;
  }
  return shifted;
}

/** `images` with every point renamed by `names`, of the same degree. */
export function conjugateOf(images: PointArray, names: PointArray): PointArray {
  const conjugate = allocatePoints(images.length);
  for (let i = 0; i < images.length; i++) conjugate[names[i]] = names[images[i]];
  return conjugate;
}
