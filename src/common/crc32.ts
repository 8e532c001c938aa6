import type { Meter } from "./meter.ts";

/** The bytes between two looks at the limits. */
const STRETCH = 2 ** 20;

let tables: Int32Array | undefined;

/** The CRC-32 of zlib and PNG, four bytes at a time. */
export function crc32(bytes: Uint8Array, meter: Meter): number {
  const steps = tables ??= makeTables(), { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let crc = -1, i = 0;
  while (i + 4 <= length) {
    const last = Math.min(i + STRETCH, length - 4);
    meter.work(last - i);
    for (; i <= last; i += 4) {
      crc ^= view.getInt32(i, true);
      crc = steps[768 + (crc & 255)] ^ steps[512 + (crc >>> 8 & 255)] ^
        steps[256 + (crc >>> 16 & 255)] ^ steps[crc >>> 24];
    }
  }
  for (; i < length; i++) crc = steps[(crc ^ bytes[i]) & 255] ^ crc >>> 8;
  return ~crc >>> 0;
}

/** Entry 256 k + b is the remainder of the byte b followed by k zero bytes. */
function makeTables(): Int32Array {
  const steps = new Int32Array(1024);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? 0xedb88320 : 0);
    steps[byte] = crc;
  }
  for (let i = 256; i < 1024; i++) steps[i] = steps[steps[i - 256] & 255] ^ steps[i - 256] >>> 8;
  return steps;
}
