// Measures bundles of the package built in dist/, and fails if one passes its budget.

import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { build, stop } from "esbuild";
import { ROOT } from "./deno_command.ts";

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
    name: "A program with a SchreierSims",
    budget: 15_000,
    source: `export { permTraits, SchreierSims } from "@schreier/core";`,
  },
  {
    name: "A program that enumerates",
    budget: 3_000,
    source: `import { permutations } from "@schreier/core";
      for (const items of permutations([1, 2, 3])) console.log(items);`,
  },
];

/** The minified bundle of a program, and how many of its bytes each chunk takes. */
async function bundle(source: string): Promise<{ text: string; parts: Map<string, number> }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: ROOT },
    absWorkingDir: ROOT,
    alias: { "@schreier/core": "./dist/mod.js" },
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const parts = new Map<string, number>();
  for (const [path, input] of Object.entries(Object.values(metafile.outputs)[0].inputs)) {
    const part = path.match(/(?<=chunks\/)\w+/)?.[0] ?? "program";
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

for (const { name, source, budget } of PROGRAMS) {
  const { text, parts } = await bundle(source);
  const size = gzipSync(text, { level: 9 }).length;
  console.log(
    `${name}: ${kilobytes(size)} gzipped, ${kilobytes(Buffer.byteLength(text))} minified` +
      (budget ? verdict(size, budget) : ""),
  );
  const largestFirst = [...parts].sort(([, a], [, b]) => b - a);
  console.log(`  ${largestFirst.map(([part, bytes]) => `${part} ${kilobytes(bytes)}`).join(", ")}`);
}
await stop();
