// The forms with an edge on each line: DIMACS and plain lists.

import { Fault, quoted } from "../text/fault.ts";
import type { Line } from "../text/lines.ts";
import { checkVertexCount, type GraphSettings, type ParsedGraph } from "./graph.ts";

/** Two vertices as they are written, and where. */
type Written = readonly [a: number, b: number, at: number];

/** `p edge VERTICES EDGES`, and then `e A B` for an edge and `n VERTEX COLOUR` for a colour. */
export function readDimacs(lines: readonly Line[], settings: GraphSettings): ParsedGraph {
  const [head, ...body] = lines.filter(({ text }) => !/^[c#%]/i.test(text));
  const sizes = /^p\s+(?:edges?|col)\s+(\d+)\s+(\d+)$/i.exec(head?.text ?? "");
  if (!sizes) throw new Fault('expected a line such as "p edge 5 4"', head?.at ?? 0);
  const degree = Number(sizes[1]), stated = Number(sizes[2]);
  checkVertexCount(degree, settings);
  const written: Written[] = [], colored = new Map<number, number>();
  for (const { text, at } of body) {
    const match = /^([en])\s+(\d{1,15})\s+(\d{1,15})$/i.exec(text);
    if (!match) throw new Fault('expected an edge "e 1 2" or a colour "n 1 7", and no weight', at);
    const a = Number(match[2]), b = Number(match[3]);
    if (match[1].toLowerCase() === "e") written.push([a, b, at]);
    else if (colored.has(a - 1)) throw new Fault(`vertex ${a} is given a second colour`, at);
    else colored.set(vertexOf(a, 1, degree, at), b);
  }
  const isDirected = settings.isDirected ?? false, pairs = pairsOf(written, 1, degree, isDirected);
  // Some files count each edge from both its ends.
  if (stated !== written.length && stated !== pairs.length && stated !== 2 * pairs.length) {
    throw new Fault(`${stated} edges are announced, but ${written.length} follow`, head.at);
  }
  const colors = colored.size > 0
    ? Array.from({ length: degree }, (_, vertex) => colored.get(vertex) ?? 0)
    : undefined;
  return { format: "dimacs", degree, base: 1, isDirected, pairs, colors };
}

/** Two numbers, perhaps in quotes or as `1.0`. NetworkX ends the line with `{}`. */
const PAIR =
  /^"?(\d{1,15})(?:\.0+)?"?(?:\s*[,;|]\s*|\s+)"?(\d{1,15})(?:\.0+)?"?(?:\s*\{\})?[\s,;]*(?:#.*)?$/;

/** A comment, a Markdown fence or an empty row. A spreadsheet's `#N/A` is no comment. */
const PASSED_OVER = /^(?:#(?!N\/A|[A-Z/0]+[!?])|%|\/\/|```|[\s,;"]*$)/;

/** Two vertices on each line, after any titles. */
export function readEdgeList(lines: readonly Line[], settings: GraphSettings): ParsedGraph {
  const written: Written[] = [];
  let top = -1, hasZero = false;
  for (const { text, at } of lines) {
    const match = PAIR.exec(text);
    if (match) {
      const a = Number(match[1]), b = Number(match[2]);
      written.push([a, b, at]);
      top = Math.max(top, a, b);
      hasZero ||= a === 0 || b === 0;
    } else if (!PASSED_OVER.test(text) && (written.length > 0 || !isTitle(text))) {
      const reason = /^\d+(?:[\s,;]+[-\d.]+){2}/.test(text)
        ? "a line has more than two numbers; weights and matrices are not read"
        : `expected two vertex numbers, but found ${quoted(text)}`;
      throw new Fault(reason, at);
    }
  }
  if (written.length === 0 && (settings.degree === undefined || lines.some(holdsLetters))) {
    throw new Fault("no graph found; an edge list has two vertex numbers on each line", 0);
  }
  const [first] = written;
  if (!settings.format && first?.[0] === top && first[1] === written.length - 1 && first[1] > 1) {
    const reason = "this line may be an edge, or the numbers of vertices and edges";
    throw new Fault(`${reason}; delete it, or use --format edges`, first[2]);
  }
  const { base = hasZero ? 0 : 1, degree = top + 1 - base, isDirected = false } = settings;
  checkVertexCount(degree, settings);
  const pairs = pairsOf(written, base, degree, isDirected);
  return { format: "edges", degree, base, isDirected, pairs };
}

const holdsLetters = ({ text }: Line) => /^"?\p{L}/u.test(text);

/** A title opens with a word, and is no edge that has a name for one vertex or a mark before it. */
function isTitle(text: string): boolean {
  return /^"?\p{L}/u.test(text) && !/^\S*[^\s,;](?:[\s,;]+"?\d+"?){1,2}$/.test(text);
}

function vertexOf(number: number, base: number, degree: number, at: number): number {
  if (number >= base && number < degree + base) return number - base;
  throw new Fault(`vertex ${number} is not from ${base} to ${degree - 1 + base}`, at);
}

/** An edge may be listed from each of its ends, but not twice from one: that may be a multigraph. */
function pairsOf(
  written: readonly Written[],
  base: number,
  degree: number,
  isDirected: boolean,
): [number, number][] {
  const pairs: [number, number][] = [], seen = new Set<number>();
  for (const [first, second, at] of written) {
    const a = vertexOf(first, base, degree, at), b = vertexOf(second, base, degree, at);
    if (seen.has(a * degree + b)) throw new Fault(`edge ${first} ${second} stands twice`, at);
    if (isDirected || !seen.has(b * degree + a)) pairs.push([a, b]);
    seen.add(a * degree + b);
  }
  return pairs;
}
