import { Fault, publicError } from "../text/fault.ts";
import { type Line, linesOf } from "../text/lines.ts";
import { readDimacs, readEdgeList } from "./edge_lines.ts";
import type { GraphSettings, ParsedGraph } from "./graph.ts";
import { isBareHeader, isSixBits, readSixBits } from "./six_bits.ts";

/** The one graph in a text, in any form. Throws a `ParseError` or a `LimitError`. */
export function readGraph(text: string, settings: GraphSettings): ParsedGraph {
  try {
    return readLines([...linesOf(text)].filter(({ text }) => !isBareHeader(text)), settings);
  } catch (thrown) {
    throw publicError(thrown, text);
  }
}

function readLines(lines: readonly Line[], settings: GraphSettings): ParsedGraph {
  const { format } = settings;
  if (
    format === "dimacs" || (!format && lines.some(({ text }) => /^p\s+[a-z]+\s+\d/i.test(text)))
  ) {
    return readDimacs(lines, settings);
  }
  const content = lines.filter(({ text }) => !text.startsWith("#"));
  // A title of one word is like graph6, but no line of graph6 opens with a digit.
  const isPacked = format === undefined
    ? content.length > 0 && isSixBits(content[0].text) &&
      !content.some(({ text }) => /^"?\d/.test(text))
    : format !== "edges";
  if (!isPacked) return readEdgeList(lines, settings);
  if (content.length === 0) throw new Fault("no graph found", 0);
  const graph = readSixBits(content[0], settings);
  if (content.length === 1) return graph;
  const reason = "more follows the first graph; automorphisms --each reads one from each line";
  throw new Fault(reason, content[1].at);
}
