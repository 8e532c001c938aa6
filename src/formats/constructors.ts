// The functions of GAP, Magma, Sage, SymPy and Mathematica that make permutations and groups.

import { Fault, harmless } from "./fault.ts";
import { opensCycle, pushRange, readCycles } from "./literals.ts";
import { asGenerators, asGroup, asTerm, join, sized } from "./meanings.ts";
import type { InputFormat } from "./options.ts";
import { type Reader, STOP } from "./reader.ts";
import { isScalar, type Value } from "./values.ts";

/** Reads a call at offset `at`, with the reader on its opening bracket. */
type Call = (reader: Reader, at: number, readArguments: () => Value[]) => Value;

/** The form that the bracket of a call shows, given the one that a round bracket would. */
function dialect(reader: Reader, round: InputFormat): InputFormat {
  return reader.is("[") ? "mathematica" : reader.is("<") ? "magma" : round;
}

function only(args: readonly Value[], at: number): Value {
  if (args.length !== 1) throw new Fault(`expected 1 argument but found ${args.length}`, at);
  return args[0];
}

function integerOf(value: Value): number {
  if (value.kind === "number" && value.value >= 0) return value.value;
  throw new Fault("expected a number that is not negative", value.at);
}

/** Parts Python's keyword arguments from the others, and finds the degree that they state. */
function splitOptions(reader: Reader, args: readonly Value[]): [Value[], number | undefined] {
  let degree: number | undefined;
  const rest = args.filter((arg) => {
    if (arg.kind === "numbers" && arg.name === "domain") {
      reader.spend(arg.size, arg.at);
      const points = reader.points.slice(arg.start, arg.end - 1).sort();
      if (points[0] > 1 || points.some((point, i) => point !== points[0] + i)) {
        throw new Fault("the domain is not all the points from 0 or 1 on", arg.at);
      }
      if (points[0] === 0) reader.base = 0;
      degree = points.length;
    } else if (arg.kind === "number" && /^(size|degree)$/.test(arg.name ?? "")) {
      degree = integerOf(arg);
    } else {
      return arg.kind !== "number" || !/^(canonicalize|check|dups)$/.test(arg.name ?? "");
    }
  });
  return [rest, degree];
}

const group = (round: InputFormat): Call => (reader, at, readArguments) => {
  const format = dialect(reader, round);
  reader.detect(format);
  const [args, stated] = splitOptions(reader, readArguments());
  // Sage's own name for a permutation may have come between.
  reader.detect(format);
  let degree = stated;
  if (args.length > 0 && isScalar(args[0]) && (format === "magma" || args[0].kind !== "number")) {
    degree = args[0].value;
    args.shift();
  }
  return asGroup(reader, args, at, degree);
};

const subgroup: Call = (reader, at, readArguments) => {
  reader.detect(dialect(reader, "gap"));
  const [parent, ...args] = readArguments();
  if (parent?.kind === "symmetric") return asGroup(reader, args, at, parent.value);
  throw new Fault("a subgroup is read only of a symmetric group, such as Sym(5)", at);
};

/** SymPy and Sage share the name. Sage alone has 1-based images, strings and lone tuples. */
const permutation: Call = (reader, at, readArguments) => {
  if (opensCycle(reader)) return readCycles(reader, true);
  const [args, degree] = splitOptions(reader, readArguments());
  const value = only(args, at);
  const isSympy = value.kind === "numbers"
    ? value.hasZero
    : value.kind === "list" && value.items.some((item) => item.kind === "numbers");
  if (value.kind !== "list" || value.items.length > 0) reader.detect(isSympy ? "sympy" : "sage");
  const term = asTerm(reader, value);
  return degree === undefined ? term : sized(reader, term, degree);
};

const element = (round: InputFormat): Call => (reader, at, readArguments) => {
  reader.detect(dialect(reader, round));
  return asTerm(reader, only(readArguments(), at));
};

const cycles: Call = (reader, at, readArguments) => {
  reader.detect("mathematica");
  const value = only(readArguments(), at);
  if (value.kind === "list") return asTerm(reader, value);
  throw new Fault("expected a list of cycles, such as {{1,2},{3,4}}", value.at);
};

const symmetric: Call = (_reader, at, readArguments) => {
  const value = integerOf(only(readArguments(), at));
  return { kind: "symmetric", at, value };
};

const identity: Call = (reader, at, readArguments) => {
  // The group may be one whose definition is being printed.
  const inner = reader.peek();
  if (inner.kind === "word" && reader.peek(inner).kind === ")") {
    for (const kind of ["(", "word", ")"]) reader.expect(kind);
  } else {
    readArguments();
  }
  return reader.literal("cycles", reader.pointCount, at);
};

const inverse: Call = (reader, at, readArguments) =>
  reader.operation("power", [asTerm(reader, only(readArguments(), at))], at, -1);

const concatenation: Call = (reader, at, readArguments) => {
  const args = readArguments();
  if (args.some((arg) => arg.kind === "numbers")) return join(reader, args, "numbers", at);
  return { kind: "list", at, items: args.flatMap((arg) => asGenerators(reader, [arg])) };
};

const range: Call = (reader, at, readArguments) => {
  const bounds = readArguments().map(integerOf);
  if (bounds.length === 1) bounds.unshift(0);
  if (bounds.length !== 2) throw new Fault("expected range(end) or range(start, end)", at);
  const start = reader.pointCount;
  pushRange(reader, bounds[0], bounds[1] - 1, 1, at);
  reader.push(STOP, at);
  return reader.literal("numbers", start, at);
};

const list: Call = (_reader, at, readArguments) => {
  const value = only(readArguments(), at);
  if (value.kind === "numbers" || value.kind === "list") return value;
  throw new Fault("expected a list", value.at);
};

/** `Size(Group(…))` holds the group, if no other came before. */
const question: Call = (reader, at, readArguments) => {
  const value = only(readArguments(), at);
  if (value.kind === "group" && !reader.hasGroup) return value;
  throw new Fault("this command holds a permutation, but is not a generator", at);
};

const transformation: Call = (reader, at) => {
  const name = harmless(reader.text.slice(at, reader.token.start).trim());
  throw new Fault(`a ${name} is not a permutation`, at);
};

const MAKERS: Readonly<Record<string, Call>> = {
  group: group("gap"),
  groupwithgenerators: group("gap"),
  groupbygenerators: group("gap"),
  permutationgroup: group("sage"),
  sub: subgroup,
  subgroup,
  permutation,
  cycle: permutation,
  permlist: element("gap"),
  permutationgroupelement: element("sage"),
  permutationcycles: element("mathematica"),
  cycles,
  transformation,
};

const HELPERS: Readonly<Record<string, Call>> = {
  sym: symmetric,
  symmetricgroup: symmetric,
  id: identity,
  identity,
  one: identity,
  inverse,
  inversepermutation: inverse,
  concatenation,
  range,
  list,
  array: list,
  size: question,
  order: question,
  grouporder: question,
  print: question,
};

/** Whether a call of this name, in any case, makes a permutation or a group. */
export function isMaker(word: string): boolean {
  return Object.hasOwn(MAKERS, word.toLowerCase());
}

/** How to read a call of this name, in any case. */
export function callOf(word: string): Call | undefined {
  const name = word.toLowerCase();
  return isMaker(name) ? MAKERS[name] : Object.hasOwn(HELPERS, name) ? HELPERS[name] : undefined;
}

/** Whether this method of a group only asks about it. */
export function isMethod(word: string): boolean {
  return /^(order|cardinality|gens)$/.test(word);
}
