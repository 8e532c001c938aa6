import { parseArgs } from "@std/cli/parse-args";
import type { Program } from "../suite.ts";
import type { Isolation } from "./isolation.ts";
import type { Settings } from "./run_suite.ts";

export const HELP = `Usage: npm run bench -- [SUITE…] [OPTION…]
       deno task bench [SUITE…] [OPTION…]

Checks the answers of the suites (by default all), and measures them.

Choosing
  --list               list the suites
  --filter TEXT        only rows that hold this text or regular expression; may be repeated
  --columns A,B        only these columns
  --skip A,B           not these columns
  --no-peers           no columns of other software
  --external NAME=CMD  add a program of your own to the order suite; may be repeated
Running
  --quick              a few small rows, briefly
  --check              run each entry once for its answer, and measure nothing
  --seed N             the seed of all inputs (1)
  --budget MS          how long to repeat each entry (600; 25 with --quick)
  --rounds N           run each suite N times, and keep each entry's fastest round (1)
  --limit SECONDS      when to stop a contestant in another process (30; 5 with --quick)
  --isolate WHAT       a process for each "column" or "suite" (column; suite with --quick, --check)
Output, to a file or with - to standard output
  --baseline COLUMN    take ratios against this column
  --json FILE          the figures, with runtime and processor
  --markdown FILE      the tables
  --svg FILE           a chart
Saved runs, in place of running
  --render RUN         print or convert a run saved by --json
  --compare OLD NEW    compare two saved runs

The exit status is 1 if an answer is wrong or an entry fails, and 2 for bad usage.`;

/** A fault of the command line, or of a file that it names. */
export class UsageError extends Error {}

export type Format = "json" | "markdown" | "svg";

export interface Options {
  readonly action: "help" | "list" | "run" | "render" | "compare";
  readonly suites: readonly string[];
  /** The saved runs to render or compare. */
  readonly inputs: readonly string[];
  readonly outputs: ReadonlyMap<Format, string>;
  readonly settings: Omit<Settings, "share">;
  readonly isolation: Isolation;
  readonly rounds: number;
}

const FORMATS = ["json", "markdown", "svg"] as const;
const LISTS = ["filter", "columns", "skip", "external"] as const;
const VALUES = [
  "seed",
  "budget",
  "rounds",
  "limit",
  "isolate",
  "baseline",
  "render",
  "compare",
] as const;
const SWITCHES = ["help", "list", "quick", "check", "peers"] as const;

type Flags =
  & { _: (string | number)[] }
  & Record<typeof SWITCHES[number], boolean>
  & Partial<Record<typeof VALUES[number] | Format, string>>
  & Partial<Record<typeof LISTS[number], string[]>>;

/** No shell is involved: the words of the command are split at spaces outside double quotes. */
function parseProgram(text: string): Program {
  const [, name, line] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  const command = line?.match(/"[^"]*"|\S+/g)?.map((word) => word.replace(/^"(.*)"$/, "$1"));
  if (!command) throw new UsageError(`--external ${text} is not NAME=COMMAND`);
  return { name, command };
}

export function parseOptions(args: readonly string[]): Options {
  // parseArgs would take a lone "-" for a flag.
  const joined = args.join("\0").replace(/(--(?:json|markdown|svg))\0-(?=\0|$)/g, "$1=-");
  const flags = parseArgs(args.length > 0 ? joined.split("\0") : [], {
    boolean: SWITCHES,
    string: [...VALUES, ...FORMATS, ...LISTS, "_"],
    collect: LISTS,
    negatable: ["peers"],
    default: { peers: true },
    alias: { h: "help" },
    unknown(arg: string) {
      if (arg.startsWith("-")) throw new UsageError(`unknown option ${arg}; see --help`);
    },
  }) as unknown as Flags;
  for (const name of [...VALUES, ...FORMATS, ...LISTS]) {
    if ([flags[name]].flat().includes("")) throw new UsageError(`--${name} needs a value`);
  }
  const positive = (name: "budget" | "limit", fallback: number) => {
    const value = Number(flags[name] ?? fallback);
    if (value > 0 && value < Infinity) return value;
    throw new UsageError(`--${name} ${flags[name]} is not a positive number`);
  };
  const names = (lists: string[] = []) =>
    lists.flatMap((list) => [list, ...list.split(",")]).map((name) => name.trim());

  const { quick, check, peers, render, compare } = flags;
  const seed = Number(flags.seed ?? 1);
  if (seed !== (seed | 0)) throw new UsageError(`--seed ${flags.seed} is not a 32-bit integer`);
  const rounds = Number(flags.rounds ?? 1);
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new UsageError(`--rounds ${flags.rounds} is not a positive integer`);
  }
  const isolation = flags.isolate ?? (quick || check ? "suite" : "column");
  if (isolation !== "suite" && isolation !== "column") {
    throw new UsageError(`--isolate ${isolation} is neither suite nor column`);
  }

  const outputs = new Map<Format, string>();
  for (const format of FORMATS) if (flags[format]) outputs.set(format, flags[format]);
  if (new Set(outputs.values()).size < outputs.size) {
    throw new UsageError("two outputs go to the same place");
  }
  const suites = flags._.map(String);
  const inputs = render ? [render] : [];
  if (compare) {
    if (render) throw new UsageError("--render and --compare exclude each other");
    if (outputs.has("json") || outputs.has("svg")) {
      throw new UsageError("--compare writes only text or --markdown");
    }
    const later = args[args.lastIndexOf(compare) + 1];
    const index = Math.max(0, suites.indexOf(later));
    if (suites.length === 0) throw new UsageError("--compare needs two saved runs");
    inputs.push(compare, ...suites.splice(index, 1));
  }

  return {
    action: (["help", "list", "compare", "render"] as const).find((name) => flags[name]) ?? "run",
    suites: [...new Set(suites)],
    inputs,
    outputs,
    isolation,
    rounds,
    settings: {
      quick,
      check,
      seed,
      budgetMs: positive("budget", quick ? 25 : 600),
      limitSeconds: positive("limit", quick ? 5 : 30),
      programs: peers ? (flags.external ?? []).map(parseProgram) : [],
      selection: {
        filters: flags.filter ?? [],
        columns: names(flags.columns),
        skipped: names(flags.skip),
        peers,
        baseline: flags.baseline,
      },
    },
  };
}
