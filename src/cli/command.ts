import type { Flags, FlagTable } from "./flags.ts";
import type { Output } from "./output.ts";
import type { System } from "./system.ts";

/** What a command works with. */
export interface Context {
  readonly flags: Flags;
  readonly output: Output;
  readonly system: System;
}

/** One word after `schreier`. */
export interface Command {
  /** What follows its name. */
  readonly usage: string;
  readonly summary: string;
  /** What its files hold, if that is not permutations. */
  readonly files?: string;
  /** Its flags, under the headings of its help. */
  readonly flags: Readonly<Record<string, FlagTable>>;
  /** Returns 1 for the answer no. */
  run(context: Context): 1 | void;
}

/** Commands by their names. */
export type Commands = Readonly<Record<string, Command>>;

export const JSON_FLAG: FlagTable = { json: ["", "Print JSON"] };
