// The bytes are believed as little as can be without a proof: each size is compared with what is
// left before anything is allocated for it, and each permutation is checked to be one.

import { areFew, type Element, isDense, toDense, toSparse } from "../../chain/moves.ts";
import { bitsOfFactorial } from "../../common/bits.ts";
import { crc32 } from "../../common/crc32.ts";
import { ParseError } from "../../common/errors.ts";
import type { Meter } from "../../common/meter.ts";
import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";
import {
  CHECKSUM_BYTES,
  type Contents,
  HEAD_BYTES,
  isSavedGroup,
  TAG,
  VERSION,
} from "./contents.ts";

/** What an array takes beside its items. */
const ARRAY_BYTES = 128;

/** The error for bytes that cannot be a saved group. As for GSL's, its column counts bytes. */
export function savedFault(reason: string, at: number = 0): ParseError {
  return new ParseError(`the saved group ${reason}`, 1, at + 1);
}

/** The contents of a saved group. Throws if they are damaged, or are of a later version. */
export function decodeGroup(bytes: Uint8Array, meter: Meter): Contents {
  const reader = new Reader(bytes, meter);
  const order = reader.order(), labels = reader.bytes(reader.word()).slice();
  const prefix = reader.base();
  const generators = reader.perms().map((perm) => isDense(perm) ? toSparse(perm) ?? perm : perm);
  const base = reader.base(), orbitLengths = reader.words(base.length), elements = reader.perms();
  if (!reader.isAtEnd) throw reader.fault("has bytes after its last part");
  const strongSet = base.length + elements.length > 0
    ? { base, orbitLengths, elements }
    : undefined;
  return { degree: reader.degree, order, generators, prefix, strongSet, labels };
}

/** Throws unless the bytes are those that some release up to this one wrote. */
function checkEnvelope(bytes: Uint8Array, view: DataView, meter: Meter): void {
  const { length } = bytes, stray = TAG.findIndex((byte, i) => i < length && bytes[i] !== byte);
  if (stray >= 0 && isSavedGroup(bytes)) {
    throw savedFault("has had its line ends changed; copy it as a binary file", stray);
  }
  if (stray >= 0) throw new ParseError("this is not a saved group, for it lacks the tag", 1, 1);
  if (length < HEAD_BYTES + CHECKSUM_BYTES) {
    throw savedFault(`is truncated: it has only ${length} bytes`, length);
  }
  const version = view.getUint32(TAG.length, true), stated = view.getUint32(TAG.length + 4, true);
  if (version !== VERSION) {
    const cause = version > VERSION ? "needs a newer release" : "is damaged";
    throw savedFault(`${cause}: it has version ${version}, and this reads ${VERSION}`, TAG.length);
  }
  if (length !== stated) {
    const cause = length < stated ? "is truncated" : "is too long";
    throw savedFault(
      `${cause}: it has ${length} bytes, and its header says ${stated}`,
      Math.min(length, stated),
    );
  }
  const end = length - CHECKSUM_BYTES;
  if (crc32(bytes.subarray(0, end), meter) !== view.getUint32(end, true)) {
    throw savedFault("is damaged: its checksum does not match", end);
  }
}

class Reader {
  readonly degree: number;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #meter: Meter;
  #at = HEAD_BYTES;
  /** A mark for each point, all clear between uses. */
  readonly #marks: Uint8Array;

  constructor(bytes: Uint8Array, meter: Meter) {
    // A plain view, since the `slice` of Node's Buffer does not copy.
    this.#bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#meter = meter;
    checkEnvelope(bytes, this.#view, meter);
    this.degree = this.word();
    meter.fit(this.degree * (1 + pointWidth(this.degree)));
    this.#marks = new Uint8Array(this.degree);
  }

  get isAtEnd(): boolean {
    return this.#at === this.#bytes.length - CHECKSUM_BYTES;
  }

  fault(reason: string): ParseError {
    return savedFault(reason, this.#at);
  }

  bytes(count: number): Uint8Array {
    this.#need(count);
    return this.#bytes.subarray(this.#at, this.#at += count);
  }

  word(): number {
    this.#need(4);
    return this.#view.getUint32((this.#at += 4) - 4, true);
  }

  words(count: number): number[] {
    this.#need(4 * count);
    this.#meter.allocate(8 * count);
    const words: number[] = [];
    while (words.length < count) words.push(this.word());
    return words;
  }

  order(): bigint {
    const bytes = this.bytes(this.word());
    if (bytes.length > 8 + bitsOfFactorial(this.degree) / 4) {
      throw this.fault(`has an order that no group of ${this.degree} points has`);
    }
    this.#meter.fit(64 * bytes.length);
    this.#meter.work(16 * bytes.length);
    let digits = "0x0";
    for (let i = bytes.length - 1; i >= 0; i--) digits += (256 + bytes[i]).toString(16).slice(1);
    const order = BigInt(digits);
    if (order === 0n) throw this.fault("has the order 0");
    return order;
  }

  base(): number[] {
    const points = this.words(this.word());
    if (!this.#turnMarks(points, 0)) throw this.fault("has a base that is not of distinct points");
    this.#turnMarks(points, 1);
    return points;
  }

  perms(): Element[] {
    const count = this.word(), perms: Element[] = [];
    this.#need(4 * count);
    while (perms.length < count) perms.push(this.#perm());
    return perms;
  }

  #perm(): Element {
    const { degree } = this, count = this.word(), points = this.#points(count);
    const images = count === degree ? undefined : this.#points(count);
    if (!this.#turnMarks(points, 0) || (images && !this.#turnMarks(images, 1))) {
      throw this.fault("has a list of images that is no permutation");
    }
    if (images === undefined) {
      this.#marks.fill(0);
      return points;
    }
    return areFew(count, degree)
      ? { points, images }
      : toDense({ points, images }, degree, this.#meter);
  }

  #points(count: number): PointArray {
    const bytes = this.bytes(count * pointWidth(this.degree));
    this.#meter.allocate(ARRAY_BYTES + bytes.length);
    this.#meter.work(ARRAY_BYTES + 2 * count);
    const points = allocatePoints(this.degree, count);
    new Uint8Array(points.buffer).set(bytes);
    return points;
  }

  /** Turns the mark of each point over. False unless they are distinct, and all had this `mark`. */
  #turnMarks(points: ArrayLike<number>, mark: 0 | 1): boolean {
    const marks = this.#marks;
    for (let i = 0; i < points.length; i++) {
      if (marks[points[i]] !== mark) return false;
      marks[points[i]] = 1 - mark;
    }
    return true;
  }

  #need(count: number): void {
    if (count > this.#bytes.length - CHECKSUM_BYTES - this.#at) {
      throw this.fault("states a size that is past its end");
    }
  }
}
