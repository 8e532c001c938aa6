import { COMMANDS } from "../../src/cli/all_commands.ts";
import { run } from "../../src/cli/run.ts";
import { processSystem, type System } from "../../src/cli/system.ts";

/** Runs the command in this process, on real files, with `stdin` as its standard input. */
export function schreier(args: string[], stdin?: string, overrides: Partial<System> = {}) {
  let stdout = "", stderr = "";
  const status = run(args, {
    read: (path, limit) =>
      path === "-" ? new TextEncoder().encode(stdin) : processSystem.read(path, limit),
    chunks: (path) => path === "-" ? [new TextEncoder().encode(stdin)] : processSystem.chunks(path),
    write: (text) => void (stdout += text),
    writeFile: processSystem.writeFile,
    writeError: (text) => void (stderr += text),
    isTerminal: (stream) => stream === "stdin" && stdin === undefined,
    now: () => 0,
    ...overrides,
  }, COMMANDS);
  return { status, stdout, stderr };
}

/** The standard output of a run that must succeed in silence. */
export function outputOf(args: string[], stdin?: string): string {
  const { status, stdout, stderr } = schreier(args, stdin);
  if (status !== 0 || stderr !== "") throw new Error(`exit ${status}: ${stderr}`);
  return stdout;
}

export const linesOf = (args: string[], stdin?: string) =>
  outputOf(args, stdin).split("\n").slice(0, -1);
export const jsonOf = (args: string[], stdin?: string) =>
  JSON.parse(outputOf([...args, "--json"], stdin));
