// Reads a text statement by statement: a definition, a group, a generator, or something to skip.

import { readExpression } from "./expressions.ts";
import { Fault } from "./fault.ts";
import { readPrintedGroup } from "./headings.ts";
import { type Label, namesInAngles, readLabel } from "./labels.ts";
import { opensCycle } from "./literals.ts";
import type { Reader } from "./reader.ts";
import { looksLikeImages, opensRow, readMeatAxe, readRow } from "./rows.ts";
import type { Findings } from "./selection.ts";
import { skipIfHarmless, skipStatement, type Statement } from "./skipping.ts";
import { isDelimiter, type Token } from "./tokens.ts";
import { isScalar, type Value } from "./values.ts";

/** A command such as `Orbit(G, 1)` or `G.base`. */
const ABOUT_A_NAME = /[(,[] *[a-z]\w* *[,)\]]|[a-z]\.[a-z]/i;
/** A command whose answer generates the group that it is about. */
const FOR_GENERATORS = /gen|elements|perm|print|display|\.\d|\[\d+\]/i;

/** Reads the whole text. */
export function readStatements(reader: Reader): Findings {
  return new Statements(reader).read();
}

class Statements {
  readonly #reader: Reader;
  readonly #findings: Findings = { values: [], echoes: new Set(), listed: new Set() };
  /** What the last statement at a prompt was. Lines without a prompt are the answer to it. */
  #command: "none" | "definition" | "question" = "none";
  /** The last statement at a prompt, if it was not understood, and whether it derives from a name. */
  #unread: { label?: Label; isDerived: boolean } | undefined;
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
    // If its names never get a value, it was part of a title.
    if (
      this.#early && namesInAngles(reader, this.#early)![0].some((name) => reader.scope.has(name))
    ) {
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
    let label = readLabel(reader, this.#findings.values.length + 1);
    const first = reader.token;
    // After `a := Random(S);`, the answer is the value of a.
    if (isAnswer && opensCycle(reader) && this.#findings.values.at(-1)?.kind !== "list") {
      label ??= this.#unread?.label;
    }
    if (isAnswer && this.#command === "question" && !label?.isAssignment && this.#isAside(first)) {
      return void skipStatement(reader, start, 0);
    }
    if (start.prompt) this.#unread = undefined;
    try {
      const value = this.#readValue(label);
      // `a*b;` and `gap> gens;` ask about what is already defined.
      const isQuestion = !label?.name && value !== undefined && value.kind !== "group" &&
        reader.pointCount === pointCount && (reader.used.length > 0 || isScalar(value)) &&
        (value.kind !== "list" || start.prompt !== "");
      if (reader.token.word === "in" && (reader.hasGroup || start.prompt) && !reader.token.first) {
        // A test of membership.
        const { token } = reader;
        return this.#skip({ start: token, first: token }, reader.unexpected("the end of the line"));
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
      this.#skip({ start, label, first }, fault);
    }
  }

  /** Whether the answer to a question, which opens with `first`, says nothing of the generators. */
  #isAside(first: Token): boolean {
    const { label, isDerived = false } = this.#unread ?? {};
    if (!/group$/i.test(first.word)) return this.#hasDefinition || isDerived;
    // A second group that gets a name may be the one that is meant.
    return isDerived && !label && this.#findings.values.length > 0;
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

  /** Moves past the mark of an item in a list: a dash, a star, "1.", "a)" or a numbered cell. */
  #skipBullet(): void {
    const reader = this.#reader;
    const { kind, first } = reader.token;
    if (!first || kind === "(") return;
    let item = reader.peek();
    const isNumber = kind === "number";
    if (isNumber ? ".)".includes(item.kind) : kind === "word" && item.kind === ")") {
      if (item.first) return;
      item = reader.peek(item);
    } else if (isNumber && (item.newCell || isDelimiter(item))) {
      if (isDelimiter(item)) item = reader.peek(item);
      if (item.kind !== "(") return;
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
      // A bad first cell would pass for the name of a shorter row.
      const above = this.#findings.values.at(-1);
      if (above?.kind === "numbers" && above.size !== row.size && !above.name !== !label?.name) {
        throw new Fault(
          "this row and the one above differ in length, and only one has a name",
          token.start,
        );
      }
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
    if (token.kind === "≤" && value?.kind === "group") return void reader.next();
    throw reader.unexpected("a comma or the end of the line");
  }

  #record(value: Value, label: Label | undefined, isEcho: boolean): void {
    const reader = this.#reader, findings = this.#findings;
    const generatorNames = label?.generatorNames;
    // After the group, only an assignment can set a permutation apart from its generators.
    const name = reader.hasGroup && !label?.isAssignment ? undefined : label?.name;
    if (generatorNames && value.kind === "group") {
      reader.spendObjects(value.items.length, value.at);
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
    if (value.kind === "list") reader.used.forEach((used) => findings.listed.add(used));
    if (isEcho && name === undefined) findings.echoes.add(value);
    findings.values.push(value);
    reader.hasGroup ||= value.kind === "group";
    this.#hasDefinition ||= reader.hasGroup || name !== undefined;
  }

  #skip(statement: Statement, fault: Fault): void {
    skipIfHarmless(this.#reader, this.#findings, statement, fault);
    if (statement.start.prompt) {
      const { text, token } = this.#reader;
      const [line] = text.slice(statement.first.start, token.start).split(/[\n\r]/, 1);
      const isDerived = ABOUT_A_NAME.test(line) && !FOR_GENERATORS.test(line);
      this.#unread = { label: statement.label, isDerived };
      this.#command = "question";
    }
    this.#mayBeNumber = true;
  }
}

const never = (): boolean => false;

function isSeparator(token: Token): boolean {
  return isDelimiter(token) || token.word === "and" || token.word === "where";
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
