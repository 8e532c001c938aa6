// What dreadnaut prints for nauty and Traces. A generator is cycles or, after the command `p`, a row
// of images, and its further lines are indented. The lines after the generators say how many there
// are and how many orbits they have, which shows damage and gives the degree.

import { readCycles } from "../language/literals.ts";
import { type Parser, STOP } from "../language/parser.ts";
import { extentOf, type Group, type Literal } from "../language/terms.ts";
import { Fault } from "../text/fault.ts";
import { indentOf, type Line, linesOf } from "../text/lines.ts";
import { checkProse, holdsPoints, isComment, strayPoints } from "../text/prose.ts";
import type { Reader } from "./reader.ts";

const LEVEL = /^level (\d+):\s+(?:\d+ cells?;\s+)?(\d+) orbits?;\s+(\d+) fixed;\s+index (\d+)/;
const SUMMARY = /^(\d+) orbits?;\s+grpsize=(\S+)\s+(\d+) gens?\b/;
/** With `V=3`, the names of Traces' steps may come before it on its line. */
const LABEL = /(?:^|(?<= ))Gen(?:\(\w\))? #(\d+):\s*/;
/** The end of Traces' summary, and the finer time of a run that `M=` has repeated. */
const REPEATED = /\bpeak\)[^\n\r]{0,40}\s+(?:canupdates=\d+; )?cpu time = \d+\.\d{3}/;
const MARK = /^[> \t]*(?:level \d+:.* fixed;|\d+ orbits?; grpsize=|Gen(?:\(\w\))? #\d+:)/m;
/** A graph, orbits, a partition, a hash, the options or Traces' progress. */
const OTHER_OUTPUT = /^\d[\d\s()]*[:;[.-][\d\s:;()[\]|.,-]*$|^\[|^Level \d|^[\w$]+ ?=/;

/** What one call of nauty has printed so far. */
interface Run {
  readonly generators: Literal[];
  /** What lines have said of the generators before them. */
  readonly claims: { count: number; orbits: number; at: number }[];
  /** The last level that was reported. The search ends at level 1. */
  level: number;
  /** Where a line with numbers is first not known. Only Traces may print those, as it is verbose. */
  unknown?: number;
}

export const nauty: Reader = {
  recognizes: ({ text }) =>
    ["grpsize=", "fixed;", "Gen"].some((mark) => text.includes(mark)) && MARK.test(text),
  read(parser) {
    const groups: Group[] = [];
    let run: Run = { generators: [], claims: [], level: 1 };
    for (const paragraph of paragraphsOf(parser.text)) {
      const { generators, claims } = run;
      // Output may follow prompts on their line.
      const prompts = /^(?:>\s*(?:\d+ :\s*)*(?=>))*>\s*/.exec(paragraph.text)?.[0].length ?? 0;
      const text = paragraph.text.slice(prompts), at = paragraph.at + prompts;
      const level = LEVEL.exec(text),
        summary = SUMMARY.exec(text),
        label = isComment(text) ? null : LABEL.exec(text);
      if (level) {
        claims.push({ count: generators.length, orbits: Number(level[2]), at });
        run.level = Number(level[1]);
      } else if (summary) {
        const [, , size, count] = summary;
        if (!text.includes("peak)")) checkUnknown(run);
        // Traces prints the generators of its first repeat, but counts those of its last.
        const isOtherRun = generators.length > 0 && generators.length !== Number(count) &&
          REPEATED.test(parser.text.slice(at, at + text.length + 100));
        if (!isOtherRun) checkCount(generators.length, Number(count), at);
        else if (groups.length === 0) {
          const order = /^\d+;$/.test(size) ? { digits: size.slice(0, -1), at } : undefined;
          parser.assumeAll(generators.length, generators[0].at, "the group", order);
        }
        claims.push({ count: generators.length, orbits: Number(summary[1]), at });
        groups.push(groupOf(parser, run));
        run = { generators: [], claims: [], level: 1 };
      } else if (label || /^\(\d|^\d+\s+\d[\d\s]*$/.test(text)) {
        if (label) checkCount(generators.length + 1, Number(label[1]), at);
        const start = label ? at + label.index + label[0].length : at;
        generators.push(readGenerator(parser, start, at + text.length));
      } else if (/^\d+ :/.test(text)) {
        // The row before a graph is its canonical labelling.
        if (claims.length === 0 && generators.at(-1)?.kind === "numbers") generators.pop();
      } else if (prompts === 0 && !OTHER_OUTPUT.test(text)) {
        if (/\(\d+ \d+[ )]/.test(text)) checkProse(text, at);
        else if (!isComment(text) && holdsPoints(text)) run.unknown ??= at;
      }
    }
    checkUnknown(run);
    if (groups.length === 0 || run.generators.length + run.claims.length > 0) {
      const isWhole = groups.length === 0 && run.level === 1 && run.generators.length > 0 &&
        (run.claims.at(-1)?.count ?? run.generators.length) === run.generators.length;
      const at = run.generators.at(-1)?.at ?? run.claims[0]?.at ?? 0;
      if (!isWhole) throw new Fault('the output stops before its line with "grpsize"', at);
      if (run.claims.length === 0) parser.assumeAll(run.generators.length, at, "the group");
      groups.push(groupOf(parser, run));
    }
    return { group: groups[0], repeats: groups.slice(1) };
  },
};

/** Each line with the further lines that dreadnaut indents by three or more. */
function* paragraphsOf(text: string): Generator<Line> {
  const mark = MARK.exec(text)!;
  const margin = indentOf(text, mark.index + mark[0].search(/\S/));
  let at = -1, end = 0;
  for (const line of linesOf(text)) {
    const isFurther = indentOf(text, line.at) > margin + 2 && /^[\d(](?!\d* :)/.test(line.text);
    if (at < 0 || !isFurther) {
      if (at >= 0) yield { text: text.slice(at, end), at };
      at = line.at;
    }
    end = line.at + line.text.length;
  }
  yield { text: text.slice(at, end), at };
}

function checkUnknown({ unknown }: Run): void {
  if (unknown !== undefined) throw strayPoints(unknown);
}

function checkCount(found: number, stated: number, at: number): void {
  if (found === stated) return;
  const remedy = found === 0 ? "give dreadnaut the command +a" : "paste the output unchanged";
  throw new Fault(`this line counts ${stated} generators, but there are ${found}; ${remedy}`, at);
}

function readGenerator(parser: Parser, at: number, end: number): Literal {
  parser.seek(at);
  const isInside = () => parser.token.start < end;
  let generator: Literal;
  if (parser.is("(")) {
    generator = readCycles(parser, false, isInside) as Literal;
  } else {
    const start = parser.pointCount, row = [];
    do row.push(parser.expect("number", "an image")); while (isInside());
    // The labels may start anywhere; the points below them are fixed.
    const origin = row.reduce((least, { value }) => Math.min(least, value), Infinity);
    parser.checkDegree(origin, at);
    parser.spend(4 * origin, at);
    for (let point = 1; point < origin; point++) parser.push(point, at);
    for (const { value, start } of row) parser.push(value, start);
    parser.push(STOP, at);
    generator = parser.literal("numbers", start, at);
    parser.format ??= "table";
  }
  if (isInside()) throw parser.unexpected("the end of the generator");
  return generator;
}

/** The group of a run. Its degree is the number of orbits plus the number of joins that made them. */
function groupOf(parser: Parser, { generators, claims }: Run): Group {
  const { points } = parser, { top, size, hasZero } = extentOf(generators);
  const at = generators[0]?.at ?? claims[0].at;
  const short = generators.find((generator) => generator.size < size);
  if (short) throw new Fault("this generator lacks images; paste the output unchanged", short.at);
  const parents = new Map<number, number>();
  const rootOf = (point: number): number => {
    for (let parent; (parent = parents.get(point)) !== undefined; point = parent) {
      const above = parents.get(parent);
      if (above !== undefined) parents.set(point, parent = above);
    }
    return point;
  };
  let degree = 0, done = 0;
  for (const claim of claims) {
    for (; done < claim.count; done++) {
      const { kind, start, end, hasZero } = generators[done];
      for (let i = start; i < end - 1; i++) {
        const other = kind === "numbers" ? i - start + (hasZero ? 0 : 1) : points[i + 1];
        if (points[i] === STOP || other === STOP) continue;
        const a = rootOf(points[i]), b = rootOf(other);
        if (a !== b) parents.set(a, b);
      }
    }
    const count = claim.orbits + parents.size;
    degree ||= count;
    if (count !== degree || (hasZero && (top >= count || (size > 0 && size !== count)))) {
      const reason = `the generators above do not have ${claim.orbits} orbits`;
      throw new Fault(`${reason}; paste the output unchanged`, claim.at);
    }
  }
  parser.checkDegree(degree, at);
  // The labels start at 0, unless the last one shows that they do not.
  const isFromOne = !hasZero && (size > 0 || (degree > 0 && top >= degree));
  parser.base ??= isFromOne ? 1 : 0;
  parser.format ??= "cycles";
  return { kind: "group", at, items: generators, size: degree };
}
