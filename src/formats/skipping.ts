// Text that is not understood is skipped only where it cannot bear on the generators.

import { isMaker } from "./constructors.ts";
import { Fault } from "./fault.ts";
import { type Label, looksLikeCycle, pastFamily } from "./labels.ts";
import type { Reader } from "./reader.ts";
import { countsUp, looksLikeImages, opensRow } from "./rows.ts";
import type { Findings } from "./selection.ts";
import { isDelimiter, nesting, type Token } from "./tokens.ts";
import { isScalar } from "./values.ts";

/** The beginning of a statement. */
export interface Statement {
  readonly start: Token;
  readonly label?: Label;
  /** The first token after the label. */
  readonly first: Token;
}

/** Commands that leave their arguments as they are. */
const QUESTION = /^(size|order|len|print|display|view|is|nr|sign|cycle|largest|moved|orbit)/i;

/** What a statement that was not understood has in it. */
interface Skipped {
  /** Where it has cycles or images. */
  readonly generator?: Fault;
  /** The defined names that it passes on or works with. */
  readonly names: readonly string[];
  readonly numberCount: number;
}

/** Moves past the statement at `start`, and at least to the offset `beyond`. */
export function skipStatement(reader: Reader, start: Token, beyond: number): Skipped {
  const names: string[] = [];
  let generator: Fault | undefined;
  let depth = 0, numberCount = 0, isAssigned = false;
  let isCounting: boolean = false;
  let token = start, previous = start;
  do {
    const next = pastFamily(reader, token) ?? reader.peek(token);
    const isArrow = token.kind === "number" &&
      ("↦→".includes(next.kind) || (next.kind === "-" && reader.peek(next).kind === ">"));
    if (token.kind !== ",") {
      // A count that starts in the middle of prose is harmless, but one that starts a cell is a row.
      const isInProse = !token.newCell && !isDelimiter(previous) &&
        previous.kind !== "number";
      isCounting = token.kind === "number" && (isInProse || isCounting) && countsUp(reader, token);
    }
    // Once there is a group, a list of points is the argument of a question about it.
    const isImages = !(reader.hasGroup && depth > 0) && looksLikeImages(reader, token) &&
      !isCounting;
    if (!generator && (looksLikeCycle(reader, token) || isImages || isArrow)) {
      const reason = "this may be a generator, but the text round it is not understood";
      generator = new Fault(`${reason}; start a comment with #`, token.start);
    }
    const isUsed = depth > 0 || isAssigned || next.kind === "[" ||
      (next.kind === "." && !reader.peek(next).first);
    if (isUsed && !token.quote && reader.scope.has(token.word)) names.push(token.word);
    // After a number, the sign is that of a relation such as a^2 = b^4.
    isAssigned ||= token.kind === "=" && previous.kind !== "number";
    if (token.kind === "number") numberCount++;
    depth = Math.max(depth + nesting(token), 0);
    [previous, token] = [token, next];
    const isEnded = token.first ||
      (previous.kind === ";" && !previous.quote && token.kind !== "number");
    if (depth === 0 && isEnded && token.start >= beyond) break;
  } while (token.kind !== "end");
  reader.token = token;
  return { generator, names, numberCount };
}

/** Whether the statement can be nothing but a faulty generator, group or change to one. */
function isPlainlyMeant(reader: Reader, { label, first }: Statement): boolean {
  const second = reader.peek(first);
  if (first.kind === "number") return !label && (second.first || opensRow(reader, first));
  if (isMaker(first.word) && second.start === first.end && "([<".includes(second.kind)) return true;
  // Python's `a *= b`.
  return !label && reader.scope.has(first.word) && reader.peek(second).kind === "=";
}

/** Whether it opens like cycles or a list, such as `(a, b)`, and unlike a title in brackets. */
function isBracketed(reader: Reader, findings: Findings, { label, first }: Statement): boolean {
  const second = reader.peek(first);
  const mayBeTitle = findings.values.length === 0 && !label?.isAssignment;
  if (first.kind === "(" || first.kind === "[") return !(mayBeTitle && second.word.length > 2);
  // GAP prints `<permutation group of size 6>`.
  if (first.kind === "<") return !second.first && reader.peek(second).kind !== "word";
  return first.kind === "{";
}

/** Moves past a statement that raised `fault`, or throws if it may bear on the generators. */
export function skipIfHarmless(
  reader: Reader,
  findings: Findings,
  statement: Statement,
  fault: Fault,
): void {
  const { start, label, first } = statement;
  const second = reader.peek(first), above = findings.values.at(-1);
  const { generator, names, numberCount } = skipStatement(reader, start, fault.offset);
  // GAP has printed the group that this command made.
  if (start.prompt && !reader.token.prompt && reader.token.word === "Group") return;
  if (isPlainlyMeant(reader, statement)) throw fault;
  if (first.kind === ".." && above) {
    throw new Fault("the dots leave generators out; write them all", first.start);
  }
  const isControl = /^(if|for|while)\b.*\b(then|do)\b/.test(
    reader.text.slice(first.start, reader.token.start),
  );
  if (isControl && !reader.hasGroup) {
    throw new Fault("loops and conditions are not run", first.start);
  }
  const rowLength = reader.format === "table" && above?.kind === "numbers" ? above.size : Infinity;
  if (numberCount >= Math.max(rowLength - 1, 2)) {
    throw new Fault("this row has a cell that is not a point", start.start);
  }
  const values = names.map((name) => reader.scope.get(name)!);
  const isCall = "(.".includes(second.kind) && second.start === first.end;
  // `Add(gens, c)` changes a list, but `IsSubgroup(G, …)` and `G.contains(…)` only ask.
  const hasList = values.some(({ kind }) => kind === "list" || kind === "numbers");
  const mayAsk = start.prompt || (isCall && values.some(({ kind }) => kind === "group"));
  if (mayAsk && reader.hasGroup && !label && !hasList) return;
  if (generator) {
    // The fault says more if the reader got into the statement, or met an unknown function.
    throw fault.offset > first.start || isCall || nesting(first) > 0 ? fault : generator;
  }
  if (isBracketed(reader, findings, statement)) {
    if (!label && !reader.hasGroup) throw fault;
    findings.doubt ??= fault;
  }
  if (!values.every(isScalar) && (!QUESTION.test(first.word) || reader.scope.has(first.word))) {
    if (hasList && !reader.hasGroup) throw fault;
    findings.doubt ??= fault;
  }
  if (label?.isAssignment && label.name !== undefined) {
    const old = reader.scope.get(label.name);
    if (old?.kind === "group") throw fault;
    if (old && !isScalar(old)) findings.doubt ??= fault;
    reader.scope.delete(label.name);
  }
  if (/^(from|import)$/.test(first.word) && second.word === "sympy") reader.detect("sympy");
}
