// Runs the tests against the package built in dist/, whose engine has shortened names. Arguments
// go to `deno test`.

import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import manifest from "../package.json" with { type: "json" };
import { CONFIG, denoCommand, ROOT } from "./deno_command.ts";

/** These name members of the engine, or do not test the library. */
const SKIPPED = ["tests/chain", "tests/bench", "tests/layers_test.ts", "tests/manifests_test.ts"];

const urlOf = (path: string) => pathToFileURL(ROOT + path).href;

const { imports } = JSON.parse(Deno.readTextFileSync(CONFIG));
for (const [name, target] of Object.entries<string>(imports)) {
  // A file of imports, unlike a configuration, must spell out that packages have subpaths.
  if (/^(jsr|npm):/.test(target)) imports[`${name}/`] = `${target.replace(":", ":/")}/`;
}
for (const [subpath, path] of Object.entries(manifest.exports)) {
  imports[manifest.name + subpath.slice(1)] = urlOf(path);
}
for (const path of readdirSync(`${ROOT}dist`, { recursive: true, encoding: "utf8" })) {
  if (path.endsWith(".js")) imports[urlOf(path.replace(/js$/, "ts"))] = urlOf(`dist/${path}`);
}

const map = Deno.makeTempFileSync({ suffix: ".json" });
try {
  Deno.writeTextFileSync(map, JSON.stringify({ imports }));
  const flags = ["-A", "--no-check", "--parallel", "--import-map", map, `--ignore=${SKIPPED}`];
  const { code } = await denoCommand(["test", ...flags, ...Deno.args, "tests"], { cwd: ROOT })
    .spawn().status;
  Deno.exitCode = code;
} finally {
  Deno.removeSync(map);
}
