// The grammar of points: cycles in round brackets, and lists of numbers.

import { Fault } from "../text/fault.ts";
import { type Parser, STOP } from "./parser.ts";
import type { Token } from "../text/tokens.ts";
import type { Literal, Term } from "./terms.ts";

/** Whether a cycle opens at this token. */
export function opensCycle(parser: Parser, token: Token = parser.token): boolean {
  if (token.kind !== "(") return false;
  const { kind } = parser.peek(token);
  return kind === "number" || kind === ")";
}

/** An integer with an optional sign, or a name that stands for one. */
export function readInteger(parser: Parser): number {
  const sign = parser.accept("-") ? -1 : 1;
  const named = parser.is("word") ? parser.scope.get(parser.token.word) : undefined;
  if (named?.kind !== "number") return sign * parser.expect("number", "a number").value;
  parser.next();
  return sign * named.value;
}

/**
 * Pushes numbers for as long as they come, and returns what separates them: a comma, a space, or
 * nothing. A mixture is refused, for `1,2 3` may well be a 23 that a line end has cut.
 */
function pushNumbers(parser: Parser): string {
  let separator = "";
  while (parser.is("number")) {
    const { value, start } = parser.next();
    parser.push(value, start);
    const gap = parser.accept(",") ? "," : parser.is("number") ? " " : separator;
    if (separator !== "" && gap !== separator) {
      throw new Fault("commas and spaces are mixed; separate all points in one way", start);
    }
    separator = gap;
  }
  return separator;
}

/** Moves past the bracket that closes `open`. */
export function close(parser: Parser, open: Token, what: string, expected: string): void {
  const closer = ")]}>"["([{<".indexOf(open.kind)];
  if (parser.accept(closer)) return;
  const isEnd = parser.is("end") || (parser.is(";") && parser.peek().kind !== "number");
  if (isEnd || (what === "cycle" && parser.is("("))) {
    throw new Fault(`the ${what} is not closed`, open.start);
  }
  throw parser.unexpected(`${expected} or "${closer}"`);
}

/**
 * Cycles that stand side by side. `isCall` says that they follow SymPy's `Permutation`, and
 * `joinsLine` whether the cycle that starts a line still belongs to them.
 */
export function readCycles(
  parser: Parser,
  isCall = false,
  joinsLine = (): boolean => parser.isAttached(),
): Term {
  const { start: at, first: startsLine, quote } = parser.token;
  const start = parser.pointCount;
  let count = 0, singletons = 0, hasSpaces = false, hasCommas = false, hasLongPoint = false;
  let degree: number | undefined;
  do {
    if (count++ > 0 && parser.token.newCell && !parser.token.first) {
      const remedy = "write a comma between generators, and nothing between the cycles of one";
      throw new Fault(`a tab or a quote stands between two cycles; ${remedy}`, parser.token.start);
    }
    const open = parser.next(), first = parser.token;
    const separator = pushNumbers(parser);
    hasSpaces ||= separator === " ";
    hasCommas ||= separator === ",";
    if (separator === "" && first.kind === "number") {
      singletons++;
      hasLongPoint ||= first.end - first.start > 1;
    }
    if (isCall && parser.token.word === "size") {
      parser.next();
      parser.expect("=");
      degree = readInteger(parser);
    }
    close(parser, open, "cycle", "a point");
    parser.push(STOP, open.start);
  } while (parser.is("(") && (!parser.token.first || joinsLine()) && opensCycle(parser));

  const { format } = parser.settings;
  if (count === 1 && format === "table") return parser.literal("numbers", start, at);
  // SymPy prints spaces, and leads with the last point if that is fixed.
  const isInGroup = parser.format === "sage" && parser.depth > 0 && !quote;
  const isPrinted = format === undefined && !hasCommas &&
    (hasSpaces
      ? isInGroup || (singletons === 1 && leadsWithTop(parser, start))
      : isInGroup && startsLine && count === 1 && singletons === 1);
  if (isCall || isPrinted) parser.detect("sympy");
  const isLoose = isCall || format === "sympy" || (parser.format === "sympy" && !hasCommas);
  const kind = count === 1 ? "tuple" : isLoose ? "loose" : "cycles";
  const isRunTogether = hasLongPoint && !hasSpaces && !hasCommas && !isCall;
  const cycles = parser.literal(kind, start, at, isRunTogether);
  return degree === undefined ? cycles : parser.sized(cycles, degree);
}

function leadsWithTop({ points, pointCount }: Parser, start: number): boolean {
  return points[start + 1] === STOP &&
    points.subarray(start, pointCount).every((point) => point <= points[start]);
}

/** The rest of a list that starts with a number: `[2, 3, 1]`, `[1 .. 5]` or `[5, 4 .. 1]`. */
export function readNumbers(parser: Parser, open: Token): Literal {
  const start = parser.pointCount;
  pushNumbers(parser);
  acceptRange(parser, start, open.start);
  close(parser, open, "list", "a number");
  parser.push(STOP, open.start);
  return parser.literal("numbers", start, open.start);
}

/** If `..` follows the one or two points from `start` on, makes them a range up to its end. */
export function acceptRange(parser: Parser, start: number, at: number): boolean {
  const count = parser.pointCount - start;
  if (count > 2 || !parser.accept("..")) return false;
  const from = parser.points[start];
  const step = count === 2 ? parser.points[start + 1] - from : 1;
  parser.pointCount = start;
  pushRange(parser, from, readInteger(parser), step, at);
  return true;
}

/** Pushes `from`, `from + step` and so on up to `to`, which is included. */
export function pushRange(
  parser: Parser,
  from: number,
  to: number,
  step: number,
  at: number,
): void {
  const length = Math.max((to - from) / step + 1, 0);
  parser.checkDegree(step === 0 ? 0 : length, at);
  if (!Number.isInteger(length) || from < 0 || (to < 0 && length > 0)) {
    throw new Fault("this is not a range of points", at);
  }
  // A point and its offset take two entries, in arrays that grow by doubling.
  parser.spend(4 * length, at);
  for (let i = 0; i < length; i++) parser.push(from + i * step, at);
}
