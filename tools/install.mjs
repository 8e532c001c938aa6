// The development packages, for the scripts that Node runs before anything is installed.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

/** The root folder of the project. */
export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** The content of a JSON file below the root. */
export function readJson(...path) {
  return JSON.parse(readFileSync(join(root, ...path), "utf8"));
}

/** Installs what package-lock.json lists, unless it is there. Standard output stays empty. */
export function install() {
  const isInstalled = ([folder, { version, optional }]) =>
    existsSync(join(root, folder, "package.json"))
      ? version === undefined || readJson(folder, "package.json").version === version
      : optional;
  const { "": _self, ...packages } = readJson("package-lock.json").packages;
  if (Object.entries(packages).every(isInstalled)) return;
  // The last two flags undo what an outer `npm pack --dry-run` or `npm install -g` hands down.
  const flags = "--include=dev --ignore-scripts --loglevel=error --no-dry-run --no-global";
  const { status } = spawnSync(`npm ci ${flags}`, {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) {
    console.error("Cannot set up: npm ci failed");
    process.exit(2);
  }
}
