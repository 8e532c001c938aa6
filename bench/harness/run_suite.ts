import type { Context, ExternalEntry, LocalEntry, Row, Suite } from "../suite.ts";
import { checkAnswer } from "./answers.ts";
import { timeOnce } from "./clock.ts";
import type { Cell, TableResult, Unit } from "./results.ts";
import { type Selection, wantsColumn, wantsRow } from "./selection.ts";
import { summarize } from "./statistics.ts";

/** How to run a suite. */
export interface Settings extends Omit<Context, "wants"> {
  readonly selection: Selection;
  /** Whether to check the answers and measure nothing. */
  readonly check: boolean;
  /**
   * Which entries are this process's to run: all; the external ones, with the others reported as
   * pending; or the local ones of one column.
   */
  readonly share: "all" | "external" | { readonly column: string };
}

/** Gives the samples of local work; see `sampleTimes`. */
export type Sampler = (run: () => unknown, firstNs: number, budgetMs: number) => Promise<number[]>;

/** Runs a suite in this process, and yields each finished row as a table of its own. */
export async function* runSuite(
  suite: Suite,
  settings: Settings,
  sample: Sampler,
): AsyncGenerator<TableResult> {
  const { selection, share } = settings;
  const wants = (row: string) => wantsRow(selection, row);
  const seen = new Set<string>();
  for (const table of suite.tables({ ...settings, wants })) {
    const { title, baseline, worst, unit = "ns" } = table;
    for await (const row of table.rows()) {
      if (!wants(row.name)) continue;
      const cells: Record<string, Cell> = {};
      for (const entry of row.entries.filter(({ name }) => wantsColumn(selection, name))) {
        const place = `${title} / ${row.name} / ${entry.name}`;
        if (seen.has(place)) throw new Error(`Cannot run ${suite.name}: ${place} stands twice`);
        seen.add(place);
        const isLocal = "run" in entry;
        if (typeof share === "object" && !(isLocal && entry.name === share.column)) continue;
        try {
          if (!isLocal) cells[entry.name] = await runExternal(entry, row, unit, settings);
          else if (share === "external") cells[entry.name] = { kind: "pending" };
          else cells[entry.name] = await runLocal(entry, row, settings, sample);
        } catch (error) {
          cells[entry.name] = { kind: "failed", reason: String(error) };
        }
      }
      if (Object.keys(cells).length === 0) continue;
      const rows = [{ name: row.name, note: row.note, cells }];
      yield { suite: suite.name, title, unit, baseline, ...worst && { worst }, rows };
    }
  }
}

async function runLocal(
  entry: LocalEntry,
  row: Row,
  settings: Settings,
  sample: Sampler,
): Promise<Cell> {
  entry.prepare?.();
  const run = entry.run.bind(entry);
  const { result, ns } = timeOnce(run);
  const fault = checkAnswer(entry.answer ? entry.answer(result) : result, row.expected);
  if (fault || settings.check) return fault ?? { kind: "checked" };
  return summarize(await sample(run, ns, settings.budgetMs), row.operations ?? 1);
}

async function runExternal(
  entry: ExternalEntry,
  { expected, operations = 1 }: Row,
  unit: Unit,
  settings: Settings,
): Promise<Cell> {
  const outcome = await entry.measure({ once: settings.check });
  if (outcome.kind === "measured") {
    return checkAnswer(outcome.answer, expected) ??
      (settings.check ? { kind: "checked" } : summarize(outcome.samples, operations));
  }
  // With many operations in a sample, the limit may have struck during their set-up.
  const isBound = outcome.kind === "timeout" && unit === "ns" && operations === 1;
  return isBound ? { ...outcome, atLeast: outcome.seconds * 1e9 } : outcome;
}
