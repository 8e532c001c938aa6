// Notations that no reader takes. They explain a refusal, and never cause one.

import { Fault } from "../text/fault.ts";
import { IS_GRAPH } from "./graph.ts";

const NOTATIONS: readonly (readonly [mark: RegExp, reason: string])[] = [
  [
    /\[ ?\.\.\. ?\]/,
    "GAP cut this output short; use Print, as in Print(GeneratorsOfGroup(G));",
  ],
  [
    /(?<![\w.])(?:cperm|permutation_group|symmetric_group)\(|@perm/,
    "Oscar's functions are not read; print gens(G) in Oscar, and paste the cycles",
  ],
  [
    /\\begin\{(?:[pb]?(?:small)?matrix|array)\}|\\binom\{|\\pmatrix/,
    "two-line notation is not read; write cycles, or the lower row alone under a sorted upper one",
  ],
  [
    /[,;\t]"\{["']/,
    "a dictionary inside a CSV cell is not read; save the text of that cell alone",
  ],
  // A list of edges, a matrix of zeros and ones, and JSON with edges.
  [/^(?:(?:[#%].*|(?![#%])[^\d\n\r]*)\r?\n){0,9}(?:\d+[ ,;\t]+\d+[ \t]*(?:\r?\n|$)){2}/, IS_GRAPH],
  [/^(?:[01](?:[ ,;\t]+[01]){2,999}[ \t]*(?:\r?\n|$)){3}/, IS_GRAPH],
  [/"(?:edges|arcs|links)"\s*:\s*\[\s*[[{]/, IS_GRAPH],
];

/** The fault that names a notation in the text, or else `fault`. */
export function explained(fault: Fault, text: string): Fault {
  for (const [mark, reason] of NOTATIONS) {
    const match = mark.exec(text);
    if (match) return new Fault(reason, match.index);
  }
  return fault;
}
