// Reads one or several texts as one list of generators.

import type { Moves } from "../chain/moves.ts";
import type { Perm } from "../perm/perm.ts";
import { decodeText, type TextInput } from "./text/decode.ts";
import { checkFit, Evaluator, findTop } from "./language/evaluation.ts";
import { Fault, locate, publicError } from "./text/fault.ts";
import { runTogetherFault } from "./language/coercions.ts";
import { checkMaxDegree, checkMaxEntries, type InputFormat, type Settings } from "./options.ts";
import { Parser } from "./language/parser.ts";
import { type Choice, conflict } from "./language/choose_generators.ts";
import { bare } from "./readers/bare.ts";
import { bliss } from "./readers/bliss.ts";
import { graph } from "./readers/graph.ts";
import { kpuzzle } from "./readers/kpuzzle.ts";
import { ksolve } from "./readers/ksolve.ts";
import { listing } from "./readers/listing.ts";
import { meataxe } from "./readers/meataxe.ts";
import { nauty } from "./readers/nauty.ts";
import { session } from "./readers/session.ts";
import { table } from "./readers/table.ts";
import type { Reader } from "./readers/reader.ts";
import { explained } from "./readers/unread_notations.ts";
import { holdsPoints } from "./text/prose.ts";
import type { Token } from "./text/tokens.ts";
import { type Extent, extentOf, type Literal, type Term } from "./language/terms.ts";

/** Permutations of one degree, with what their text said about them. */
export interface ParsedGenerators extends Array<Perm> {
  /** The degree of each: the one stated, or the least that holds every point. */
  readonly degree: number;
  /** The name of each, or undefined where it has none. */
  readonly names: (string | undefined)[];
  /** The form that was read. */
  readonly format: InputFormat;
  /** The number of the first point in the text. */
  readonly base: 0 | 1;
  /** What was assumed of the text, in sentences for its author. It is not enumerable. */
  readonly notes: readonly string[];
}

/** The kinds of input, after `bare`. The first that recognises a text reads it. */
const READERS: readonly Reader[] = [
  nauty,
  bliss,
  ksolve,
  kpuzzle,
  graph,
  meataxe,
  table,
  session,
  listing,
];

/** One text, read but not yet evaluated. */
interface Source extends Required<Choice> {
  readonly parser: Parser;
  readonly terms: readonly Term[];
  readonly extent: Extent;
  readonly format: InputFormat;
  /** The base that it shows, if it shows one. */
  readonly base: 0 | 1 | undefined;
}

/** Makes the error to throw for one that arose in the input at `index`. */
export type Blame = (error: unknown, index: number, text: string) => unknown;

/** The same, but a few cycles on many points may be just their moves. */
export type ParsedSparingly = (Perm | Moves)[] & Omit<ParsedGenerators, keyof Perm[]>;

/** What one input gave. */
export interface Part {
  /** Its generators are those from `start` and before `end`. */
  readonly start: number;
  readonly end: number;
  readonly notes: readonly string[];
  /** The order that they have if the notes are right, and the line that states it. */
  readonly stated?: { readonly order: string; readonly line: number };
}

/** The generators of all the inputs, in one base and of one degree. */
export function readGenerators(
  inputs: readonly TextInput[],
  settings: Settings,
  blame: Blame = (error) => error,
): ParsedGenerators {
  return readSparingly(inputs, settings, blame, Infinity).generators as ParsedGenerators;
}

/**
 * Likewise. Cycles that are `sparsity` times shorter than the degree are not expanded, and count
 * toward `maxEntries` by their length.
 */
export function readSparingly(
  inputs: readonly TextInput[],
  settings: Settings,
  blame: Blame,
  sparsity: number = 64,
): { generators: ParsedSparingly; parts: Part[] } {
  const texts = inputs.map(() => "");
  const forEach = <T, U>(items: readonly T[], work: (item: T, index: number) => U): U[] =>
    items.map((item, index) => {
      try {
        return work(item, index);
      } catch (thrown) {
        const text = texts[index];
        const fault = thrown instanceof Fault ? explained(thrown, text) : thrown;
        throw blame(publicError(fault, text), index, text);
      }
    });
  const sources = forEach(
    inputs,
    (input, i) => readSource(texts[i] = decodeText(input, settings), settings),
  );
  const base = settings.base ?? sources.find((source) => source.base !== undefined)?.base ?? 1;
  const degree = forEach(sources, (source) => degreeOf(source, base))
    .reduce((a, b) => Math.max(a, b), settings.degree ?? 0);
  const count = sources.reduce((sum, { terms }) => sum + terms.length, 0);
  checkMaxDegree(degree, settings);
  const shortCycles = (term: Term, { repeats, echoes }: Source): Literal | undefined => {
    // A group that is printed twice is compared with itself in full.
    if (repeats.length + echoes.length > 0) return undefined;
    if (term.kind === "sized" && term.top - base < term.amount) term = term.operands[0];
    if (!("end" in term) || term.kind === "numbers") return undefined;
    return sparsity * (term.end - term.start + 1) < degree ? term : undefined;
  };
  let entries = 0;
  for (const source of sources) {
    for (const term of source.terms) {
      const cycles = shortCycles(term, source);
      entries += cycles ? cycles.end - cycles.start : degree;
    }
  }
  checkMaxEntries(entries, degree, count, settings);
  const perms: (Perm | Moves)[] = [], names: (string | undefined)[] = [];
  const add = (perm: Perm | Moves, name?: string) => (perms.push(perm), names.push(name));
  const parts = forEach(sources, (source): Part => {
    const evaluator = new Evaluator(source.parser, base, degree), start = perms.length;
    source.group.items.forEach((term, i) => {
      const cycles = shortCycles(term, source);
      add(cycles ? evaluator.moves(cycles) : evaluator.generator(term, i + 1), term.name);
    });
    if (source.repeats.length + source.echoes.length > 0) {
      for (const perm of furtherGenerators(source, evaluator, perms.slice(start) as Perm[])) {
        add(perm);
      }
    }
    const { text, notes, statedOrder } = source.parser;
    const stated = statedOrder &&
      { order: statedOrder.digits, line: locate(text, statedOrder.at)[0] };
    return { start, end: perms.length, notes, stated };
  });
  const notes = parts.flatMap(({ notes }, i) =>
    notes.map((note) => parts.length > 1 ? `input ${i + 1}, ${note}` : note)
  );
  const generators = Object.assign(perms, {
    degree,
    names,
    format: sources[0].format,
    base,
    notes,
  });
  // Hidden from comparisons and copies, so that equal generators are equal whatever was noted.
  Object.defineProperty(generators, "notes", { enumerable: false });
  return { generators, parts };
}

