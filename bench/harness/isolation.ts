import { receive, spawnScript } from "./messages.ts";
import { failuresOf, mergeTable, type TableResult } from "./results.ts";
import type { Settings } from "./run_suite.ts";

/** What gets a process of its own. */
export type Isolation = "suite" | "column";

/** The modules in a folder that hold suites, by name. */
export function findSuites(folder: URL): Map<string, URL> {
  const files = Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();
  return new Map(
    files.filter((file) => file.endsWith(".ts"))
      .map((file) => [file.slice(0, -".ts".length), new URL(file, folder)] as const)
      .filter(([, url]) => /^export const suite\b/m.test(Deno.readTextFileSync(url))),
  );
}

/**
 * Runs a suite in child processes, one after the other. A call site that has seen several
 * strategies is slower than it would be for a user, hence the process for each column.
 */
export async function runIsolated(
  url: URL,
  settings: Omit<Settings, "share">,
  isolation: Isolation,
  onRow: (part: TableResult) => void,
): Promise<{ tables: TableResult[]; failures: string[] }> {
  const tables: TableResult[] = [];
  const crashes: string[] = [];
  const runShare = async (share: Settings["share"]) => {
    const job = { url, settings: { ...settings, share } };
    const child = spawnScript(new URL("suite_process.ts", import.meta.url), job, "inherit");
    await child.stdin.close();
    for await (const part of receive<TableResult>(child.stdout, console.error)) {
      onRow(part);
      mergeTable(tables, part);
    }
    const { success, code, signal } = await child.status;
    const file = url.pathname.split("/").pop();
    if (!success) crashes.push(`${file}: its process ended with ${signal ?? `status ${code}`}`);
  };
  const pending = () =>
    tables.flatMap(({ rows }) => rows).flatMap(({ cells }) =>
      Object.keys(cells).filter((column) => cells[column].kind === "pending")
        .map((column) => ({ cells, column }))
    );

  await runShare(isolation === "suite" ? "all" : "external");
  for (const column of new Set(pending().map(({ column }) => column))) await runShare({ column });
  for (const { cells, column } of pending()) {
    cells[column] = { kind: "failed", reason: "the process of its column did not get to it" };
  }
  return { tables, failures: [...crashes, ...failuresOf(tables)] };
}
