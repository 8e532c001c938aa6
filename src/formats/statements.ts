// Reads a text statement by statement: a definition, a group, a generator, or something to skip.

import { isMaker } from "./constructors.ts";
import { readExpression } from "./expressions.ts";
import { Fault } from "./fault.ts";
import { readPrintedGroup } from "./headings.ts";
import { type Label, namesInAngles, readLabel, skipStatement } from "./prose.ts";
import type { Reader } from "./reader.ts";
import { isGroupedNumber, looksLikeImages, readMeatAxe, readRow } from "./rows.ts";
import type { Token } from "./tokens.ts";
import { isScalar, type Value } from "./values.ts";

/** What the statements of a text hold. */
export interface Findings {
  /** The groups, lists and permutations, in order. */
  readonly values: Value[];
  /** Those that a system printed in answer to a definition. */
  readonly echoes: Set<Value>;
  /** The names that went into a list. */
  readonly listed: Set<string>;
  /** The degree that a line such as `degree = 11` states. */
  degree?: number;
  /** A doubt that matters only if no group says which permutations are the generators. */
  doubt?: Fault;
}

/** Commands that leave their arguments as they are. */
const QUESTION =
  /^(size|order|length|len|print|display|view|is|nr|sign|cycle|largest|moved|orbit)/i;

/** Reads the whole text. */
export function readStatements(reader: Reader): Findings {
  return new Statements(reader).read();
}

class Statements {
  readonly #reader: Reader;
  readonly #findings: Findings = { values: [], echoes: new Set(), listed: new Set() };
  /** What the last statement at a prompt was. Lines without a prompt are the answer to it. */
  #command: "none" | "definition" | "question" = "none";
  /** Whether a lone number may come next: a count at the top, or the answer to a command. */
  #mayBeNumber = true;
  #hasDefinition = false;
  #hasStars = false;
  /** Where `<a, b>` stands before a and b are defined. */
  #early: Token | undefined;

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  read(): Findings {
    const reader = this.#reader;
    while (!reader.is("end")) {
      if (isSeparator(reader.token)) reader.next();
      else this.#readStatement();
    }
    if (this.#early) {
      reader.token = this.#early;
      this.#record(readExpression(reader), undefined, false);
    }
    return this.#findings;
  }

  #readStatement(): void {
    const reader = this.#reader;
    const { token: start, format, pointCount } = reader;
    const isAnswer = this.#command !== "none" && !start.prompt;
    reader.used = [];
    reader.continues = never;
    if (start.prompt && format === undefined) reader.format = formatOfPrompt(start.prompt);
    if (this.#readWithHeader()) return;
    this.#skipBullet();
    const label = readLabel(reader);
    const first = reader.token;
    if (isAnswer && this.#command === "question" && this.#hasDefinition) {
      if (!label?.isAssignment && !/group$/i.test(first.word)) {
        skipStatement(reader, start, 0);
        return;
      }
    }
    try {
      const value = this.#readValue(label);
      const isQuestion = !label?.name && value !== undefined && value.kind !== "group" &&
        reader.pointCount === pointCount && (reader.used.length > 0 || isScalar(value)) &&
        (value.kind !== "list" || start.prompt !== "");
      if (reader.token.word === "in" && reader.hasGroup && !reader.token.first) {
        this.#skip(reader.token, undefined, reader.unexpected("the end of the line"));
        return;
      }
      this.#checkEnd(value);
      if (value && !isQuestion) this.#record(value, label, isAnswer && this.#hasDefinition);
      if (start.prompt) this.#command = isQuestion ? "question" : "definition";
      if (start.prompt && reader.is(";") && reader.peek().kind === ";") this.#command = "none";
      this.#mayBeNumber = start.prompt !== "" || (isQuestion && value.kind !== "number");
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      reader.depth = 0;
      reader.format = format;
      this.#skip(start, label, fault, first);
    }
  }