/** The first token of each line, up to the first line that holds points. Titles are not long. */
function openingOf(parser: Parser): Token[] {
  const opening: Token[] = [], { token, text } = parser;
  while (!parser.is("end") && opening.length < 100) {
    const { start } = parser.token;
    opening.push(parser.token);
    if (holdsPoints(text.slice(start, start + 200).split(/[\n\r]|\s#/, 1)[0])) break;
    parser.takeLine();
  }
  parser.token = token;
  return opening;
}

function readerOf(parser: Parser): Reader {
  if (bare.recognizes(parser, [])) return bare;
  const opening = openingOf(parser);
  return READERS.find((reader) => reader.recognizes(parser, opening))!;
}

function readSource(text: string, settings: Settings): Source {
  const parser = new Parser(text, settings);
  const reader = readerOf(parser);
  if (settings.moves && reader !== ksolve && reader !== kpuzzle) {
    throw new Fault("moves are chosen, but this is no definition of ksolve or KPuzzle", 0);
  }
  const { group, repeats = [], echoes = [] } = reader.read(parser);
  const terms = group.items.concat(echoes, repeats.flatMap(({ items }) => items));
  const extent = extentOf(terms);
  const isImages = extent.top < 0 && extent.size > 0;
  const format = parser.format ?? (isImages ? "json" : text.includes(":=") ? "gap" : "cycles");
  // Plain cycles without a 0 fit either base, and follow the other inputs.
  const isOpen = /^(cycles|json|table)$/.test(format);
  const isZero = format === "sympy" ||
    (extent.hasZero && (isOpen || settings.format === undefined));
  const base = parser.base ?? (isZero ? 0 : isOpen && !isImages ? undefined : 1);
  return { group, repeats, echoes, parser, terms, extent, format, base };
}

/** The degree that a source needs. Throws if it does not suit the base or the limits. */
function degreeOf(source: Source, base: number): number {
  const { parser, terms, extent, group } = source;
  const { settings } = parser;
  if (settings.base === undefined && (source.base ?? base) !== base) {
    const reason = `points count from ${source.base} here, but from ${base} in an earlier input`;
    throw new Fault(`${reason}; convert one of them`, terms[0]?.at ?? 0);
  }
  if (extent.top + 1 - base > settings.maxDegree) {
    const term = terms.find(({ top }) => top === extent.top)!;
    // (123456789) lacks its separators: it is no matter of limits.
    if ("isRunTogether" in term && term.isRunTogether) throw runTogetherFault(parser, term);
    const i = findTop(parser, term);
    throw parser.pastLimit(`point ${parser.spell(i)}`, "maxDegree", parser.offsets[i]);
  }
  if (settings.degree !== undefined) {
    for (const term of terms) checkFit(parser, term, settings.degree, base);
  }
  return Math.max(extent.top + 1 - base, extent.size, group.size);
}

/** What a source's echoes add to its generators. Throws if it repeats them unlike `perms`. */
function furtherGenerators(source: Source, evaluator: Evaluator, perms: Perm[]): Perm[] {
  const { parser, group, repeats, echoes } = source, further: Perm[] = [];
  // Systems print a group back without identities or repeats, and in an order of their own.
  const keysOf = (all: Perm[]) =>
    new Set(all.filter((perm) => !perm.isIdentity()).map((perm) => perm.key()));
  const keys = keysOf(perms);
  for (const repeat of repeats) {
    const others = keysOf(repeat.items.map((term, i) => evaluator.generator(term, i + 1)));
    if (others.size !== keys.size || [...others].some((key) => !keys.has(key))) {
      throw conflict(parser, repeat, "is a second group, unlike that", group, "keep one of them");
    }
  }
  for (const term of echoes) {
    const perm = evaluator.generator(term, perms.length + further.length + 1);
    if (!perm.isIdentity() && !keys.has(perm.key())) further.push(perm);
  }
  return further;
}
