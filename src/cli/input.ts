// Generators from files, and the points and elements that go with them.

import type { Moves } from "../chain/moves.ts";
import { ParseError } from "../common/errors.ts";
import { harmless } from "../formats/text/fault.ts";
import { type Blame, type ParsedGenerators, readGenerators } from "../formats/generators.ts";
import {
  INPUT_FORMATS,
  type InputFormat,
  LIMIT_CAPS,
  type Settings,
  settingsOf,
} from "../formats/options.ts";
import type { Perm } from "../perm/perm.ts";
import type { Context } from "./command.ts";
import { CommandError, messageOf, quoted } from "./errors.ts";
import type { Flags, FlagTable } from "./flags.ts";

export const READING_FLAGS: FlagTable = {
  "format": ["FORM", `The form of the input: ${INPUT_FORMATS.join(", ")}`],
  "base": ["0|1", "The number of the first point (default: detected)"],
  "degree": ["N", "The number of points (default: as stated or as needed)"],
  "moves": ["NAMES", "The moves of a puzzle to take, also derived ones, such as U,R,F2"],
  "max-input-size": ["N", "The most bytes in a file (default: 2^27)"],
  "max-degree": ["N", "The most points (default: 1e7)"],
  "max-entries": ["N", "The most for degree times generators (default: 1e8)"],
  "max-nesting": ["N", "The deepest nesting (default: 200)"],
};

export const ELEMENT_FLAGS: FlagTable = {
  "element": ["PERM", 'The permutation, such as "(1,2,3)", in the base of the input'],
  "element-file": ["FILE", "A file that holds it, instead"],
};

/** Generators as the command reads them: from text, or from a saved group. */
export type Input = (Perm | Moves)[] & Omit<ParsedGenerators, keyof Perm[] | "format"> & {
  readonly format: InputFormat | "saved";
};

/** The numbers of some points: how many there are, and that of the first. */
export type Numbering = Pick<ParsedGenerators, "base" | "degree">;

/** What the flags say of any input. `--format` is left to the reader that it is meant for. */
export function settingsFrom(flags: Flags): Settings {
  const base = flags.choice("base", ["0", "1"]);
  return settingsOf({
    base: base === undefined ? undefined : base === "0" ? 0 : 1,
    degree: flags.integer("degree"),
    maxInputSize: flags.integer("max-input-size", LIMIT_CAPS.maxInputSize),
    maxDegree: flags.integer("max-degree", LIMIT_CAPS.maxDegree),
    maxEntries: flags.integer("max-entries"),
    maxNesting: flags.integer("max-nesting", LIMIT_CAPS.maxNesting),
  });
}

function isEmpty(error: unknown): boolean {
  return error instanceof ParseError && error.reason.startsWith("no generators found");
}

/** An error that names its source and, if it has a place in `text`, shows what stands there. */
export function blamed(error: unknown, source: string, text = ""): CommandError {
  if (!(error instanceof ParseError)) {
    return new CommandError(`${source}: ${messageOf(error).replace(/^Cannot parse: /, "")}`);
  }
  const { line, column, reason } = error;
  const isWhole = line === 1 && column === 1 && (text === "" || isEmpty(error));
  if (isWhole) return new CommandError(`${source}: ${reason}`);
  const whole = text.replace(/^\ufeff/, "").split(/\r\n?|\n/, line)[line - 1];
  const start = Math.max(column - 21, 0);
  const excerpt = (start > 0 ? "…" : "") +
    harmless(whole.slice(start).replaceAll("\t", " "), 40).trim();
  const near = excerpt === "" ? "" : ` (near "${excerpt}")`;
  return new CommandError(`${source}: line ${line}, column ${column}: ${reason}${near}`);
}

/** A file as a message names it. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** All of a file. */
export function readBytes({ system }: Context, path: string, settings: Settings): Uint8Array {
  try {
    return system.read(path, settings.maxInputSize);
  } catch (error) {
    throw blamed(error, nameOf(path));
  }
}

type Read<T> = (inputs: readonly Uint8Array[], settings: Settings, blame: Blame) => T;

function readFiles<T>(
  context: Context,
  paths: readonly string[],
  settings: Settings,
  read: Read<T>,
): T {
  const inputs = paths.map((path) => readBytes(context, path, settings));
  return read(
    inputs,
    settings,
    (error, i, text) => blamed(error, nameOf(paths[i]), text),
  );
}

