// A line as the cells of a table, to say which cell is at fault.

import { Fault, locate, quoted } from "./fault.ts";
import { lineStart, restOfLine } from "./lines.ts";

/** The cells of the line round an offset, with the empty ones at its end. */
export function allCellsAt(text: string, at: number): string[] {
  const line = restOfLine(text, lineStart(text, at)).replace(/(^|\s)(#|\/\/)\s.*/, "");
  const gap = /[,;|\t]/.exec(line)?.[0];
  return (gap ? line.split(gap) : line.trim().split(/\s+/))
    .map((cell) => cell.replaceAll('"', "").trim());
}

/** The fault of the cell at a 0-based index, in the row round an offset. */
export function cellFault(text: string, at: number, index: number, cell = ""): Fault {
  const problem = cell ? `is ${quoted(cell)}, which is not a point` : "is empty";
  return new Fault(`row ${locate(text, at)[0]}, cell ${index + 1} ${problem}`, at);
}

/**
 * The fault of an empty cell, if that is why the row at an offset has too few images for the
 * `degree` that it needs. A cell that is empty in the row at `other` too belongs to an empty column.
 */
export function gapFault(
  text: string,
  { at, size }: { readonly at: number; readonly size: number },
  degree: number,
  other?: number,
): Fault | undefined {
  const cells = allCellsAt(text, at), model = other === undefined ? [] : allCellsAt(text, other);
  const gaps = [...cells.keys()].filter((i) => cells[i] === "" && model[i] !== "");
  return size < degree && degree <= size + gaps.length ? cellFault(text, at, gaps[0]) : undefined;
}
