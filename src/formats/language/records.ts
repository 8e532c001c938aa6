// Objects of JSON and Python, and records of GAP: `{"degree": 5, "generators": […]}`,
// `rec(generators := […])`, or generators under their names.

import { Fault } from "../text/fault.ts";
import { close } from "./literals.ts";
import { asGenerators, asGroup, asTerm } from "./coercions.ts";
import type { Parser } from "./parser.ts";
import { nesting, type Token } from "../text/tokens.ts";
import { extentOf, type Value } from "./terms.ts";

/** The first token of each field's value, by key. */
export type Fields = Map<string, Token>;

const OPENING_QUOTE = /\s*"/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g;

/** The string of JSON that opens just before a token, if tokens would not spell it, and its end. */
function jsonStringAt({ text }: Parser, { from }: Token): [string, end: number] | undefined {
  OPENING_QUOTE.lastIndex = from;
  if (!OPENING_QUOTE.test(text)) return undefined;
  const start = OPENING_QUOTE.lastIndex;
  let end = start;
  while (text[end] !== '"' && text[end] >= " ") end += text[end] === "\\" ? 2 : 1;
  const written = text.slice(start, end);
  const isJson = text[end] === '"' && !written.replace(ESCAPE, "").includes("\\");
  return isJson && /[\\']/.test(written) ? [JSON.parse(`"${written}"`), end + 1] : undefined;
}

/** Whether a string opens just before the token. One of escapes alone holds no token. */
function opensString(parser: Parser, token: Token): boolean {
  return token.quote !== "" || jsonStringAt(parser, token) !== undefined;
}

/** The text of a quoted string or a word at `token`, and the token after it. */
export function textAt(parser: Parser, token: Token): [string, Token] {
  const [decoded, end = 0] = jsonStringAt(parser, token) ?? [];
  if (decoded !== undefined) return [decoded, parser.peek({ ...token, end, quote: "" })];
  let last = token, next = parser.peek(token);
  while (token.quote && next.quote && !next.newCell) [last, next] = [next, parser.peek(next)];
  return [parser.text.slice(token.start, last.end), next];
}

/** Whether an object opens at the token, and not a list of Mathematica's. */
export function opensRecord(parser: Parser): boolean {
  if (parser.token.word === "rec") return parser.peek().kind === "(";
  if (!parser.is("{")) return false;
  const key = parser.peek();
  // Within a string, the search for the end of a key would run to the end of that string.
  if (parser.token.quote && !key.newCell) return false;
  return (key.kind === "word" || opensString(parser, key)) && textAt(parser, key)[1].kind === ":";
}

/** Moves past the object that opens at the token, and returns its fields. */
export function readFields(parser: Parser): Fields {
  const open = parser.next();
  const fields: Fields = new Map();
  while (!parser.is("}") && !parser.is(")") && !parser.is("end")) {
    const [key, colon] = textAt(parser, parser.token);
    if (fields.has(key)) throw new Fault("this key stands twice", parser.token.start);
    parser.token = colon;
    parser.expect(open.kind === "{" ? ":" : "=");
    parser.spendObjects(2, colon.start);
    fields.set(key, parser.token);
    for (let depth = 0; !parser.is("end"); parser.next()) {
      depth += nesting(parser.token);
      parser.checkNesting(parser.depth + depth, parser.token.start);
      if (depth < 0 || (depth === 0 && parser.is(",") && !parser.token.quote)) break;
    }
    if (!parser.accept(",")) break;
  }
  close(parser, open, "object", "a comma");
  return fields;
}

/** An object as a group, or as one permutation if it has `images` or `cycles`. */
export function readRecord(parser: Parser, readExpression: (parser: Parser) => Value): Value {
  const at = parser.token.start;
  const isGap = parser.accept("word");
  const fields = readFields(parser);
  const end = parser.token;
  const field = (key: RegExp) => [...fields].find(([name]) => key.test(name))?.[1];
  const valueAt = (token: Token): Value => {
    parser.token = token;
    const value = readExpression(parser);
    if (!",})".includes(parser.token.kind)) throw parser.unexpected("a comma or a bracket");
    parser.token = end;
    return value;
  };
  parser.detect(isGap ? "gap" : "json");
  const base = field(/^base$/i), degree = field(/^degree$/i), name = field(/^name$/i);
  if (base?.kind === "number" && base.value <= 1) parser.base = base.value as 0 | 1;
  const single = field(/^(images|cycles)$/i);
  let list = field(/^(generators|gens|permutations|perms)$/i);
  if (single && !list) {
    return { ...asTerm(parser, valueAt(single)), name: name && textAt(parser, name)[0] };
  }
  const lists = new Map<string, Token>();
  let names: string[] | undefined;
  for (const [key, token] of fields) {
    const words = wordsAt(parser, token);
    if (words && /names|labels/i.test(key) && !/point|vert|orbit/i.test(key)) names = words;
    // In a record of GAP, a list of numbers is no permutation.
    const isPoints = isGap && parser.peek(token).kind === "number" && token.kind === "[";
    if (!words && !isPoints && "([{".includes(token.kind)) lists.set(key, token);
  }
  const isNested = (token?: Token) =>
    token && parser.peek(token).kind !== "number" ? token : undefined;
  const group = field(/^group$/i);
  if (isGap && group?.word === "Group") list ??= group;
  // A lone field is the generators, whatever its key.
  list ??= isNested(lists.size === 1 ? [...lists.values()][0] : field(/^(moves|actions)$/i));
  if (!list && lists.size === 0) throw new Fault("no generators found in this object", at);
  let terms = list
    ? asGenerators(parser, [valueAt(list)])
    : [...lists].map(([name, token]) => ({ ...asTerm(parser, valueAt(token)), name }));
  const { top, size } = extentOf(terms);
  if (list && names?.length === terms.length) {
    terms = terms.map((term, i) => ({ ...term, name: names[i] }));
  } else if (list && names && names.length < Math.max(top, size)) {
    // A longer list may name the points.
    throw new Fault(`there are ${names.length} names for ${terms.length} generators`, at);
  }
  return asGroup(parser, terms, at, degree?.kind === "number" ? degree.value : undefined);
}

/** The strings of the list at `token`, if it is a list of names and not of cycles or numbers. */
function wordsAt(parser: Parser, token: Token): string[] | undefined {
  const words: string[] = [];
  while (token.kind === (words.length === 0 ? "[" : ",")) {
    const item = parser.peek(token);
    if (token.quote || !opensString(parser, item)) break;
    const [word, next] = textAt(parser, item);
    if (/[([]/.test(word) && !/^[a-z]/.test(word) && words.length === 0) return undefined;
    words.push(word);
    token = next;
  }
  return words.some((word) => /\D/.test(word)) ? words : undefined;
}
