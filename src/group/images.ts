// Images of structures: under one element, and the chosen one of a whole orbit.

import { checkInteger, show } from "../common/checks.ts";
import type { Limits } from "../common/meter.ts";
import { checkedOptions } from "../common/options.ts";
import type { PointArray } from "../common/points.ts";
import { adoptImages, checkedImagesOf, type Perm } from "../perm/perm.ts";
import { canonicalElement } from "../search/canonical.ts";
import { checkedShape, keysOf } from "../search/check_structure.ts";
import { minimalElement } from "../search/minimal.ts";
import { isColoring, moveShape, type Shape, toSorted } from "../search/shape.ts";
import type { Representative, Sorted, Structure } from "../search/structure.ts";
import { coreOf, type PermGroup } from "./perm_group.ts";

/** Options of {@linkcode canonicalImage}. */
export interface CanonicalOptions extends Limits {
  /** Which choice of images. Each version stays the same for good, and the default is always 1. */
  readonly version?: 1;
}

/**
 * The image of a structure under a permutation, in sorted form.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { imageOf, Perm } from "@schreier/core";
 *
 * const turn = Perm.from([1, 2, 0]);
 * assertEquals(imageOf({ set: [1, 2] }, turn), { set: [0, 2] });
 * assertEquals(imageOf({ colors: ["x", "o", "o"] }, turn), { colors: ["o", "x", "o"] });
 * ```
 *
 * @throws {RangeError} If a point is not below the permutation's degree, or something stands twice.
 */
export function imageOf<S extends Structure>(structure: S, element: Perm): Sorted<S> {
  const action = "move a structure", images = checkedImagesOf(element, action);
  return toSorted(moveShape(checkedShape(structure, images.length, action), images)) as Sorted<S>;
}

/**
 * One image for the whole orbit of a structure. It depends on the group's elements and on the orbit
 * alone, in every release, so its JSON can be stored as a key.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { canonicalImage, dihedralGroup } from "@schreier/core";
 *
 * const square = dihedralGroup(4);
 * const { image } = canonicalImage(square, { colors: [1, 0, 0, 1] });
 * assertEquals(canonicalImage(square, { colors: [0, 1, 1, 0] }).image, image);
 * ```
 *
 * @throws {LimitError} Past a limit. The search can take exponential time.
 */
export function canonicalImage<S extends Structure>(
  group: PermGroup,
  structure: S,
  options?: CanonicalOptions,
): Representative<S> {
  const action = "find a canonical image", core = coreOf(group, action);
  if (options !== undefined) {
    const { version = 1 } = checkedOptions(options, action, ["version"]);
    checkInteger(version, 1, 1, action, "version");
  }
  const shape = checkedShape(structure, core.degree, action);
  return represent(
    shape,
    core.ask(action, options, (job) => canonicalElement(core.built(job), shape, job)),
  );
}

/**
 * The least image of a `tuple`, of a `set` as a sorted list, or of `colors`. Where keys combine, they
 * count in that order. In a large group this can take far longer than {@linkcode canonicalImage}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { dihedralGroup, minimalImage } from "@schreier/core";
 *
 * assertEquals(minimalImage(dihedralGroup(4), { set: [2, 3] }).image.set, [0, 1]);
 * ```
 *
 * @throws {TypeError} For any other key.
 * @throws {LimitError} Past a limit.
 */
export function minimalImage<S extends Pick<Structure, "set" | "tuple" | "colors">>(
  group: PermGroup,
  structure: S,
  limits?: Limits,
): Representative<S> {
  const action = "find a minimal image", core = coreOf(group, action);
  const shape = checkedShape(structure, core.degree, action);
  if (isColoring(shape)) {
    return represent(
      shape,
      core.ask(action, limits, (job) => minimalElement(core.built(job), shape, job)),
    );
  }
  const key = keysOf(shape).at(-1);
  throw new TypeError(`Cannot ${action}: key ${show(key)} has no order; use canonicalImage`);
}

function represent<S extends Structure>(shape: Shape, images: PointArray): Representative<S> {
  return { image: toSorted(moveShape(shape, images)) as Sorted<S>, element: adoptImages(images) };
}
