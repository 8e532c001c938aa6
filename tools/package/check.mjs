// The task test:package: installs the last commit as a user would, in temporary folders.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { root } from "../install.mjs";

const DENO = process.env.SCHREIER_DENO ?? "deno";
const GROUP = join(root, "tests/data/groups/m24.g");
const ORDER = "244823040\n";

const scratch = fs.mkdtempSync(join(tmpdir(), "schreier-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** The environment, less what `npm run` and the launcher added to it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) =>
    !/^(npm_(package|lifecycle|config_(loglevel|local_prefix))|SCHREIER_)/.test(name)
  ),
);

/** The standard output of a command that must succeed. */
function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
  });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

function clone(name) {
  run(scratch, "git", "clone", "--quiet", root, name);
  return join(scratch, name);
}

function orderByDeno(cwd, ...args) {
  return run(cwd, DENO, "run", "--no-prompt", `--allow-read=${GROUP}`, ...args, "order", GROUP);
}

function pack() {
  const folder = clone("packed");
  run(folder, "npm", "pack");
  return join(folder, fs.readdirSync(folder).find((name) => name.endsWith(".tgz")));
}

describe("a fresh clone", () => {
  let folder;
  before(() => void (folder = clone("fresh")));

  it("prints only the answer for npm start, and builds nothing", () => {
    assert.equal(run(folder, "npm", "start", "--", "order", GROUP), ORDER);
    assert(!fs.existsSync(join(folder, "dist")));
  });

  it("runs under Deno with leave to read one file", () => {
    assert.equal(orderByDeno(folder, "--config", "deno.npm.json", "src/cli/main.ts"), ORDER);
  });
});

const SOURCES = { "the tarball": pack, "git": () => `git+${pathToFileURL(clone("repository"))}` };

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`an empty project that installs from ${name}`, () => {
    const project = fs.mkdtempSync(join(scratch, "project-"));
    const installed = join(project, "node_modules/@schreier/core");

    before(() => {
      fs.writeFileSync(join(project, "package.json"), '{ "type": "module" }');
      run(project, "npm", "install", "--no-audit", source());
      for (const file of ["consumer.mjs", "consumer_types.ts"]) {
        fs.copyFileSync(new URL(file, import.meta.url), join(project, file));
      }
    });

    it("gets the built package and no other", () => {
      const { packages } = JSON.parse(fs.readFileSync(join(project, "package-lock.json")));
      assert.deepEqual(Object.keys(packages), ["", "node_modules/@schreier/core"]);
      const files = fs.readdirSync(installed).filter((file) => file !== "README.md");
      assert.deepEqual(files.sort(), ["LICENSE", "dist", "package.json"]);
      const vendored = fs.readFileSync(join(installed, "dist/chunks/cli_order.js"), "utf8");
      assert.match(vendored, /the Deno authors\s+Permission is hereby granted/);
    });

    it("imports one copy of the library by every subpath", () => {
      assert.equal(run(project, process.execPath, "consumer.mjs"), "24 by simd\n");
    });

    for (const [module, resolution] of [["node16", "node16"], ["esnext", "bundler"]]) {
      it(`has its types under ${resolution} resolution`, () => {
        const tsc = join(root, "node_modules/typescript/bin/tsc");
        const flags = `--noEmit --strict --target es2022 --lib es2022 --module ${module}`.split(
          " ",
        );
        run(
          project,
          process.execPath,
          tsc,
          ...flags,
          "--moduleResolution",
          resolution,
          "consumer_types.ts",
        );
      });
    }

    it("bundles no WebAssembly for enumeration", () => {
      const stdin = {
        contents: 'export { permutations } from "@schreier/core";',
        resolveDir: project,
      };
      const [{ text }] =
        buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
      assert.match(text, /as permutations/);
      assert.doesNotMatch(text, /WebAssembly/);
    });

    it("runs schreier order", () => {
      assert.equal(
        run(project, join(project, "node_modules/.bin/schreier"), "order", GROUP),
        ORDER,
      );
    });

    it("runs it under Deno with leave to read one file", () => {
      assert.equal(orderByDeno(project, join(installed, "dist/src/cli/bin.js")), ORDER);
    });
  });
}
