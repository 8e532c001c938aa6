// Builds the npm package into dist/. It is npm's `prepare` script, and so needs only Node.

import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { buildChunks } from "./build_chunks.mjs";
import { install, readJson, root } from "./install.mjs";

install();
const require = createRequire(import.meta.url);
const ts = require("typescript");
const dist = join(root, "dist");
const WASM = "src/kernels/simd/kernels.wasm";
const SUBPATHS = Object.values(readJson("deno.json").exports).map((path) => path.slice(2));
const COMMAND = readJson("package.json").bin.schreier;

/** Lets a project check our declarations with neither the DOM's types nor Deno's. */
const WASM_MODULE_TYPE = "declare global { namespace WebAssembly { interface Module {} } }\n";

/** The one module of @std that the command uses, under the licence that its header refers to. */
const vendorParseArgs = {
  name: "vendor-parse-args",
  setup(build) {
    const path = require.resolve("deno-std/cli/parse_args.js");
    build.onResolve({ filter: /^@std\/cli\/parse-args$/ }, () => ({ path }));
    build.onLoad({ filter: /parse_args\.js$/ }, () => {
      const source = readFileSync(path, "utf8");
      const [copyright] = source.match(/Copyright .* the Deno authors/);
      const licence = readFileSync(join(root, "LICENSE"), "utf8").replace(
        /^Copyright.*/m,
        copyright,
      );
      return { contents: `/*! parse-args from @std/cli\n\n${licence}*/\n${source}` };
    });
  },
};

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function writeCode() {
  const entries = [...SUBPATHS, COMMAND.replace(/^dist\/(.*)\.js$/, "$1.ts")];
  for (const { path, text } of await buildChunks(entries, [vendorParseArgs])) write(path, text);
  chmodSync(join(root, COMMAND), 0o755);
}

function writeDeclaration(path, emitted) {
  // The compiler leaves the extensions of imports as they are.
  const text = emitted.replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"');
  write(path, text.includes("WebAssembly.Module") ? text + WASM_MODULE_TYPE : text);
}

function writeDeclarations() {
  const { diagnostics, emitSkipped } = ts.createProgram(SUBPATHS.map((path) => join(root, path)), {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    types: [],
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    newLine: ts.NewLineKind.LineFeed,
    rootDir: root,
    outDir: dist,
    // The task `check` checks the types.
    noCheck: true,
  }).emit(undefined, writeDeclaration);
  if (emitSkipped || diagnostics.length > 0) {
    const problems = ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}));
    throw new Error(`Cannot build the package:\n${problems}`);
  }
}

rmSync(dist, { recursive: true, force: true });
await writeCode();
writeDeclarations();
cpSync(join(root, WASM), join(dist, "kernels.wasm"));
