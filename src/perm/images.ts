// The storage of Perm, Transf and PPerm: the image of each point, in the narrowest typed array.

import { checkIndex, checkInteger } from "../common/checks.ts";
import { uncloned } from "../common/clones.ts";
import { allocatePoints, type PointArray } from "../common/points.ts";
import { isIterable, viewItems } from "../common/sequences.ts";

/** The most points that 32 bits can name. */
export const MAX_DEGREE: number = 2 ** 32;

/** How many images `console.log` shows. */
const INSPECTED_IMAGES = 100;

/** How many code units go into one call of `String.fromCharCode`, whose arguments are limited. */
const KEY_CHUNK = 4096;

/** Throws unless there can be `degree` points. */
export function checkDegree(degree: number, action: string): void {
  checkInteger(degree, 0, MAX_DEGREE, action, "degree");
}

/** Throws unless both have one degree. */
export function checkSameDegree(a: PointArray, b: PointArray, action: string): void {
  if (a.length !== b.length) throw degreeError(a.length, b.length, action);
}

function degreeError(a: number, b: number, action: string): RangeError {
  const remedy = `call extend(${Math.max(a, b)}) on the smaller`;
  return new RangeError(`Cannot ${action}: degrees ${a} and ${b} differ; ${remedy}`);
}

/** A copy of n values. Throws unless each is a point below n; `what` names one in the message. */
export function copyPoints(values: Iterable<number>, action: string, what: string): PointArray {
  const source = viewItems(uncloned(values), action);
  const degree = source.length;
  checkDegree(degree, action);
  const points = allocatePoints(degree);
  for (let i = 0; i < degree; i++) {
    const point = source[i];
    checkIndex(point, degree, action, what);
    points[i] = point;
  }
  return points;
}

/** As {@linkcode copyPoints}, and throws if a point stands twice. */
export function copyBijection(values: Iterable<number>, action: string, what: string): PointArray {
  const points = copyPoints(values, action, what);
  const position = firstRepeat(points);
  if (position < 0) return points;
  const point = points[position];
  const places = `at positions ${points.indexOf(point)} and ${position}`;
  throw new RangeError(`Cannot ${action}: ${what} ${point} stands twice, ${places}`);
}

/** The n items of `values` if each is a point below n; otherwise undefined. */
export function asPoints(values: unknown): ArrayLike<number> | undefined {
  const list = uncloned(values);
  if (!isIterable(list)) return undefined;
  const points = viewItems(list, "read points") as ArrayLike<number>;
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    if (!(Number.isInteger(point) && point >= 0 && point < points.length)) return undefined;
  }
  return points;
}

/** The first position of n points below n whose point also stands earlier, or -1. */
export function firstRepeat(points: ArrayLike<number>): number {
  const seen = new Uint8Array(points.length);
  for (let i = 0; i < points.length; i++) {
    if (seen[points[i]] === 1) return i;
    seen[points[i]] = 1;
  }
  return -1;
}

/** `a`, then `b`, written to `target`, which may be either. Throws if the degrees differ. */
export function multiplyInto(
  a: PointArray,
  b: PointArray,
  target: PointArray,
  action: string = "multiply",
): PointArray {
  checkSameDegree(a, b, action);
  checkSameDegree(a, target, action);
  // Entry i of `a` is read once, just before entry i is written; `b` is read in any order.
  const second = target === b ? b.slice() : b;
  for (let i = 0; i < a.length; i++) target[i] = second[a[i]];
  return target;
}

/** `a`, then `b`. Throws if the degrees differ. */
export function multiply(a: PointArray, b: PointArray, action?: string): PointArray {
  return multiplyInto(a, b, allocatePoints(a.length), action);
}

/** Whether every point is fixed. */
export function isIdentity(images: PointArray): boolean {
  for (let i = 0; i < images.length; i++) if (images[i] !== i) return false;
  return true;
}

/** The inverse of a bijection. */
export function invert(images: PointArray): PointArray {
  const inverse = allocatePoints(images.length);
  for (let i = 0; i < images.length; i++) inverse[images[i]] = i;
  return inverse;
}

/** A copy on `degree` points that fixes the new ones. Throws if that would drop points. */
export function extendImages(images: PointArray, degree: number, action: string): PointArray {
  checkInteger(degree, images.length, MAX_DEGREE, action, "degree");
  const extended = allocatePoints(degree);
  extended.set(images);
  for (let i = images.length; i < degree; i++) extended[i] = i;
  return extended;
}

/** The values in a plain array. Several times faster than `Array.from`, which iterates. */
export function toNumbers(values: ArrayLike<number>): number[] {
  const numbers = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) numbers[i] = values[i];
  return numbers;
}

/** The points below n that occur among n images, in increasing order. */
export function distinctImages(images: PointArray): number[] {
  const seen = new Uint8Array(images.length + 1), points: number[] = [];
  for (let i = 0; i < images.length; i++) seen[images[i]] = 1;
  for (let i = 0; i < images.length; i++) if (seen[i] === 1) points.push(i);
  return points;
}

/** A string that is equal for two lists of images exactly when they are. */
export function keyOf(images: PointArray): string {
  // Two code units a point make at least 2^17 in all, so no narrower map has a key of that length.
  const units = images instanceof Uint32Array
    ? new Uint16Array(images.buffer, images.byteOffset, 2 * images.length)
    : images;
  if (units.length <= KEY_CHUNK) return Reflect.apply(String.fromCharCode, null, units);
  let key = "";
  for (let i = 0; i < units.length; i += KEY_CHUNK) {
    key += Reflect.apply(String.fromCharCode, null, units.subarray(i, i + KEY_CHUNK));
  }
  return key;
}

/** What `console.log` shows of a map: its class, its degree and its first images. */
export function inspectImages(
  name: string,
  images: PointArray,
  write: (image: number) => string,
): string {
  const shown = toNumbers(images.subarray(0, INSPECTED_IMAGES)).map(write).join(", ");
  const more = images.length - INSPECTED_IMAGES;
  return `${name}(${images.length}) [${shown}${more > 0 ? `, … ${more} more` : ""}]`;
}
