// The worker that runs one strategy's column of one suite of the harness.

import { availableStrategies } from "@schreier/core";
import type { TableResult } from "../../../bench/harness/results.ts";
import { runSuite, type Sampler } from "../../../bench/harness/run_suite.ts";
import { suite as batch } from "../../../bench/suites/batch.ts";
import { suite as bmat } from "../../../bench/suites/bmat.ts";
import { suite as jobs } from "../../../bench/suites/jobs.ts";
import { suite as monoid } from "../../../bench/suites/monoid.ts";
import { suite as perm16 } from "../../../bench/suites/perm16.ts";
import { suite as sixteen } from "../../../bench/suites/sixteen.ts";
import { suite as vec16 } from "../../../bench/suites/vec16.ts";
import { report, serve } from "./protocol.ts";

const SUITES = { batch, perm16, vec16, bmat, sixteen, jobs, monoid };

export interface BenchRequest {
  readonly suite: keyof typeof SUITES;
  readonly strategy: string;
  readonly quick: boolean;
  readonly seed: number;
}

/** Browsers round their clocks, by up to a millisecond, so one sample lasts at least this long. */
const SAMPLE_MS = 10;
const MIN_SAMPLES = 3;

/** Holds each result, so that its work cannot be optimised away. */
const kept: { result?: unknown } = {};

// The command's sampler, mitata, builds its loop from text, which the page's policy forbids.
const sample: Sampler = (run, _firstNs, budgetMs) => {
  // The clock is read after 1, 2, 4, … more calls, so that reading it costs next to nothing.
  const takeSample = () => {
    const start = performance.now();
    for (let calls = 0, count = 1;; count *= 2) {
      for (let i = 0; i < count; i++) kept.result = run();
      calls += count;
      const ms = performance.now() - start;
      if (ms >= SAMPLE_MS) return ms * 1e6 / calls;
    }
  };
  const warmAt = performance.now() + budgetMs / 3;
  while (performance.now() < warmAt) takeSample();
  const samples: number[] = [], end = performance.now() + budgetMs;
  while (samples.length < MIN_SAMPLES || performance.now() < end) samples.push(takeSample());
  return Promise.resolve(samples);
};

serve<BenchRequest, TableResult>(async function* ({ suite, strategy, quick, seed }) {
  if (!availableStrategies().some((name) => name === strategy)) {
    throw new Error("it cannot run here, since WebAssembly SIMD is missing or not allowed");
  }
  const settings = {
    quick,
    seed,
    check: false,
    budgetMs: quick ? 40 : 600,
    limitSeconds: Infinity,
    programs: [],
    selection: { filters: [], columns: [], skipped: [], peers: false },
    share: { column: strategy },
  };
  for await (const part of runSuite(SUITES[suite], settings, sample)) {
    report(`${suite}, ${strategy}: ${part.rows[0].name}`);
    yield part;
  }
});
