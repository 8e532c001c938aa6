import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/** Why a column is empty when {@linkcode importPeer} finds nothing. */
export const PEER_ABSENT = "not installed; run the task bench:peers";

/** Whether the package that `name` starts with is installed in bench/peers. */
export function hasPeer(name: string): boolean {
  return existsSync(new URL(`node_modules/${name.split("/")[0]}/package.json`, import.meta.url));
}

/**
 * The module `name` of a package in bench/peers/package.json, such as `"obliterator"` or
 * `"cubing/puzzle-geometry"`, or `undefined` if it is not installed. Of a CommonJS package, its
 * `module.exports`.
 */
export async function importPeer<Module>(name: string): Promise<Module | undefined> {
  if (!hasPeer(name)) return undefined;
  const require = createRequire(import.meta.url);
  const [packageName, ...subpath] = name.split("/");
  const folder = new URL(`node_modules/${packageName}/`, import.meta.url);
  const manifest = JSON.parse(await Deno.readTextFile(new URL("package.json", folder)));
  if (manifest.type !== "module") return require(name);
  // The peers are outside the project's import map, so their entry points are found by hand.
  const entry = (manifest.exports?.[[".", ...subpath].join("/")] ?? manifest.exports)?.import;
  return await import((entry ? new URL(entry, folder) : pathToFileURL(require.resolve(name))).href);
}
