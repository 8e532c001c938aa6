import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, before, describe, it } from "node:test";
import { GOOD } from "../../tests/examples/edge_exchanges.mjs";
import { EXPECTED } from "../../tests/kernels/many_memories.mjs";
import { launchChromium } from "./browser.mjs";
import { bundle } from "./bundle.mjs";

const PAGE = '<!doctype html><output></output><script type="module" src="page.js"></script>';

/** Serves the page, under the content security policy in its query. */
async function servePage() {
  const texts = GOOD.map(({ request }) => JSON.parse(request.body).generators)
    .map((generators) => typeof generators === "string" ? generators : JSON.stringify(generators));
  const files = {
    "/": ["text/html", PAGE],
    "/page.js": ["text/javascript", readFileSync(new URL("page.mjs", import.meta.url))],
    "/many_memories.js": ["text/javascript", await bundle("tests/kernels/many_memories.mjs")],
    "/schreier.js": ["text/javascript", await bundle("dist/mod.js")],
    "/groups.json": ["application/json", JSON.stringify(texts)],
  };
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    const [type, content] = files[pathname] ?? [];
    const policy = searchParams.get("policy");
    if (policy) response.setHeader("content-security-policy", policy);
    response.writeHead(type ? 200 : 404, { "content-type": type ?? "text/plain" }).end(content);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

describe("Chromium", () => {
  let server, browser;

  before(async () => {
    server = await servePage();
    browser = await launchChromium();
  });

  after(async () => {
    await browser?.close();
    server?.close();
  });

  for (
    const [policy, strategy] of [
      ["", "simd"],
      ["default-src 'self' 'wasm-unsafe-eval'", "simd"],
      ["default-src 'self'", "swar"],
    ]
  ) {
    it(`answers with ${strategy} under ${policy || "no policy"}`, async () => {
      const page = await browser.newPage();
      const failure = new Promise((_, reject) => page.on("pageerror", reject));
      const report = page
        .goto(`http://127.0.0.1:${server.address().port}/?${new URLSearchParams({ policy })}`)
        .then(() => page.locator("output:not(:empty)").textContent());
      assert.deepEqual(JSON.parse(await Promise.race([report, failure])), {
        strategy,
        available: ["reference", "swar", ...(strategy === "simd" ? ["simd"] : [])],
        orders: GOOD.map(({ fields }) => fields.order),
        square: [2, 0, 1],
        words: ["aab", "aba", "baa"],
      });
    });
  }

  it("gives the same answers once it has run out of WebAssembly memories", async () => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const report = await page.evaluate(`(async () => {
      const library = await import("/schreier.js");
      const answers = (await import("/many_memories.js")).answersWith(library, 200);
      // The test means something only if the browser gives fewer memories than were kept.
      const memories = [];
      try {
        while (memories.length < 400) memories.push(new WebAssembly.Memory({ initial: 1 }));
      } catch {}
      return { answers, isScarce: memories.length < 400 };
    })()`);
    assert.deepEqual(report, { answers: EXPECTED, isScarce: true });
  });
});
