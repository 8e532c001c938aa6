// From bytes as people save them to text.

import { bytesOf } from "../../common/bytes.ts";
import { ParseError } from "../../common/errors.ts";
import { limitError, type Settings } from "../options.ts";

/** Text, or its bytes in UTF-8, UTF-16 or Windows-1252. */
export type TextInput = string | ArrayBufferView | ArrayBuffer;

// No text holds these. Tab, line ends, form feed, Ctrl-Z and the escape of colours are left out.
// deno-lint-ignore no-control-regex
const BINARY = /[\0-\x06\x0e-\x19\x1c-\x1f]/;

/** The text of an input. Throws if it is too long, or is the bytes of something else. */
export function decodeText(input: TextInput, settings: Settings): string {
  const data = typeof input === "string" ? input : bytesOf(input, "parse", "a string or bytes");
  if (data.length > settings.maxInputSize) {
    throw limitError("the input is past the size limit", "maxInputSize", settings);
  }
  if (typeof data === "string") return data;
  const text = decodeBytes(data);
  if (!BINARY.test(text)) return text;
  const hint = text.startsWith("PK")
    ? "; save a spreadsheet as CSV"
    : data[0] === 0x1f && data[1] === 0x8b
    ? "; unpack it with gunzip"
    : text.startsWith("GROUP", 1)
    ? `; it is a saved group, which ${data[0] === 0x89 ? "loadGroup reads" : "was re-encoded"}`
    : "";
  throw new ParseError(`this is a binary file, not text${hint}`, 1, 1);
}

function decodeBytes(bytes: Uint8Array): string {
  const mark = bytes[0] << 8 | bytes[1];
  // Without a mark, UTF-16 shows in the zero high bytes of its digits and brackets.
  const zeros = [0, 0];
  const sample = Math.min(bytes.length, 4096);
  for (let i = 0; i < sample; i++) if (bytes[i] === 0) zeros[i & 1]++;
  const isWide = (high: 0 | 1) => bytes.length % 2 === 0 && zeros[high] > sample / 4;
  if (mark === 0xfffe || (mark !== 0xfeff && isWide(1))) return decode("utf-16le", bytes);
  if (mark === 0xfeff || isWide(0)) return decode("utf-16be", bytes);
  const text = decode("utf-8", bytes);
  return text.includes("\ufffd") ? decodeMixed(bytes) : text;
}

function decode(encoding: string, bytes: Uint8Array): string {
  return new TextDecoder(encoding).decode(bytes);
}

/** Each line as UTF-8 if it is that, and otherwise as Windows-1252: files get edited in both. */
function decodeMixed(bytes: Uint8Array): string {
  const modern = new TextDecoder(), legacy = new TextDecoder("windows-1252");
  let text = "";
  for (let start = 0, end; start < bytes.length; start = end) {
    end = bytes.indexOf(10, start) + 1 || bytes.length;
    const line = modern.decode(bytes.subarray(start, end));
    text += line.includes("\ufffd") ? legacy.decode(bytes.subarray(start, end)) : line;
  }
  return text;
}
