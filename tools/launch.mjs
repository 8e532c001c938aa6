// Runs a task of deno.json on a machine that has only Node and npm.
//
//   node tools/launch.mjs TASK [ARGUMENT…]         a task
//   node tools/launch.mjs deno COMMAND [ARGUMENT…]  a Deno command, such as `test -A tests/perm`
//
// It installs the pinned Deno when needed, and derives deno.npm.json: deno.json with the JSR
// imports swapped for what npm has. Standard output is left to the task.

import { spawnSync } from "node:child_process";
import { renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { install, readJson, root } from "./install.mjs";

const CONFIG = "deno.npm.json";
const NPM_IMPORTS = {
  "@std/assert": "npm:deno-std@1.4.0/assert/mod.js",
  "@std/cli/parse-args": "npm:deno-std@1.4.0/cli/parse_args.js",
  "@std/testing/bdd": "node:test",
};

/** The flags that make a Deno command read the derived configuration. */
function configFlags(command, path) {
  // `deno doc` takes its imports from deno.json whatever --config says.
  return ["--config", path, ...(command === "doc" ? ["--import-map", path] : [])];
}

function deriveConfig() {
  const config = readJson("deno.json");
  const kept = Object.entries(config.imports).filter(([, to]) => !to.startsWith("jsr:"));
  config.imports = { ...Object.fromEntries(kept), ...NPM_IMPORTS };
  config.nodeModulesDir = "manual";
  for (const [name, command] of Object.entries(config.tasks)) {
    // By its path, since a task would take the `deno` of node_modules/.bin for a script.
    config.tasks[name] = command.replace(
      /\bdeno ([a-z]+)/g,
      (_, verb) => `"$SCHREIER_DENO" ${verb} ${configFlags(verb, CONFIG).join(" ")}`,
    );
  }
  // Renaming is atomic, so a task that is already running never reads half a file.
  const draft = join(root, "node_modules", `.${CONFIG}.${process.pid}`);
  writeFileSync(draft, JSON.stringify(config, null, 2));
  renameSync(draft, join(root, CONFIG));
  return join(root, CONFIG);
}

install();
const deno = createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
const config = deriveConfig();
const args = process.argv.slice(2);
const [command, ...rest] = args[0] === "deno" ? args.slice(1) : ["task", "--quiet", ...args];
const { status } = spawnSync(deno, [command, ...configFlags(command, config), ...rest], {
  stdio: "inherit",
  env: {
    ...process.env,
    SCHREIER_DENO: deno,
    DENO_NO_UPDATE_CHECK: "1",
    // Tests and tools that start Deno themselves pass this on; see tools/deno_command.ts.
    SCHREIER_DENO_CONFIG: config,
  },
});
process.exit(status ?? 1);
