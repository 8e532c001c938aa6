// Reads the generators of a semigroup of transformations or of partial permutations. The text must
// fit this grammar, in which commas and semicolons may stand between statements:
//
//   statement = [name "="] (value | row of images | maker "(" values ")") | question
//   maker     = "Semigroup" | "Monoid" | "InverseSemigroup" | "InverseMonoid"
//   value     = ("Transformation" | "PartialPerm") "(" list ["," list] ")"
//             | "IdentityTransformation" | list | "[" values "]" | name
//   list      = "[" numbers [".." number] "]"
//
// The generators are those of the one maker, or without one all the values. A question, such as
// `Size(S);`, calls only functions that are known to make no semigroup. GAP's answers are skipped.

import { PPerm } from "../perm/pperm.ts";
import { Transf } from "../perm/transf.ts";
import { acceptRange } from "./language/literals.ts";
import { readOutline } from "./language/outline.ts";
import { Parser, STOP } from "./language/parser.ts";
import { readRow } from "./language/rows.ts";
import type { Literal } from "./language/terms.ts";
import { makesNoGroup } from "./language/unread_functions.ts";
import { partialPermOf, transfOf } from "./maps.ts";
import type { Settings } from "./options.ts";
import { gapFault } from "./text/cells.ts";
import { Fault, publicError, quoted } from "./text/fault.ts";
import { restOfLine } from "./text/lines.ts";
import type { Token } from "./text/tokens.ts";

type PointMap = Transf | PPerm;

/** Maps, whose degrees may differ. */
export interface ParsedTransformations {
  readonly generators: PointMap[];
  /** Whether the text calls them the generators of a monoid. */
  readonly isMonoid: boolean;
}

