// Commands of GAP, Magma, Sage, SymPy or Mathematica, perhaps with the system's answers. A command
// has a prompt or ends in a semicolon. An answer counts only as what its command asked for.

import type { Choice } from "../language/choose_generators.ts";
import { asGenerators, asGroup } from "../language/coercions.ts";
import { readExpression } from "../language/expressions.ts";
import { opensCycle } from "../language/literals.ts";
import { type Outline, readOutline } from "../language/outline.ts";
import type { Parser } from "../language/parser.ts";
import { readPrintedGroup } from "../language/printed_groups.ts";
import { Script, type Statement } from "../language/script.ts";
import type { Value } from "../language/terms.ts";
import { givesGenerators, givesNoGroup } from "../language/unread_functions.ts";
import { Fault, quoted } from "../text/fault.ts";
import { holdsPoints } from "../text/prose.ts";
import { type Pick, PickedGenerators } from "./picked_generators.ts";
import type { Reader } from "./reader.ts";

const SYSTEMS = ["gap", "magma"] as const;
const PROMPT = /^[ \t]*(?:\w*>|sage:|In ?\[)/im;
const ASSIGNMENT = /\w+(?:<[\w, ]*>)? *:?=/y;
const GROUP =
  /(?:permutation)?group\s*[([]|permutation\sgroup\s(?:\S+\s)?(?:acting|with)|subgroup\sgenerated/iy;
const PERMUTATIONS = /[([{]|(?:permutation|cycles)[([]/iy;
/** A number, a truth value or a list. GAP prints some groups as `[2^3]4`, with no space. */
const DATA = /(?:-?\d+|true|false|fail)[ \t]*$|\[ /imy;
const MAX_LOOKS = 16;

export const session: Reader = {
  recognizes: ({ text }, opening) =>
    opening.some(({ prompt }) => prompt) || text.includes(";") ||
    ([">", "age:", "In"].some((mark) => text.includes(mark)) && PROMPT.test(text)),
  read: (parser) => new Session(parser).read(),
};

class Session {
  readonly #script: Script;
  readonly #picked: PickedGenerators;
  /** How many commands of the present line may print something. */
  #printers = 0;
  /** Where an element of a group that the text does not define was first printed. */
  #element: number | undefined;
  #lookedAhead = 0;

  constructor(readonly parser: Parser) {
    this.#script = new Script(parser);
    this.#picked = new PickedGenerators(parser);
  }

  read(): Choice {
    const { parser } = this, script = this.#script;
    while (script.hasMore()) {
      const { token: { prompt }, format } = parser;
      if (prompt) parser.format ??= SYSTEMS.find((name) => prompt.toLowerCase().startsWith(name));
      const command = script.readStatement();
      // The prompt shows the form only of a command that is read or holds cycles.
      if (command.outline && command.start.kind !== "(" && parser.format !== "sympy") {
        parser.format = format;
      }
      script.hasMore();
      const mayPrint = prompt ? script.semicolons < 2 : script.semicolons === 1 &&
        (!command.value || parser.text.startsWith(":=", parser.peek(command.start).start));
      this.#printers = (command.start.first ? 0 : this.#printers) + Number(mayPrint);
      const isAnswered = mayPrint && this.#isAtAnswer(command);
      if (command.outline) {
        // After several commands on a line, the first answer is not that of the last command.
        const { spelling, targets } = command.outline;
        this.#picked.follow(spelling, targets[0], isAnswered && this.#printers === 1);
      }
      if (!isAnswered) continue;
      if (command.value) this.#readEcho(command);
      else if (!command.outline || this.#readAnswer(command, command.outline)) this.#skip(command);
    }
    if (!parser.hasGroup) this.#picked.finish();
    if (!parser.hasGroup && parser.notes.length === 0 && this.#element !== undefined) {
      parser.assume("printed elements of a group were taken as its generators", this.#element);
    }
    return script.finish();
  }

  /** The spelling of the statement that comes next. */
  #ahead(): string {
    const { parser } = this, { token } = parser;
    const { spelling } = readOutline(parser, token);
    parser.token = token;
    // A statement is looked at a few times, unless one bracket after another seems never to close.
    this.#lookedAhead += spelling.length;
    if (this.#lookedAhead <= MAX_LOOKS * parser.text.length) return spelling;
    throw new Fault("a bracket opens outside quotes and closes inside them", token.start);
  }

  /** Whether what comes next was printed by the system. */
  #isAtAnswer({ start }: Statement): boolean {
    const { parser } = this;
    if (!this.#script.hasMore() || parser.token.prompt || parser.match(ASSIGNMENT)) return false;
    return start.prompt !== "" || (parser.token.first && !this.#ahead().endsWith(";"));
  }

  #isAtPoints(): boolean {
    const spelling = this.#ahead();
    return holdsPoints(spelling) || /[[{] ?\d+,|^[[({ ]*\( ?\d* ?\)|^Group\(\(\)/.test(spelling);
  }

  /** Reads the answer to a command that was set aside. Returns whether the rest is to be skipped. */
  #readAnswer(command: Statement, { names, calls, head, spelling }: Outline): boolean {
    const { parser } = this, script = this.#script;
    const isAssigned = command.label?.isAssignment === true;
    const isAboutRead = names.some((name) => parser.scope.get(name)?.kind === "group");
    // `G;`, `Print(gens)` and a loop that prints show their subject as it is.
    const isShown = head === undefined && !isAssigned && /^for |^[\w\s.()[\],;]*$/.test(spelling);
    const asksForGenerators = isShown || (head !== undefined && givesGenerators(head));
    const isDirect = asksForGenerators && calls.at(-1) === (head ?? calls.at(-1));
    const subject = isDirect ? names.find((name) => script.open.has(name)) ?? names[0] : undefined;
    const picks = this.#picked.picksOf(spelling, command.start.prompt);

    if (parser.match(GROUP)) {
      // Without a name, a group that comes from the one that is read is a fact about that one.
      if (isAboutRead && !isAssigned) return true;
      if (parser.match(/\w+\s\w/y) || this.#isAtPoints()) {
        const source = names.find((name) => script.open.has(name));
        if (source !== undefined && head !== undefined && !isDirect && !parser.hasGroup) {
          const result = `the result of ${quoted(head)} was taken as the group`;
          parser.assume(`${result}, and not ${quoted(source)}`, parser.token.start);
        }
        this.#accept(command, this.#readValue(), subject);
      }
    } else if (
      asksForGenerators && !isAboutRead && parser.match(PERMUTATIONS) && this.#isAtPoints()
    ) {
      if (isShown && parser.hasGroup && !script.open.has(subject!)) return true;
      if (picks.length > 0) this.#readPicks(command, picks);
      else this.#readGenerators(command, subject);
    } else if (
      isAssigned && opensCycle(parser) && (command.start.prompt || givesNoGroup(head ?? ""))
    ) {
      if (givesNoGroup(head ?? "") && names.some((name) => !parser.scope.has(name))) {
        this.#element ??= parser.token.start;
      }
      if (picks.length > 0 && head === undefined) this.#readPicks(command, picks);
      else this.#accept(command, this.#readValue(true));
    } else if (isAssigned && parser.match(DATA)) {
      script.open.withdraw(command.start.start);
    }
    // After a command that is about nothing, such as `Read("file")`, the text speaks for itself.
    return isAssigned || parser.hasGroup || names.length > 0 || calls.length > 1;
  }

  #readValues(command: Statement): Value[] {
    const values: Value[] = [];
    do values.push(this.#readValue()); while (
      this.#isAtAnswer(command) && this.parser.match(PERMUTATIONS)
    );
    return values;
  }

  #readGenerators(command: Statement, subject: string | undefined): void {
    const values = this.#readValues(command);
    if (command.label && values.length === 1) this.#accept(command, values[0]);
    this.#accept({ start: command.start }, asGroup(this.parser, values, values[0].at), subject);
  }

  /** The answer to `G.1`. Such answers stand for an open group only once they may be all. */
  #readPicks(command: Statement, picks: readonly Pick[]): void {
    const { parser } = this, at = parser.token.start;
    if (this.#printers > 1 && !parser.hasGroup) {
      const reason = "it is not clear which command printed this";
      throw new Fault(`${reason}; give each command a line of its own`, at);
    }
    const values = picks.length > 1 ? this.#readValues(command) : [this.#readValue(true)];
    if (!parser.hasGroup || command.label) values.forEach((value) => this.#accept(command, value));
    if (parser.hasGroup) return;
    const count = asGenerators(parser, values).length;
    if (this.#picked.take(picks, count, at)) this.#script.open.clear();
  }

  /** A printed value. One that `isLone` may fill several lines. */
  #readValue(isLone = false): Value {
    const { parser } = this;
    parser.used = [];
    parser.continues = () => isLone && !parser.token.prompt;
    return readPrintedGroup(parser, readExpression) ?? readExpression(parser);
  }

  /** Takes a printed value as the result of the command, or else as the value of `subject`. */
  #accept({ start, label }: Statement, value: Value, subject?: string): void {
    const script = this.#script;
    const isFree = subject !== undefined &&
      (script.open.has(subject) || !this.parser.scope.has(subject));
    script.forgive(start);
    script.record(
      value,
      label ?? (isFree ? { name: subject, isAssignment: true } : undefined),
      start,
    );
  }

  /** The answer to a definition repeats it. A group must agree; a permutation counts if it is new. */
  #readEcho(command: Statement): void {
    const { parser } = this, script = this.#script;
    const { start, value } = command;
    while (this.#isAtAnswer(command)) {
      const isGroup = parser.match(GROUP) !== null;
      if (!start.prompt && !isGroup && (value!.kind === "group" || !parser.match(PERMUTATIONS))) {
        return;
      }
      const isCut = parser.token.first && /\[ ?\.\. ?\]/.test(this.#ahead());
      if (isCut || (parser.hasGroup && !isGroup)) {
        readOutline(parser, parser.token);
      } else {
        const { value, label } = script.readStatement();
        const isEcho = value && value.kind !== "group" && !label?.name && parser.used.length === 0;
        if (isEcho) script.findings.echoes.add(value);
      }
    }
  }

  /** Moves past an answer that says nothing of the generators. */
  #skip(command: Statement): void {
    const { parser } = this;
    const first = parser.token;
    const isAboutGroup = parser.hasGroup ||
      command.outline?.names.some((name) => this.#script.open.has(name));
    // Without prompts, a line may be the user's own. So words are read as statements, and so are
    // points until a group says which the generators are.
    const isSure = () =>
      command.start.prompt ||
      (parser.is("word")
        ? parser.token === first && parser.match(/Group\(\[ |rec\(/y)
        : (isAboutGroup && parser.token === first) || !this.#isAtPoints());
    while (this.#isAtAnswer(command) && isSure()) readOutline(parser, parser.token);
  }
}