/** The files that the operands name, or else a redirected standard input. */
export function inputPaths({ flags, system }: Context): readonly string[] {
  if (flags.operands.length === 0 && system.isTerminal("stdin")) {
    throw new CommandError("name a file of generators, or - for standard input");
  }
  checkOneStandardInput(flags, flags.text("element-file"));
  return flags.operands.length > 0 ? flags.operands : ["-"];
}

/** Throws if two want standard input, among the files of generators and the `others`. */
export function checkOneStandardInput(flags: Flags, ...others: (string | undefined)[]): void {
  const paths = flags.operands.length > 0 || flags.has("symmetric") ? flags.operands : ["-"];
  if ([...paths, ...others].filter((path) => path === "-").length > 1) {
    throw new CommandError("standard input can be read only once");
  }
}

/** The permutations in the input, as `read` gives them. */
export function readInput<T>(context: Context, read: Read<T>): T {
  const { flags } = context, moves = flags.text("moves");
  const settings = {
    ...settingsFrom(flags),
    format: flags.choice("format", INPUT_FORMATS),
    moves: moves === undefined ? undefined : wordsOf(moves),
  };
  return readFiles(context, inputPaths(context), settings, read);
}

/** Throws unless exactly one of the element's flags is given. */
export function requireElement(flags: Flags): void {
  if (flags.has("element") === flags.has("element-file")) {
    throw new CommandError(
      'give one permutation, as in --element "(1,2,3)" or with --element-file',
    );
  }
}

/** The element that the flags give, read in the base of the input. */
export function readElement(context: Context, { base }: Numbering): Perm {
  const settings = { ...settingsFrom(context.flags), base, degree: undefined };
  const text = context.flags.text("element"), path = context.flags.text("element-file");
  const perms = text === undefined
    ? readFiles(context, [path!], settings, readGenerators)
    : readGenerators([text], settings, (error) => {
      if (!isEmpty(error)) return blamed(error, "--element", text);
      return new CommandError(`--element ${quoted(text)} is not a permutation such as "(1,2,3)"`);
    });
  if (perms.length === 1) return perms[0];
  throw new CommandError(
    `${path ?? "--element"}: expected one permutation but found ${perms.length}`,
  );
}

/** The items of a list, which commas or blanks divide and brackets may enclose. */
export function wordsOf(text: string): string[] {
  const list = text.replace(/^\s*\[(.*)\]\s*$/s, "$1").trim();
  return list === "" ? [] : list.split(/\s*,\s*|\s+/);
}

/** The 0-based point that a word names. A message starts with `prefix`. */
export function pointOf(word: string, { base, degree }: Numbering, prefix = ""): number {
  const point = Number(word) - base;
  if (/^\d+$/.test(word) && point >= 0 && point < degree) return point;
  const range = degree === 0 ? ", for the group has none" : ` from ${base} to ${degree - 1 + base}`;
  throw new CommandError(`${prefix}${quoted(word)} is not a point${range}`);
}

/** The 0-based points that a flag lists in the base of the input, each once. */
export function readPoints(
  flags: Flags,
  name: string,
  input: Numbering,
): number[] | undefined {
  const text = flags.text(name);
  if (text === undefined) return undefined;
  const points = new Set<number>(), words = wordsOf(text);
  for (const word of words.length > 0 ? words : [""]) {
    const point = pointOf(word, input, `--${name}: `);
    if (points.has(point)) throw new CommandError(`--${name}: point ${word} stands twice`);
    points.add(point);
  }
  return [...points];
}

/** The one 0-based point that `--point` gives. */
export function readPoint(flags: Flags, input: Numbering): number | undefined {
  const points = readPoints(flags, "point", input);
  if (points && points.length > 1) throw new CommandError("--point takes one point here");
  return points?.[0];
}

/** A different name for each generator: its own where it has one, and otherwise g1, g2 and so on. */
export function namesOf({ names }: Pick<ParsedGenerators, "names">): string[] {
  const filled = names.map((name, i) =>
    name === undefined ? `g${i + 1}` : harmless(name, Infinity)
  );
  return new Set(filled).size === names.length ? filled : names.map((_, i) => `g${i + 1}`);
}
