import { formatEnvironment, formatFigure, formatGain } from "./figures.ts";
import type { Grid, Page } from "./grid.ts";
import {
  type Cell,
  columnsOf,
  type RowResult,
  type Run,
  type TableResult,
  type Unit,
} from "./results.ts";
import { gain, gainsOf, geometricMean } from "./statistics.ts";

/** A cell without its ratio. The spread is half the distance between the quartiles. */
export function formatCell(cell: Cell | undefined, unit: Unit): string {
  if (cell === undefined) return "";
  if (cell.kind === "timeout") return `over ${cell.seconds} s`;
  if (cell.kind === "checked") return "ok";
  if (cell.kind === "unfinished") return "no answer";
  if (cell.kind !== "measured") return cell.kind === "failed" ? "FAILED" : cell.kind;
  const figure = formatFigure(cell.median, unit);
  if (cell.sampleCount < 2 || cell.median === 0) return figure;
  return `${figure} ±${Math.round(50 * (cell.high - cell.low) / cell.median)}%`;
}

function formatRatio(cell: Cell | undefined, baseline: Cell | undefined): string {
  if (cell === baseline) return "";
  if (cell?.kind === "measured" && baseline?.kind === "timeout" && baseline.atLeast) {
    return ` (>${formatGain(baseline.atLeast / cell.median)})`;
  }
  const ratio = gain(cell, baseline);
  return ratio === undefined ? "" : ` (${formatGain(ratio)})`;
}

function formatMean(table: TableResult, column: string): string {
  const gains = gainsOf(table, column);
  if (column === table.baseline || gains.length === 0) return "";
  const scope = gains.length < table.rows.length ? ` on ${gains.length}/${table.rows.length}` : "";
  return formatGain(geometricMean(gains)) + scope;
}

function formatLowest(table: TableResult, column: string): string {
  const gains = gainsOf(table, column);
  return column === table.baseline || gains.length === 0 ? "" : formatGain(Math.min(...gains));
}

/** Why cells are empty: one line for each column and reason. */
function excuses({ rows }: TableResult): string[] {
  const rowsByExcuse = new Map<string, string[]>();
  for (const { name, cells } of rows) {
    for (const [column, cell] of Object.entries(cells)) {
      if (cell.kind === "absent") rowsByExcuse.set(`${column} is absent: ${cell.reason}`, []);
      if (cell.kind !== "unfinished") continue;
      const excuse = `${column} gave no answer: ${cell.reason}`;
      rowsByExcuse.set(excuse, [...rowsByExcuse.get(excuse) ?? [], name]);
    }
  }
  return Array.from(
    rowsByExcuse,
    ([excuse, names]) => names.length > 0 ? `${excuse} (${names.join(", ")})` : excuse,
  );
}

/** The rows to print: all, or else the failures, the slowest and those with the lowest ratios. */
function shownRows(table: TableResult): RowResult[] {
  const { rows, baseline, worst = Infinity } = table;
  if (rows.length <= 2 * worst) return rows;
  const column = columnsOf(table).find((name) => name !== baseline) ?? baseline;
  const timeOf = ({ cells: { [column]: cell } }: RowResult) =>
    cell?.kind === "measured" ? cell.median : 0;
  const ratioOf = ({ cells }: RowResult) =>
    gain(cells[column], cells[baseline]) ?? Number.MAX_VALUE;
  return [
    ...new Set([
      ...rows.filter(({ cells }) => Object.values(cells).some(({ kind }) => kind === "failed")),
      ...rows.toSorted((a, b) => timeOf(b) - timeOf(a)).slice(0, worst),
      ...rows.toSorted((a, b) => ratioOf(a) - ratioOf(b)).slice(0, worst),
    ]),
  ];
}

export function tableGrid(table: TableResult): Grid {
  const { suite, title, unit, baseline } = table, rows = shownRows(table);
  const columns = columnsOf(table);
  const lines = [
    ["", ...columns.map((column) => column === baseline ? `${column} (baseline)` : column)],
    ...rows.map(({ name, cells }) => [
      name,
      ...columns.map((column) =>
        formatCell(cells[column], unit) + formatRatio(cells[column], cells[baseline])
      ),
    ]),
  ];
  const means = columns.map((column) => formatMean(table, column));
  if (rows.length > 1 && means.some(Boolean)) {
    lines.push(["geometric mean", ...means]);
    lines.push(["lowest ratio", ...columns.map((column) => formatLowest(table, column))]);
  }

  const notes = rows.flatMap(({ name, note }) => note ? [`${name}: ${note}`] : []);
  if (rows.length < table.rows.length) {
    notes.unshift(
      `Of ${table.rows.length} rows, these are the slowest and then the lowest ratios.`,
    );
  }
  return { title: `${suite}: ${title}`, lines, notes: [...notes, ...excuses(table)] };
}

/** What follows the tables: how to read them, where they were made, and what went wrong. */
export function footer({ environment, failures }: Run): string[] {
  const legend = "Median for one operation ± half the interquartile range. " +
    "In brackets, the baseline's figure divided by this one: above 1× is better.";
  return [
    ...environment.mode === "check" ? [] : [legend],
    formatEnvironment(environment),
    ...failures.map((failure) => `FAILED ${failure}`),
  ];
}

export function runPage(run: Run): Page {
  return [...run.tables.map(tableGrid), ...footer(run)];
}
