import { type Element, fromMoves, isDense, toSparse } from "../../chain/moves.ts";
import { crc32 } from "../../common/crc32.ts";
import type { Meter } from "../../common/meter.ts";
import type { PointArray } from "../../common/points.ts";
import { CHECKSUM_BYTES, type Contents, HEAD_BYTES, TAG, VERSION } from "./contents.ts";

/** A word of 32 bits, or an array as it lies in memory. */
type Piece = number | PointArray;

/** The bytes of a saved group. */
export function encodeGroup(contents: Contents, meter: Meter): Uint8Array<ArrayBuffer> {
  const { degree, order, generators, prefix, strongSet, labels } = contents;
  const { base = [], orbitLengths = [], elements = [] } = strongSet ?? {};
  const list = (items: PointArray): Piece[] => [items.length, items];
  const perms = (all: readonly Element[]): Piece[] => [
    all.length,
    ...all.flatMap((element) => piecesOf(element, degree, meter)),
  ];
  const pieces = [
    [degree],
    list(littleEndian(order)),
    list(labels),
    list(Uint32Array.from(prefix)),
    perms(generators),
    list(Uint32Array.from(base)),
    [Uint32Array.from(orbitLengths)],
    perms(elements),
  ].flat();

  const sizeOf = (piece: Piece) => typeof piece === "number" ? 4 : piece.byteLength;
  const length = pieces.reduce<number>(
    (sum, piece) => sum + sizeOf(piece),
    HEAD_BYTES + CHECKSUM_BYTES,
  );
  meter.allocate(length);
  if (Math.max(length, degree) >= 2 ** 32) {
    throw new RangeError(`Cannot ${meter.action}: its points or its bytes are 2^32 or more`);
  }
  const bytes = new Uint8Array(length), view = new DataView(bytes.buffer);
  let at = 0;
  for (const piece of [Uint8Array.from(TAG), VERSION, length, ...pieces]) {
    if (typeof piece === "number") view.setUint32(at, piece, true);
    else bytes.set(new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength), at);
    at += sizeOf(piece);
  }
  view.setUint32(at, crc32(bytes.subarray(0, at), meter), true);
  return bytes;
}

/** All images, or the points that move and their images if those are few. */
function piecesOf(element: Element, degree: number, meter: Meter): Piece[] {
  meter.work(isDense(element) ? degree : 16 * element.points.length);
  const perm = isDense(element) ? toSparse(element) ?? element : fromMoves(element, degree);
  if (isDense(perm)) return [degree, perm];
  return [perm.points.length, perm.points as PointArray, perm.images as PointArray];
}

function littleEndian(value: bigint): Uint8Array {
  const digits = value.toString(16), bytes = new Uint8Array(Math.ceil(digits.length / 2));
  for (let i = 0, end = digits.length; end > 0; i++, end -= 2) {
    bytes[i] = parseInt(digits.slice(Math.max(end - 2, 0), end), 16);
  }
  return bytes;
}
