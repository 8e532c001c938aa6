import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { describe, it } from "node:test";
import { Miniflare } from "miniflare";
import { exchange, savedExchanges } from "../../tests/examples/edge_exchanges.mjs";
import { root } from "../install.mjs";
import { bundle } from "./bundle.mjs";
import { checkAnswers, checkEndurance } from "./traffic.mjs";

/** The first compatibility date at which workerd compiles WebAssembly at start-up, and the eve. */
const COMPILING = "2025-06-01";
const REFUSING = "2025-05-31";

async function withWorker(entry, compatibilityDate, use, saved = new Uint8Array(0)) {
  const kernels = readFileSync(join(root, "dist/kernels.wasm"));
  const worker = new Miniflare({
    host: "127.0.0.1",
    port: 0,
    inspectorPort: 0,
    name: "edge",
    // Otherwise miniflare downloads sample data for `request.cf`.
    cf: false,
    compatibilityDate,
    modules: [
      { type: "ESModule", path: "worker.js", contents: await bundle(`examples/edge/${entry}`) },
      { type: "CompiledWasm", path: "kernels.wasm", contents: kernels },
      { type: "Data", path: "group.bin", contents: saved },
    ],
  });
  try {
    return await use(
      await worker.ready,
      new URL("/core:user:edge", await worker.getInspectorURL()),
    );
  } finally {
    await worker.dispose();
  }
}

describe("workerd", () => {
  it("compiles SIMD at start-up", () =>
    withWorker("main.ts", COMPILING, (url) => checkAnswers(url, "simd")));

  it("falls back where compiling is refused", () =>
    withWorker("main.ts", REFUSING, (url) => checkAnswers(url, "swar")));

  it("takes SIMD from a supplied module where compiling is refused", () =>
    withWorker("with_module.js", REFUSING, (url) => checkAnswers(url, "simd")));

  it("answers for one large saved group", async (test) => {
    const { text, exchanges } = savedExchanges();
    const saved = execFileSync(process.execPath, [join(root, "dist/src/cli/bin.js"), "save"], {
      input: text,
    });
    for (const date of [COMPILING, REFUSING]) {
      await withWorker("saved_worker.js", date, async (url) => {
        // The first connection is slow whatever it asks.
        await (await fetch(url)).text();
        const start = performance.now();
        await exchange((request) => fetch(url, request), exchanges[0]);
        test.diagnostic(
          `${date}: the first answer took ${Math.round(performance.now() - start)} ms`,
        );
        for (const each of exchanges) await exchange((request) => fetch(url, request), each);
      }, saved);
    }
  });

  it("stays right and level over 10,000 requests", async (test) => {
    test.diagnostic(
      await withWorker("main.ts", COMPILING, checkEndurance),
    );
  });
});
