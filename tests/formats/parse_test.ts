import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ParseError, parseGenerators, parsePerm, parseTransf, Transf } from "@schreier/core";
import { bytesOf, CAUSES, M11, SAMPLES } from "./samples.ts";

const utf8 = (text: string) => new TextEncoder().encode(text);

function encodeWide(text: string, littleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  }
  return view;
}

/** Ways to save a text that must not change what it says. */
const SAVINGS: Record<string, (text: string) => string | ArrayBufferView | ArrayBuffer> = {
  "a string with a mark": (text) => `\ufeff${text}`,
  "UTF-8 with a mark": (text) => utf8(`\ufeff${text}`).buffer,
  "UTF-16LE": (text) => encodeWide(`\ufeff${text}`, true),
  "UTF-16BE": (text) => encodeWide(`\ufeff${text}`, false),
  "UTF-16LE without a mark": (text) => encodeWide(text, true),
  "UTF-16BE without a mark": (text) => encodeWide(text, false),
  "a comment in Windows-1252": (text) =>
    Uint8Array.of(35, 0xc9, 0x85, 0x93, 32, 40, 49, 44, 50, 41, 10, ...utf8(text)),
  "CRLF": (text) => text.replace(/\r?\n/g, "\r\n"),
  "CR": (text) => text.replace(/\r?\n/g, "\r"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "blank lines": (text) => `\n\n${text.replace(/(?<!\\)\n/g, "\n \n")}`,
  "trailing spaces": (text) => text.replace(/\r?\n/g, " \t\n"),
  "no last line end": (text) => text.trimEnd(),
  "a title": (text) => `The Mathieu group M11 (order 7,920), 2 generators\n${text}`,
  "capitals": (text) => text.toUpperCase(),
  "small letters": (text) => text.toLowerCase(),
};

describe("the samples", () => {
  for (const { files, result } of SAMPLES) {
    if (result.startsWith("error")) {
      it(`${files} is refused`, () => {
        const error = assertThrows(() => parseGenerators(files.map(bytesOf)), Error);
        assertMatch(error.message, CAUSES[files[0]]);
      });
    } else if (result === "7920") {
      it(`${files} is M11, however it is saved`, () => {
        const check = (inputs, how: string) => {
          const parsed = parseGenerators(inputs);
          assertEquals(parsed.filter((perm) => !perm.isIdentity()).map(String), M11, how);
          assertEquals(parsed.degree, 11, how);
        };
        check(files.map(bytesOf), "as it is");
        const decoder = new TextDecoder(files[0].includes("utf16") ? "utf-16le" : "utf-8");
        const texts = files.map((file) => decoder.decode(bytesOf(file)));
        for (const [how, save] of Object.entries(SAVINGS)) check(texts.map(save), how);
      });
    }
  }
});

describe("bytes", () => {
  it("in Windows-1252 keep their names and no-break spaces", () => {
    const parsed = parseGenerators(Uint8Array.from("é =\xa0(1,\xa02)", (c) => c.charCodeAt(0)));
    assertEquals([parsed.names, parsed.join()], [["é"], "(1,2)"]);
  });

  it("that are no text are refused", () => {
    const refuses = (bytes: number[], cause: string) =>
      assertThrows(() => parseGenerators(Uint8Array.from(bytes)), ParseError, cause);
    refuses([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13], "binary file");
    refuses([0x50, 0x4b, 3, 4, 20, 0], "save a spreadsheet as CSV");
    refuses([0x1f, 0x8b, 8, 0], "gunzip");
    refuses([...utf8("(1,2)\n"), 0, 0, 0], "binary file");
    refuses([255, 255, 255, 255, 3, 0, 0, 0, 1, 0, 0, 0], "binary file");
  });
});

describe("several inputs", () => {
  it("share one degree, and a 0 in any sets the base of plain cycles", () => {
    const parsed = parseGenerators(["a = (1,2)", utf8("(0,4)")]);
    assertEquals(parsed.map((perm) => perm.toArray()), [[0, 2, 1, 3, 4], [4, 1, 2, 3, 0]]);
    assertEquals([parsed.base, parsed.names], [0, ["a", undefined]]);
  });

  it("must not show different bases", () => {
    assertThrows(() => parseGenerators(["[1,0]", "Group((1,2))"]), ParseError, "count from 1 here");
  });

  it("must each hold a generator", () => {
    assertThrows(() => parseGenerators(["(1,2)", "\n"]), ParseError, "no generators");
    assertThrows(() => parseGenerators([]), ParseError, "no generators");
  });

  it("give permutations that share no storage", () => {
    const [first, second] = parseGenerators("a := (1,2); Group(a, a)");
    first.swapInPlace(0, 1);
    assertEquals(second.toArray(), [1, 0]);
  });
});

describe("parsePerm", () => {
  it("reads exactly one permutation", () => {
    assertEquals(parsePerm("(1,2,3)*(1,2)").toArray(), [0, 2, 1]);
    assertEquals(parsePerm("()", { degree: 2 }).toArray(), [0, 1]);
    assertThrows(() => parsePerm("[(1,2),(3,4)]"), ParseError, "one permutation but found 2");
  });
});

describe("parseTransf", () => {
  it("reads what toString writes", () => {
    for (const images of [[], [0], [2, 2, 0]]) {
      for (const base of [0, 1] as const) {
        assertEquals(
          parseTransf(Transf.from(images).toString({ base }), { base }).toArray(),
          images,
        );
      }
    }
    assertEquals(parseTransf("2 2 1\n").toArray(), [1, 1, 0]);
  });

  it("never guesses the base", () => {
    assertThrows(() => parseTransf("[0,0,1]"), ParseError, "column 2: image 0 is outside 1 to 3");
    assertThrows(() => parseTransf("[1,3,1]", { base: 0 }), ParseError, "3 is outside 0 to 2");
  });

  it("refuses all but one list", () => {
    for (const text of ["", "(1,2)", "[1] [1]", "[[1]]"]) {
      assertThrows(() => parseTransf(text), ParseError);
    }
  });
});
