// Runs in a project that has installed the package.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as core from "@schreier/core";

const require = createRequire(import.meta.url);
const { exports } = require("@schreier/core/package.json");

for (const [subpath, file] of Object.entries(exports)) {
  if (!file.endsWith(".js") || subpath === "./cli") continue;
  const part = Object.entries(await import(`@schreier/core${subpath.slice(1)}`));
  assert(part.length > 0, subpath);
  for (const [name, value] of part) assert(value === core[name], `${subpath} has its own ${name}`);
}

const { main } = await import("@schreier/core/cli");
assert.equal(typeof main, "function");

core.setStrategy("swar");
const binary = readFileSync(require.resolve("@schreier/core/kernels.wasm"));
core.useWasmModule(new WebAssembly.Module(binary));

const group = new core.PermGroup(core.parseGenerators("(1,2,3), (3,4)"));
console.log(`${group.order()} by ${group.strategy}`);
