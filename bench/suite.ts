/** An executable that speaks the protocol of docs/harness.md. */
export interface Program {
  /** Its column. */
  readonly name: string;
  /** The executable and its arguments. */
  readonly command: readonly string[];
}

/** What a suite is told about the run. */
export interface Context {
  /** Whether to keep to a few small rows, so that all suites end within a minute. */
  readonly quick: boolean;
  /** The seed of all inputs. */
  readonly seed: number;
  /** How long a contestant in another process may take over one repetition. */
  readonly limitSeconds: number;
  /** For how long a contestant should repeat its work. */
  readonly budgetMs: number;
  /** The programs given by `--external`. */
  readonly programs: readonly Program[];
  /** Whether the row of this name will be run. Lets a suite skip costly set-up. */
  wants(row: string): boolean;
}

/** A contestant that runs in this process and is timed by mitata. */
export interface LocalEntry {
  /** The column: a strategy, an algorithm or a peer. */
  readonly name: string;
  /** Runs once before checking and timing, for instance to choose the strategy. */
  prepare?(): void;
  /** The timed work. The harness keeps what it returns alive. */
  run(): unknown;
  /** Turns what `run` returned into the answer to check, outside the timing. Default: as it is. */
  answer?(result: unknown): unknown;
}

/** What a contestant in another process reports. */
export type Outcome =
  | {
    readonly kind: "measured";
    /** One figure for each repetition of the row's work, in the unit of the table. */
    readonly samples: readonly number[];
    readonly answer: unknown;
  }
  | { readonly kind: "timeout"; readonly seconds: number }
  /** It gave up, for instance for want of memory. */
  | { readonly kind: "unfinished"; readonly reason: string }
  | { readonly kind: "absent"; readonly reason: string };

/** A contestant that measures itself, usually in another process. */
export interface ExternalEntry {
  readonly name: string;
  /** With `once`, does the work a single time, for its answer alone. */
  measure(options: { readonly once: boolean }): Promise<Outcome> | Outcome;
}

/** One piece of work, done by each entry on the same input. */
export interface Row {
  readonly name: string;
  /** How many operations one `run` or sample holds; figures are divided by it. Default: 1. */
  readonly operations?: number;
  /** What each entry's answer must deeply equal: from a definition, GAP or the plain twin. */
  readonly expected: unknown;
  /** A remark printed below the table, such as the size of the output. */
  readonly note?: string;
  readonly entries: readonly (LocalEntry | ExternalEntry)[];
}

/** Rows that share their columns. */
export interface Table {
  readonly title: string;
  /** Nanoseconds by default. */
  readonly unit?: "ns" | "bytes" | "letters";
  /** The column that ratios are taken against. */
  readonly baseline: string;
  /**
   * Print only so many of the slowest rows, and of those with the lowest ratios. Means cover all.
   */
  readonly worst?: number;
  /** Produced one at a time, so that only one row's input is in memory. */
  rows(): Iterable<Row> | AsyncIterable<Row>;
}

/** One file of bench/suites, which exports it as `suite`. */
export interface Suite {
  readonly name: string;
  readonly description: string;
  tables(context: Context): Iterable<Table>;
}
