import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ParseError } from "../../src/common/errors.ts";
import { seededPrng } from "../../src/common/random.ts";
import {
  decodeGslBinary,
  encodeGslBinary,
  formatGslText,
  parseGslText,
} from "../../src/formats/gsl.ts";
import { Perm } from "../../src/perm/mod.ts";

// What GSL 2.7.1 on x86-64 writes for these images, by fwrite and by fprintf with " %zu".
const IMAGES = [2, 4, 3, 0, 1];
const GSL_TEXT = " 2 4 3 0 1";
const GSL_BYTES = Uint8Array.from(
  "0200000000000000 0400000000000000 0300000000000000 0000000000000000 0100000000000000"
    .match(/\w\w/g)!,
  (hex) => parseInt(hex, 16),
);

function assertFault(read: () => unknown, reason: string, line: number, column: number) {
  const error = assertThrows(read, ParseError, reason);
  assertEquals([error.line, error.column], [line, column]);
}

describe("GSL text", () => {
  it("reads what GSL wrote, and any white space", () => {
    assertEquals(parseGslText(GSL_TEXT).toArray(), IMAGES);
    assertEquals(parseGslText("2\r\n4\t+3 00\n\n1\n", { degree: 5 }).toArray(), IMAGES);
    assertEquals(parseGslText(" \n").degree, 0);
  });

  it("writes one line", () => {
    assertEquals(formatGslText(Perm.from(IMAGES)), "2 4 3 0 1\n");
  });

  it("says where the text is wrong", () => {
    assertFault(() => parseGslText("0 1\n  1"), "image 1 stands twice", 2, 3);
    assertFault(() => parseGslText("1 2 3"), 'image "3" is not an integer from 0 to 2', 1, 5);
    for (const word of ["-1", "1.0", "1e0", "0x1", "1,", "one", "9".repeat(400)]) {
      assertFault(() => parseGslText(`0\r\n${word}`), "is not an integer", 2, 1);
    }
    assertFault(() => parseGslText("1 0", { degree: 3 }), "expected 3 images but found 2", 1, 4);
    assertFault(() => parseGslText("1 0 2", { degree: 2 }), "expected 2 images but found 3", 1, 5);
  });

  it("refuses arguments of the wrong type", () => {
    assertThrows(() => parseGslText(GSL_BYTES as never), TypeError, "is not a string");
    assertThrows(() => parseGslText("1 0", 3 as never), TypeError, "3 is not an options object");
    assertThrows(() => formatGslText(IMAGES as never), TypeError, "is not a Perm");
  });
});

describe("GSL binary", () => {
  it("reads and writes the bytes that GSL wrote", () => {
    assertEquals(decodeGslBinary(GSL_BYTES).toArray(), IMAGES);
    assertEquals(decodeGslBinary(GSL_BYTES.buffer).toArray(), IMAGES);
    assertEquals(encodeGslBinary(Perm.from(IMAGES)), GSL_BYTES);
  });

  it("reads an unaligned part of a buffer", () => {
    const padded = Uint8Array.of(9, ...GSL_BYTES, 9);
    assertEquals(decodeGslBinary(padded.subarray(1, -1)).toArray(), IMAGES);
  });

  it("puts the most significant byte first on request", () => {
    const bytes = encodeGslBinary(Perm.identity(259), { littleEndian: false });
    assertEquals([...bytes.slice(-8)], [0, 0, 0, 0, 0, 0, 1, 2]);
  });

  it("says where the bytes are wrong", () => {
    assertFault(() => decodeGslBinary(GSL_BYTES.subarray(0, 39)), "39 bytes", 1, 33);
    assertFault(() => decodeGslBinary(GSL_BYTES, { degree: 4 }), "expected 4 images", 1, 33);
    assertFault(() => decodeGslBinary(GSL_BYTES.with(12, 1)), "image 4294967300 is not", 1, 9);
    assertFault(() => decodeGslBinary(GSL_BYTES.with(8, 2)), "image 2 stands twice", 1, 9);
    assertFault(() => decodeGslBinary(GSL_BYTES, { wordSize: 4 }), "image 0 stands twice", 1, 13);
  });

  it("refuses bad arguments", () => {
    assertThrows(() => decodeGslBinary("0" as never), TypeError, "not an ArrayBuffer");
    assertThrows(() => decodeGslBinary(GSL_BYTES, { wordSize: 2 as never }), RangeError, "4 or 8");
    assertThrows(() => decodeGslBinary(GSL_BYTES, { littleEndian: "no" as never }), TypeError);
  });
});

it("every GSL form survives a round trip at each storage width", () => {
  for (const degree of [0, 1, 256, 257, 65537]) {
    const perm = Perm.random(degree, { prng: seededPrng(degree) });
    assertEquals(parseGslText(formatGslText(perm)).key(), perm.key());
    for (const wordSize of [4, 8] as const) {
      for (const littleEndian of [true, false]) {
        const options = { wordSize, littleEndian };
        assertEquals(decodeGslBinary(encodeGslBinary(perm, options), options).key(), perm.key());
      }
    }
  }
});
