// Checks the package built in dist/ under Node. Its code is minified and rewritten in places, so
// the tests of the source do not cover it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { describe, it } from "node:test";
import * as library from "@schreier/core";
import { esbuild } from "../build_module.mjs";
import { readJson, root } from "../install.mjs";

const { bin, exports } = readJson("package.json");
const RECORD = readFileSync(join(root, "api.txt"), "utf8");

describe("the built package", () => {
  it("gives the values of api.txt under their names, and one of each by every subpath", async () => {
    const recorded = [
      ...RECORD.matchAll(/^\/\/ from (.*)\n(?:abstract )?(?:class|function|const) (\w+)/gm),
    ];
    for (const subpath of Object.keys(exports).filter((key) => exports[key].endsWith(".js"))) {
      const module = await import(`@schreier/core${subpath.slice(1)}`);
      const names = recorded.filter(([, places]) => places.split("  ").includes(subpath));
      assert.deepEqual(Object.keys(module), names.map(([, , name]) => name).sort(), subpath);
      for (const [name, value] of Object.entries(module)) {
        assert.equal(value.name, name);
        if (subpath !== "./cli") assert.equal(value, library[name]);
      }
    }
  });

  it("answers from each chunk", () => {
    const { loadGroup, parseGenerators, Perm16, perm16Traits, PermGroup, saveGroup } = library;
    const group = loadGroup(
      saveGroup(new PermGroup(parseGenerators("G := Group((1,2,3), (3,4));"))),
    );
    const packed = new library.SchreierSims(perm16Traits());
    for (const perm of group.generators()) packed.addGenerator(Perm16.from(perm));
    assert.deepEqual([packed.size(), new library.Semigroup(group.generators()).size()], [24n, 24n]);
    assert.equal(library.conjugacyClasses(group).length, 5);
    assert.equal([...library.permutations([1, 2, 3])].length, 6);
    assert.equal(group.schreierTree(0).isRoot(3), false);
  });

  it("embeds the kernels byte for byte", async () => {
    const { outputFiles } = esbuild.buildSync({
      entryPoints: [join(root, "src/kernels/simd/wasm_bytes.ts")],
      write: false,
    });
    const source = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
    const chunk = await import("../../dist/chunks/kernels.js");
    const shared = Object.keys(source).filter((name) => name in chunk);
    assert(shared.length >= 3);
    for (const name of shared) assert.equal(chunk[name], source[name], name);
  });

  it("is a few files, whose maps lead to the source", () => {
    assert(
      readdirSync(join(root, "dist/chunks")).filter((name) => name.endsWith(".js")).length < 16,
    );
    let stack;
    try {
      library.mathieuGroup(13);
    } catch (error) {
      stack = error.stack;
    }
    const [, chunk, line, column] = /(chunks\/\w+\.js):(\d+):(\d+)/.exec(stack);
    const map = readJson(`dist/${chunk}.map`);
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line - 1, column - 1);
    assert.equal(originalSource, "../../src/group/constructors.ts");
    const text = map.sourcesContent[map.sources.indexOf(originalSource)];
    assert.match(text.split("\n")[originalLine], /Cannot make a Mathieu group/);
  });

  it("runs the command, which loads no search for an order", () => {
    const run = (...args) =>
      execFileSync(process.execPath, [join(root, bin.schreier), ...args], {
        input: "(1,2,3), (3,4)",
      });
    assert.deepEqual([`${run("order")}`, `${run("orbits")}`], ["24\n", "1 2 3 4\n"]);
    const reached = new Set(["cli_order.js"]);
    for (const name of reached) {
      const code = readFileSync(join(root, "dist/chunks", name), "utf8");
      for (const [, other] of code.matchAll(/(?:from|import)"\.\/(\w+\.js)"/g)) reached.add(other);
    }
    assert.deepEqual(
      [...reached].sort(),
      ["chain", "cli_order", "common", "formats", "kernels", "perm"].map((name) => `${name}.js`),
    );
  });
});
