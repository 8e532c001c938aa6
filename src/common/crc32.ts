import type { Meter } from "./meter.ts";

/** The bytes between two looks at the limits. */
const STRETCH = 2 ** 20;

let table: Int32Array | undefined;

/** The CRC-32 of zlib and PNG. */
export function crc32(bytes: Uint8Array, meter: Meter): number {
  const steps = table ??= makeTable();
  let crc = -1;
  for (let i = 0; i < bytes.length;) {
    const end = Math.min(i + STRETCH, bytes.length);
    meter.work(end - i);
    for (; i < end; i++) crc = steps[(crc ^ bytes[i]) & 255] ^ crc >>> 8;
  }
  return ~crc >>> 0;
}

function makeTable(): Int32Array {
  const steps = new Int32Array(256);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc >>> 1 ^ (crc & 1 ? 0xedb88320 : 0);
    steps[byte] = crc;
  }
  return steps;
}
