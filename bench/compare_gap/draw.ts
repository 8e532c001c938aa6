import { fileURLToPath } from "node:url";
import { drawGroup } from "../groups/grammar.ts";
import { UsageError } from "../harness/options.ts";
import type { Gap } from "../peers/gap.ts";
import type { Case, NamedQuestion } from "./questions.ts";

/** Which groups to draw, and what to ask about them. */
export interface Plan {
  readonly degree: number;
  /** A part of the names of the kinds. */
  readonly kind: string;
  /** Seconds for each question. */
  readonly limit: number;
  readonly questions: readonly NamedQuestion[];
}

/** How many questions about one group GAP may fail to finish before the rest are dropped. */
const MAX_LOST = 2;
/**
 * The largest degrees of the groups from our grammar, by turns. GAP seldom finishes a large one.
 */
const DRAWN_DEGREES = [80, 100, 128, 128, 160, 200, 700];

/**
 * GAP's group for a seed, or `undefined` if drawing it takes too long. Where GAP is too slow for a
 * question or fails in it, `onLost` is told, and a new GAP goes on with the next.
 */
export async function drawCase(
  gap: Gap,
  seed: number,
  { degree, kind, limit, questions }: Plan,
  onLost: (name: string, cause: string) => void,
): Promise<Case | undefined> {
  const topics = new Set(questions.map(({ topic }) => `topics/${topic}.g`));
  const reads = ["random_groups.g", "structured_groups.g", "cases.g", ...topics]
    .map((name) => `Read(${JSON.stringify(fileURLToPath(new URL(name, import.meta.url)))});`);
  const most = Math.min(degree, DRAWN_DEGREES[seed % DRAWN_DEGREES.length]);
  const drawn = drawGroup(seed, most >> 1, most).generators.map((perm) => perm.toArray());
  const file = Deno.makeTempFileSync({ suffix: ".jsonl" });
  let found: Case | undefined, left = questions;
  try {
    for (let lost = 0; left.length > 0 && lost < MAX_LOST; lost++) {
      Deno.truncateSync(file);
      const args = [file, seed, degree, kind, drawn, left.map(({ topic, name }) => [topic, name])];
      const code = `if not IsBoundGlobal("WriteCase") then ${reads.join(" ")} fi;
        WriteCase(${args.map((arg) => JSON.stringify(arg))});`;
      const outcome = await gap.ask(code, limit).catch((error: Error) => error);
      if ("kind" in outcome && outcome.kind === "absent") throw new UsageError(outcome.reason);
      const [group, ...records] = Deno.readTextFileSync(file).split("\n").slice(0, -1)
        .map((line) => JSON.parse(line));
      if (group === undefined) {
        if (outcome instanceof Error) throw outcome;
        break;
      }
      found ??= { ...group, answered: [] } as Case;
      for (const [i, given] of records.entries()) {
        if (given) found.answered.push({ question: left[i], given });
      }
      if (records.length < left.length) {
        const cause = outcome instanceof Error ? `failed (${outcome.message})` : "was too slow";
        onLost(left[records.length].name, cause);
      }
      left = left.slice(records.length + 1);
    }
    return found;
  } finally {
    Deno.removeSync(file);
  }
}
