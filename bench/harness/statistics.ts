import type { Cell, TableResult } from "./results.ts";

/** The median and quartiles of samples that each hold `operations` operations. */
export function summarize(samples: readonly number[], operations: number): Cell {
  if (samples.length === 0 || !samples.every((sample) => sample >= 0 && sample < Infinity)) {
    return { kind: "failed", reason: `unusable samples [${samples.slice(0, 5)}]` };
  }
  const sorted = Float64Array.from(samples).sort();
  const quantile = (fraction: number) => {
    const position = fraction * (sorted.length - 1);
    const below = sorted[Math.floor(position)];
    return (below + (sorted[Math.ceil(position)] - below) * (position % 1)) / operations;
  };
  return {
    kind: "measured",
    median: quantile(0.5),
    low: quantile(0.25),
    high: quantile(0.75),
    sampleCount: sorted.length,
  };
}

/** How many times smaller the figure of `cell` is than that of `baseline`, if both have one. */
export function gain(cell: Cell | undefined, baseline: Cell | undefined): number | undefined {
  if (cell?.kind !== "measured" || baseline?.kind !== "measured") return undefined;
  return cell.median > 0 && baseline.median > 0 ? baseline.median / cell.median : undefined;
}

/** The gains of a column over the baseline, in the rows where both finished. */
export function gainsOf(table: TableResult, column: string): number[] {
  return table.rows.flatMap(({ cells }) => gain(cells[column], cells[table.baseline]) ?? []);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
