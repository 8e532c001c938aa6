// Images without brackets: the rows of a table, and the text files of the MeatAxe.

import { Fault } from "./fault.ts";
import { type Reader, STOP } from "./reader.ts";
import { isDelimiter, type Token } from "./tokens.ts";
import type { Literal } from "./values.ts";

/** Up to `most` numbers that follow one another on a line, from `token` on. */
function numbersAt(reader: Reader, token: Token, most: number): Token[] {
  const numbers: Token[] = [];
  while (token.kind === "number" && numbers.length < most && (!token.first || !numbers.length)) {
    numbers.push(token);
    token = reader.peek(token);
    if (isDelimiter(token) && !token.first) token = reader.peek(token);
  }
  return numbers;
}

const GROUPED = /\d{1,3}(?:[, \xa0\u2009\u202f]\d{3}){1,99}(?!\d|[,;| \t]+\d)/y;

/** Whether one number such as 1,140,000 starts at `token`. Images would include a short number. */
function isGroupedNumber({ text }: Reader, token: Token): boolean {
  GROUPED.lastIndex = token.start;
  return GROUPED.test(text);
}

/** Whether the numbers from `token` on could be images, and not a date or a count in a title. */
export function looksLikeImages(reader: Reader, token: Token): boolean {
  const numbers = numbersAt(reader, token, 4);
  if (numbers.length < 2 || isGroupedNumber(reader, token)) return false;
  return numbers.length === 4 || numbers.filter(({ value }) => value <= numbers.length).length > 1;
}

/** Whether the next few numbers go up by one, as in "the points 1, 2, 3", and so move nothing. */
export function countsUp(reader: Reader, token: Token): boolean {
  return numbersAt(reader, token, 4).every(({ value }, i) => value === token.value + i);
}

/** Whether a second number follows the one at `token` in its row, perhaps after a bad cell. */
export function opensRow(reader: Reader, token: Token): boolean {
  if (isGroupedNumber(reader, token)) return false;
  let next = reader.peek(token);
  if (next.kind === "number") return !next.first;
  while (!next.first && isDelimiter(next)) next = reader.peek(next);
  return !next.first && (next.newCell || isDelimiter(reader.peek(token)));
}

/** One row of images. It has one kind of separator; any other semicolon ends it. */
export function readRow(reader: Reader): Literal {
  const start = reader.pointCount, at = reader.token.start;
  let separator = "";
  for (;;) {
    const number = reader.next();
    reader.push(number.value, number.start);
    const { token } = reader;
    if (token.first) break;
    const gap = token.kind === "number" ? " " : token.kind;
    if (gap !== " " && !isDelimiter(token)) throw reader.unexpected("a number");
    if (gap === ";" && separator !== "" && separator !== gap) break;
    if (gap !== " ") reader.next();
    const isCellEmpty = isDelimiter(reader.token);
    while (isDelimiter(reader.token) && !reader.token.first) reader.next();
    if (reader.token.first) break;
    if (!reader.is("number")) throw reader.unexpected("a number");
    if (isCellEmpty) throw new Fault("an image is missing from this row", token.end);
    if (separator !== "" && separator !== gap) {
      throw new Fault("separators are mixed; separate all images in one way", number.end);
    }
    separator = gap;
  }
  reader.push(STOP, at);
  return reader.literal("numbers", start, at);
}

const MATRIX = "this is a MeatAxe matrix, not a permutation";

/** The degree and the count in a MeatAxe header, which it moves past; undefined if there is none. */
function readHeader(reader: Reader): [degree: number, count: number] | undefined {
  const { token } = reader;
  if (token.kind === "word") {
    const second = reader.peek();
    const words = `${token.word} ${second.word}`.toLowerCase();
    const isField = reader.peek(second).kind === "=";
    if (words === "integer matrix" || (isField && /^matrix (field|rows|cols)$/.test(words))) {
      throw new Fault(MATRIX, token.start);
    }
    if (!isField || !/^permutation deg(ree)?$/.test(words)) return undefined;
    reader.token = reader.peek(reader.peek(second));
    return [reader.expect("number", "the degree").value, 1];
  }
  if (token.value > 12) return undefined;
  const fields = numbersAt(reader, token, 5);
  if (fields.length < 3 || fields.length > 4) return undefined;
  const after = reader.peek(fields[fields.length - 1]);
  if (!after.first || reader.peek().kind !== "number") return undefined;
  const [mode, field, ...rest] = fields.map(({ value }) => value);
  if (mode === 12) {
    // In columns of width 6, a degree from 100000 on touches the 1 before it.
    const touching = /^1(\d{6,})$/.exec(String(field));
    if (rest.length === 1 && !touching) return undefined;
    reader.token = after;
    return rest.length === 2 ? [rest[0], rest[1]] : [Number(touching![1]), rest[0]];
  }
  // A row of four images looks much like the header of a matrix; what follows tells them apart.
  const following = numbersAt(reader, after, 5).length;
  const isImages = new Set([mode, field, ...rest]).size === 4 && Math.max(field, ...rest) <= 4;
  const isMatrix = following === 1 ||
    (following > 0 && !isImages && (following !== 4 || field > 4));
  if (fields.length === 4 && mode >= 1 && mode <= 6 && field >= 2 && isMatrix) {
    throw new Fault(MATRIX, token.start);
  }
}

/** The permutations under a MeatAxe header, or undefined if none stands here. */
export function readMeatAxe(reader: Reader): Literal[] | undefined {
  const at = reader.token.start;
  const header = readHeader(reader);
  if (!header) return undefined;
  const [degree, count] = header;
  reader.detect("meataxe");
  reader.hasHeader = true;
  reader.checkDegree(degree, at);
  if (degree * count > reader.settings.maxEntries) {
    throw reader.pastLimit(`degree ${degree} times ${count} generators`, "maxEntries", at);
  }
  const promise = `the header promises ${degree * count} images`;
  const terms: Literal[] = [];
  while (terms.length < count) {
    const start = reader.pointCount, first = reader.token.start;
    for (let i = 0; i < degree; i++) {
      if (reader.is("end") || reader.is("word")) {
        throw new Fault(`${promise} and ${terms.length * degree + i} follow`, at);
      }
      const image = reader.expect("number", "an image");
      reader.push(image.value, image.start);
    }
    reader.push(STOP, first);
    terms.push(reader.literal("numbers", start, first));
  }
  const { token } = reader;
  if (reader.is("number") && !(token.first && readHeader(reader))) {
    throw new Fault(`${promise} and more follow`, token.start);
  }
  reader.token = token;
  return terms;
}
