// Generators as other systems read them.

import { checkInteger, show } from "../common/checks.ts";
import { checkedOptions } from "../common/options.ts";
import { copyItems } from "../common/sequences.ts";
import { checkedImagesOf, Perm } from "../perm/perm.ts";
import { checkFormat, OUTPUT_FORMATS, type OutputFormat } from "./options.ts";

/** What to write beside the images. Both default to what `parseGenerators` found. */
export interface FormatOptions {
  /** The degree. Default: the largest among the generators. */
  readonly degree?: number;
  /** A name for each generator. They are left out unless the system can take them all. */
  readonly names?: readonly (string | undefined)[];
}

/** Writes at least one permutation, all of one degree. */
type Writer = (perms: readonly Perm[], degree: number, names?: readonly string[]) => string;

const ACTION = "write generators";

/** Names that are keywords of GAP, Magma or Python, or that this text needs. */
const KEYWORDS =
  /^(adj|and|as|assert|assigned|async|atomic|await|break|by|case|cat|catch|class|clear|cmpeq|cmpne|continue|declare|def|default|del|delete|diff|div|do|domain|elif|else|end|eq|error|eval|except|exists|exit|false|fi|finally|for|forall|forward|from|func|function|ge|global|gt|if|import|in|is|join|lambda|last\d?|le|list|load|local|lt|meet|mod|ne|nonlocal|not|notin|od|or|pass|print|proc|quit|raise|random|range|read|readonly|readwrite|rec|repeat|require|restore|return|save|sdiff|select|sub|subset|then|time|to|true|try|until|when|where|while|with|xor|yield)$/;
/** Single letters that a system defines, or that names the group. */
const TAKEN: Partial<Record<OutputFormat, string>> = {
  gap: "EXZ",
  magma: "G",
  mathematica: "CDEIKNO",
};

function usableNames(names: FormatOptions["names"], count: number, format: OutputFormat) {
  if (names !== undefined && (!Array.isArray(names) || names.length !== count)) {
    throw new TypeError(`Cannot ${ACTION}: names is ${show(names)}, not a list of ${count} names`);
  }
  // Longer names that start with a capital belong to the systems; `_` is a pattern in Mathematica.
  const shape = format === "mathematica"
    ? /^([a-z][a-zA-Z\d]*|[A-Z]\d*)$/
    : /^([a-z]\w*|[A-Z]\d*)$/;
  const isUsable = (name: string | undefined): name is string =>
    typeof name === "string" && shape.test(name) && !KEYWORDS.test(name) &&
    !(name.length === 1 && TAKEN[format]?.includes(name));
  return count > 0 && names?.every(isUsable) && new Set(names).size === count ? names : undefined;
}

const oneBased = (points: number[]): number[] => points.map((point) => point + 1);
const listed = (items: readonly string[]): string => `\n  ${items.join(",\n  ")}\n`;

/** Whether every permutation fixes the last point, so that cycles would not show the degree. */
function hidesDegree(perms: readonly Perm[], degree: number): boolean {
  return degree > 0 && perms.every((perm) => perm.get(degree - 1) === degree - 1);
}

/** The group of the items, after a definition of each if they have names. */
function defined(
  items: readonly string[],
  names: readonly string[] | undefined,
  define: (name: string, item: string) => string,
  group: (items: string) => string,
): string {
  if (!names) return group(listed(items));
  return [...items.map((item, i) => define(names[i], item)), group(names.join(", "))].join("\n");
}

const inPython = (name: string, item: string): string => `${name} = ${item}`;

const WRITERS: Readonly<Record<OutputFormat, Writer>> = {
  gap(perms, degree, names) {
    const items = perms.map(String);
    if (hidesDegree(perms, degree)) items[0] = `PermList([${oneBased(perms[0].toArray())}])`;
    return defined(
      items,
      names,
      (name, item) => `${name} := ${item};`,
      (all) => `Group([${all}]);`,
    );
  },
  magma(perms, degree, names) {
    // Magma has no empty set of points.
    const size = Math.max(degree, 1);
    const items = perms.map((perm) => perm.isIdentity() ? `Id(Sym(${size}))` : String(perm));
    return `G${names ? `<${names.join(", ")}>` : ""} := PermutationGroup< ${size} |${
      listed(items)
    }>;`;
  },
  sage(perms, degree, names) {
    const items = perms.map((perm) => `[${String(perm).replaceAll(")(", "),(")}]`);
    const domain = hidesDegree(perms, degree) ? `, domain=list(range(1, ${degree + 1}))` : "";
    const group = (all: string) => `PermutationGroup([${all}]${domain}, canonicalize=False)`;
    return defined(items, names, inPython, group);
  },
  sympy(perms, _degree, names) {
    const items = perms.map((perm) => `Permutation([${perm.toArray().join(", ")}])`);
    return defined(items, names, inPython, (all) => `PermutationGroup([${all}], dups=False)`);
  },
  mathematica(perms, degree, names) {
    const lists = perms.map((perm) => perm.cycles().map((cycle) => `{${oneBased(cycle)}}`));
    if (hidesDegree(perms, degree)) lists[0].push(`{${degree}}`);
    const items = lists.map((cycles) => `Cycles[{${cycles}}]`);
    return defined(
      items,
      names,
      (name, item) => `${name} = ${item};`,
      (all) => `PermutationGroup[{${all}}]`,
    );
  },
  meataxe(perms, degree) {
    // The usual columns, but with a space kept between fields that would touch.
    const header = [1, degree, perms.length].map((field) => ` ${field}`.padStart(6)).join("");
    const images = degree > 0 ? perms.map((perm) => oneBased(perm.toArray()).join("\n")) : [];
    return [`12${header}`, ...images].join("\n");
  },
  json: (perms) => `[${listed(perms.map((perm) => `[${perm.toArray()}]`))}]`,
};

/**
 * Writes generators for another system, in that system's base; JSON is 0-based image lists. The
 * text reads back to the same generators, of the same degree. An empty list is written as one
 * identity. Linear in the degree times the number of generators.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatGenerators, parseGenerators } from "@schreier/core";
 *
 * const generators = parseGenerators("a = (1 2 3), b = (3 4)");
 * assertEquals(formatGenerators(generators, "gap"), "a := (1,2,3);\nb := (3,4);\nGroup([a, b]);\n");
 * ```
 *
 * @throws {RangeError} If the format is unknown, or the degree is less than a generator's.
 */
export function formatGenerators(
  generators: Iterable<Perm>,
  format: OutputFormat,
  options: FormatOptions = {},
): string {
  checkFormat(format, OUTPUT_FORMATS, ACTION);
  const perms = copyItems(generators, ACTION);
  const parsed = generators as FormatOptions;
  const least = perms.reduce(
    (most, perm) => Math.max(most, checkedImagesOf(perm, ACTION).length),
    0,
  );
  const { degree = Math.max(least, parsed.degree ?? 0) } = checkedOptions(options, ACTION);
  checkInteger(degree, least, 2 ** 32, ACTION, "degree");
  const ownNames = parsed.names?.length === perms.length ? parsed.names : undefined;
  const names = usableNames(options.names ?? ownNames, perms.length, format);
  if (perms.length === 0) perms.push(Perm.identity(degree));
  const extended = perms.map((perm) => perm.degree < degree ? perm.extend(degree) : perm);
  return `${WRITERS[format](extended, degree, names)}\n`;
}
