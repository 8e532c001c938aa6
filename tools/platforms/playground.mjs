// The playground as a visitor uses it, under its own content security policy.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { after, before, describe, it } from "node:test";
import { root } from "../install.mjs";
import { buildPlayground } from "../playground/build.mjs";
import { policyOf, servePlayground } from "../playground/serve.mjs";
import { launchChromium } from "./browser.mjs";

const SQUARE = "(1,2,3,4), (1,3)";
const MARKUP = '<img src=x onerror="alert(1)">';

const addressOf = (server) => `http://127.0.0.1:${server.address().port}/`;
const button = (page, name) => page.getByRole("button", { name, exact: true });
const point = (page, number) => page.locator("#board button").nth(number - 1);
const colorsOf = (page, view) =>
  page.locator(`${view} [data-point]`).evaluateAll((cells) => cells.map((c) => +c.dataset.color));

/** The texts of elements, once the work has ended. */
async function read(page, ...ids) {
  await page.locator("#stop:disabled").waitFor();
  return Promise.all(ids.map((id) => page.locator(`#${id}`).textContent()));
}

async function paste(page, text) {
  await page.getByLabel("Generators").fill(text);
  await button(page, "Find the order").click();
}

/** Runs the comparison on these suites alone. */
async function compare(page, ...suites) {
  await page.getByRole("tab", { name: "Compare strategies" }).click();
  for (const box of await page.locator("#suites input").all()) {
    await box.setChecked(suites.includes(await box.getAttribute("value")));
  }
  await button(page, "Run").click();
}

