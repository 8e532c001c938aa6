// The tokeniser of every dialect. A token holds all the state needed to find the next, so looking
// ahead and going back are free of side effects. Prompts, comments and quotes count as blanks.

import { Fault } from "./fault.ts";

/** A number, a word or a sign, with what came before it. */
export interface Token {
  /** `"number"`, `"word"`, `"end"`, or the sign in ASCII. Both `:=` and `=` are `"="`. */
  kind: string;
  /** Where the blanks before it start. */
  from: number;
  start: number;
  end: number;
  /** The value of a number, rounded from 2^53 on. */
  value: number;
  /** The spelling of a word. */
  word: string;
  /** Whether it is the first on its line. */
  first: boolean;
  /** Whether a tab or a quote, which end the cell of a table, stands just before it. */
  newCell: boolean;
  /** The prompt of its line, or `""`. */
  prompt: string;
  /** The quote that encloses it, or `""`. */
  quote: string;
  /** How many angle brackets are open, which tells a closing one from a prompt. */
  angles: number;
}

const PROMPT = /(?:gap|brk(?:_\d+)?|magma|julia)>|sage:|>>>|In ?\[\d*\] ?:=?|>/iy;
const LATER_PROMPT = /\.{3,4}:?(?=\s)/y;
const CONTINUATION = /\\[ \t]*(?:\r\n?|\n)(?:> )?/y;
// Colours of a terminal, and characters that show nothing or only mark text up.
// deno-lint-ignore no-control-regex
const BLANK = /\x1b\[[\d;]*m|[\s$`\x1a\xad\u200b-\u200f\u2060]/y;
// Layout in TeX, an escaped quote, and the backslash of `\sigma`, `\{` or Magma's `\[`.
const TEX = /\\(?:[,;! "\\]|(?:left|right|q?quad)\b|(?![lr]angle)(?=[a-z[{}]))|&(?==)|(?<=\d)~/y;
const OUTPUT_MARK = /Out ?\[\d+\](?:\/\/\w+)? ?[=:]/y;
// A spreadsheet's #N/A or #REF! is a bad cell, and must not hide the rest of its row.
const LINE_COMMENT =
  /(?:#(?!N\/[AV]\b|[A-Z/0]{3,8}[!?])|\/\/|%(?=[ %\p{L}]))[^\n\r\x85\u2028\u2029]*/uy;
// Python's `f(*gens)` opens no comment.
const SPREAD = /(?<=\w)\(\*\w+\)/y;
const LINE_END = /[\n\r\x85\u2028\u2029]/;
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const LONG_SIGN = /:=|\*\*|\.\.+|\\[lr]angle|[^]/uy;
const DECIMAL = /\d+(?:\.\d+)?e[+-]\d+|\d+\.0+(?!\d)/iy;
// deno-fmt-ignore
const SIGNS: Readonly<Record<string, string>> = {
  ":=": "=", "≔": "=", "**": "^", "−": "-", "–": "-",  "…": "..", "...": "..",
  "\u27e8": "<", "\u2329": "<", "\u3008": "<", "‹": "<", "\\langle": "<",
  "\u27e9": ">", "\u232a": ">", "\u3009": ">", "›": ">", "\\rangle": ">",
};

/** Where a match of a sticky pattern at `position` ends, or 0 if there is none. */
function past(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** The value of an ASCII or a full-width digit, or -1. */
function digitOf(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return code >= 0xff10 && code <= 0xff19 ? code - 0xff10 : -1;
}

/** The token after `previous`, or the first of the text. */
export function scan(text: string, previous?: Token): Token {
  const token: Token = {
    kind: "end",
    from: previous?.end ?? 0,
    start: previous?.end ?? 0,
    end: 0,
    value: 0,
    word: "",
    first: previous === undefined,
    newCell: false,
    prompt: previous?.prompt ?? "",
    quote: previous?.quote ?? "",
    angles: previous?.angles ?? 0,
  };
  skipBlanks(text, token, token.prompt !== "");
  const { start } = token;
  const code = text.charCodeAt(start);
  if (start >= text.length) {
    token.end = start;
    token.first = true;
    token.quote = "";
  } else if (digitOf(code) >= 0) {
    scanNumber(text, token);
  } else if (code === 40 || code === 41 || code === 44 || code === 91 || code === 93) {
    token.kind = text[start];
    token.end = start + 1;
  } else if (past(WORD, text, start)) {
    scanWord(text, token);
  } else {
    scanSign(text, token);
  }
  return token;
}

/** Moves the start of the token past all that is blank, noting what that was. */
function skipBlanks(text: string, token: Token, afterPrompt: boolean): void {
  let i = token.start;
  while (i < text.length) {
    const code = text.charCodeAt(i);
    // The usual cases first: a digit, a comma, or a bracket that opens no comment.
    if ((code >= 48 && code <= 57) || code === 44 || code === 41) break;
    if (code === 91 || code === 93) break;
    if (code === 40 && (text.charCodeAt(i + 1) !== 42 || past(SPREAD, text, i))) break;
    const char = text[i];
    let end = i + 1;
    if (code === 32) {
      // A plain space.
    } else if (LINE_END.test(char)) {
      token.first = true;
      token.prompt = token.quote = "";
    } else if (char === "\t") {
      token.newCell = true;
    } else if ("\"'“”„‘’".includes(char)) {
      const quote = "'‘’".includes(char) ? "'" : '"';
      token.quote = token.quote === quote ? "" : token.quote || quote;
      token.newCell = true;
    } else if (token.first && !token.prompt && (end = pastPrompt(text, i, token, afterPrompt))) {
      token.prompt = text.slice(i, end);
    } else {
      end = past(CONTINUATION, text, i) || past(BLANK, text, i) || past(TEX, text, i) ||
        (token.first && past(OUTPUT_MARK, text, i)) ||
        (token.quote ? 0 : pastComment(text, i, token));
      if (end === 0) break;
    }
    i = end;
  }
  token.start = i;
}

function pastPrompt(text: string, i: number, token: Token, afterPrompt: boolean): number {
  if (afterPrompt) return past(PROMPT, text, i) || past(LATER_PROMPT, text, i);
  return token.angles > 0 && text[i] === ">" ? 0 : past(PROMPT, text, i);
}

function pastComment(text: string, i: number, token: Token): number {
  const close = text.startsWith("/*", i) ? "*/" : text.startsWith("(*", i) ? "*)" : "";
  if (!close) return past(LINE_COMMENT, text, i);
  const end = text.indexOf(close, i + 2);
  if (end < 0) throw new Fault("the comment is not closed", i);
  token.first ||= LINE_END.test(text.slice(i, end));
  return end + 2;
}

function scanNumber(text: string, token: Token): void {
  let i = token.start, value = 0;
  for (;;) {
    const code = text.charCodeAt(i);
    const digit = digitOf(code);
    if (digit >= 0) {
      value = value * 10 + digit;
      i++;
    } else if (code === 92 && past(CONTINUATION, text, i)) {
      i = CONTINUATION.lastIndex;
    } else {
      break;
    }
  }
  token.kind = "number";
  token.value = value;
  token.end = i;
  // A spreadsheet may write 10 as 10.0 or 1.0E+01.
  const code = text.charCodeAt(i);
  const end = code === 46 || code === 69 || code === 101 ? past(DECIMAL, text, token.start) : 0;
  const decimal = end > 0 ? Number(text.slice(token.start, end)) : NaN;
  if (Number.isInteger(decimal)) [token.value, token.end] = [decimal, end];
}

function scanWord(text: string, token: Token): void {
  let i = token.start;
  for (;;) {
    const isPrime = token.quote !== "'" && (text[i] === "'" || text[i] === "’" || text[i] === "′");
    const end = isPrime ? i + 1 : past(WORD, text, i);
    if (end) token.word += text.slice(i, end);
    const next = end || past(CONTINUATION, text, i);
    if (next === 0) break;
    i = next;
  }
  token.kind = "word";
  token.end = i;
}

function scanSign(text: string, token: Token): void {
  token.end = past(LONG_SIGN, text, token.start);
  const sign = text.slice(token.start, token.end);
  const code = sign.charCodeAt(0);
  const isFullWidth = code > 0xff00 && code < 0xff5f;
  token.kind = SIGNS[sign] ?? (isFullWidth ? String.fromCharCode(code - 0xfee0) : sign);
  if (token.kind === "<") token.angles++;
  else if (token.kind === ">" && token.angles > 0) token.angles--;
  else if (token.kind === ";") token.angles = 0;
}

/** Whether the token is a sign that parts the cells of a row. */
export function isDelimiter({ kind }: Token): boolean {
  return ",;|".includes(kind);
}

/** 1 for a bracket that opens, -1 for one that closes, and otherwise 0. Angles do not count. */
export function nesting({ kind, quote }: Token): number {
  if (quote) return 0;
  if (kind === "(" || kind === "[" || kind === "{") return 1;
  return kind === ")" || kind === "]" || kind === "}" ? -1 : 0;
}
