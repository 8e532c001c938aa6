// The state of reading one text: the place in it, the points and names so far, and the limits.

import { Fault, harmless, locate } from "../text/fault.ts";
import { restOfLine } from "../text/lines.ts";
import { type InputFormat, limitError, type ParseLimits, type Settings } from "../options.ts";
import { scan, type Token } from "../text/tokens.ts";
import { extentOf, type Literal, type Operation, type Term, type Value } from "./terms.ts";

/** Ends each cycle or list among the points. */
export const STOP = -1;
/** Stands for every point that is too large to keep, and is past any degree limit. */
const HUGE = 2 ** 31 - 1;
/** What an object costs, in entries. */
const OBJECT_COST = 32;
/** What reading may spend, however small a result the limits allow. */
const MIN_ALLOWANCE = 1e6;

/** The order that a text states for its group, and where. */
export interface StatedOrder {
  readonly digits: string;
  readonly at: number;
}

export class Parser {
  token: Token;
  /** The points of all literals, as written, and the offset of each. */
  points: Int32Array = new Int32Array(16);
  offsets: Int32Array = new Int32Array(16);
  pointCount = 0;
  /** The value of each name. */
  readonly scope: Map<string, Value> = new Map();
  /** Why a name has no value, though a statement gave it one. */
  readonly unknown: Map<string, Fault> = new Map();
  /** The lists that a statement may have changed, by their offsets, and why it was not read. */
  readonly changed: Map<number, Fault> = new Map();
  /** The names that the present statement has used. */
  used: string[] = [];
  /** How many brackets are open. */
  depth = 0;
  /** Whether a line end outside brackets continues the present statement. */
  continues: () => boolean = () => false;
  /** The form that the spelling has shown. */
  format: InputFormat | undefined;
  /** The base that the text states. */
  base: 0 | 1 | undefined;
  /** Whether a statement has defined a group. */
  hasGroup = false;
  /** What has been assumed, for the user to read. */
  readonly notes: string[] = [];
  /** What the order must be, if the generators are all that they were assumed to be. */
  statedOrder: StatedOrder | undefined;
  #spent = 0;

  constructor(readonly text: string, readonly settings: Settings) {
    this.token = scan(text);
    this.format = settings.format;
  }

  /** The token after the given one, by default after the present one. */
  peek(token: Token = this.token): Token {
    return scan(this.text, token);
  }

  /** Moves on, and returns the token left behind. */
  next(): Token {
    const { token } = this;
    this.token = scan(this.text, token);
    return token;
  }

  /** Moves to the first token from an offset on. */
  seek(offset: number): void {
    this.token = this.peek({ ...this.token, end: offset, prompt: "", quote: "", angles: 0 });
  }

  /** The match of a sticky pattern at the token. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.token.start;
    return pattern.exec(this.text);
  }

  /** Moves past the rest of the line, and returns it. */
  takeLine(): string {
    const line = restOfLine(this.text, this.token.start);
    this.seek(this.token.start + line.length);
    return line;
  }

  is(kind: string): boolean {
    return this.token.kind === kind;
  }

