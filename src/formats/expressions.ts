// The grammar that the dialects share. Nothing is run: an expression only builds a value.
//
//   expression = power { "*" power }
//   power      = primary { "^" (integer | primary) | "." word "(" ")" }
//   primary    = cycles | numbers | integer | record | "~" power | open items close
//              | word [ open items close ] [ "!" primary ]
//   items      = [ word "=" ] expression { "," [ word "=" ] expression }

import { callOf, isMethod } from "./constructors.ts";
import { Fault, harmless } from "./fault.ts";
import { close, opensCycle, readCycles, readInteger, readNumbers } from "./literals.ts";
import { asGroup, asTerm, sized } from "./meanings.ts";
import type { Reader } from "./reader.ts";
import { opensRecord, readRecord } from "./records.ts";
import type { Token } from "./tokens.ts";
import type { Value } from "./values.ts";

export function readExpression(reader: Reader): Value {
  const first = readPower(reader);
  if (!reader.is("*") || !reader.isAttached()) return first;
  const factors = [asTerm(reader, first)];
  while (reader.isAttached() && reader.accept("*")) factors.push(asTerm(reader, readPower(reader)));
  return reader.operation("product", factors, first.at);
}

function readPower(reader: Reader): Value {
  let value = readPrimary(reader);
  for (;;) {
    if (reader.is("^") && reader.isAttached()) {
      value = readExponent(reader, value);
    } else if (value.kind === "group" && reader.is(".") && isMethod(reader.peek().word)) {
      for (const kind of [".", "word", "(", ")"]) reader.expect(kind);
    } else {
      return value;
    }
  }
}

function readExponent(reader: Reader, value: Value): Value {
  const { start } = reader.next();
  const operand = asTerm(reader, value);
  // In `a^(-1)` and `a^{2}` the brackets hold an integer, not a cycle or a list.
  const before = reader.token;
  let exponent: Value | undefined;
  if (reader.accept("(") || reader.accept("{")) {
    const last = reader.is("-") ? reader.peek() : reader.token;
    if (last.kind === "number" && ")}".includes(reader.peek(last).kind)) {
      exponent = readPrimary(reader);
      close(reader, before, "bracket", "a number");
    } else {
      reader.token = before;
    }
  }
  exponent ??= readPrimary(reader);
  if (exponent.kind === "number") {
    if (!Number.isSafeInteger(exponent.value)) throw new Fault("the exponent is too large", start);
    return reader.operation("power", [operand], value.at, exponent.value);
  }
  if (reader.format === "sympy") {
    throw new Fault("^ binds loosely in Python; write ~b*a*b for a conjugate", start);
  }
  return reader.operation("conjugate", [operand, asTerm(reader, exponent)], value.at);
}

function readPrimary(reader: Reader): Value {
  const { kind, start: at } = reader.token;
  if (opensCycle(reader)) return readCycles(reader);
  if (kind === "number" || kind === "-") return { kind: "number", at, value: readInteger(reader) };
  if (kind === "word") return readWord(reader);
  return reader.nested(() => {
    if (kind === "<") return asGroup(reader, readItems(reader, reader.next()), at);
    if (kind === "(" || kind === "[" || kind === "{") return readBrackets(reader);
    reader.expect("~", "a permutation");
    return reader.operation("power", [asTerm(reader, readPower(reader))], at, -1);
  });
}

function readBrackets(reader: Reader): Value {
  if (opensRecord(reader)) return readRecord(reader, readExpression);
  const open = reader.next();
  if (reader.is("number") || reader.is("-")) return readNumbers(reader, open);
  const items = readItems(reader, open);
  if (open.kind !== "(") return { kind: "list", at: open.start, items };
  if (items.length === 1) return items[0];
  if (open.angles > 0 || reader.format === "magma") {
    throw new Fault("(a, b) may be a list or a commutator; write it out", open.start);
  }
  return { kind: "list", at: open.start, items };
}

/** The items after `open`, and the bracket that closes them. */
function readItems(reader: Reader, open: Token): Value[] {
  const items: Value[] = [];
  while (!")]}>;".includes(reader.token.kind) && !reader.is("end")) {
    const name = reader.is("word") && reader.peek().kind === "=" ? reader.next().word : undefined;
    // The star is Python's, before a list of arguments.
    reader.accept(name === undefined ? "*" : "=");
    const value = readExpression(reader);
    reader.spend(8, value.at);
    items.push(name === undefined ? value : { ...value, name });
    // Arrays are also printed with no commas between their rows.
    const isRow = value.kind === "numbers" && reader.is("[");
    if (!reader.accept(",") && !isRow && !reader.token.first) break;
  }
  close(reader, open, "bracket", "a comma");
  return items;
}

function readWord(reader: Reader): Value {
  const { word, start: at } = reader.next();
  const open = reader.token;
  const call = "([<".includes(open.kind) ? callOf(word) : undefined;
  let value = reader.scope.get(word);
  if (call && (value === undefined || !open.first)) {
    value = call(reader, at, () => reader.nested(() => readArguments(reader)));
  } else if (value !== undefined) {
    reader.used.push(word);
  } else if (/^(true|false)$/i.test(word)) {
    value = { kind: "number", at, value: Number(/^t/i.test(word)) };
  } else if (/^id(entity)?$/i.test(word) && reader.depth > 0) {
    value = reader.literal("cycles", reader.pointCount, at);
  } else {
    const kind = open.kind === "(" && !open.first ? "a function that is read" : "defined";
    throw new Fault(`"${harmless(word)}" is not ${kind}`, at);
  }
  if (value.kind === "symmetric" && reader.is(".") && reader.peek().word === "subgroup") {
    reader.token = reader.peek(reader.peek());
    return asGroup(reader, [reader.nested(() => readPrimary(reader))], at, value.value);
  }
  // Magma's `S ! (1,2)` and Sage's `S("(1,2)")` state the degree.
  const isCall = reader.is("(") && reader.token.start === at + word.length;
  if (value.kind === "symmetric" && (reader.accept("!") || isCall)) {
    const element = opensCycle(reader)
      ? readCycles(reader)
      : reader.nested(() => readPrimary(reader));
    return sized(reader, asTerm(reader, element), value.value);
  }
  return value;
}

/** The arguments of a call. What stands before the bar in Magma's `< n | … >` comes first. */
function readArguments(reader: Reader): Value[] {
  const open = reader.next();
  if (open.kind !== "<") return readItems(reader, open);
  const first = reader.token;
  if (first.kind !== "number" && first.kind !== "word") return readItems(reader, open);
  const parent = readExpression(reader);
  if (!reader.accept("|") && !reader.is(">")) reader.expect(",", '"|"');
  return [parent, ...readItems(reader, open)];
}
