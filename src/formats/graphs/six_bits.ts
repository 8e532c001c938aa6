// graph6, sparse6 and digraph6. After its mark, a line is a string of bits, six to a character from
// "?" up, that starts with the number of vertices.

import { Fault, harmless } from "../text/fault.ts";
import type { Line } from "../text/lines.ts";
import {
  checkVertexCount,
  type GraphFormat,
  type GraphSettings,
  type ParsedGraph,
} from "./graph.ts";

const ZERO = 63;
/** A file of no graphs has a header and no line end, so joined files may have several in a row. */
const HEADER = /^(?:>>(?:graph|sparse|digraph)6<<)+/;

/** Whether a line is a header with no graph after it. */
export function isBareHeader(text: string): boolean {
  return HEADER.exec(text)?.[0] === text;
}

/** Whether a line opens as one of the three forms does, and has no blank. */
export function isSixBits(text: string): boolean {
  return HEADER.test(text) || /^(?:[:&;][?-~]\S*|[?-~]+)$/.test(text);
}

/** The bits of a vertex in sparse6. */
const widthOf = (degree: number) => degree < 2 ? 0 : 32 - Math.clz32(degree - 1);

/** The graph on a line. Throws a `Fault`. */
export function readSixBits({ text, at }: Line, settings: GraphSettings): ParsedGraph {
  let start = HEADER.exec(text)?.[0].length ?? 0;
  if (text[start] === ";") {
    throw new Fault("incremental sparse6 is not read; convert it with copyg -s", at + start);
  }
  const format = text[start] === ":" ? "sparse6" : text[start] === "&" ? "digraph6" : "graph6";
  if ((settings.format ?? format) !== format) {
    throw new Fault(`expected ${settings.format}, but this line opens as ${format}`, at + start);
  }
  if (format !== "graph6") start++;
  const stray = text.slice(start).search(/[^?-~]/);
  if (stray >= 0) {
    const character = harmless(text[start + stray]);
    throw new Fault(`"${character}" is no character of ${format}`, at + start + stray);
  }
  let position = 6 * start;
  const end = 6 * text.length;
  const take = (count: number) => {
    let value = 0;
    for (; count > 0; count--, position++) {
      value = 2 * value + (text.charCodeAt(position / 6) - ZERO >> 5 - position % 6 & 1);
    }
    return value;
  };
  const marks = text.startsWith("~~", start) ? 2 : text[start] === "~" ? 1 : 0;
  position += 6 * marks;
  const degree = take([6, 18, 36][marks]);
  if (position > end) throw new Fault(`the number of vertices is cut short`, at + start);
  const pairs: [number, number][] = [], isDirected = format === "digraph6";
  if (format === "sparse6") {
    checkVertexCount(degree, settings);
    // Each step may advance the current vertex, and then jumps ahead or names a neighbour.
    const width = widthOf(degree), joinedTo = new Map<number, number>();
    for (let vertex = 0; position + width < end;) {
      vertex += take(1);
      const other = take(width);
      if (vertex >= degree) break;
      if (other > vertex) vertex = other;
      else if (joinedTo.get(other) === vertex) {
        throw new Fault(
          `edge ${other} ${vertex} stands twice`,
          at + Math.floor((position - 1) / 6),
        );
      } else {
        joinedTo.set(other, vertex);
        pairs.push([other, vertex]);
      }
    }
    if (end - position >= 6) throw new Fault("text follows the last edge", at + text.length - 1);
  } else {
    const wanted = Math.ceil(matrixBits(degree, isDirected) / 6), found = (end - position) / 6;
    if (found !== wanted) {
      const reason =
        `${format} on ${degree} vertices has ${wanted} characters of edges, not ${found}`;
      throw new Fault(reason, at);
    }
    checkVertexCount(degree, settings);
    for (let i = 0; i < degree; i++) {
      for (let j = 0; j < (isDirected ? degree : i); j++) {
        if (take(1)) pairs.push(isDirected ? [i, j] : [j, i]);
      }
    }
  }
  return { format, degree, base: 0, isDirected, pairs };
}

function matrixBits(degree: number, isDirected: boolean): number {
  return isDirected ? degree * degree : degree * (degree - 1) / 2;
}

/** The line for a graph. An edge has its lesser vertex first, and only graph6 can hold no loop. */
export function writeSixBits(
  format: GraphFormat,
  degree: number,
  pairs: readonly (readonly [number, number])[],
): string {
  const digits: number[] = [];
  let length = 0;
  const put = (value: number, count: number) => {
    for (; count > 0; count--, length++) {
      if (length % 6 === 0) digits.push(0);
      digits[digits.length - 1] |= Math.floor(value / 2 ** (count - 1)) % 2 << 5 - length % 6;
    }
  };
  const marks = degree < 63 ? 0 : degree < 63 << 12 ? 1 : 2;
  put(2 ** (6 * marks) - 1, 6 * marks);
  put(degree, [6, 18, 36][marks]);
  if (format === "sparse6") {
    const width = widthOf(degree);
    let vertex = 0;
    for (const [other, next] of [...pairs].sort((a, b) => a[1] - b[1] || a[0] - b[0])) {
      if (next > vertex + 1) put(2 ** width + next, width + 1);
      put(next === vertex + 1 ? 2 ** width + other : other, width + 1);
      vertex = next;
    }
    // Ones fill the last character, unless they would read as a loop on the last vertex.
    const spare = 6 * digits.length - length;
    if (spare > width && degree === 2 ** width && vertex === degree - 2) put(0, 1);
    put(63, 6 * digits.length - length);
  } else {
    const isDirected = format === "digraph6", start = length;
    while (6 * digits.length < start + matrixBits(degree, isDirected)) digits.push(0);
    for (const [a, b] of pairs) {
      const bit = start + (isDirected ? a * degree + b : b * (b - 1) / 2 + a);
      digits[Math.floor(bit / 6)] |= 32 >> bit % 6;
    }
  }
  const mark = format === "sparse6" ? ":" : format === "digraph6" ? "&" : "";
  return mark + new TextDecoder().decode(Uint8Array.from(digits, (digit) => digit + ZERO));
}
