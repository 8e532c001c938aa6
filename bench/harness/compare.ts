import { formatEnvironment, formatFigure, formatGain } from "./figures.ts";
import type { Grid, Page } from "./grid.ts";
import { formatCell } from "./report.ts";
import { type Cell, columnsOf, findTable, type Run, type TableResult } from "./results.ts";
import { gain, geometricMean } from "./statistics.ts";

/** Runs on one machine differ by this factor for no reason. */
const NOISE = 1.05;

function verdict(old: Cell | undefined, now: Cell | undefined): string {
  if (!old || !now) return old ? "gone" : "new";
  if (old.kind !== "measured" || now.kind !== "measured") return "";
  if (now.high < old.low && now.median * NOISE < old.median) return "better";
  return old.high < now.low && old.median * NOISE < now.median ? "WORSE" : "";
}

function compareTables(before: TableResult, after: TableResult): Grid {
  const brief = (cell: Cell | undefined) =>
    cell?.kind === "measured" ? formatFigure(cell.median, after.unit) : formatCell(cell, "ns");
  const rows = [...after.rows, ...before.rows];
  const lines = [["", "column", "before", "after", "gain", ""]];
  const gains = new Map(columnsOf({ ...after, rows }).map((column) => [column, [] as number[]]));
  for (const name of new Set(rows.map((row) => row.name))) {
    for (const [column, list] of gains) {
      const [old, now] = [before, after].map((table) =>
        table.rows.find((row) => row.name === name)?.cells[column]
      );
      if (!old && !now) continue;
      const ratio = gain(now, old);
      if (ratio) list.push(ratio);
      const shown = ratio ? formatGain(ratio) : "";
      lines.push([name, column, brief(old), brief(now), shown, verdict(old, now)]);
    }
  }
  for (const [column, list] of gains) {
    if (list.length < 2) continue;
    lines.push(["geometric mean", column, "", "", formatGain(geometricMean(list)), ""]);
  }
  return { title: `${after.suite}: ${after.title}`, lines, notes: [] };
}

/** Each cell of one run beside the same cell of a later one. */
export function comparisonPage(before: Run, after: Run): Page {
  const gone = before.tables.filter((table) => !findTable(after.tables, table));
  return [
    ...after.tables.map((table) => {
      const old = findTable(before.tables, table);
      return old ? compareTables(old, table) : `Only after: ${table.suite}: ${table.title}`;
    }),
    ...gone.map(({ suite, title }) => `Only before: ${suite}: ${title}`),
    "A change is marked when it passes 5% and the interquartile ranges do not meet.",
    `Before: ${formatEnvironment(before.environment)}`,
    `After: ${formatEnvironment(after.environment)}`,
    ...after.failures.map((failure) => `FAILED ${failure}`),
  ];
}
