// Reads one or several texts as one list of generators.

import type { Perm } from "../perm/perm.ts";
import { decodeText, type TextInput } from "./decode.ts";
import { checkFit, Evaluator, findTop } from "./evaluation.ts";
import { Fault, publicError } from "./fault.ts";
import { runTogetherFault } from "./meanings.ts";
import { type InputFormat, limitError, type Settings } from "./options.ts";
import { Reader } from "./reader.ts";
import { conflict, selectGenerators, type Selection } from "./selection.ts";
import { readStatements } from "./statements.ts";
import { type Extent, extentOf, type Term } from "./values.ts";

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
}

/** One text, read but not yet evaluated. */
interface Source extends Selection {
  readonly reader: Reader;
  readonly terms: readonly Term[];
  readonly extent: Extent;
  readonly format: InputFormat;
  /** The base that it shows, if it shows one. */
  readonly base: 0 | 1 | undefined;
}

/** Makes the error to throw for one that arose in the input at `index`. */
export type Blame = (error: unknown, index: number, text: string) => unknown;

/** The generators of all the inputs, in one base and of one degree. */
export function readGenerators(
  inputs: readonly TextInput[],
  settings: Settings,
  blame: Blame = (error) => error,
): ParsedGenerators {
  const texts = inputs.map(() => "");
  const forEach = <T, U>(items: readonly T[], work: (item: T, index: number) => U): U[] =>
    items.map((item, index) => {
      try {
        return work(item, index);
      } catch (thrown) {
        throw blame(publicError(thrown, texts[index]), index, texts[index]);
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
  if (degree > settings.maxDegree) {
    throw limitError(`degree ${degree} is past the degree limit`, "maxDegree", settings);
  }
  if (degree * count > settings.maxEntries) {
    const problem = `degree ${degree} times ${count} generators is past the limit`;
    throw limitError(problem, "maxEntries", settings);
  }
  const perms: Perm[] = [], names: (string | undefined)[] = [];
  forEach(
    sources,
    (source) => evaluate(source, new Evaluator(source.reader, base, degree), perms, names),
  );
  return Object.assign(perms, { degree, names, format: sources[0].format, base });
}

function readSource(text: string, settings: Settings): Source {
  const reader = new Reader(text, settings);
  const selection = selectGenerators(reader, readStatements(reader));
  const { group, repeats, echoes } = selection;
  if (settings.format === "meataxe" && !reader.hasHeader) {
    throw new Fault('expected a MeatAxe header, such as "12 1 5 1"', group.items[0]?.at ?? 0);
  }
  const terms = group.items.concat(echoes, repeats.flatMap(({ items }) => items));
  const extent = extentOf(terms);
  const isImages = extent.top < 0 && extent.size > 0;
  const format = reader.format ?? (isImages ? "json" : text.includes(":=") ? "gap" : "cycles");
  // Plain cycles without a 0 fit either base, and follow the other inputs.
  const isOpen = /^(cycles|json|table)$/.test(format);
  const isZero = format === "sympy" ||
    (extent.hasZero && (isOpen || settings.format === undefined));
  const base = reader.base ?? (isZero ? 0 : isOpen && !isImages ? undefined : 1);
  return { ...selection, reader, terms, extent, format, base };
}

/** The degree that a source needs. Throws if it does not suit the base or the limits. */
function degreeOf(source: Source, base: number): number {
  const { reader, terms, extent, group } = source;
  const { settings } = reader;
  if (settings.base === undefined && (source.base ?? base) !== base) {
    const reason = `points count from ${source.base} here, but from ${base} in an earlier input`;
    throw new Fault(`${reason}; convert one of them`, terms[0]?.at ?? 0);
  }
  if (extent.top + 1 - base > settings.maxDegree) {
    const term = terms.find(({ top }) => top === extent.top)!;
    // (123456789) lacks its separators: it is no matter of limits.
    if ("isRunTogether" in term && term.isRunTogether) throw runTogetherFault(reader, term);
    const i = findTop(reader, term);
    throw reader.pastLimit(`point ${reader.spell(i)}`, "maxDegree", reader.offsets[i]);
  }
  if (settings.degree !== undefined) {
    for (const term of terms) checkFit(reader, term, settings.degree, base);
  }
  return Math.max(extent.top + 1 - base, extent.size, group.size);
}

/** Appends the generators of a source, and their names. */
function evaluate(
  source: Source,
  evaluator: Evaluator,
  perms: Perm[],
  names: (string | undefined)[],
): void {
  const { reader, group, repeats, echoes } = source;
  const first = perms.length;
  const add = (perm: Perm, name?: string) => (perms.push(perm), names.push(name));
  group.items.forEach((term, i) => add(evaluator.generator(term, i + 1), term.name));
  if (repeats.length + echoes.length === 0) return;
  // Systems print a group back without identities or repeats, and in an order of their own.
  const keysOf = (all: Perm[]) =>
    new Set(all.filter((perm) => !perm.isIdentity()).map((perm) => perm.key()));
  const keys = keysOf(perms.slice(first));
  for (const repeat of repeats) {
    const others = keysOf(repeat.items.map((term, i) => evaluator.generator(term, i + 1)));
    if (others.size !== keys.size || [...others].some((key) => !keys.has(key))) {
      throw conflict(reader, repeat, "is a second group, unlike that", group, "keep one of them");
    }
  }
  for (const term of echoes) {
    const perm = evaluator.generator(term, perms.length - first + 1);
    if (!perm.isIdentity() && !keys.has(perm.key())) add(perm);
  }
}
