// The files of the GNU Scientific Library: the 0-based images, and no header.

import { bytesOf } from "../common/bytes.ts";
import { classError, show } from "../common/checks.ts";
import { ParseError } from "../common/errors.ts";
import { checkedOptions } from "../common/options.ts";
import { allocatePoints } from "../common/points.ts";
import { checkDegree, firstRepeat } from "../perm/images.ts";
import { adoptImages, checkedImagesOf, type Perm } from "../perm/perm.ts";
import { locate } from "./text/fault.ts";

/** What to expect of a GSL file. */
export interface GslReadOptions {
  /** How many images there must be. The files do not say, so by default any number will do. */
  readonly degree?: number;
}

/** The `size_t` of the machine that writes or reads a binary GSL file. */
export interface GslBinaryOptions {
  /** Its size in bytes. Default: 8. */
  readonly wordSize?: 4 | 8;
  /** Whether its least significant byte comes first. Default: true. */
  readonly littleEndian?: boolean;
}

/** The n values in a file. */
interface Values {
  readonly length: number;
  /** Value i. It may be rounded from 2^53 on, where it is out of range in any case. */
  at(i: number): number;
  /** Value i, exactly, for a message. */
  spell(i: number): string;
  /** An error placed at value i, or at the end of the file for i = n. */
  fault(reason: string, i: number): ParseError;
}

function permOf(values: Values, degree: number | undefined, action: string): Perm {
  const { length } = values;
  if (degree !== undefined) {
    checkDegree(degree, action);
    const reason = `expected ${degree} images but found ${length}`;
    if (length !== degree) throw values.fault(reason, Math.min(degree, length));
  }
  const images = allocatePoints(length);
  for (let i = 0; i < length; i++) {
    const image = values.at(i);
    if (!(image < length)) {
      throw values.fault(`image ${values.spell(i)} is not an integer from 0 to ${length - 1}`, i);
    }
    images[i] = image;
  }
  const repeat = firstRepeat(images);
  if (repeat >= 0) throw values.fault(`image ${images[repeat]} stands twice`, repeat);
  return adoptImages(images);
}

/** An error at word `i` of a text, or at its end if it has no such word. */
function faultAtWord(text: string, reason: string, i: number): ParseError {
  const word = /\S+/g;
  for (let skipped = 0; skipped < i; skipped++) word.test(text);
  return new ParseError(reason, ...locate(text, word.exec(text)?.index ?? text.length));
}

/**
 * Reads what `gsl_permutation_fprintf` writes: 0-based images between white space. Linear.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseGslText } from "@schreier/core";
 *
 * assertEquals(parseGslText(" 2 0\n1").toArray(), [2, 0, 1]);
 * ```
 *
 * @throws {ParseError} Unless the text holds 0 to n - 1, each once, and n is the degree if given.
 */
export function parseGslText(text: string, options: GslReadOptions = {}): Perm {
  const action = "read GSL text";
  if (typeof text !== "string") throw classError(text, "string", action);
  const { degree } = checkedOptions(options, action, ["degree"]);
  const words = text.match(/\S+/g) ?? [];
  const values: Values = {
    length: words.length,
    at: (i) => /^\+?\d+$/.test(words[i]) ? Number(words[i]) : NaN,
    spell: (i) => show(words[i]),
    fault: (reason, i) => faultAtWord(text, reason, i),
  };
  return permOf(values, degree, action);
}

/**
 * Writes what `gsl_permutation_fscanf` reads: one line of 0-based images. O(n).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatGslText, Perm } from "@schreier/core";
 *
 * assertEquals(formatGslText(Perm.from([2, 0, 1])), "2 0 1\n");
 * ```
 *
 * @throws {TypeError} Unless `perm` is a `Perm`.
 */
export function formatGslText(perm: Perm): string {
  return `${checkedImagesOf(perm, "write GSL text").join(" ")}\n`;
}

function wordOf(options: GslBinaryOptions, action: string): Required<GslBinaryOptions> {
  const { wordSize = 8, littleEndian = true } = checkedOptions(options, action, [
    "wordSize",
    "littleEndian",
  ]);
  if (wordSize !== 4 && wordSize !== 8) {
    throw new RangeError(`Cannot ${action}: wordSize ${show(wordSize)} is not 4 or 8`);
  }
  if (typeof littleEndian !== "boolean") {
    throw new TypeError(`Cannot ${action}: littleEndian ${show(littleEndian)} is not a boolean`);
  }
  return { wordSize, littleEndian };
}

/**
 * Reads what `gsl_permutation_fwrite` writes: each image as a `size_t`. O(n).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { decodeGslBinary } from "@schreier/core";
 *
 * const bytes = Uint8Array.of(1, 0, 0, 0, 0, 0, 0, 0);
 * assertEquals(decodeGslBinary(bytes, { wordSize: 4 }).toArray(), [1, 0]);
 * ```
 *
 * @throws {ParseError} Unless the bytes are whole words that hold 0 to n - 1, each once, and n is
 * the degree if given. Its line is 1, and its column counts bytes from 1.
 */
export function decodeGslBinary(
  bytes: ArrayBufferView | ArrayBuffer,
  options: GslBinaryOptions & GslReadOptions = {},
): Perm {
  const action = "read GSL binary";
  const { wordSize, littleEndian } = wordOf(options, action);
  const data = bytesOf(bytes, action, "an ArrayBuffer or a view of one");
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const word = wordSize === 4
    ? (i: number): number => view.getUint32(4 * i, littleEndian)
    : (i: number): bigint => view.getBigUint64(8 * i, littleEndian);
  const values: Values = {
    length: Math.floor(view.byteLength / wordSize),
    at: (i) => Number(word(i)),
    spell: (i) => String(word(i)),
    fault: (reason, i) => new ParseError(reason, 1, i * wordSize + 1),
  };
  if (view.byteLength % wordSize !== 0) {
    const reason = `${view.byteLength} bytes are not a whole number of ${wordSize}-byte words`;
    throw values.fault(reason, values.length);
  }
  return permOf(values, options.degree, action);
}

/**
 * Writes what `gsl_permutation_fread` reads: each image as a `size_t`. O(n).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { encodeGslBinary, Perm } from "@schreier/core";
 *
 * const bytes = encodeGslBinary(Perm.from([1, 0]), { wordSize: 4, littleEndian: false });
 * assertEquals([...bytes], [0, 0, 0, 1, 0, 0, 0, 0]);
 * ```
 *
 * @throws {RangeError} Unless the word size is 4 or 8.
 */
export function encodeGslBinary(perm: Perm, options: GslBinaryOptions = {}): Uint8Array {
  const action = "write GSL binary";
  const images = checkedImagesOf(perm, action);
  const { wordSize, littleEndian } = wordOf(options, action);
  const view = new DataView(new ArrayBuffer(images.length * wordSize));
  // An image fits in the low four bytes of its word; the others stay zero.
  const low = littleEndian ? 0 : wordSize - 4;
  for (let i = 0; i < images.length; i++) {
    view.setUint32(i * wordSize + low, images[i], littleEndian);
  }
  return new Uint8Array(view.buffer);
}
