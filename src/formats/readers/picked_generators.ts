// Generators that a session prints one at a time, as `G.1` and `G.2`. Nothing shows that they are
// all, so what else it says of the group, its order and its number of generators, is held against them.

import type { Parser, StatedOrder } from "../language/parser.ts";
import { givesGenerators, isPrinter } from "../language/unread_functions.ts";
import { Fault, quoted } from "../text/fault.ts";

/** What the answers have said of one group. */
interface Facts {
  name: string;
  order?: StatedOrder;
  /** How many generators it has. */
  count?: number;
  /** The positions, from 0, of those that were printed. */
  readonly printed: Set<number>;
}

/** What an expression stands for: a group, or the list of its generators. */
interface Subject {
  readonly facts: Facts;
  readonly isList: boolean;
}

/** A generator that a command asks for. Without an index, it is a slice of them. */
export interface Pick {
  readonly facts: Facts;
  readonly index?: number;
}

/** A longer command is not looked into, which bounds the time of the patterns below. */
const MAX_SPELLING = 200;
const PICK =
  /(?<![\w.])((?:[\w.]|\((?:[\w,]|\([\w,]*\))*\))+?)(?:[.[](\d+)\]?(?![\w.:])|\{|\[[\d-]*:)/g;
/** All of an expression that ends in an index, whatever comes before. */
const ONLY_PICK = /^(?!\[)(.*?)[.[]+(-?\d+)\]*$/;
const COUNTER = /^(ngens|numberofgenerators)$/i;
const MEASURE = /^(size|(group)?order|cardinality|len|length)$/i;
// GAP breaks a long number with a backslash.
const DESCRIPTION = /<[\w\s\\]*>/y;
const REMEDY = "print them all, as with GeneratorsOfGroup(G) in GAP, and paste only that";

/** The function and the argument of `f(x)`, `f[x]`, `x.f()` or `x.f`. */
function callIn(expression: string): [call: string, argument: string] | undefined {
  const method = /^(.+)\.([a-z]\w*)(?:\(\))?$/i.exec(expression);
  if (method) return [method[2], method[1]];
  const call = /^(\w+)(?:\((.*)\)|\[([a-z][^\]]*)\])$/i.exec(expression);
  return call ? [call[1], call[2] ?? call[3]] : undefined;
}

/** What a command works out, without blanks, its target, `Print` and the `"\n"` of that. */
function expressionOf(spelling: string): string {
  if (spelling.length > MAX_SPELLING) return "";
  const bare = spelling.replace(/^print |^\w+ ?=/, "").replace(/[\s;]/g, "");
  const [call = "", argument = ""] = callIn(bare) ?? [];
  return isPrinter(call) ? argument.replace(/,n$/, "") : bare;
}

export class PickedGenerators {
  readonly #subjects = new Map<string, Subject>();
  /** The group whose generators were printed, and where the first of them stands. */
  #taken: { facts: Facts; at: number } | undefined;
  #objection: Fault | undefined;

  constructor(readonly parser: Parser) {}

  /** Follows a command that is not worked out. The parser is at its answer if `isAnswered`. */
  follow(spelling: string, target: string | undefined, isAnswered: boolean): void {
    const { parser } = this, expression = expressionOf(spelling), at = parser.token.start;
    // A call such as Random(G) gives something new each time.
    if (target !== undefined && callIn(expression)) this.#subjects.delete(expression);
    const subject = this.#subjectOf(expression);
    if (target !== undefined) {
      if (!subject.isList && !/^\w+$/.test(subject.facts.name)) subject.facts.name = target;
      this.#subjects.set(target, subject);
    }
    if (!isAnswered) return;
    this.#subjects.set("last", subject);
    const description = parser.is("<") && parser.match(DESCRIPTION)?.[0].replace(/\\\s+/g, "");
    if (description) {
      const digits = /\ssize\s+(\d+)/.exec(description)?.[1];
      const count = /\swith\s+(\d+)\s+generator/.exec(description)?.[1];
      if (digits) subject.facts.order = { digits, at };
      if (count) subject.facts.count = Number(count);
    }
    const [call = "", argument = ""] = callIn(expression) ?? [];
    if (!parser.is("number") || !(MEASURE.test(call) || COUNTER.test(call))) return;
    const { facts, isList } = this.#subjectOf(argument), { end, value } = parser.token;
    if (isList || COUNTER.test(call)) facts.count = value;
    else facts.order = { digits: parser.text.slice(at, end).replace(/\D/g, ""), at };
  }

  /** The generators that a command asks for. Sage and SymPy count them from 0. */
  picksOf(spelling: string, prompt: string): Pick[] {
    const expression = expressionOf(spelling), origin = /^(sage:|>>>)/.test(prompt) ? 0 : 1;
    if (this.#subjectOf(expression).isList) return [];
    const all = [...expression.matchAll(PICK)];
    const only = all.length < 2 &&
      ONLY_PICK.exec(expression || spelling.slice(-20).replace(/[ ;)]+$/, ""));
    return (only ? [only] : all).map(([, subject, index]) => ({
      facts: this.#subjectOf(subject).facts,
      index: index === undefined ? undefined : Number(index) - origin,
    }));
  }

  /** Notes that `count` generators were printed at an offset. Returns whether they may be all. */
  take(picks: readonly Pick[], count: number, at: number): boolean {
    const { facts } = this.#taken ??= { facts: picks[0].facts, at }, { printed } = facts;
    const other = picks.find((pick) => pick.facts !== facts)?.facts;
    if (other) {
      const reason = `generators of both ${quoted(facts.name)} and ${quoted(other.name)} are`;
      this.#objection ??= new Fault(`${reason} printed; keep those of one group`, at);
    } else if (picks[0].index === undefined) {
      for (let i = 0; i < count; i++) printed.add(i);
    } else if (count !== picks.length) {
      const reason = `${picks.length} generators are asked for, but this reads as ${count}`;
      this.#objection ??= new Fault(`${reason}; ${REMEDY}`, at);
    } else {
      for (const { index } of picks) printed.add(index!);
    }
    return printed.size >= (facts.count ?? 2);
  }

  /** Takes the printed generators as all. Throws if the text shows that they are not. */
  finish(): void {
    if (this.#objection) throw this.#objection;
    if (!this.#taken) return;
    const { facts: { name, order, count = 0, printed }, at } = this.#taken, { size } = printed;
    // One alone may be pasted as an element, whatever its position.
    const least = [...size > 1 ? printed : []].reduce((most, i) => Math.max(most, i + 1), count);
    if (least > size) {
      const has = `${quoted(name)} has ${least > count ? "at least " : ""}${least} generators`;
      throw new Fault(`${has}, but the text prints only ${size}; ${REMEDY}`, at);
    }
    this.parser.assumeAll(size, at, quoted(name)!, order);
  }

  #subjectOf(expression: string): Subject {
    const [call = "", argument = ""] = callIn(expression) ?? [];
    // The other lists that generate a group have other lengths than that of `G.1`, `G.2` and so on.
    if (/^(gens|(group)?generators(of\w+)?)$/i.test(call)) {
      return { facts: this.#subjectOf(argument).facts, isList: true };
    }
    const subject = this.#subjects.get(expression) ??
      { facts: { name: expression, printed: new Set() }, isList: givesGenerators(call) };
    if (expression !== "") this.#subjects.set(expression, subject);
    return subject;
  }
}