  /** Reads a MeatAxe file or a printed group, if one starts here. */
  #readWithHeader(): boolean {
    const reader = this.#reader;
    const { format } = reader.settings;
    const { kind, first } = reader.token;
    const mayBeMeatAxe = (format ?? "meataxe") === "meataxe" && reader.format !== "table";
    const terms = mayBeMeatAxe && first && (kind === "word" || kind === "number")
      ? readMeatAxe(reader)
      : undefined;
    const group = !terms && kind === "word" ? readPrintedGroup(reader) : undefined;
    for (const value of group ? [group] : terms ?? []) this.#record(value, undefined, false);
    return terms !== undefined || group !== undefined;
  }

  /** Moves past the mark of an item in a list: a dash, a star, or "1." and the like. */
  #skipBullet(): void {
    const reader = this.#reader;
    const { kind, first } = reader.token;
    if (!first || kind === "(" || kind === "word") return;
    let item = reader.peek();
    if (kind === "number" && ".)".includes(item.kind) && !item.first) {
      item = reader.peek(item);
    } else if (kind === "*" && (this.#hasStars || this.#findings.values.length === 0)) {
      // After a generator without one, a star would be a product.
      this.#hasStars = true;
    } else if (kind !== "-" && kind !== "•") {
      return;
    }
    if (item.kind !== "number" && !item.first) reader.token = item;
  }

  #readValue(label: Label | undefined): Value | undefined {
    const reader = this.#reader;
    const { token } = reader;
    if (label?.isAssignment) {
      let isEnded: boolean | undefined;
      reader.continues = () => isEnded ??= endsInSemicolon(reader);
    }
    const [names, after] = namesInAngles(reader, token) ?? [];
    if (after && !this.#early && !names!.every((name) => reader.scope.has(name))) {
      this.#early = token;
      reader.token = after;
      return undefined;
    }
    if (token.kind !== "number") return readExpression(reader);
    if (label ? looksLikeImages(reader, token) : opensRow(reader, token)) {
      const row = readRow(reader);
      if (reader.format === undefined) reader.format = "table";
      return row;
    }
    if (!label && !this.#mayBeNumber) {
      throw new Fault(
        "a number stands alone; write the images of a generator in one row",
        token.start,
      );
    }
    return readExpression(reader);
  }

  #checkEnd(value: Value | undefined): void {
    const reader = this.#reader;
    const { token } = reader;
    if (token.first) return;
    const isInNumber = value?.kind === "number" && token.kind === "," &&
      reader.peek().kind === "number";
    if (isSeparator(token) && !isInNumber) return;
    if (token.kind === "." && reader.peek().first) return void reader.next();
    if (token.kind === "word" && reader.peek().kind === "=") return;
    if (token.kind === "[" && value?.kind === "numbers") return;
    throw reader.unexpected("a comma or the end of the line");
  }

  #record(value: Value, label: Label | undefined, isEcho: boolean): void {
    const reader = this.#reader, findings = this.#findings;
    const { name, generatorNames } = label ?? {};
    if (generatorNames && value.kind === "group") {
      const items = value.items.map((item, i) => ({ ...item, name: generatorNames[i] }));
      for (const item of items) if (item.name) reader.scope.set(item.name, item);
      value = { ...value, items };
    }
    if (name !== undefined) {
      if (reader.scope.has(name) && label!.isAssignment && !isScalar(value)) {
        findings.doubt ??= new Fault(
          "this name is defined twice, and no group says which",
          value.at,
        );
      }
      reader.scope.set(name, value = { ...value, name });
    }
    if (value.kind === "number" && /^degree$/i.test(name ?? "")) findings.degree = value.value;
    if (value.kind === "number" && value.value === 0 && /^base$/i.test(name ?? "")) reader.base = 0;
    if (isScalar(value)) return;
    if (value.kind === "list") { for (const used of reader.used) findings.listed.add(used); }
    if (isEcho && name === undefined) findings.echoes.add(value);
    findings.values.push(value);
    reader.hasGroup ||= value.kind === "group";
    this.#hasDefinition ||= reader.hasGroup || name !== undefined;
  }

  /** Moves past a statement that was not understood, or throws if it may bear on the generators. */
  #skip(start: Token, label: Label | undefined, fault: Fault, first: Token = start): void {
    const reader = this.#reader, findings = this.#findings;
    const second = reader.peek(first);
    const isCall = isMaker(first.word) && second.start === first.end && "([<".includes(second.kind);
    const isNumbers = first.kind === "number" && !label &&
      (second.first || opensRow(reader, first));
    const isBracket = "([{".includes(first.kind) ||
      (first.kind === "<" && !second.first && reader.peek(second).kind !== "word");
    // Python's `a *= b`.
    const isUpdate = reader.scope.has(first.word) && !label && reader.peek(second).kind === "=";
    if (isCall || isNumbers || isUpdate) throw fault;
    if (first.kind === ".." && findings.values.length > 0) {
      throw new Fault("the dots leave generators out; write them all", first.start);
    }
    const { generator, names, numberCount } = skipStatement(reader, start, fault.offset);
    const above = findings.values.at(-1);
    if (
      reader.format === "table" && above?.kind === "numbers" &&
      numberCount >= Math.max(above.size - 1, 2)
    ) {
      throw new Fault("this row has a cell that is not a point", start.start);
    }
    // The fault is more exact if the reader got as far as the generator.
    if (generator) {
      const isProse = fault.offset <= first.start &&
        !(second.kind === "(" && second.start === first.end);
      throw isProse && !isBracket ? generator : fault;
    }
    const values = names.map((name) => reader.scope.get(name)!);
    const isTitle = findings.values.length === 0 && !label && second.word.length > 2 &&
      first.kind !== "{";
    if (isBracket && !isTitle && !label && !reader.hasGroup) throw fault;
    if (!QUESTION.test(first.word) || reader.scope.has(first.word)) {
      // `Add(gens, c)` changes a list.
      if (!reader.hasGroup && values.some(({ kind }) => kind === "list" || kind === "numbers")) {
        throw fault;
      }
      if ((isBracket && !isTitle) || !values.every(isScalar)) findings.doubt ??= fault;
    }
    if (label?.isAssignment && label.name !== undefined) {
      const old = reader.scope.get(label.name);
      if (old?.kind === "group") throw fault;
      if (old && !isScalar(old)) findings.doubt ??= fault;
      reader.scope.delete(label.name);
    }
    if (/^(from|import)$/.test(start.word) && second.word === "sympy") reader.detect("sympy");
    if (start.prompt) this.#command = "question";
    this.#mayBeNumber = true;
  }
}

const never = (): boolean => false;

function isSeparator({ kind, word }: Token): boolean {
  return kind === "," || kind === ";" || kind === "|" || word === "and" || word === "where";
}

/** Whether a second number follows the one at `token` in its row, perhaps after a bad cell. */
function opensRow(reader: Reader, token: Token): boolean {
  if (isGroupedNumber(reader, token)) return false;
  let next = reader.peek(token);
  if (next.kind === "number") return !next.first;
  while (!next.first && ",;|".includes(next.kind)) next = reader.peek(next);
  return !next.first && (next.newCell || ",;|".includes(reader.peek(token).kind));
}

/** Whether a semicolon comes before the next statement does. */
function endsInSemicolon(reader: Reader): boolean {
  for (let { token } = reader; token.kind !== "end"; token = reader.peek(token)) {
    if (token.kind === ";") return true;
    if (token.kind === "=" || token.kind === ":" || (token.kind === "word" && token.first)) break;
  }
  return false;
}

function formatOfPrompt(prompt: string): "gap" | "magma" | undefined {
  return /^gap/i.test(prompt) ? "gap" : /^magma/i.test(prompt) ? "magma" : undefined;
}
