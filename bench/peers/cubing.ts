import { askOnce } from "../harness/contestant.ts";
import { spawnScript } from "../harness/messages.ts";
import type { Context, ExternalEntry } from "../suite.ts";
import { hasPeer, PEER_ABSENT } from "./npm.ts";

/** In kB: its recursion is as deep as an orbit is long, and the usual main thread has 8 MB. */
const STACK_SIZE = 7000;

/** The column "cubing.js": the time that its `schreierSims` needs for a group's order. */
export function cubingEntry(group: string, { budgetMs, limitSeconds }: Context): ExternalEntry {
  return {
    name: "cubing.js",
    async measure({ once }) {
      if (!hasPeer("cubing")) return { kind: "absent", reason: PEER_ABSENT };
      const script = new URL("cubing_process.ts", import.meta.url);
      const job = { group, budgetMs: once ? 0 : budgetMs };
      const flags = Deno.build.os === "windows" ? [] : [`--stack-size=${STACK_SIZE}`];
      try {
        return await askOnce(spawnScript(script, job, "piped", flags), "", limitSeconds);
      } catch (error) {
        const reason = /out of memory|Maximum call stack size exceeded/.exec(String(error))?.[0];
        if (reason) return { kind: "unfinished", reason: reason.toLowerCase() };
        throw error;
      }
    },
  };
}
