import { MAX_SMALL_DEGREE } from "../kernels/small_chain.ts";
import { checkDegree } from "../perm/images.ts";
import { adoptImages, checkedImagesOf, imagesOf, Perm } from "../perm/perm.ts";
import { withResidentTable } from "./resident_table.ts";
import { type GroupTraits, pointsBelow } from "./traits.ts";

/**
 * The traits of a {@linkcode Perm} acting on the points 0 to `degree - 1`.
 *
 * @throws {RangeError} Unless `degree` is an integer from 0 to 2^32.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Perm, permTraits } from "@schreier/core";
 *
 * assertEquals(permTraits(3).act(0, Perm.from([2, 0, 1])), 2);
 * ```
 */
export function permTraits(degree: number): GroupTraits<Perm> {
  checkDegree(degree, "make permutation traits");
  const traits: GroupTraits<Perm> = {
    ...pointsBelow(degree),
    degreeOf: (element) => checkedImagesOf(element, "use a group element").length,
    identity: () => Perm.identity(degree),
    mulInto: (a, b, target) => a.mulInto(b, target),
    inverse: (element) => element.inverse(),
    equals: (a, b) => a.equals(b),
    act: (point, element) => imagesOf(element)[point],
  };
  return degree > MAX_SMALL_DEGREE ? traits : withResidentTable(traits, {
    write: (element, memory, at) => memory.write(at, imagesOf(element)),
    read: ({ kernels }, at) => adoptImages(kernels.bytes.slice(at, at + degree)),
  });
}
