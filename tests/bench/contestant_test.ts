import { assert, assertEquals, assertRejects } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm } from "@schreier/core";
import { askOnce, Contestant, spawnProgram } from "../../bench/harness/contestant.ts";
import { programEntry } from "../../bench/peers/program.ts";

const script = (code) => [Deno.execPath(), "eval", "--no-config", code];
const print = (text) => `console.log(${JSON.stringify(text)});`;
const ask = (code, limit = 60) => askOnce(spawnProgram(script(code)), "", limit);
const HANG = "setInterval(() => {}, 1000);";

describe("a contestant", () => {
  it("has its first repetition dropped, and its other lines ignored", async () => {
    const outcome = await ask(print("hello\nready\nsample 900 24\r\nsample 5 24\nsample 7.5 24"));
    assertEquals(outcome, { kind: "measured", samples: [5, 7.5], answer: "24" });
  });

  it("is killed at the limit, and keeps the figures that it has sent", async () => {
    assertEquals(await ask(print("ready") + HANG, 0.05), { kind: "timeout", seconds: 0.05 });
    assertEquals((await ask(print("ready\nsample 9 1") + HANG, 0.05)).samples, [9]);
  });

  it("may give up", async () => {
    const outcome = await ask(print("unfinished too large"));
    assertEquals(outcome, { kind: "unfinished", reason: "too large" });
  });

  it("fails if it crashes, says nothing or changes its answer", async () => {
    const crash = `${print("ready\nsample 1 1")} console.error("broken"); Deno.exit(4);`;
    await assertRejects(() => ask(crash), Error, "ended with status 4 and no result: broken");
    await assertRejects(() => ask("0"), Error, "ended with status 0 and no result");
    const fickle = print("ready\nsample 1 24\nsample 1 12");
    await assertRejects(() => ask(fickle), Error, "repetitions disagree: 24, 12");
  });

  it("can be asked again", async () => {
    const contestant = new Contestant(spawnProgram(script(
      "for await (const c of Deno.stdin.readable) console.log(`sample 1 ${c.length}\\ndone`);",
    )));
    try {
      assertEquals((await contestant.ask("ab", 60)).answer, "2");
      assertEquals((await contestant.ask("abc", 60)).answer, "3");
    } finally {
      await contestant.stop();
    }
  });
});

describe("an external program", () => {
  const group = { generators: [Perm.from([1, 0, 2]), Perm.from([1, 2, 0])], order: 6n };
  const measure = (command, once = false) =>
    programEntry({ name: "mine", command }, group, { budgetMs: 25, limitSeconds: 60 })
      .measure({ once });

  it("is sent the documented input", async () => {
    const echo = script(`const text = await new Response(Deno.stdin.readable).text();
      console.log("sample 1", text.replaceAll("\\n", "/"));`);
    assertEquals((await measure(echo)).answer, "3 2 25/1 0 2/1 2 0/");
    assertEquals((await measure(echo, true)).answer, "3 2 0/1 0 2/1 2 0/");
  });

  it("may answer with a residue, which must be the right one", async () => {
    assertEquals((await measure(script(print("sample 1 2 mod 4")))).answer, "6");
    assertEquals((await measure(script(print("sample 1 3 mod 4")))).answer, "3 mod 4");
  });

  it("is absent if there is no such executable", async () => {
    assertEquals((await measure(["./no-such-program"])).kind, "absent");
  });
});

describe("peakAboveIdle", () => {
  it("sees memory that is dropped before the end", async () => {
    // In a process of its own, since other tests allocate and free in this one.
    const { samples: [bytes] } = await ask(`
      import { peakAboveIdle } from "${import.meta.resolve("../../bench/harness/memory.ts")}";
      console.log("sample " + peakAboveIdle(() => void new Uint8Array(64e6).fill(1)));`);
    assert(bytes > 32e6, `${bytes} bytes`);
  });
});
