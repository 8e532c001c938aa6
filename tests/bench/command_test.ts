import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { runCommand } from "../../bench/harness/command.ts";
import { parseOptions } from "../../bench/harness/options.ts";

async function bench(...args) {
  let out = "", err = "";
  const status = await runCommand(args, new URL("suites/", import.meta.url), {
    print: (text) => out += text,
    warn: (text) => err += text,
    progress() {},
  });
  return { status, out, err };
}

describe("the benchmark command", () => {
  it("lists the suites", async () => {
    assertEquals((await bench("--list")).out, "faults  Going wrong\nsums    Adding up\n");
  });

  it("measures, saves, renders and compares a run", async () => {
    const folder = Deno.makeTempDirSync();
    try {
      const [json, markdown, svg, later] = ["a.json", "a.md", "a.svg", "b.json"]
        .map((file) => `${folder}/${file}`);
      const outputs = ["--json", json, "--markdown", markdown, "--svg", svg];
      const { status, out } = await bench("sums", "--budget", "2", "--seed", "7", ...outputs);
      assertEquals(status, 0);
      assertMatch(out, /sum\(10\) .*s ±\d+% +20\.0 µs ±25% \(.*×\) +over 2 s +absent\n/);
      assertStringIncludes(out, "missing is absent: not installed");

      const run = JSON.parse(Deno.readTextFileSync(json));
      assertEquals([run.environment.seed, run.environment.mode], [7, "full"]);
      assertStringIncludes(run.environment.runtime, Deno.version.deno);
      const { loop, GAP } = run.tables[0].rows[1].cells;
      assert(loop.median > 0 && loop.sampleCount > 1);
      assertEquals(GAP, { kind: "measured", median: 2e6, low: 1.5e6, high: 2.5e6, sampleCount: 3 });
      assertStringIncludes(Deno.readTextFileSync(markdown), "### sums: Sums \\<to n> \\| more");
      assertStringIncludes(Deno.readTextFileSync(svg), ">Sums &#60;to n&#62; | more</text>");

      assertEquals((await bench("--render", json, "--svg", "-")).out, Deno.readTextFileSync(svg));
      const part = await bench("--render", json, "--filter", "sum(10)", "--baseline", "slow");
      assertStringIncludes(part.out, "20.0 µs ±25% (>100000×)");
      assert(!part.out.includes("sum(1000)"));

      Object.assign(GAP, { median: 8e6, low: 7e6, high: 9e6 });
      Deno.writeTextFileSync(later, JSON.stringify(run));
      const worse = (await bench("--compare", json, later)).out;
      assertMatch(worse, /sum\(1000\) +GAP +2\.00 ms +8\.00 ms +0\.250× +WORSE\n/);
      assertMatch(worse, /sum\(10\) +GAP +20\.0 µs +20\.0 µs +1\.00×\n/);
      assertMatch((await bench("--compare", later, json)).out, /4\.00× +better\n/);
    } finally {
      Deno.removeSync(folder, { recursive: true });
    }
  });

  it("says how many rounds it ran, and refuses a fraction of one", async () => {
    const { status, out } = await bench("sums", "--quick", "--budget", "2", "--rounds", "2");
    assertEquals(status, 0);
    assertStringIncludes(out, "fastest of 2 rounds");
    assertStringIncludes((await bench("sums", "--rounds", "1.5")).err, "not a positive integer");
  });

  it("checks a selection without measuring", async () => {
    const flags = ["--check", "--quick", "--no-peers", "--skip", "slow,missing", "--json", "-"];
    const { status, out } = await bench("sums", ...flags);
    assertEquals(status, 0);
    assertEquals(JSON.parse(out).tables[0].rows, [
      { name: "sum(10)", cells: { loop: { kind: "checked" } } },
    ]);
  });

  it("reports wrong answers, errors and crashes, and keeps the rest", async () => {
    const { status, out } = await bench("faults", "--quick", "--budget", "1");
    assertEquals(status, 1);
    assertMatch(out, /swap .*s ±\d+% +FAILED +FAILED +FAILED\n/);
    assertStringIncludes(out, "FAILED faults / swap / wrong: wrong answer");
    assertStringIncludes(out, "FAILED faults / swap / throws: RangeError");
    assertStringIncludes(out, "FAILED faults / swap / wrong peer: wrong answer 0");
    assertStringIncludes(out, "FAILED faults.ts: its process ended with status 3");
  });

  it("refuses bad usage in one line, before it measures", async () => {
    const cases = [
      [["nothing"], "there is no suite nothing, only faults, sums"],
      [["--fast"], "unknown option --fast"],
      [["--filter"], "--filter needs a value"],
      [["--budget", "0"], "--budget 0 is not a positive number"],
      [["--seed", "1.5"], "--seed 1.5 is not a 32-bit integer"],
      [["--external", "name"], "--external name is not NAME=COMMAND"],
      [["--json", "-", "--svg", "-"], "two outputs go to the same place"],
      [["--json", "no/such/folder/a.json"], "cannot be written"],
      [["--compare", "a.json"], "--compare needs two saved runs"],
      [["--render", "a.json", "--json", "a.json"], "both an input and an output"],
      [["--render", "no-such-run.json"], "cannot be read"],
      [["sums", "--filter", "nothing"], "no row and column matches"],
    ];
    for (const [args, message] of cases) {
      const { status, out, err } = await bench(...args);
      assertEquals([status, out, err.split("\n").length], [2, "", 2]);
      assertStringIncludes(err, message);
    }
  });

  it("splits an external command into words", () => {
    const { programs } = parseOptions(["--external", 'mine="my folder/run" --n=1  $x']).settings;
    assertEquals(programs, [{ name: "mine", command: ["my folder/run", "--n=1", "$x"] }]);
  });
});
