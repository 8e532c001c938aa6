import type { BMat } from "./bmat.ts";
import { BMat16 } from "./bmat16.ts";
import { BMat8 } from "./bmat8.ts";
import { blankLike, counts, mapInto, PackedArray, zipInto } from "./packed_array.ts";

/** What `BMat8Array` and `BMat16Array` share. */
export abstract class MatrixArray<T extends BMat> extends PackedArray<T> {
  /** Writes `this.mul(other)` to `target`, and returns it. */
  abstract mulInto(other: this | T, target: this): this;

  /** Writes `this.transpose()` to `target`, and returns it. */
  abstract transposeInto(target: this): this;

  /** Each element times the one at its index in `other`, or times `other` itself. */
  mul(other: this | T): this {
    return this.mulInto(other, blankLike(this));
  }

  /** The transpose of each element. */
  transpose(): this {
    return this.transposeInto(blankLike(this));
  }
}

/**
 * A batch of {@linkcode BMat8}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BMat8, BMat8Array } from "@schreier/core";
 *
 * const batch = BMat8Array.from([BMat8.from([[1, 1]]), BMat8.identity(3)]);
 * assertEquals([...batch.transpose().nonzeroRowCounts()], [2, 3]);
 * ```
 */
export class BMat8Array extends MatrixArray<BMat8> {
  /**
   * An array of `length` identities of dimension 8.
   *
   * @throws {RangeError} Unless `length` is an integer from 0 to 2^25.
   */
  constructor(length: number) {
    super(length, BMat8.identity());
  }

  /** Writes `this.mul(other)` to `target`, and returns it. */
  mulInto(other: this | BMat8, target: this): this {
    return zipInto("mul8", this, other, target, "multiply a batch");
  }

  /** Writes `this.transpose()` to `target`, and returns it. */
  transposeInto(target: this): this {
    return mapInto("transpose8", this, target, "transpose a batch");
  }

  /** The number of rows of each element that are not zero. */
  nonzeroRowCounts(): Uint16Array {
    return counts("rowMask8", this, true);
  }

  /** The {@linkcode BMat8.rowSpaceSize} of each element. */
  rowSpaceSizes(): Uint16Array {
    return counts("rowSpaceSize8", this);
  }
}

/**
 * A batch of {@linkcode BMat16}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { BMat16, BMat16Array } from "@schreier/core";
 *
 * const batch = BMat16Array.from([BMat16.from([[1, 1]]), BMat16.identity(3)]);
 * assertEquals([...batch.transpose().nonzeroRowCounts()], [2, 3]);
 * ```
 */
export class BMat16Array extends MatrixArray<BMat16> {
  /**
   * An array of `length` identities of dimension 16.
   *
   * @throws {RangeError} Unless `length` is an integer from 0 to 2^23.
   */
  constructor(length: number) {
    super(length, BMat16.identity());
  }

  /** Writes `this.mul(other)` to `target`, and returns it. */
  mulInto(other: this | BMat16, target: this): this {
    return zipInto("mul16", this, other, target, "multiply a batch");
  }

  /** Writes `this.transpose()` to `target`, and returns it. */
  transposeInto(target: this): this {
    return mapInto("transpose16", this, target, "transpose a batch");
  }

  /** The number of rows of each element that are not zero. */
  nonzeroRowCounts(): Uint16Array {
    return counts("rowMask16", this, true);
  }
}
