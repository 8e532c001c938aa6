// Accounts for a statement that is not understood, by all that it could do. The names that it may
// set or change become unknown, and a group that it may make stays open. Points in it are an error,
// unless they are the arguments of a command and a group says which the generators are.

import { Fault } from "../text/fault.ts";
import { holdsPoints, strayPoints } from "../text/prose.ts";
import { nesting, type Token } from "../text/tokens.ts";
import { callOf, isMaker } from "./functions.ts";
import type { Label } from "./labels.ts";
import type { OpenGroups } from "./open_groups.ts";
import type { Outline } from "./outline.ts";
import type { Parser } from "./parser.ts";
import { opensRow } from "./rows.ts";
import { isScalar } from "./terms.ts";
import { givesFact, isPrinter, makesNoGroup } from "./unread_functions.ts";

/** A statement that is not understood. */
export interface Unread {
  readonly start: Token;
  readonly label: Label | undefined;
  /** The first token after the label. */
  readonly first: Token;
  readonly outline: Outline;
  readonly fault: Fault;
  /** Whether no generator comes before it. */
  readonly isAtTop: boolean;
}

/** What is held against the text on its account. */
export interface Objections {
  error?: Fault;
  /** An error only if the text makes no group. */
  doubt?: Fault;
}

const HEADING = /^\w+ group .*cardinality|^\w+ (group with )?generat(ors|ed by) ?\[/i;

export function setAside(parser: Parser, open: OpenGroups, unread: Unread): Objections {
  const { start, label, first, outline, fault, isAtTop } = unread;
  const { spelling, names, calls, head } = outline, { scope } = parser;
  const second = parser.peek(first);
  const values = names.flatMap((name) => scope.get(name) ?? []);
  const isAboutGroup = values.some(({ kind }) => kind === "group");
  const isPure = calls.every((call) => makesNoGroup(call) || callOf(call));
  // Without a call, `a*b = b*a` among generators is a relation.
  const targets = calls.length > 0 || parser.hasGroup ? [...outline.targets] : [];
  if (label?.isAssignment && label.name !== undefined) targets.unshift(label.name);
  let error: Fault | undefined, doubt: Fault | undefined;

  if (HEADING.test(spelling) || isMeantAsValue(parser, first, label)) error = fault;
  if (first.kind === ".." && !isAtTop) {
    error = new Fault("the dots leave generators out; write them all", first.start);
  }
  // Below the generators, `U(2,3)` is a move and not the name of a group.
  if (holdsPoints(spelling) || (!isAtTop && /^[A-Z]\(\d+,/.test(spelling))) {
    const isCommand = start.prompt || isAboutGroup || names.some((name) => open.has(name)) ||
      (head !== undefined && (targets.length > 0 || isPure));
    // The fault says more if it arose inside the statement, or at an unknown function.
    const isTelling = fault.offset > first.start || second.start === first.end ||
      nesting(first) > 0;
    doubt = isTelling ? fault : strayPoints(start.start);
    if (!isCommand || !outline.isClosed) error ??= doubt;
  } else if (opensList(parser, first, isAtTop && !label?.isAssignment)) {
    doubt = fault;
  }
  if (calls.some(isMaker)) doubt ??= fault;
  // What comes from a generator may be another.
  if (!values.every(isScalar) && !(head && givesFact(head))) doubt ??= fault;

  // `Add(gens, c)` and `gens[2] := c` change a list under all its names.
  if (!isPure || (!label && spelling.includes("="))) {
    for (const { kind, at } of values) {
      if (kind === "list" || kind === "numbers") parser.changed.set(at, doubt = fault);
    }
  }
  for (const name of targets) {
    const old = scope.get(name);
    if (old?.kind === "group") error ??= fault;
    if (old && !isScalar(old)) doubt ??= fault;
    scope.delete(name);
    parser.unknown.set(name, fault);
  }

  const isAssigned = targets.length > 0;
  const maker = isAssigned
    ? head
    : parser.hasGroup && first.word === calls[0]
    ? newGroupIn(calls)
    : undefined;
  const isFunction = /^(function|func|procedure|lambda)$/.test(first.word) ||
    (second.kind === "-" && parser.peek(second).kind === ">");
  // Without a call, a group comes from another by an operator or an index.
  const mayBeGroup = maker === undefined
    ? isAssigned && isAboutGroup && /[/^] ?[^\d-]| meet /.test(spelling)
    : !makesNoGroup(maker) && !isFunction;
  if (mayBeGroup) open.add(targets[0], maker, start, isAtTop);
  else open.ask(names, isAboutGroup);

  if (/^(from|import)$/.test(first.word) && second.word === "sympy") parser.detect("sympy");
  return { error, doubt };
}

/**
 * The call that makes a group which is shown or measured but gets no name. A stabiliser or the like
 * is then a fact about the group that is read, and so does not count.
 */
function newGroupIn(calls: readonly string[]): string | undefined {
  const call = calls.find((call) => !isPrinter(call) && !/^(size|\w*order)$/i.test(call));
  return call && /(Product|_product|Group)$|^P?[GS]L$/.test(call) ? call : undefined;
}

/** Whether a statement can be nothing but a faulty generator, group or change to one. */
function isMeantAsValue(parser: Parser, first: Token, label: Label | undefined): boolean {
  const second = parser.peek(first);
  if (first.kind === "number") return !label && (second.first || opensRow(parser, first));
  if (isMaker(first.word) && second.start === first.end && "([<".includes(second.kind)) return true;
  // Python's `a *= b`.
  return !label && parser.scope.has(first.word) && parser.peek(second).kind === "=";
}

/** Whether it opens like cycles or a list, such as `(a, b)`, and unlike a title in brackets. */
function opensList(parser: Parser, first: Token, mayBeTitle: boolean): boolean {
  const second = parser.peek(first);
  // R heads its columns with `[,1]`.
  if (second.kind === ",") return false;
  if (first.kind === "(" || first.kind === "[") return !(mayBeTitle && second.word.length > 2);
  // GAP prints `<permutation group of size 6>`.
  if (first.kind === "<") return !second.first && parser.peek(second).kind !== "word";
  return first.kind === "{";
}
