import { assertEquals, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { LimitError } from "@schreier/core";
import deno from "../deno.json" with { type: "json" };
import lock from "../package-lock.json" with { type: "json" };
import npm from "../package.json" with { type: "json" };

describe("a subpath", () => {
  for (const name of ["group", "semigroup", "formats"]) {
    it(`that throws LimitError exports it, as ${name} does`, async () => {
      assertStrictEquals((await import(`../src/${name}/mod.ts`)).LimitError, LimitError);
    });
  }
});

describe("package.json", () => {
  it("names the release that deno.json names", () => {
    for (const { name, version, license } of [npm, lock.packages[""]]) {
      assertEquals([name, version, license], [deno.name, deno.version, deno.license]);
    }
  });

  it("exports the subpaths of deno.json, and the kernels", () => {
    const built = Object.entries(deno.exports)
      .map(([subpath, file]) => [subpath, file.replace(/^\.(.*)\.ts$/, "./dist$1.js")]);
    assertEquals(npm.exports, {
      ...Object.fromEntries(built),
      "./kernels.wasm": "./dist/kernels.wasm",
      "./package.json": "./package.json",
    });
  });

  it("pins the npm packages of deno.json to the same versions", () => {
    for (const [name, target] of Object.entries(deno.imports)) {
      if (target.startsWith("jsr:")) continue;
      assertEquals(target, `npm:${name}@${npm.devDependencies[name]}`);
    }
  });

  it("makes its users install nothing else", () => {
    assertEquals(Object.keys(npm).filter((key) => /dependencies/i.test(key)), ["devDependencies"]);
  });
});
