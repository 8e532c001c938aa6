// What every server of the edge example must withstand.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import process from "node:process";
import { BAD, COSTLY, exchange, GOOD } from "../../tests/examples/edge_exchanges.mjs";

const REQUEST_COUNT = 10_000;
const SAMPLE_INTERVAL = 100;
/** The most that resident memory may rise, in MB. A leak of 5 KB a request would pass it. */
const ALLOWED_RISE = 24;

function sender(url) {
  return (request) => fetch(url, { ...request, signal: AbortSignal.timeout(30_000) });
}

/** The resident memory of this process's one child of that name, in MB. It includes WebAssembly's. */
function residentMemory(name) {
  const table = execFileSync("ps", ["-A", "-o", "ppid=,rss=,comm="], { encoding: "utf8" });
  const rows = table.split("\n").map((row) => row.trim().split(/\s+/))
    .filter((row) => Number(row[0]) === process.pid && row.at(-1).endsWith(name));
  assert.equal(rows.length, 1, `one process is called ${name}`);
  return rows[0][1] / 1024;
}

/** Sends each request once, and checks that `strategy` gave the answers. */
export async function checkAnswers(url, strategy) {
  const send = sender(url);
  for (const bad of [...Object.values(BAD), COSTLY]) await exchange(send, bad);
  for (const good of GOOD) assert.equal((await exchange(send, good)).strategy, strategy);
}

/** Sends good and bad requests in turn, checks each answer, and describes the server's memory. */
export async function checkEndurance(url, processName) {
  const send = sender(url);
  const bad = Object.values(BAD);
  const samples = [];
  for (let i = 0; i < REQUEST_COUNT; i++) {
    const pool = i % 500 === 1 ? [COSTLY] : i % 2 ? bad : GOOD;
    await exchange(send, pool[(i >> 1) % pool.length]);
    if (i % SAMPLE_INTERVAL === 0) samples.push(residentMemory(processName));
  }
  // Garbage comes and goes, so a leak shows in the troughs. The first quarter is the warm-up.
  const quarters = [0, 1, 2, 3].map((i) =>
    samples.slice(i * samples.length / 4, (i + 1) * samples.length / 4)
  );
  const report = `resident MB by quarter: ${
    quarters.map((q) => `${Math.min(...q).toFixed()} to ${Math.max(...q).toFixed()}`).join(", ")
  }`;
  assert(Math.min(...quarters[3]) - Math.min(...quarters[1]) <= ALLOWED_RISE, report);
  return report;
}
