import { type Element, fitImages, toSparse } from "../chain/moves.ts";
import type { PointArray } from "../common/points.ts";
import { copyItems } from "../common/sequences.ts";
import { MAX_SMALL_DEGREE } from "../kernels/small_chain.ts";
import { checkDegree } from "../perm/images.ts";
import { checkedImagesOf, type Perm } from "../perm/perm.ts";

/**
 * A caller's generators as a group holds them. The degree is by default the least that has room.
 */
export function copyGenerators(
  generators: Iterable<Perm>,
  action: string,
  wanted?: number,
): { degree: number; elements: Element[] } {
  const all = copyItems(generators, action).map((perm) => checkedImagesOf(perm, action));
  const stated = (generators as { readonly degree?: number }).degree ?? 0;
  const degree = wanted === undefined
    ? all.reduce((most, { length }) => Math.max(most, length), stated)
    : wanted;
  checkDegree(degree, action);
  // In Deno a buffer takes as long to make as a small group's level does, so a small group has one.
  const shared = degree <= MAX_SMALL_DEGREE ? new ArrayBuffer(all.length * degree) : undefined;
  return { degree, elements: all.map((images, i) => copyGenerator(images, i, degree, shared)) };
}

/** A copy of the generator at `index`, on `degree` points. Throws if it moves a later one. */
function copyGenerator(
  images: PointArray,
  index: number,
  degree: number,
  shared?: ArrayBuffer,
): Element {
  const fitted = images.length > degree ? fitImages(images, degree) : images;
  if (fitted === undefined) {
    throw new RangeError(
      `Cannot make a group: generator ${index} moves a point past degree ${degree}`,
    );
  }
  if (shared === undefined) {
    return toSparse(fitted, degree) ??
      (images.length === degree ? images.slice() : fitImages(fitted, degree)!);
  }
  const copy = new Uint8Array(shared, index * degree, degree);
  for (let i = 0; i < degree; i++) copy[i] = i < fitted.length ? fitted[i] : i;
  return copy;
}
