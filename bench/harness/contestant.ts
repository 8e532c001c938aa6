import type { Outcome } from "../suite.ts";
import { receive } from "./messages.ts";

/**
 * What a contestant's process sends: `"ready"` when start-up and parsing are over, and then
 * figures. Later figures replace earlier ones, so a slow first repetition can be sent at once.
 */
export type Report = "ready" | { readonly samples: readonly number[]; readonly answer: unknown };

const START_UP_SECONDS = 120;

/**
 * Waits for a process with piped output, and kills it if it is silent for `limitSeconds` after it
 * is ready. Throws if it fails.
 */
export async function superviseContestant(
  child: Deno.ChildProcess,
  limitSeconds: number,
): Promise<Outcome> {
  let isReady = false;
  let wasKilled = false;
  const killAfter = (seconds: number) =>
    setTimeout(() => {
      wasKilled = true;
      try {
        child.kill("SIGKILL");
      } catch { /* It has just ended by itself. */ }
    }, Math.min(seconds * 1000, 2 ** 31 - 1));

  const errors = new Response(child.stderr).text();
  const printed: string[] = [];
  let outcome: Outcome | undefined;
  let timer = killAfter(START_UP_SECONDS);
  for await (const report of receive<Report>(child.stdout, (line) => printed.push(line))) {
    clearTimeout(timer);
    timer = killAfter(limitSeconds);
    if (report === "ready") isReady = true;
    else outcome = { kind: "measured", ...report };
  }
  const { success, code, signal } = await child.status;
  clearTimeout(timer);
  const said = `${await errors} ${printed.join(" ")}`.replace(/\s+/g, " ").trim().slice(0, 300);

  if (wasKilled && isReady) return outcome ?? { kind: "timeout", seconds: limitSeconds };
  if (success && outcome) return outcome;
  throw new Error(`the process ended with ${signal ?? `status ${code}`} and no result: ${said}`);
}
