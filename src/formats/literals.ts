// The grammar of points: cycles in round brackets, and lists of numbers.

import { Fault } from "./fault.ts";
import { type Reader, STOP } from "./reader.ts";
import type { Token } from "./tokens.ts";
import type { Literal, Term } from "./values.ts";
import { sized } from "./meanings.ts";

/** Whether a cycle opens at this token. */
export function opensCycle(reader: Reader, token: Token = reader.token): boolean {
  if (token.kind !== "(") return false;
  const { kind } = reader.peek(token);
  return kind === "number" || kind === ")";
}

/** An integer with an optional sign, or a name that stands for one. */
export function readInteger(reader: Reader): number {
  const sign = reader.accept("-") ? -1 : 1;
  const named = reader.is("word") ? reader.scope.get(reader.token.word) : undefined;
  if (named?.kind !== "number") return sign * reader.expect("number", "a number").value;
  reader.next();
  return sign * named.value;
}

/**
 * Pushes numbers for as long as they come, and returns what separates them: a comma, a space, or
 * nothing. A mixture is refused, for `1,2 3` may well be a 23 that a line end has cut.
 */
function pushNumbers(reader: Reader): string {
  let separator = "";
  while (reader.is("number")) {
    const { value, start } = reader.next();
    reader.push(value, start);
    const gap = reader.accept(",") ? "," : reader.is("number") ? " " : separator;
    if (separator !== "" && gap !== separator) {
      throw new Fault("commas and spaces are mixed; separate all points in one way", start);
    }
    separator = gap;
  }
  return separator;
}

/** Moves past the bracket that closes `open`. */
export function close(reader: Reader, open: Token, what: string, expected: string): void {
  const closer = ")]}>"["([{<".indexOf(open.kind)];
  if (reader.accept(closer)) return;
  const isEnd = reader.is("end") || (reader.is(";") && reader.peek().kind !== "number");
  if (isEnd || (what === "cycle" && reader.is("("))) {
    throw new Fault(`the ${what} is not closed`, open.start);
  }
  throw reader.unexpected(`${expected} or "${closer}"`);
}

/**
 * Cycles that stand side by side. `isCall` says that they follow SymPy's `Permutation`, and
 * `joinsLine` whether the cycle that starts a line still belongs to them.
 */
export function readCycles(
  reader: Reader,
  isCall = false,
  joinsLine = (): boolean => reader.isAttached(),
): Term {
  const { start: at, first: startsLine, quote } = reader.token;
  const start = reader.pointCount;
  let count = 0, singletons = 0, hasSpaces = false, hasCommas = false, hasLongPoint = false;
  let degree: number | undefined;
  do {
    if (count++ > 0 && reader.token.newCell && !reader.token.first) {
      const remedy = "write a comma between generators, and nothing between the cycles of one";
      throw new Fault(`a tab or a quote stands between two cycles; ${remedy}`, reader.token.start);
    }
    const open = reader.next(), first = reader.token;
    const separator = pushNumbers(reader);
    hasSpaces ||= separator === " ";
    hasCommas ||= separator === ",";
    if (separator === "" && first.kind === "number") {
      singletons++;
      hasLongPoint ||= first.end - first.start > 1;
    }
    if (isCall && reader.token.word === "size") {
      reader.next();
      reader.expect("=");
      degree = readInteger(reader);
    }
    close(reader, open, "cycle", "a point");
    reader.push(STOP, open.start);
  } while (reader.is("(") && (!reader.token.first || joinsLine()) && opensCycle(reader));

  const { format } = reader.settings;
  if (count === 1 && format === "table") return reader.literal("numbers", start, at);
  // SymPy prints spaces, and leads with the last point if that is fixed.
  const isInGroup = reader.format === "sage" && reader.depth > 0 && !quote;
  const isPrinted = format === undefined && !hasCommas &&
    (hasSpaces
      ? isInGroup || (singletons === 1 && leadsWithTop(reader, start))
      : isInGroup && startsLine && count === 1 && singletons === 1);
  if (isCall || isPrinted) reader.detect("sympy");
  const isLoose = isCall || format === "sympy" || (reader.format === "sympy" && !hasCommas);
  const kind = count === 1 ? "tuple" : isLoose ? "loose" : "cycles";
  const isRunTogether = hasLongPoint && !hasSpaces && !hasCommas && !isCall;
  const cycles = reader.literal(kind, start, at, isRunTogether);
  return degree === undefined ? cycles : sized(reader, cycles, degree);
}

function leadsWithTop({ points, pointCount }: Reader, start: number): boolean {
  return points[start + 1] === STOP &&
    points.subarray(start, pointCount).every((point) => point <= points[start]);
}

/** The rest of a list that starts with a number: `[2, 3, 1]`, `[1 .. 5]` or `[5, 4 .. 1]`. */
export function readNumbers(reader: Reader, open: Token): Literal {
  const start = reader.pointCount;
  pushNumbers(reader);
  const count = reader.pointCount - start;
  if (count <= 2 && reader.accept("..")) {
    const from = reader.points[start];
    const step = count === 2 ? reader.points[start + 1] - from : 1;
    reader.pointCount = start;
    pushRange(reader, from, readInteger(reader), step, open.start);
  }
  close(reader, open, "list", "a number");
  reader.push(STOP, open.start);
  return reader.literal("numbers", start, open.start);
}

/** Pushes `from`, `from + step` and so on up to `to`, which is included. */
export function pushRange(
  reader: Reader,
  from: number,
  to: number,
  step: number,
  at: number,
): void {
  const length = Math.max((to - from) / step + 1, 0);
  reader.checkDegree(step === 0 ? 0 : length, at);
  if (!Number.isInteger(length) || from < 0 || (to < 0 && length > 0)) {
    throw new Fault("this is not a range of points", at);
  }
  // A point and its offset take two entries, in arrays that grow by doubling.
  reader.spend(4 * length, at);
  for (let i = 0; i < length; i++) reader.push(from + i * step, at);
}
