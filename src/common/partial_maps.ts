// Between the list of all images of a partial map, with null for none, and its domain and images.

import { checkIndex } from "./checks.ts";
import { textBase } from "./options.ts";

/** The image, in a packed map, of a point outside the domain. */
export const UNDEFINED = 255;

/** The image of each of `degree` points. Throws unless the lists pair distinct points with points. */
export function spreadImages(
  domain: ArrayLike<number>,
  images: ArrayLike<number>,
  degree: number,
  action: string,
): (number | null)[] {
  if (domain.length !== images.length) {
    throw new RangeError(`Cannot ${action}: lengths ${domain.length} and ${images.length} differ`);
  }
  const all = new Array<number | null>(degree).fill(null);
  for (let k = 0; k < domain.length; k++) {
    checkIndex(domain[k], degree, action, "point");
    checkIndex(images[k], degree, action, "image");
    if (all[domain[k]] !== null) {
      throw new RangeError(`Cannot ${action}: point ${domain[k]} stands twice in the domain`);
    }
    all[domain[k]] = images[k];
  }
  return all;
}

/** The domain and its images, as in `PartialPerm([1,2],[2,3])`. */
export function writePartialMap(
  name: string,
  map: { domain(): number[]; get(point: number): number | null },
  options: { readonly base?: 0 | 1 },
  action: string,
): string {
  const base = textBase(options, action), domain = map.domain();
  const images = domain.map((point) => map.get(point)! + base);
  return `${name}([${domain.map((point) => point + base)}],[${images}])`;
}
