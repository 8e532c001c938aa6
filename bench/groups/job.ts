import { availableStrategies, type Strategy } from "../../src/kernels/mod.ts";
import { askOnce } from "../harness/contestant.ts";
import { spawnScript } from "../harness/messages.ts";
import type { Outcome } from "../suite.ts";

/** What job_process.ts is to do. */
export interface Job {
  readonly group: string;
  /** Default: what a user gets without asking. */
  readonly algorithm?: "randomized" | "deterministic" | "generic";
  readonly strategy?: Strategy;
  /** Time the order for this long; with 0, a single call. */
  readonly budgetMs?: number;
  /** In place of timing, find the order this many times and report the peak of memory. */
  readonly memoryOf?: number;
}

/** The strategies, the default one first. */
export function strategies(): Strategy[] {
  return availableStrategies().reverse();
}

/** Finds a group's order with this library, in a fresh process. */
export function runJob(job: Job, limitSeconds: number): Promise<Outcome> {
  const script = new URL("job_process.ts", import.meta.url);
  return askOnce(spawnScript(script, job, "piped"), "", limitSeconds);
}
