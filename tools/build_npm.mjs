// Builds the npm package into dist/: one JavaScript module and one declaration file for each source
// file, so that all subpaths share their classes and a bundler can drop whole modules.
// It is npm's `prepare` script, and so needs only Node.

import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { install, readJson, root } from "./install.mjs";

install();
const require = createRequire(import.meta.url);
const ts = require("typescript");
const dist = join(root, "dist");
const WASM = "src/kernels/simd/kernels.wasm";

/** Lets a project check our declarations with neither the DOM's types nor Deno's. */
const WASM_MODULE_TYPE = "declare global { namespace WebAssembly { interface Module {} } }\n";

function write(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

function writeEmitted(path, emitted) {
  // The compiler leaves the extensions of imports as they are.
  let text = emitted.replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"');
  if (path.endsWith(".d.ts") && text.includes("WebAssembly.Module")) text += WASM_MODULE_TYPE;
  const vendored = relative(dirname(path), join(dist, "parse_args.js")).replaceAll("\\", "/");
  text = text.replace('from "@std/cli/parse-args"', `from "${vendored}"`);
  const isCommand = relative(path, join(root, readJson("package.json").bin.schreier)) === "";
  if (isCommand) write(path, `#!/usr/bin/env node\n${text}`, 0o755);
  else write(path, text);
}

/** The one module of @std that the command uses, under the licence that its header refers to. */
function vendorParseArgs() {
  const source = readFileSync(require.resolve("deno-std/cli/parse_args.js"), "utf8");
  const [copyright] = source.match(/Copyright .* the Deno authors/);
  const licence = readFileSync(join(root, "LICENSE"), "utf8").replace(/^Copyright.*/m, copyright);
  write(join(dist, "parse_args.js"), `/*! parse-args from @std/cli\n\n${licence}*/\n${source}`);
}

rmSync(dist, { recursive: true, force: true });
const entries = Object.values(readJson("deno.json").exports).map((path) => join(root, path));
const { diagnostics, emitSkipped } = ts.createProgram(entries, {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  types: [],
  strict: true,
  declaration: true,
  newLine: ts.NewLineKind.LineFeed,
  rootDir: root,
  outDir: dist,
  // The task `check` checks the types.
  noCheck: true,
}).emit(undefined, writeEmitted);
if (emitSkipped || diagnostics.length > 0) {
  const problems = ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}));
  throw new Error(`Cannot build the package:\n${problems}`);
}
vendorParseArgs();
cpSync(join(root, WASM), join(dist, "kernels.wasm"));