  /** Moves past the token if it is of this kind. */
  accept(kind: string): boolean {
    if (this.token.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: string, what = `"${kind}"`): Token {
    if (this.token.kind !== kind) throw this.unexpected(what);
    return this.next();
  }

  unexpected(what: string): Fault {
    const { kind, start, end } = this.token;
    const found = kind === "end" ? "the end" : `"${harmless(this.text.slice(start, end))}"`;
    return new Fault(`expected ${what} but found ${found}`, start);
  }

  /** Whether the token may belong to what stands before it. */
  isAttached(): boolean {
    return !this.token.first || this.depth > 0 || this.continues();
  }

  /** Notes the form, unless the caller gave one. SymPy's decides the base, so it is kept. */
  detect(format: InputFormat): void {
    if (this.settings.format === undefined && this.format !== "sympy") this.format = format;
  }

  /** Notes an assumption. It counts the lines before `at`, so it is for once in a text. */
  assume(assumption: string, at: number): void {
    this.notes.push(`line ${locate(this.text, at)[0]}: ${assumption}`);
  }

  /** Notes that `count` printed generators are taken as all those of a group. */
  assumeAll(count: number, at: number, group: string, order?: StatedOrder): void {
    const taken = count === 1 ? "one printed generator was" : `${count} printed generators were`;
    const stated = order ? `, whose order is stated as ${harmless(order.digits, 60)}` : "";
    this.assume(`the ${taken} taken as all the generators of ${group}${stated}`, at);
    this.statedOrder ??= order;
  }

  /** Reads something that may hold more of its kind. */
  nested<T>(read: () => T): T {
    this.checkNesting(++this.depth, this.token.start);
    const result = read();
    this.depth--;
    return result;
  }

  checkNesting(depth: number, at: number): void {
    if (depth > this.settings.maxNesting) throw this.pastLimit("the nesting", "maxNesting", at);
  }

  pastLimit(what: string, option: keyof ParseLimits, at: number): Error {
    const [line, column] = locate(this.text, at);
    const limit = option === "maxDegree" ? "degree limit" : "limit";
    const problem = `${what} at line ${line}, column ${column} is past the ${limit}`;
    return limitError(problem, option, this.settings);
  }

  checkDegree(degree: number, at: number): void {
    if (degree > this.settings.maxDegree) throw this.pastLimit(`degree ${degree}`, "maxDegree", at);
  }

  /** Throws unless there is room for `count` permutations of `degree` points. */
  checkEntries(degree: number, count: number, at: number): void {
    const { maxEntries } = this.settings;
    if (degree * count > maxEntries || OBJECT_COST * count > Math.max(maxEntries, MIN_ALLOWANCE)) {
      throw this.pastLimit(`degree ${degree} times ${count} generators`, "maxEntries", at);
    }
  }

  /** Counts memory or work that the length of the text does not bound, before it is used. */
  spend(entries: number, at: number): void {
    this.#spent += entries;
    if (this.#spent > Math.max(this.settings.maxEntries, MIN_ALLOWANCE)) {
      throw this.pastLimit("the number of entries", "maxEntries", at);
    }
  }

  spendObjects(count: number, at: number): void {
    this.spend(count * OBJECT_COST, at);
  }

  push(point: number, at: number): void {
    if (this.pointCount === this.points.length) {
      this.points = doubled(this.points);
      this.offsets = doubled(this.offsets);
    }
    this.points[this.pointCount] = Math.min(point, HUGE);
    this.offsets[this.pointCount++] = at;
  }

  /** Point i as it was written. */
  spell(i: number): string {
    if (this.points[i] < HUGE) return String(this.points[i]);
    const { start, end } = this.peek({ ...this.token, end: this.offsets[i] });
    return harmless(this.text.slice(start, end));
  }

  /** The points from `start` to `end`, by default to the last one pushed, as a term. */
  literal(
    kind: Literal["kind"],
    start: number,
    at: number,
    isRunTogether = false,
    end: number = this.pointCount,
  ): Literal {
    this.spendObjects(1, at);
    const { points } = this;
    let top = -1, hasZero = false;
    for (let i = start; i < end; i++) {
      if (points[i] > top) top = points[i];
      if (points[i] === 0) hasZero = true;
    }
    const size = kind === "numbers" ? end - start - 1 : 0;
    if (kind === "numbers") top = -1;
    return { kind, at, start, end, top, size, hasZero, depth: 0, isRunTogether };
  }

  operation(kind: Operation["kind"], operands: readonly Term[], at: number, amount = 0): Operation {
    this.spendObjects(1, at);
    const { top, size, hasZero, depth } = extentOf(operands);
    this.checkNesting(depth + 1, at);
    const stated = kind === "sized" ? Math.max(size, amount) : size;
    return { kind, at, operands, amount, top, size: stated, hasZero, depth: depth + 1 };
  }

  /** The same permutation, with a stated degree. */
  sized(term: Term, degree: number): Term {
    this.checkDegree(degree, term.at);
    return { ...this.operation("sized", [term], term.at, degree), name: term.name };
  }
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
