import { classError } from "../common/checks.ts";
import { BMat8, rowOf } from "../packed/bmat8.ts";
import { checkDegree } from "../packed/images.ts";
import { highestBit } from "../packed/masks.ts";
import { CHECKED, LOAD, STORE } from "../packed/packed.ts";
import { Perm16 } from "../packed/perm16.ts";
import { checkDimension } from "../packed/rows.ts";
import { withResidentTable } from "./resident_table.ts";
import { type GroupTraits, pointsBelow } from "./traits.ts";

const USE = "use a group element";

/**
 * The traits of a {@linkcode Perm16} acting on the points 0 to `degree - 1`. An element that moves
 * a later point has a greater degree.
 *
 * @throws {RangeError} Unless `degree` is an integer from 0 to 16.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Perm16, perm16Traits, SchreierSims } from "@schreier/core";
 *
 * const group = new SchreierSims(perm16Traits());
 * group.addGenerator(Perm16.from([1, 0]));
 * group.addGenerator(Perm16.from([1, 2, 3, 4, 0]));
 * assertEquals(group.size(), 120n);
 * ```
 */
export function perm16Traits(degree = 16): GroupTraits<Perm16> {
  checkDegree(degree, "make Perm16 traits");
  return withResidentTable<Perm16>({
    ...pointsBelow(degree),
    degreeOf(element) {
      if (!(element instanceof Perm16)) throw classError(element, "Perm16", USE);
      return degree === 16 ? 16 : Math.max(degree, element.largestMovedPoint() + 1);
    },
    identity: () => Perm16.identity(),
    mulInto: (a, b, target) => a.mulInto(b, target),
    inverse: (element) => element.inverse(),
    equals: (a, b) => a.equals(b),
    act: (point, element) => element.get(point),
  }, {
    write: (element, { view }, at) => element[STORE](view, at),
    read: ({ view }, at) => new Perm16(CHECKED)[LOAD](view, at),
  });
}

/**
 * The traits of a permutation matrix of this dimension as a {@linkcode BMat8}. It sends point i to
 * the column of the entry in row i. Using any other `BMat8` throws a `RangeError`, unless it is a
 * permutation matrix of another dimension, which is then its degree.
 *
 * @throws {RangeError} Unless `dimension` is an integer from 0 to 8.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BMat8, bmat8Traits, SchreierSims } from "@schreier/core";
 *
 * const group = new SchreierSims(bmat8Traits(3));
 * group.addGenerator(BMat8.from([[0, 1, 0], [0, 0, 1], [1, 0, 0]]));
 * assertEquals(group.size(), 3n);
 * ```
 */
export function bmat8Traits(dimension = 8): GroupTraits<BMat8> {
  checkDimension(dimension, 8, "make BMat8 traits");
  const one = BMat8.identity(dimension);
  return withResidentTable<BMat8>({
    ...pointsBelow(dimension),
    degreeOf(element) {
      if (!(element instanceof BMat8)) throw classError(element, "BMat8", USE);
      if (element.toPerm()) return element.nonzeroRowCount();
      throw new RangeError(`Cannot ${USE}: the matrix is not a permutation matrix`);
    },
    identity: () => one.clone(),
    mulInto: (a, b, target) => a.mulInto(b, target),
    inverse: (element) => element.transpose(),
    equals: (a, b) => a.equals(b),
    act: (point, element) => highestBit(rowOf(element, point)),
  }, {
    write: (element, memory, at) =>
      memory.write(at, element.rows().slice(0, dimension).map(highestBit)),
    read: ({ kernels }, at) =>
      BMat8.fromPerm(kernels.bytes.subarray(at, at + dimension), dimension),
  });
}
