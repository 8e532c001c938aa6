// Permutations that cost what they move, and not what their degree is.

import { allocatePoints, identityPoints, type PointArray, pointWidth } from "../common/points.ts";
import type { Meter } from "../common/meter.ts";
import { extendImages, multiplyInto } from "../perm/images.ts";
import { adoptImages } from "../perm/perm.ts";

/** The points that a permutation moves, and perhaps others, with their images. */
export interface Moves {
  readonly points: ArrayLike<number>;
  readonly images: ArrayLike<number>;
}

/** A permutation, as all its images or as its moves. */
export type Element = PointArray | Moves;

/** Up to this degree, a list of all images is as cheap as any. */
const MAX_DENSE_DEGREE = 64;

export function isDense(element: Element): element is PointArray {
  return ArrayBuffer.isView(element);
}

/** All images, copied only if need be. */
export function toDense(element: Element, degree: number, meter?: Meter): PointArray {
  if (isDense(element)) return element;
  meter?.allocate(degree * pointWidth(degree));
  meter?.work(degree);
  const dense = identityPoints(degree), { points, images } = element;
  for (let i = 0; i < points.length; i++) dense[points[i]] = images[i];
  return dense;
}

/** All images of each. If they would not fit, none is expanded. */
export function allDense(elements: readonly Element[], degree: number, meter: Meter): PointArray[] {
  meter.fit(countSparse(elements) * degree * pointWidth(degree));
  return elements.map((element) => toDense(element, degree, meter));
}

/** How many are held as their moves. */
export function countSparse(elements: readonly Element[]): number {
  return elements.reduce((count, element) => count + Number(!isDense(element)), 0);
}

/** The moves of a permutation that fixes most points, in ascending order; else undefined. */
export function toSparse(dense: PointArray, degree: number = dense.length): Moves | undefined {
  if (degree <= MAX_DENSE_DEGREE) return undefined;
  const most = degree / 4;
  let count = 0;
  for (let i = 0; i < dense.length; i++) if (dense[i] !== i && ++count > most) return undefined;
  const points = allocatePoints(degree, count), images = allocatePoints(degree, count);
  for (let i = 0, end = 0; end < count; i++) {
    if (dense[i] === i) continue;
    points[end] = i;
    images[end++] = dense[i];
  }
  return { points, images };
}

/** Whether a permutation that moves so many points is better held as its moves. */
export function areFew(count: number, degree: number): boolean {
  return degree > MAX_DENSE_DEGREE && count <= degree / 4;
}

/** The permutation with these moves, in the form that {@linkcode toSparse} would choose. */
export function fromMoves({ points, images }: Moves, degree: number): Element {
  const count = points.length;
  if (!areFew(count, degree)) return toDense({ points, images }, degree);
  const order = Array.from(points, (_, i) => i).sort((a, b) => points[a] - points[b]);
  const moves = { points: allocatePoints(degree, count), images: allocatePoints(degree, count) };
  order.forEach((from, to) => {
    moves.points[to] = points[from];
    moves.images[to] = images[from];
  });
  return moves;
}

/** Shows `visit` each point that moves, with its image. */
export function forEachMove(element: Element, visit: (point: number, image: number) => void): void {
  if (isDense(element)) {
    for (let i = 0; i < element.length; i++) if (element[i] !== i) visit(i, element[i]);
    return;
  }
  const { points, images } = element;
  for (let i = 0; i < points.length; i++) if (points[i] !== images[i]) visit(points[i], images[i]);
}

/** Replaces `images` by `element` followed by it. `room` is scratch of the same length. */
export function multiplyOnLeft(element: Element, images: PointArray, room: PointArray): void {
  if (isDense(element)) return images.set(multiplyInto(element, images, room));
  const { points, images: targets } = element;
  for (let i = 0; i < points.length; i++) room[i] = images[targets[i]];
  for (let i = 0; i < points.length; i++) images[points[i]] = room[i];
}

/** How many images are stored. */
export function lengthOf(element: Element): number {
  return isDense(element) ? element.length : element.points.length;
}

/** The numbers of the images of `points`: the action on them, if each has its place as its number. */
export function relabel(
  images: PointArray,
  points: ArrayLike<number>,
  numbers: ArrayLike<number>,
): PointArray {
  const action = allocatePoints(points.length);
  for (let i = 0; i < points.length; i++) action[i] = numbers[images[points[i]]];
  return action;
}

/** The permutation on `degree` points, copied only if need be; undefined if it moves a later one. */
export function fitImages(images: PointArray, degree: number): PointArray | undefined {
  if (images.length === degree) return images;
  if (images.length < degree) return extendImages(images, degree, "extend a permutation");
  for (let i = degree; i < images.length; i++) if (images[i] !== i) return undefined;
  const fitted = allocatePoints(degree);
  fitted.set(images.subarray(0, degree));
  return fitted;
}

/** The cycles as text, such as `(1,2)(3,4)`, with points from `base`. */
export function formatCycles(element: Element, base: 0 | 1): string {
  if (isDense(element)) return adoptImages(element).toString({ base });
  const images = new Map<number, number>();
  forEachMove(element, (point, image) => images.set(point, image));
  let text = "";
  for (const first of Uint32Array.from(images.keys()).sort()) {
    const cycle: number[] = [];
    for (let point = first, next; (next = images.get(point)) !== undefined; point = next) {
      images.delete(point);
      cycle.push(point + base);
    }
    if (cycle.length > 0) text += `(${cycle})`;
  }
  return text || "()";
}
