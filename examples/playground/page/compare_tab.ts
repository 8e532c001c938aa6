// The second tab: the harness's suites, with its own chart, tables and form of a saved run.

import { toSvg } from "../../../bench/harness/chart.ts";
import { footer, tableGrid } from "../../../bench/harness/report.ts";
import {
  failuresOf,
  mergeTable,
  type Run,
  type TableResult,
} from "../../../bench/harness/results.ts";
import type { BenchRequest } from "../workers/bench.ts";
import { byId, html, row } from "./dom.ts";
import { Runner } from "./runner.ts";

type SuiteName = BenchRequest["suite"];

const CHOICES: Record<string, Partial<Record<SuiteName, string>>> = {
  "Kernels": {
    batch: "Arrays of packed values",
    perm16: "Single maps of 16 points",
    vec16: "Single vectors of 16 bytes",
    bmat: "Single boolean matrices",
  },
  "Whole jobs": {
    sixteen: "Schreier-Sims on 16 points",
    jobs: "Orders and stabilisers of groups",
    monoid: "Enumerating monoids",
  },
};
const CHOSEN_AT_FIRST = ["batch", "jobs"];
const STRATEGIES = ["reference", "swar", "simd"];
/** The command's default, so that the inputs are the same. */
const SEED = 1;

const runner = new Runner<BenchRequest, TableResult>("bench.js");

/** A new address for `text`, in place of the old one. */
function replaceUrl(old: string, text: string, type: string): string {
  URL.revokeObjectURL(old);
  return URL.createObjectURL(new Blob([text], { type }));
}

function runOf(tables: TableResult[], quick: boolean): Run {
  const environment = {
    date: new Date().toISOString(),
    runtime: navigator.userAgent.match(/(Firefox|Chrome|Edg|Version)\/\d+/g)?.at(-1)
      ?.replace("Version", "Safari").replace("/", " ") ?? navigator.userAgent,
    cpu: `unknown processor, ${navigator.hardwareConcurrency} cores`,
    system: navigator.platform,
    seed: SEED,
    mode: quick ? "quick" : "full",
  } as const;
  return { format: 1, environment, tables, failures: failuresOf(tables) };
}

function showRun(run: Run): void {
  const chart = byId<HTMLImageElement>("chart");
  // As an image the chart keeps its own styles, which the policy forbids inside the page.
  chart.src = replaceUrl(chart.src, toSvg(run), "image/svg+xml");
  const tables = run.tables.map(tableGrid).flatMap((
    { title, lines: [header, ...lines], notes },
  ) => [
    html(
      "div",
      { class: "scroll", tabindex: 0, role: "group", "aria-label": title },
      html(
        "table",
        {},
        html("caption", {}, title),
        row(header, "th"),
        ...lines.map((line) => row(line)),
      ),
    ),
    ...notes.map((note) => html("p", { class: "hint" }, note)),
  ]);
  byId("tables").replaceChildren(
    ...tables,
    ...footer(run).map((line) => html("p", { class: "hint" }, line)),
  );
  byId("results").hidden = run.tables.length === 0;
}

async function measure(suites: SuiteName[], quick: boolean): Promise<Run> {
  const tables: TableResult[] = [], crashes: string[] = [];
  const runSoFar = () => {
    const run = runOf(tables, quick);
    return { ...run, failures: [...crashes, ...run.failures] };
  };
  for (const suite of suites) {
    for (const strategy of STRATEGIES) {
      const request = { suite, strategy, quick, seed: SEED };
      const ending = await runner.run(
        request,
        (part) => mergeTable(tables, { ...part, baseline: STRATEGIES[0] }),
      );
      // Code that has seen several strategies is slower, so each column gets a fresh worker.
      runner.stop("done");
      if (typeof ending === "object") crashes.push(`${suite} / ${strategy}: ${ending.message}`);
      showRun(runSoFar());
      if (ending === "stopped") return runSoFar();
    }
  }
  return runSoFar();
}

export function startCompareTab(): void {
  for (const [legend, suites] of Object.entries(CHOICES)) {
    const labels = Object.entries(suites).map(([value, label]) => {
      const box = html("input", { type: "checkbox", value });
      box.checked = CHOSEN_AT_FIRST.includes(value);
      return html("label", {}, box, ` ${label} `, html("code", { class: "hint" }, value));
    });
    byId("suites").append(html("fieldset", {}, html("legend", {}, legend), ...labels));
  }
  const start = byId<HTMLButtonElement>("measure"), save = byId<HTMLButtonElement>("save");
  const link = html("a", { download: "schreier-run.json" });
  save.onclick = () => link.click();
  start.onclick = async () => {
    const boxes = byId("suites").querySelectorAll<HTMLInputElement>(":checked");
    const suites = Array.from(boxes, ({ value }) => value as SuiteName);
    byId("failures").textContent = suites.length === 0 ? "Choose at least one suite." : "";
    if (suites.length === 0) return;
    start.disabled = save.disabled = true;
    const run = await measure(suites, byId<HTMLInputElement>("quick").checked);
    byId("failures").append(...run.failures.map((failure) => html("p", {}, failure)));
    link.href = replaceUrl(link.href, `${JSON.stringify(run, null, 1)}\n`, "application/json");
    start.disabled = false;
    save.disabled = run.tables.length === 0;
  };
}
