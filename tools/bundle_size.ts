// Measures bundles of the source, and fails if one passes its budget.
// With --time it also times the import of the whole library, in new processes.

import { Buffer } from "node:buffer";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build, stop } from "esbuild";
import { ROOT } from "./deno_command.ts";

/** Odd, so that one run is the median. */
const IMPORT_RUNS = 31;

const PROGRAMS = [
  { name: "The whole library", source: `export * from "@schreier/core";` },
  { name: "The edge example", source: `export { default } from "./examples/edge/main.ts";` },
  {
    name: "A program with a PermGroup",
    source: `import { Perm, PermGroup } from "@schreier/core";
      console.log(new PermGroup([Perm.from([1, 0])]).order());`,
  },
  {
    name: "A program that calls groupOrder",
    budget: 45_000,
    source: `import { groupOrder, Perm } from "@schreier/core";
      console.log(groupOrder([Perm.from([1, 0])]));`,
  },
  {
    name: "A program that enumerates",
    budget: 3_000,
    source: `import { permutations } from "@schreier/core";
      for (const items of permutations([1, 2, 3])) console.log(items);`,
  },
];

/** The minified bundle of a program, and how many of its bytes each part of the library takes. */
async function bundle(source: string): Promise<{ text: string; parts: Map<string, number> }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    absWorkingDir: ROOT,
    alias: { "@schreier/core": "./mod.ts" },
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const parts = new Map<string, number>();
  for (const [path, input] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    const part = path.match(/wasm_bytes|(?<=src\/)\w+/g)?.at(-1) ?? "program";
    if (input.bytesInOutput > 0) parts.set(part, (parts.get(part) ?? 0) + input.bytesInOutput);
  }
  return { text: outputFiles[0].text, parts };
}

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} KB`;
}

/** The words to print after a figure. A miss also fails the task. */
function verdict(size: number, budget: number): string {
  if (size > budget) Deno.exitCode = 1;
  return `; ${size > budget ? "OVER" : "within"} its budget of ${kilobytes(budget)} gzipped`;
}

/** Milliseconds that a new process takes over its first import. */
function importTime([runtime, ...args]: readonly string[], path: string): number {
  const script = `const start = performance.now();
    await import(${JSON.stringify(pathToFileURL(path))});
    console.log(String(performance.now() - start));`;
  const { success, stdout, stderr } = new Deno.Command(runtime, { args: [...args, script] })
    .outputSync();
  if (!success) throw new Error(`Cannot time an import:\n${Buffer.from(stderr)}`);
  return Number(Buffer.from(stdout).toString());
}

function reportImportTimes(library: string): void {
  const folder = Deno.makeTempDirSync();
  const runtimes = {
    Deno: [Deno.execPath(), "eval", "--no-config"],
    Node: ["node", "--input-type=module", "--eval"],
  };
  try {
    Deno.writeTextFileSync(`${folder}/library.mjs`, library);
    Deno.writeTextFileSync(`${folder}/empty.mjs`, "");
    for (const [name, command] of Object.entries(runtimes)) {
      const [full, empty] = ["library", "empty"].map((module) => {
        const time = () => importTime(command, `${folder}/${module}.mjs`);
        return Float64Array.from({ length: IMPORT_RUNS }, time).sort()[IMPORT_RUNS >> 1];
      });
      console.log(
        `Importing in ${name}: ${(full - empty).toFixed(1)} ms above an empty module`,
      );
    }
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const texts: string[] = [];
for (const { name, source, budget } of PROGRAMS) {
  const { text, parts } = await bundle(source);
  const size = gzipSync(text, { level: 9 }).length;
  console.log(
    `${name}: ${kilobytes(size)} gzipped, ${kilobytes(Buffer.byteLength(text))} minified` +
      (budget ? verdict(size, budget) : ""),
  );
  const largestFirst = [...parts].sort(([, a], [, b]) => b - a);
  console.log(`  ${largestFirst.map(([part, bytes]) => `${part} ${kilobytes(bytes)}`).join(", ")}`);
  texts.push(text);
}
await stop();
if (Deno.args.includes("--time")) reportImportTimes(texts[0]);
