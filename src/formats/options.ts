import { checkInteger, show } from "../common/checks.ts";
import { LimitError } from "../common/errors.ts";
import { checkedOptions } from "../common/options.ts";

/** A form that generators can be written in. */
export type OutputFormat = "gap" | "magma" | "sage" | "sympy" | "mathematica" | "meataxe" | "json";

/** A form that generators can be read from: also rows of images, and plain cycles. */
export type InputFormat = OutputFormat | "table" | "cycles";

export const OUTPUT_FORMATS: readonly OutputFormat[] = [
  "gap",
  "magma",
  "sage",
  "sympy",
  "mathematica",
  "meataxe",
  "json",
];
export const INPUT_FORMATS: readonly InputFormat[] = [...OUTPUT_FORMATS, "table", "cycles"];

/** How much a reader accepts. Past a limit it throws a `LimitError` before it allocates. */
export interface ParseLimits {
  /** The most bytes of input, or characters of a string. Default: 2^27. */
  readonly maxInputSize?: number;
  /** The most points. Default: 10^7. */
  readonly maxDegree?: number;
  /** The most for degree times generators, and for what ranges and products add. Default: 10^8. */
  readonly maxEntries?: number;
  /** The deepest nesting of brackets or of definitions. Default: 200; at most 500. */
  readonly maxNesting?: number;
}

/** How to read permutations. */
export interface ParseOptions extends ParseLimits {
  /** The number of the first point. Default: 0 if a 0 or SymPy's spelling occurs, otherwise 1. */
  readonly base?: 0 | 1;
  /** The form of the text. Default: detected. */
  readonly format?: InputFormat;
  /** The degree of the result. Default: the one stated, or the least that holds every point. */
  readonly degree?: number;
  /** The moves of a puzzle to take, which may be derived ones. Default: all its basic moves. */
  readonly moves?: readonly string[];
}

/** Options that are checked, with every limit filled in. */
export type Settings = ParseOptions & Required<ParseLimits>;

/** The largest value of each limit: points are kept in 31 bits, and nesting uses the call stack. */
export const LIMIT_CAPS: Required<ParseLimits> = {
  maxInputSize: 500_000_000,
  maxDegree: 2 ** 31 - 3,
  maxEntries: Infinity,
  maxNesting: 500,
};

const LIMIT_NAMES = ["maxInputSize", "maxDegree", "maxEntries", "maxNesting"] as const;

/** Throws unless `format` is one of `formats`. */
export function checkFormat(format: string, formats: readonly string[], action: string): void {
  if (!formats.includes(format)) {
    throw new RangeError(
      `Cannot ${action}: format ${show(format)} is not one of ${formats.join(", ")}`,
    );
  }
}

/** Checks the options and fills in the defaults. */
export function settingsOf(options: ParseOptions): Settings {
  const action = "parse";
  checkedOptions(options, action, ["base", "format", "degree", "moves", ...LIMIT_NAMES]);
  const { maxInputSize = 2 ** 27, maxDegree = 1e7, maxEntries = 1e8, maxNesting = 200 } = options;
  const limits = { maxInputSize, maxDegree, maxEntries, maxNesting };
  for (const name of LIMIT_NAMES) {
    if (limits[name] === Infinity) limits[name] = LIMIT_CAPS[name];
    else checkInteger(limits[name], 0, LIMIT_CAPS[name], action, name);
  }
  const { base, format, degree, moves } = options;
  if (base !== undefined) checkInteger(base, 0, 1, action, "base");
  if (degree !== undefined) checkInteger(degree, 0, Infinity, action, "degree");
  if (format !== undefined) checkFormat(format, INPUT_FORMATS, action);
  const isList = Array.isArray(moves) && [...moves].every((move) => typeof move === "string");
  if (moves !== undefined && !isList) {
    throw new TypeError(`Cannot ${action}: moves ${show(moves)} is not a list of names`);
  }
  return { base, format, degree, moves, ...limits };
}

/** The error for input that passes the limit called `option`. */
export function limitError(problem: string, option: keyof ParseLimits, settings: Settings): Error {
  return new LimitError(`Cannot parse: ${problem}`, option, settings[option]);
}

/** Throws if `degree` is past `maxDegree`. */
export function checkMaxDegree(degree: number, settings: Settings): void {
  if (degree <= settings.maxDegree) return;
  throw limitError(`degree ${degree} is past the degree limit`, "maxDegree", settings);
}

/** Throws if the `entries` of `count` generators on `degree` points are past `maxEntries`. */
export function checkMaxEntries(
  entries: number,
  degree: number,
  count: number,
  settings: Settings,
): void {
  if (entries <= settings.maxEntries) return;
  const problem = `degree ${degree} times ${count} generators is past the limit`;
  throw limitError(problem, "maxEntries", settings);
}