describe("the playground", () => {
  const folder = mkdtempSync(join(tmpdir(), "schreier-playground-"));
  let server, browser;

  before(async () => {
    await buildPlayground(folder);
    server = await servePlayground(folder, 0);
    browser = await launchChromium();
  });

  after(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true });
  });

  /** Uses a new page, which must log no error, break no policy and stay on its origin. */
  async function visit(use, { url = addressOf(server), ...options } = {}) {
    const page = await browser.newPage(options), faults = [], requests = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("dialog", (dialog) => faults.push(dialog.message()));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => requests.push(request.url()));
    try {
      await page.goto(url);
      await use(page, requests);
      assert.deepEqual(faults, []);
      assert.deepEqual(requests.filter((to) => new URL(to).origin !== new URL(url).origin), []);
    } finally {
      await page.close();
    }
  }

  it("answers pasted generators", () =>
    visit(async (page) => {
      await page.getByLabel("Generators").fill(
        "PermutationGroup(Permutation(5)(0, 1, 2, 3), Permutation(5)(0, 2))",
      );
      await page.locator("#reading", { hasText: "6 points, numbered from 0" }).waitFor();
      const [order, orbits, proof] = await read(page, "order", "orbits", "proof");
      assert.deepEqual([order, orbits], ["8", "{0–3} {4} {5}"]);
      assert.match(proof, /simd/);
      assert.equal(await page.locator("#factors").innerHTML(), "<span>2<sup>3</sup></span>");
      assert.deepEqual(await page.locator("#chain tr:last-child td").allTextContents(), ["4", "2"]);
    }));

  it("has examples with their known orders", () =>
    visit(async (page) => {
      const orders = {
        "Rubik's cube": "43,252,003,274,489,856,000",
        "M24": "244,823,040",
        "Petersen graph": "120",
        "4 × 4 grid": "8",
      };
      for (const [name, order] of Object.entries(orders)) {
        await button(page, name).click();
        assert.deepEqual(await read(page, "order"), [order]);
      }
    }));

  it("marks a parse error, and recovers", () =>
    visit(async (page) => {
      await paste(page, "(1,2),\n(3,4,3)");
      assert.match((await read(page, "fault"))[0], /line 2, column 6/);
      assert.equal(await page.locator("#fault pre").innerHTML(), "(3,4,<mark>3</mark>)");
      assert(await page.locator("#facts").isHidden());
      await button(page, "Go to line 2, column 6").click();
      await page.keyboard.type("5");
      await button(page, "Find the order").click();
      assert.deepEqual(await read(page, "order", "fault"), ["6", ""]);
    }));

  it("follows a colouring", () =>
    visit(async (page) => {
      await paste(page, SQUARE);
      const click = async (...numbers) => {
        for (const number of numbers) await point(page, number).click();
        return [await read(page, "stabilizer", "count"), await colorsOf(page, "#image")];
      };
      assert.deepEqual(await click(), [["8", "1"], [0, 0, 0, 0]]);
      const [diagonal, diagonalImage] = await click(1, 3);
      const [side, sideImage] = await click(3, 2);
      assert.deepEqual([diagonal, side], [["4", "2"], ["2", "2"]]);
      assert.notDeepEqual(sideImage, diagonalImage);
      assert.deepEqual(await click(1, 3), [side, sideImage]);
      await page.getByRole("radio", { name: "orange" }).check();
      assert.deepEqual((await click(1))[0], ["1", "2"]);
      // One coloured sticker of the cube is on a corner or on an edge.
      await button(page, "Rubik's cube").click();
      assert.deepEqual((await click(1))[0], ["1,802,166,803,103,744,000", "2"]);
    }));

  it("loads Graphviz only for a picture, whose points take colours", () =>
    visit(async (page, requests) => {
      await paste(page, SQUARE);
      await read(page);
      assert(!requests.some((url) => url.includes("picture")));
      await button(page, "Schreier tree").click();
      await read(page);
      assert(requests.some((url) => url.includes("picture")));
      assert.equal(await page.locator("#picture .edge").count(), 3);
      await button(page, "Action").click();
      await page.locator("#picture .node", { hasText: "2" }).click();
      assert.equal(await page.locator("#picture .edge").count(), 5);
      assert.deepEqual(await colorsOf(page, "#board"), [0, 1, 0, 0]);
      await page.getByLabel("Orbit of point").fill("9");
      await page.keyboard.press("Enter");
      assert.match((await read(page, "picture-note"))[0], /9 is not a point from 1 to 4/);
    }));

  it("shows the progress of a long job, stops it, and goes on", () =>
    visit(async (page) => {
      // Counting the ways to colour half of the stickers of a 7 × 7 × 7 cube.
      const generators = readFileSync(join(root, "tests/data/groups/cube7.g"), "utf8");
      await page.goto(
        `${addressOf(server)}#${new URLSearchParams({ generators, colors: "01".repeat(147) })}`,
      );
      await page.locator("#reading", { hasText: "294 points" }).waitFor();
      await page.locator("#progress", { hasText: "steps" }).waitFor();
      await button(page, "Stop").click();
      assert.deepEqual(await read(page, "status", "count"), ["Stopped", "unknown"]);
      await paste(page, SQUARE);
      assert.deepEqual(await read(page, "order", "status"), ["8", ""]);
    }));

  it("opens a shared link as it was left", () =>
    visit(async (page) => {
      const text = `# 100% & "more" +%2C\n${SQUARE}`;
      await paste(page, text);
      for (const number of [2, 4]) await point(page, number).click();
      await visit(async (other) => {
        assert.deepEqual(await read(other, "order", "stabilizer"), ["8", "4"]);
        assert.equal(await other.getByLabel("Generators").inputValue(), text);
        assert.deepEqual(await colorsOf(other, "#board"), [0, 1, 0, 1]);
        await other.goto(`${addressOf(server)}#generators=(1,2,3)&colors=1x9999&columns=-1`);
        await other.locator("#order", { hasText: "3" }).waitFor();
        assert.deepEqual(await colorsOf(other, "#board"), [1, 0, 0]);
      }, { url: page.url() });
    }));

  it("keeps pasted markup as text, in an error and in a picture", () =>
    visit(async (page) => {
      await paste(page, `(1,${MARKUP})`);
      assert.match((await read(page, "fault"))[0], /<img src=x/);
      assert.equal(await page.locator("#group img").count(), 0);
      const names = ["<script>a()</script>", "&amp;<b>"];
      await paste(page, JSON.stringify({ [names[0]]: [1, 0, 2], [names[1]]: [0, 2, 1] }));
      await button(page, "Action").click();
      await read(page);
      assert.deepEqual(await page.locator("#picture li").allTextContents(), names);
      assert.equal(await page.locator("#group :is(script, b)").count(), 0);
    }));

  it("works by keyboard", () =>
    visit(async (page) => {
      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key);
      };
      await read(page);
      await button(page, "Clear").focus();
      await press("Enter", "Tab", "Tab", "ArrowDown", "ArrowRight", "Space");
      assert.equal((await colorsOf(page, "#board")).join(""), "0000010000000000");
      assert.deepEqual(await read(page, "stabilizer", "count"), ["2", "3"]);
      await page.getByRole("tab", { selected: true }).focus();
      await press("ArrowRight");
      assert(await button(page, "Run").isVisible());
    }));

  it("fits a narrow screen", () =>
    visit(async (page) => {
      await button(page, "Rubik's cube").click();
      await button(page, "Schreier tree").click();
      await read(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    }, { viewport: { width: 320, height: 640 }, colorScheme: "dark" }));

  it("compares the strategies on each suite, and saves a run for the harness", () =>
    visit(async (page) => {
      const suites = ["batch", "perm16", "vec16", "bmat", "sixteen", "jobs", "monoid"];
      await compare(page, ...suites);
      const [download] = await Promise.all([
        page.waitForEvent("download", { timeout: 300_000 }),
        button(page, "Save the run").click({ timeout: 300_000 }),
      ]);
      const path = join(folder, "run.json");
      await download.saveAs(path);
      const { tables, failures } = JSON.parse(readFileSync(path, "utf8"));
      assert.deepEqual(failures, []);
      for (const name of suites) {
        const [{ cells }] = tables.find(({ suite }) => suite === name).rows;
        assert.deepEqual(Object.keys(cells), ["reference", "swar", "simd"]);
        for (const { median } of Object.values(cells)) assert(median > 0);
      }
      assert(await page.locator("#chart").evaluate((chart) => chart.decode().then(() => true)));
      const launch = [join(root, "tools/launch.mjs"), "bench", "--compare", path, path];
      assert.match(String(execFileSync(process.execPath, launch)), /jobs: .*1\.00×.*Chrome/s);
    }));

  it("stops a comparison", () =>
    visit(async (page) => {
      await compare(page, "batch");
      await page.locator("#progress", { hasText: "batch, reference" }).waitFor();
      await page.keyboard.press("Escape");
      assert.deepEqual(await read(page, "status"), ["Stopped"]);
      assert(await button(page, "Save the run").isEnabled());
    }));

  it("answers with swar where WebAssembly is forbidden", async () => {
    const policy = policyOf(folder).replace(" 'wasm-unsafe-eval'", "");
    const page = await browser.newPage(), stricter = await servePlayground(folder, 0, policy);
    try {
      await page.goto(addressOf(stricter));
      await button(page, "Action").click();
      const [order, proof, note] = await read(page, "order", "proof", "picture-note");
      assert.equal(order, "8");
      assert.match(proof, /swar/);
      assert.match(note, /Graphviz needs WebAssembly/);
    } finally {
      await page.close();
      stricter.close();
    }
  });
});
