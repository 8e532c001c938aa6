// Rows of images, as spreadsheets, pandas and R write them: perhaps under a title or a header, and
// perhaps after a column of names or of row numbers.

import type { Parser } from "../language/parser.ts";
import { Script } from "../language/script.ts";
import type { Literal } from "../language/terms.ts";
import { allCellsAt, cellFault, gapFault } from "../text/cells.ts";
import { Fault, locate } from "../text/fault.ts";
import { restOfLine } from "../text/lines.ts";
import { MISSING } from "../text/prose.ts";
import type { Reader } from "./reader.ts";

const POINT = /^\d+(\.0*|(\.\d+)?e\+\d+)?$/i;

export const table: Reader = {
  recognizes({ text }, opening) {
    const line = text.slice(opening.at(-1)?.start, (opening.at(-1)?.start ?? 0) + 200);
    return !opening.some(({ prompt }) => prompt) && /^[^([{\n\r]*\d[^([{]*?($|[\n\r])/.test(line);
  },
  read(parser) {
    const script = new Script(parser), { values } = script.findings;
    const rows: Literal[] = [], notes: number[] = [];
    let at = 0;
    try {
      while (script.hasMore()) {
        const { start, value } = script.readStatement();
        const isRow = value?.kind === "numbers" && !"([{".includes(parser.text[value.at]);
        if (isRow) rows.push(values.at(-1) as Literal);
        else if (!value && start.first) notes.push(start.start);
        at = start.start;
      }
      if (rows.length > 0) {
        const body = rows.length === values.length ? withoutHeadings(parser, rows, notes) : rows;
        checkCells(parser, body, notes);
        if (body !== rows) script.findings.values = body;
      }
      return script.finish();
    } catch (fault) {
      if (!(fault instanceof Fault) || /^row /.test(fault.reason) || at > fault.offset) throw fault;
      const cells = cellsAt(parser, fault.offset);
      const isRow = cells.filter((cell) => POINT.test(cell)).length * 2 >= cells.length;
      const from = rows[0]?.name === undefined ? leadOf(cells) : leadOf(cells) + 1;
      // With no row to compare it to, its largest image shows whether its last cell is missing.
      const images = cells.slice(1).map(Number), top = images.reduce((a, b) => Math.max(a, b), 0);
      const gap = rows.length === 0 && !POINT.test(cells[0]) && !MISSING.test(cells[0]) &&
        gapFault(parser.text, { at: fault.offset, size: images.length }, top);
      throw isRow && (gap || badCell(parser, fault.offset, from)) || fault;
    }
  },
};

/** The cells of the line round an offset, up to the last that is filled. */
function cellsAt({ text }: Parser, at: number): string[] {
  const cells = allCellsAt(text, at);
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

/** How many empty cells lead. */
function leadOf(cells: readonly string[]): number {
  return cells.findIndex((cell) => cell !== "");
}

/** The fault of the first cell, from the 0-based `from` on, that is not a point. */
function badCell(parser: Parser, at: number, from: number): Fault | undefined {
  const cells = cellsAt(parser, at);
  const [first = -1, second] = [...cells.keys()].filter((i) => i >= from && !POINT.test(cells[i]));
  // The first cell may be a name, so it is blamed only if no other is bad.
  const mayBeName = first === leadOf(cells) && !MISSING.test(cells[first] ?? "");
  const i = mayBeName ? second ?? first : first;
  if (i < 0 || /^\d+[\s,;]+\d/.test(cells[i])) return undefined;
  return cellFault(parser.text, at, i, cells[i]);
}

/** Throws at a row that a bad cell has made shorter, or has made look like a note. */
function checkCells(parser: Parser, rows: readonly Literal[], notes: readonly number[]): void {
  const widest = rows.reduce((a, b) => b.size > a.size ? b : a);
  const model = cellsAt(parser, widest.at), lead = leadOf(model);
  const from = Math.max(model.length - widest.size, 0);
  const isSpaced = ({ at }: Literal) => !/[,;|\t]/.test(restOfLine(parser.text, at));
  const hasSpaces = isSpaced(widest);
  // Empty cells may pad a shorter row, but not one that has an image past its end.
  const cut = rows.find(({ size, start, end, at }, i) =>
    size < widest.size && parser.points.subarray(start, end).some((point) => point > size) &&
    /[,;\t]\s*$/.test(parser.text.slice(at, rows[i + 1]?.at).split(/[\n\r]/, 1)[0].slice(-9))
  );
  if (cut) throw cellFault(parser.text, cut.at, cellsAt(parser, cut.at).length);
  // If all rows are alike, only an image past the end shows that the first or last cell is missing.
  const degreeOf = ({ start, end, hasZero }: Literal) =>
    parser.points.subarray(start, end).reduce((a, b) => Math.max(a, b)) + Number(hasZero);
  const lacking = rows.find((row) => row.size === widest.size && degreeOf(row) > row.size);
  const gap = lacking && gapFault(parser.text, lacking, degreeOf(lacking));
  if (gap) throw gap;
  let checked = -1;
  for (const row of rows) {
    const isMissing = row.name !== undefined && MISSING.test(row.name);
    if (row.at < checked || !(isMissing || row.size < widest.size)) continue;
    checked = row.at + restOfLine(parser.text, row.at).length;
    // A name takes the place of the first image only if the row is just one short.
    const mayBeName = row.name && (widest.name || row.size + 1 < widest.size);
    const fault = (isMissing || !mayBeName) && badCell(parser, row.at, isMissing ? lead : from);
    if (fault) throw fault;
    if (isSpaced(row) !== hasSpaces || !row.name !== !widest.name) {
      throw new Fault("this row is shorter than another, and is not written like it", row.at);
    }
  }
  for (const at of notes) {
    const cells = cellsAt(parser, at).filter((cell) => cell !== "");
    const count = cells.filter((cell) => POINT.test(cell) || MISSING.test(cell)).length;
    const isRow = cells.length >= Math.max(widest.size - 1, 2) &&
      (count * 2 > cells.length || (count > 0 && !hasSpaces && cells.length === model.length));
    const fault = isRow && badCell(parser, at, widest.name ? from : lead);
    if (fault) throw fault;
    if (isRow && count >= Math.max(widest.size - 1, 2)) {
      throw new Fault(`row ${locate(parser.text, at)[0]} is not a list of images`, at);
    }
  }
}

/** The rows without a header of column numbers and a column of row numbers, if they have those. */
function withoutHeadings(parser: Parser, rows: Literal[], notes: readonly number[]): Literal[] {
  const { points } = parser, [top] = rows;
  const counts = (length: number, pointAt: (i: number) => number) => {
    for (let i = 0; i < length; i++) if (pointAt(i) !== pointAt(0) + i) return false;
    return pointAt(0) <= 1;
  };
  const isCounting = rows.length > 1 && counts(top.size, (i) => points[top.start + i]);
  const isAboveNames = isCounting && !top.name && rows[1].name && rows[1].size === top.size;
  if (isAboveNames && leadOf(cellsAt(parser, top.at)) > leadOf(cellsAt(parser, rows[1].at))) {
    return rows.slice(1);
  }
  const hasHeader = isCounting && rows[1].size === top.size + 1;
  const body = hasHeader ? rows.slice(1) : rows, [{ size, at }] = body;
  if (body.some((row) => row.size !== size || row.name !== undefined)) return rows;

  const above = hasHeader ? top.at : notes.findLast((note) => note < at);
  const header = above === undefined ? [] : cellsAt(parser, above), cells = cellsAt(parser, at);
  const hasCorner = header.length === cells.length && leadOf(header) === leadOf(cells) + 1;
  const isNumbered = counts(body.length, (i) => points[body[i].start]);
  if (!hasCorner && !(isNumbered && size > 2 && (body.length > 1 || header.length > 1))) {
    return rows;
  }
  const areImages = (skipped: number) =>
    body.every(({ start }) => {
      const images = points.slice(start + skipped, start + size).sort();
      return counts(images.length, (i) => images[i]);
    });
  if (!hasCorner && areImages(0)) return rows;
  if (!areImages(1) && !(hasCorner && isNumbered && !areImages(0))) return rows;
  return body.map(({ start, end, at }) => parser.literal("numbers", start + 1, at, false, end));
}
