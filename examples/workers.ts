// Splits one enumeration between Web Workers: how many distinct arrangements of a word's letters
// have no two like letters side by side? Each worker gets the word and a range of ranks, and they
// share nothing, so the same jobs would suit any queue.
//
//   deno run --allow-read examples/workers.ts [WORD] [WORKERS]

import { countDistinctPermutations, splitRanks } from "@schreier/core/enumerate";
import type { Job } from "./workers_task.ts";

function runInWorker(job: Job): Promise<number> {
  const worker = new Worker(new URL("workers_task.ts", import.meta.url), { type: "module" });
  return new Promise<number>((resolve, reject) => {
    worker.onmessage = (event) => resolve(event.data);
    worker.onerror = (event) => reject(new Error(event.message));
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

const [word = "mississippi", workers = "4"] = Deno.args;
const count = countDistinctPermutations(word);
const jobs = splitRanks(count, Number(workers)).map((range) => ({ word, range }));
const found = (await Promise.all(jobs.map(runInWorker))).reduce((sum, part) => sum + part);
console.log(`${found} of ${count} arrangements of ${word} have no like neighbours`);
