// Plain lists of the 16 images of a map, on their way into a packed value.

import { checkIndex, checkInteger } from "../common/checks.ts";
import { uncloned } from "../common/clones.ts";
import { spreadImages, UNDEFINED } from "../common/partial_maps.ts";
import { atMost } from "./lanes.ts";

/** What a kind of map asks of its images. */
export interface Kind {
  readonly isInjective: boolean;
  readonly isPartial: boolean;
}

export const TRANSFORMATION: Kind = { isInjective: false, isPartial: false };
export const PARTIAL_TRANSFORMATION: Kind = { isInjective: false, isPartial: true };
export const PARTIAL_PERMUTATION: Kind = { isInjective: true, isPartial: true };
export const PERMUTATION: Kind = { isInjective: true, isPartial: false };

/** 0 to 15, in a new array. */
export function fixedImages(): number[] {
  return [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
}

/** Throws unless `degree` is an integer from 0 to 16. */
export function checkDegree(degree: number, action: string): void {
  checkInteger(degree, 0, 16, action, "degree");
}

/** The images, padded with fixed points. Throws unless they make a map of this kind. */
export function readImages(values: Iterable<number | null>, kind: Kind, action: string): number[] {
  const given = atMost(16, uncloned(values), action, "images"), images = fixedImages();
  for (let i = 0, seen = 0; i < 16; i++) {
    if (i < given.length) images[i] = kind.isPartial && given[i] === null ? UNDEFINED : given[i]!;
    const image = images[i];
    if (kind.isPartial && image === UNDEFINED) continue;
    checkIndex(image, 16, action, "image");
    if (kind.isInjective && (seen >> image & 1) === 1) {
      const places = `at positions ${images.indexOf(image)} and ${i}`;
      const cause = i < given.length ? "" : ", as the points after the list are fixed";
      throw new RangeError(`Cannot ${action}: image ${image} stands twice, ${places}${cause}`);
    }
    seen |= 1 << image;
  }
  return images;
}

/** The images of a map that is defined only on `domain`. Throws unless each has one point as its image. */
export function imagesOnDomain(
  domain: Iterable<number>,
  images: Iterable<number>,
  action: string,
): number[] {
  const from = atMost(16, domain, action, "points"), to = atMost(16, images, action, "images");
  return spreadImages(from, to, 16, action).map((image) => image ?? UNDEFINED);
}

/** The first point that keeps the images from being a map on `degree` points alone, or -1. */
export function firstOutsider(images: readonly number[], degree: number): number {
  return images.findIndex((image, i) =>
    i < degree ? image >= degree && image !== UNDEFINED : image !== i
  );
}
