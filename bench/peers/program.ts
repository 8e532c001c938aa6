import type { Perm } from "../../src/perm/mod.ts";
import { askOnce, spawnProgram } from "../harness/contestant.ts";
import type { Context, ExternalEntry, Program } from "../suite.ts";

/** The column of a program given by `--external`: its time from `generators` to their `order`. */
export function programEntry(
  { name, command }: Program,
  { generators, order }: { readonly generators: readonly Perm[]; readonly order: bigint },
  { budgetMs, limitSeconds }: Pick<Context, "budgetMs" | "limitSeconds">,
): ExternalEntry {
  return {
    name,
    async measure({ once }) {
      const child = spawnProgram(command);
      if (!child) return { kind: "absent", reason: `${command[0]} was not found` };
      const header = [generators[0].degree, generators.length, once ? 0 : Math.ceil(budgetMs)];
      const lines = [header, ...generators.map((perm) => perm.toArray())];
      const input = lines.map((numbers) => `${numbers.join(" ")}\n`).join("");
      const outcome = await askOnce(child, input, limitSeconds);
      if (outcome.kind !== "measured") return outcome;
      const [, residue, modulus] = /^(\d+) mod ([1-9]\d*)$/.exec(String(outcome.answer)) ?? [];
      const isCongruent = modulus !== undefined && order % BigInt(modulus) === BigInt(residue);
      return isCongruent ? { ...outcome, answer: String(order) } : outcome;
    },
  };
}
