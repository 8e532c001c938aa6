// The text files of the MeatAxe, as in the ATLAS: images under a header that says how many follow.

import { asGroup } from "../language/coercions.ts";
import { type Parser, STOP } from "../language/parser.ts";
import { numbersAt, opensRow } from "../language/rows.ts";
import type { Literal } from "../language/terms.ts";
import { Fault } from "../text/fault.ts";
import { checkProse, holdsPoints } from "../text/prose.ts";
import type { Token } from "../text/tokens.ts";
import type { Reader } from "./reader.ts";

const MATRIX = "this is a MeatAxe matrix, not a permutation";

export const meataxe: Reader = {
  recognizes(parser, opening) {
    const { format } = parser.settings;
    return format ? format === "meataxe" : opening.some((token) => headerAt(parser, token));
  },
  read(parser) {
    const terms: Literal[] = [];
    let promise: string | undefined;
    while (!parser.is("end")) {
      const { token } = parser, header = token.first && headerAt(parser, token);
      if (header) {
        promise = readImages(parser, header, terms);
      } else if (
        promise && parser.is("number") && (parser.peek().first || opensRow(parser, token))
      ) {
        throw new Fault(`${promise} and more follow`, token.start);
      } else if (promise) {
        checkProse(parser.takeLine(), token.start);
      } else {
        const line = parser.takeLine();
        if (holdsPoints(line) || /^[\d\s]+$/.test(line)) break;
      }
    }
    if (!promise) throw new Fault('expected a MeatAxe header, such as "12 1 5 1"', 0);
    parser.detect("meataxe");
    return { group: asGroup(parser, terms, 0) };
  },
};

interface Header {
  readonly degree: number;
  readonly count: number;
  readonly after: Token;
}

/** The header of permutations at a token, if one stands there. Throws at that of a matrix. */
function headerAt(parser: Parser, token: Token): Header | undefined {
  if (token.kind === "word") {
    const second = parser.peek(token), sign = parser.peek(second);
    const words = `${token.word} ${second.word}`.toLowerCase();
    const isField = sign.kind === "=";
    if (words === "integer matrix" || (isField && /^matrix (field|rows|cols)$/.test(words))) {
      throw new Fault(MATRIX, token.start);
    }
    const degree = parser.peek(sign);
    const isHeader = isField && /^permutation deg(ree)?$/.test(words) && degree.kind === "number";
    return isHeader ? { degree: degree.value, count: 1, after: parser.peek(degree) } : undefined;
  }
  const fields = numbersAt(parser, token, 5);
  if (token.value > 12 || fields.length < 3 || fields.length > 4) return undefined;
  const after = parser.peek(fields[fields.length - 1]);
  if (!after.first || parser.peek(token).kind !== "number") return undefined;
  const [mode, field, ...rest] = fields.map(({ value }) => value);
  if (mode === 12) {
    if (rest.length === 2) return { degree: rest[0], count: rest[1], after };
    // In columns of width 6, a degree from 100000 on touches the 1 before it.
    const touching = /^1(\d{6,})$/.exec(String(field));
    return touching ? { degree: Number(touching[1]), count: rest[0], after } : undefined;
  }
  // A row of four images looks much like the header of a matrix; what follows tells them apart.
  const following = numbersAt(parser, after, 5).length;
  const isImages = new Set([mode, field, ...rest]).size === 4 && Math.max(field, ...rest) <= 4;
  const isMatrix = following === 1 ||
    (following > 0 && !isImages && (following !== 4 || field > 4));
  if (fields.length === 4 && mode >= 1 && mode <= 6 && field >= 2 && isMatrix) {
    throw new Fault(MATRIX, token.start);
  }
}

/** Appends the permutations under the header at the token, and returns what it promised. */
function readImages(parser: Parser, { degree, count, after }: Header, terms: Literal[]): string {
  const at = parser.token.start;
  parser.token = after;
  parser.checkDegree(degree, at);
  parser.checkEntries(degree, count, at);
  const promise = `the header promises ${degree * count} images`;
  for (let done = 0; done < count; done++) {
    const start = parser.pointCount, first = parser.token.start;
    for (let i = 0; i < degree; i++) {
      if (parser.is("end") || parser.is("word")) {
        throw new Fault(`${promise} and ${done * degree + i} follow`, at);
      }
      const image = parser.expect("number", "an image");
      parser.push(image.value, image.start);
    }
    parser.push(STOP, first);
    terms.push(parser.literal("numbers", start, first));
  }
  return promise;
}
