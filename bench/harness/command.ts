import { accessSync, constants, existsSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { dirname, resolve } from "node:path";
import type { Suite } from "../suite.ts";
import { toSvg } from "./chart.ts";
import { comparisonPage } from "./compare.ts";
import { type Page, toMarkdown, toText } from "./grid.ts";
import { findSuites, runIsolated } from "./isolation.ts";
import { HELP, type Options, parseOptions, UsageError } from "./options.ts";
import { footer, runPage, tableGrid } from "./report.ts";
import { type Environment, keepFastest, parseRun, type Run, type TableResult } from "./results.ts";
import { selectTables, withBaseline } from "./selection.ts";

/** Where the command's text goes. */
export interface Terminal {
  print(text: string): void;
  warn(text: string): void;
  /** Shows what has just been done, in place of the last such text. */
  progress(text: string): void;
}

/** Runs the command on the suites in `folder`, and returns its exit status. */
export async function runCommand(
  args: readonly string[],
  folder: URL,
  terminal: Terminal,
): Promise<number> {
  try {
    const options = parseOptions(args);
    if (options.action === "help") terminal.print(`${HELP}\n`);
    else if (options.action === "list") terminal.print(await listSuites(folder));
    else return await report(options, folder, terminal);
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    terminal.warn(`Cannot run the benchmarks: ${error.message}\n`);
    return 2;
  }
}

async function listSuites(folder: URL): Promise<string> {
  const suites = findSuites(folder);
  const width = Math.max(...Array.from(suites.keys(), (name) => name.length));
  let list = "";
  for (const [name, url] of suites) {
    const { suite }: { suite: Suite } = await import(url.href);
    list += `${name.padEnd(width)}  ${suite.description}\n`;
  }
  return list;
}

async function report(options: Options, folder: URL, terminal: Terminal): Promise<number> {
  const { action, inputs, outputs } = options;
  const paths = [...outputs.values()];
  for (const path of paths) if (path !== "-") checkWritable(path, inputs);
  const show = (page: Page) =>
    (paths.includes("-") ? terminal.warn : terminal.print)(`${toText(page)}\n`);

  const saved = inputs.map((path) => readRun(path, options));
  const run = saved.at(-1) ?? await measure(options, folder, show, terminal);
  if (run.tables.length === 0 && run.failures.length === 0) {
    throw new UsageError("no row and column matches the selection");
  }
  const page = action === "compare" ? comparisonPage(saved[0], run) : runPage(run);
  show(action === "run" ? footer(run) : page);

  const writers = {
    json: () => `${JSON.stringify(run, null, 1)}\n`,
    markdown: () => toMarkdown(page),
    svg: () => toSvg(run),
  };
  for (const [format, path] of outputs) {
    if (path === "-") terminal.print(writers[format]());
    else Deno.writeTextFileSync(path, writers[format]());
  }
  return run.failures.length > 0 ? 1 : 0;
}

async function measure(
  { suites, settings, isolation, rounds }: Options,
  folder: URL,
  show: (page: Page) => void,
  terminal: Terminal,
): Promise<Run> {
  const found = findSuites(folder);
  const unknown = suites.find((name) => !found.has(name));
  if (unknown !== undefined) {
    throw new UsageError(`there is no suite ${unknown}, only ${[...found.keys()].join(", ")}`);
  }
  const onRow = ({ suite, rows: [row] }: TableResult) =>
    terminal.progress(`${suite}: ${row.name}: ${Object.keys(row.cells).join(", ")}`);
  const tables: TableResult[] = [];
  const failures: string[] = [];
  for (const name of suites.length > 0 ? suites : found.keys()) {
    terminal.progress(name);
    const runRound = () => runIsolated(found.get(name)!, settings, isolation, onRow);
    const result = await runRound();
    const faults = new Set(result.failures);
    for (let round = 1; round < rounds; round++) {
      const later = await runRound();
      keepFastest(result.tables, later.tables);
      for (const failure of later.failures) faults.add(failure);
    }
    terminal.progress("");
    for (const table of result.tables.map((table) => withBaseline(table, settings.selection))) {
      show([tableGrid(table)]);
      tables.push(table);
    }
    failures.push(...faults);
  }
  const environment = { ...describeEnvironment(settings), ...rounds > 1 && { rounds } };
  return { format: 1, environment, tables, failures };
}

function describeEnvironment({ seed, quick, check }: Options["settings"]): Environment {
  return {
    date: new Date().toISOString(),
    runtime: `Deno ${Deno.version.deno}, V8 ${Deno.version.v8}`,
    cpu: `${
      cpus()[0]?.model.trim() ?? "unknown processor"
    }, ${navigator.hardwareConcurrency} cores`,
    system: `${Deno.build.os} ${Deno.build.arch}`,
    seed,
    mode: check ? "check" : quick ? "quick" : "full",
  };
}

function readRun(path: string, { suites, settings }: Options): Run {
  try {
    const run = parseRun(Deno.readTextFileSync(path));
    const tables = run.tables.filter(({ suite }) => suites.length === 0 || suites.includes(suite));
    return { ...run, tables: selectTables(tables, settings.selection) };
  } catch (error) {
    throw new UsageError(`${path} cannot be read: ${(error as Error).message}`);
  }
}

/** Fails now, and not after minutes of measuring. */
function checkWritable(path: string, inputs: readonly string[]): void {
  if (inputs.some((input) => resolve(input) === resolve(path))) {
    throw new UsageError(`${path} is both an input and an output`);
  }
  try {
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error("it is a folder");
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw new UsageError(`${path} cannot be written: ${(error as Error).message}`);
  }
}
