import { CHECKED } from "./packed.ts";
import { blankLike, counts, mapInto, PackedArray } from "./packed_array.ts";
import { Vec16 } from "./vec16.ts";

/**
 * A batch of {@linkcode Vec16}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Vec16, Vec16Array } from "@schreier/core";
 *
 * const batch = Vec16Array.from([Vec16.from([3, 1, 2]), Vec16.from([200, 100])]);
 * assertEquals(batch.sort().get(1).get(15), 200);
 * assertEquals([...batch.sums()], [6, 300]);
 * ```
 */
export class Vec16Array extends PackedArray<Vec16> {
  /**
   * An array of `length` zero vectors.
   *
   * @throws {RangeError} Unless `length` is an integer from 0 to 2^24.
   */
  constructor(length: number) {
    super(length, new Vec16(CHECKED));
  }

  /** Each vector with its lanes in increasing order. */
  sort(): this {
    return this.sortInto(blankLike(this));
  }

  /** Writes `this.sort()` to `target`, and returns it. */
  sortInto(target: this): this {
    return mapInto("sort", this, target, "sort a batch");
  }

  /** The {@linkcode Vec16.prefixSums} of each vector. */
  prefixSums(): this {
    return this.prefixSumsInto(blankLike(this));
  }

  /** Writes `this.prefixSums()` to `target`, and returns it. */
  prefixSumsInto(target: this): this {
    return mapInto("prefixSums", this, target, "take prefix sums of a batch");
  }

  /** The sum of the lanes of each vector. */
  sums(): Uint16Array {
    return counts("sum", this);
  }
}
