import type { Table } from "../suite.ts";

/** What became of one entry. Figures are for one operation, in the unit of the table. */
export type Cell =
  | {
    readonly kind: "measured";
    readonly median: number;
    /** The first and third quartile. */
    readonly low: number;
    readonly high: number;
    readonly sampleCount: number;
  }
  /** The answer is right, and no figure was asked for. */
  | { readonly kind: "checked" }
  /** `atLeast` is the bound that the limit puts on the figure, where it puts one. */
  | { readonly kind: "timeout"; readonly seconds: number; readonly atLeast?: number }
  | { readonly kind: "absent" | "unfinished" | "failed"; readonly reason: string }
  /** Left to the process of its column. */
  | { readonly kind: "pending" };

export type Unit = NonNullable<Table["unit"]>;

export interface RowResult {
  readonly name: string;
  readonly note?: string;
  /** By column. */
  readonly cells: Record<string, Cell>;
}

export interface TableResult {
  readonly suite: string;
  readonly title: string;
  readonly unit: Unit;
  readonly baseline: string;
  readonly worst?: number;
  readonly rows: RowResult[];
}

/** Where and how a run was made. */
export interface Environment {
  readonly date: string;
  readonly runtime: string;
  readonly cpu: string;
  readonly system: string;
  readonly seed: number;
  readonly mode: "full" | "quick" | "check";
  /** How many times each suite ran, if more than once. */
  readonly rounds?: number;
}

/** A whole run, as `--json` saves it. */
export interface Run {
  readonly format: 1;
  readonly environment: Environment;
  readonly tables: readonly TableResult[];
  /** One line for each wrong answer, error or crash. */
  readonly failures: readonly string[];
}

/** The columns of a table, in the order of their first appearance. */
export function columnsOf(table: TableResult): string[] {
  return [...new Set(table.rows.flatMap((row) => Object.keys(row.cells)))];
}

/** The table of `tables` with the suite and title of `like`. */
export function findTable(
  tables: readonly TableResult[],
  like: TableResult,
): TableResult | undefined {
  return tables.find(({ suite, title }) => suite === like.suite && title === like.title);
}

/** Adds the rows of `part` to `tables`. A cell replaces an earlier one in the same place. */
export function mergeTable(tables: TableResult[], part: TableResult): void {
  const table = findTable(tables, part);
  if (!table) return void tables.push(part);
  for (const row of part.rows) {
    const known = table.rows.find(({ name }) => name === row.name);
    if (known) Object.assign(known.cells, row.cells);
    else table.rows.push(row);
  }
}

/**
 * Takes into `tables` the times of a later round that are shorter, since a busy machine only ever
 * adds time. Other figures stay those of the first round. A failure in any round stands.
 */
export function keepFastest(tables: readonly TableResult[], round: readonly TableResult[]): void {
  for (const table of tables) {
    for (const { name, cells } of table.rows) {
      const later = findTable(round, table)?.rows.find((row) => row.name === name)?.cells ?? {};
      for (const [column, cell] of Object.entries(later)) {
        const kept = cells[column];
        const isFaster = table.unit === "ns" && cell.kind === "measured" &&
          (kept?.kind === "timeout" || kept?.kind === "measured" && cell.median < kept.median);
        if (isFaster || cell.kind === "failed") cells[column] = cell;
      }
    }
  }
}

/** A line for each failed cell. */
export function failuresOf(tables: readonly TableResult[]): string[] {
  return tables.flatMap(({ suite, rows }) =>
    rows.flatMap(({ name, cells }) =>
      Object.entries(cells).flatMap(([column, cell]) =>
        cell.kind === "failed" ? [`${suite} / ${name} / ${column}: ${cell.reason}`] : []
      )
    )
  );
}

/** The run in a text that `--json` wrote. */
export function parseRun(text: string): Run {
  const run: Run | null = JSON.parse(text);
  const isTable = (table: TableResult) => table?.rows?.every?.((row) => row?.cells);
  if (run?.format === 1 && run.environment && run.failures && run.tables?.every?.(isTable)) {
    return run;
  }
  throw new TypeError("it is not a run saved by --json");
}