const EXAMPLE = "a transformation such as Transformation([2,1,1]) or [2,1,1]";
/** The fence of Markdown, or the line that tells a spreadsheet the separator. */
const OPENING = /^\ufeff?(?:```[a-z]+|"?sep=."?)(?=[\n\r])/;
const MAKER = /^(Inverse)?(Semigroup|Monoid)$/;
const MEASURED = /Size\(\s*(?:Inverse)?(?:Semigroup|Monoid)\b/y;
const MAP = /^(?:(transformation)|partialperm(?:nc)?)$/i;
/** What semigroups are asked beside the questions for groups, and what a session starts with. */
const QUESTION =
  /^(Greens\w+|[DHJLR]Class\w*|Idempotents|Multiplicative\w+|\w+Of(Transformation|PartialPerm)|LoadPackage|LogTo)$/;
/** How GAP shows a semigroup or a large map. */
const DESCRIPTION = /<(?=[a-z\s]{0,80}(?:transformation|partial\s+perm))[^<>]*>/y;

/** The maps in a text. Images need not show their base, so it is 1 unless it is given. */
export function readTransformations(text: string, settings: Settings): ParsedTransformations {
  try {
    return new TransformationReader(new Parser(text, settings)).read();
  } catch (thrown) {
    throw publicError(thrown, text);
  }
}

class TransformationReader {
  readonly #parser: Parser;
  readonly #base: number;
  readonly #names = new Map<string, PointMap[]>();
  readonly #values: PointMap[][] = [];
  /** The semigroup, once a maker has been called, and its name. */
  #made: ParsedTransformations & { name: string } | undefined;
  /** Where a name was first used. */
  #use: number | undefined;
  /** Where the last command that was found to be no question ends. */
  #noQuestionBefore = 0;
  /** The first bare list. GAP drops the last fixed points, but a shorter row is a mistake. */
  #model: Literal | undefined;

  constructor(parser: Parser) {
    this.#parser = parser;
    this.#base = parser.settings.base ?? 1;
  }

  read(): ParsedTransformations {
    const parser = this.#parser;
    const opening = OPENING.exec(parser.text);
    if (opening) parser.seek(opening[0].length);
    while (!parser.is("end")) {
      if (parser.accept(",") || parser.accept(";")) continue;
      if (!(this.#made && this.#skipDescription()) && !this.#skipQuestion()) this.#statement();
    }
    if (!this.#made && this.#use !== undefined) {
      throw new Fault("it is not clear which are the generators; add Semigroup(…)", this.#use);
    }
    const found = this.#made ?? { generators: this.#values.flat(), isMonoid: false };
    if (found.generators.length > 0) return found;
    throw new Fault(`no generators found; give ${EXAMPLE}`, 0);
  }

  #statement(): void {
    const parser = this.#parser, first = parser.token;
    const name = parser.is("word") && parser.peek().kind === "=" ? parser.next().word : "";
    if (name) parser.next();
    const isMeasured = parser.match(MEASURED) !== null;
    if (isMeasured) parser.next(), parser.next();
    const { word, start } = parser.token, maker = MAKER.exec(word);
    if (maker) {
      if (this.#made) throw new Fault("this is a second semigroup; keep one of them", start);
      parser.next();
      const given = this.#items("(", ")");
      const inverses = maker[1] ? given.map((map) => inverseOf(map, start)) : [];
      this.#made = { generators: given.concat(inverses), isMonoid: maker[2] === "Monoid", name };
      if (isMeasured && parser.expect(")") && parser.accept(";")) this.#skipAnswer(first, false);
      return;
    }
    const value = parser.is("number") ? [this.#bare(readRow(parser))] : this.#value();
    this.#values.push(value);
    if (name) this.#names.set(name, value);
    if (!parser.accept(";") || !parser.token.first || this.#skipDescription()) return;
    // GAP shows a partial permutation by its chains and cycles, which look like images.
    const isEcho = value[0] instanceof PPerm && (parser.is("[") || parser.is("(")) &&
      !/PartialPerm|Transformation/i.test(restOfLine(parser.text, parser.token.start));
    if (isEcho && this.#isAtAnswer(first)) readOutline(parser, parser.token);
  }

  #skipDescription(): boolean {
    const parser = this.#parser, description = parser.match(DESCRIPTION);
    if (description) parser.seek(parser.token.start + description[0].length);
    return description !== null;
  }

  /** Moves past a question and its answer, if one stands at the token. */
  #skipQuestion(): boolean {
    const parser = this.#parser, start = parser.token;
    const isAssigned = parser.peek().kind === "=";
    const { word } = isAssigned ? parser.peek(parser.peek()) : start;
    // Until the semigroup is made, a map or a list of them may be among its generators.
    const isValue = !word || MAP.test(word) || word === "IdentityTransformation";
    if (start.start < this.#noQuestionBefore || (isValue && !this.#made)) return false;
    const { spelling, calls, names, isClosed } = readOutline(parser, start);
    const isKnown = (call: string) =>
      !MAKER.test(call) && (makesNoGroup(call) || QUESTION.test(call) || MAP.test(call));
    const isAboutMade = this.#made !== undefined && names.includes(this.#made.name);
    const isQuestion = isClosed && (start.prompt !== "" || spelling.endsWith(";")) &&
      calls.every(isKnown) && !/[A-Z]\w* \(/.test(spelling.slice(0, 200)) &&
      (calls.length > 0 || (this.#made !== undefined && !(isAssigned && isAboutMade)));
    if (!isQuestion || (isAssigned && isValue)) {
      this.#noQuestionBefore = parser.token.start;
      parser.token = start;
      return false;
    }
    if (isAssigned) this.#names.delete(start.word);
    if (isAssigned || /[[(] ?\d/.test(spelling)) this.#use ??= start.start;
    this.#skipAnswer(start, /^(Print|View|Display|\w+ ?;)/.test(spelling));
    return true;
  }

  /** Moves past GAP's answer to a command. One that `mayShow` the semigroup prints it again. */
  #skipAnswer(start: Token, mayShow: boolean): void {
    const parser = this.#parser;
    while (this.#isAtAnswer(start)) {
      // Without prompts, a line may be the user's own.
      const isOwn = this.#made
        ? MAKER.test(parser.token.word) && !mayShow
        : !/^(true|false)$/.test(parser.token.word);
      if (isOwn && !start.prompt) break;
      readOutline(parser, parser.token);
    }
  }

  /** Whether GAP printed what comes next, after the command that starts at a token. */
  #isAtAnswer(command: Token): boolean {
    const parser = this.#parser, { token } = parser;
    if (parser.is("end") || parser.is(";") || token.prompt) return false;
    if (command.prompt) return true;
    if (!token.first || parser.peek().kind === "=") return false;
    const { spelling } = readOutline(parser, token);
    parser.token = token;
    return !spelling.endsWith(";");
  }

  #items(open: string, close: string): PointMap[] {
    const parser = this.#parser, values: PointMap[][] = [];
    parser.expect(open);
    while (!parser.accept(close)) {
      values.push(parser.nested(() => this.#value()));
      if (!parser.is(close)) parser.expect(",", `"," or "${close}"`);
    }
    return values.flat();
  }

  #value(): PointMap[] {
    const parser = this.#parser, { word, start } = parser.token;
    if (parser.is("[")) {
      return parser.peek().kind === "number" ? [this.#bare(this.#list())] : this.#items("[", "]");
    }
    if (parser.match(DESCRIPTION)) {
      throw new Fault("this is only a description; show the generators with GAP's Print", start);
    }
    if (word === "IdentityTransformation") return parser.next(), [Transf.identity(0)];
    const call = MAP.exec(word);
    if (call && parser.peek().kind === "(") {
      parser.next(), parser.next();
      const lists = [this.#list()];
      if (parser.accept(",")) lists.push(this.#list());
      parser.expect(")");
      return [(call[1] ? transfOf : partialPermOf)(parser, lists, this.#base)];
    }
    const named = this.#names.get(word);
    if (!named) {
      throw word
        ? new Fault(`${quoted(word)} is not ${EXAMPLE}`, start)
        : parser.unexpected(EXAMPLE);
    }
    this.#use ??= start;
    parser.spendObjects(named.length, parser.next().start);
    return named;
  }

  #list(): Literal {
    const parser = this.#parser, first = parser.pointCount, { start } = parser.expect("[");
    while (!parser.is("]")) {
      const number = parser.expect("number", 'an image or "]"');
      parser.push(number.value, number.start);
      if (acceptRange(parser, first, start)) break;
      parser.accept(",");
    }
    parser.expect("]");
    parser.push(STOP, start);
    return parser.literal("numbers", first, start);
  }

  #bare(list: Literal): Transf {
    const parser = this.#parser, { text } = parser, model = this.#model ??= list;
    const [short, long] = list.size < model.size ? [list, model] : [model, list];
    if (short.size < long.size) {
      throw gapFault(text, short, long.size, long.at) ??
        new Fault(`there are ${list.size} images here, but ${model.size} before`, list.at);
    }
    const top = parser.points.subarray(list.start, list.end).reduce((a, b) => Math.max(a, b));
    const degree = top + 1 - this.#base, gap = degree > list.size && gapFault(text, list, degree);
    if (gap) throw gap;
    return transfOf(parser, [list], this.#base);
  }
}

function inverseOf(map: PointMap, at: number): PPerm {
  if (map instanceof PPerm) return map.inverse();
  throw new Fault("an inverse semigroup is read only of partial permutations", at);
}
