// The one test for a title or a note: it holds no points. Points are a cycle, an arrow from a
// number, or a run of numbers that could be images. Three things look like them and are not: a name
// such as PSL(2,7), a number such as 1,140,000, and a count such as "on 1, 2, 3" inside a sentence.

import { Fault } from "./fault.ts";

const SERIES = /P?[GS][LUOp]|[AP](?:Γ|Σ|Gamma|Sigma|G|S)L|P?(?:Ω|Omega)|[AP]G|\w{1,30}Group/;
/** `U(1,2)` and `U (2,3)` are moves of a puzzle, and so is a name before several cycles. */
const FAMILY = new RegExp(
  String.raw`(?<!\w)(?:(?:${SERIES.source}) ?[+-]?\( ?|[LUSO][+-]?\((?![01]\b))` +
    String.raw`\d+(?: ?, ?\d+){0,2} ?\)(?! ?\(\d)`,
  "iy",
);
const FAMILIES = new RegExp(FAMILY, "gi");
const CYCLE_OR_ARROW = /\(\s*\d+(?:[\s,;&|]+\d|\s*\)\s*\(\s*\d)|\d\s*(?:[↦→]|->)/;
const RUN = /(?<!\d|\d[-/.:])\d[\d\s,;&|]*/g;
const GROUPED = /\d{1,3}(?:[, \xa0\u2009\u202f]\d{3}){1,99}(?!\d|[,;| \t]+\d)/y;

/** How programs write a value that is missing. */
export const MISSING = /^(nan|inf(inity)?|<?na>?|n\/a|null|none|#.*[!?]|#n\/[av])$/i;

/** Where a name such as PSL(2,7) that starts at an offset ends, or 0 if none starts there. */
export function pastFamily(text: string, at: number): number {
  FAMILY.lastIndex = at;
  const name = FAMILY.exec(text)?.[0];
  return name && !/^[luso]\W/.test(name) ? at + name.length : 0;
}

/** Whether one number such as 1,140,000 starts at an offset. Images would include a short one. */
export function isGroupedNumber(text: string, at: number): boolean {
  GROUPED.lastIndex = at;
  return GROUPED.test(text);
}

/** Whether a run that starts with these numbers could be images, and not a date or a count. */
export function mayBeImages(numbers: readonly number[]): boolean {
  return numbers.length > 3 || numbers.filter((number) => number <= numbers.length).length > 1;
}

/** Whether a text holds what could be a generator. */
export function holdsPoints(text: string): boolean {
  text = text.replace(FAMILIES, (name) => pastFamily(name, 0) ? "G" : name);
  if (CYCLE_OR_ARROW.test(text)) return true;
  for (const { 0: run, index } of text.matchAll(RUN)) {
    const numbers = run.match(/\d+/g)!.map(Number);
    const isInSentence = /[^\s,;|] ?$/.test(text.slice(Math.max(index - 2, 0), index));
    const isCount = isInSentence && numbers.every((number, i) => number === numbers[0] + i);
    if (!isCount && mayBeImages(numbers) && !isGroupedNumber(text, index)) return true;
  }
  return false;
}

/** The fault of text that holds points and is not understood. */
export function strayPoints(at: number): Fault {
  const reason = "this may be a generator, but the text round it is not understood";
  return new Fault(`${reason}; start a comment with #`, at);
}

/** Whether a line opens with the sign of a comment. */
export function isComment(line: string): boolean {
  return /^(#|\/\/|%)/.test(line);
}

/** Throws unless a line that its reader does not know is a comment, a title or a note. */
export function checkProse(line: string, at: number): void {
  if (!isComment(line) && holdsPoints(line)) throw strayPoints(at);
}
