// What a new process pays for the library, from its start to its end.

import { existsSync } from "node:fs";
import { denoCommand, ROOT } from "../../tools/deno_command.ts";
import type { Context, ExternalEntry, Row, Suite } from "../suite.ts";

const PROCESSES = 21;
const GROUP = `${ROOT}tests/data/groups/m12.g`;

/** For each row, the file to run, without its folder and extension, and its arguments. */
const PROGRAMS: Record<string, readonly string[]> = {
  "an empty module": [],
  "import the library": ["mod"],
  "import /group": ["src/group/mod"],
  "import /perm": ["src/perm/mod"],
  "schreier order": ["src/cli/bin", "order", GROUP],
  "the same with all commands": ["src/cli/main", "order", GROUP],
};

const RUNTIMES: Record<string, { isBuilt: boolean; command(args: string[]): Deno.Command }> = {
  "Node, package": { isBuilt: true, command: (args) => new Deno.Command("node", { args }) },
  "Deno, package": { isBuilt: true, command: (args) => denoCommand(["run", "-A", ...args]) },
  "Deno, source": { isBuilt: false, command: (args) => denoCommand(["run", "-A", ...args]) },
};

function entryOf(
  name: string,
  [file, ...args]: readonly string[],
  { quick }: Context,
): ExternalEntry {
  const { isBuilt, command } = RUNTIMES[name];
  return {
    name,
    measure({ once }) {
      if (isBuilt && !existsSync(`${ROOT}dist/mod.js`)) {
        return { kind: "absent", reason: "run the task build:npm first" };
      }
      const path = file === undefined
        ? "bench/harness/empty.js"
        : isBuilt
        ? `dist/${file}.js`
        : `${file}.ts`;
      const samples: number[] = [], codes = new Set<number>();
      // The first fills Deno's caches, and is not counted.
      for (let i = 0; i <= (once || quick ? 1 : PROCESSES); i++) {
        const start = performance.now();
        codes.add(command([ROOT + path, ...args]).outputSync().code);
        if (i > 0) samples.push(1e6 * (performance.now() - start));
      }
      return { kind: "measured", samples, answer: [...codes] };
    },
  };
}

function* rows(context: Context): Iterable<Row> {
  for (const [name, program] of Object.entries(PROGRAMS).slice(0, context.quick ? 2 : undefined)) {
    const entries = Object.keys(RUNTIMES).map((runtime) => entryOf(runtime, program, context));
    yield { name, expected: [0], entries };
  }
}

export const suite: Suite = {
  name: "startup",
  description: "A whole process that imports the library or runs the command, in Node and Deno",
  tables: (
    context,
  ) => [{ title: "A new process", baseline: "Node, package", rows: () => rows(context) }],
};
