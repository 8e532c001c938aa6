import { type Kind, PERMUTATION, readImages, TRANSFORMATION } from "./images.ts";
import { ALL } from "./masks.ts";
import { blankLike, CHECK_BYTES, counts, mapInto, PackedArray, zipInto } from "./packed_array.ts";
import { Perm16 } from "./perm16.ts";
import { Transf16 } from "./transf16.ts";

/** Throws unless each 16 bytes are a total map of this kind. */
function checkMaps(bytes: Uint8Array, kind: Kind): void {
  for (let at = 0; at < bytes.length; at += 16) {
    let union = 0, seen = 0;
    for (let i = at; i < at + 16; i++) union |= bytes[i], seen |= 1 << bytes[i];
    if (union < 16 && (seen === ALL || !kind.isInjective)) continue;
    // The slower check names the fault.
    readImages(bytes.subarray(at, at + 16), kind, `read element ${at / 16} of a batch array`);
  }
}

/**
 * A batch of {@linkcode Transf16}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Transf16, Transf16Array } from "@schreier/core";
 *
 * const batch = Transf16Array.from([Transf16.from([1, 0]), Transf16.from([0, 0, 1])]);
 * assertEquals([...batch.mul(batch).imageSizes()], [16, 14]);
 * ```
 */
export class Transf16Array extends PackedArray<Transf16> {
  /**
   * An array of `length` identities.
   *
   * @throws {RangeError} Unless `length` is an integer from 0 to 2^24.
   */
  constructor(length: number) {
    super(length, Transf16.identity());
  }

  /** @internal */
  override [CHECK_BYTES](bytes: Uint8Array): void {
    checkMaps(bytes, TRANSFORMATION);
  }

  /** Each element, then the one at its index in `other`, or then `other` itself. */
  mul(other: this | Transf16): this {
    return this.mulInto(other, blankLike(this));
  }

  /** Writes `this.mul(other)` to `target`, and returns it. */
  mulInto(other: this | Transf16, target: this): this {
    return zipInto("mulMaps", this, other, target, "multiply a batch");
  }

  /** The number of distinct images of each element. */
  imageSizes(): Uint16Array {
    return counts("valueMask", this, true);
  }
}

/**
 * A batch of {@linkcode Perm16}.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Perm16, Perm16Array } from "@schreier/core";
 *
 * const batch = Perm16Array.from([Perm16.from([1, 0]), Perm16.from([1, 2, 0])]);
 * batch.mulInto(Perm16.from([1, 0]), batch);
 * assertEquals(batch.toArray().map(String), ["()", "(2,3)"]);
 * assertEquals([...batch.inversions()], [0, 1]);
 * ```
 */
export class Perm16Array extends PackedArray<Perm16> {
  /**
   * An array of `length` identities.
   *
   * @throws {RangeError} Unless `length` is an integer from 0 to 2^24.
   */
  constructor(length: number) {
    super(length, Perm16.identity());
  }

  /** @internal */
  override [CHECK_BYTES](bytes: Uint8Array): void {
    checkMaps(bytes, PERMUTATION);
  }

  /** Each element, then the one at its index in `other`, or then `other` itself. */
  mul(other: this | Perm16): this {
    return this.mulInto(other, blankLike(this));
  }

  /** Writes `this.mul(other)` to `target`, and returns it. */
  mulInto(other: this | Perm16, target: this): this {
    return zipInto("mulMaps", this, other, target, "multiply a batch");
  }

  /** The inverse of each element. */
  inverse(): this {
    return this.inverseInto(blankLike(this));
  }

  /** Writes `this.inverse()` to `target`, and returns it. */
  inverseInto(target: this): this {
    return mapInto("invert", this, target, "invert a batch");
  }

  /** The number of inversions of each element. */
  inversions(): Uint16Array {
    return counts("inversions", this);
  }

  /** The number of cycles of each element, fixed points included. */
  cycleCounts(): Uint16Array {
    return counts("cycleCount", this);
  }
}
