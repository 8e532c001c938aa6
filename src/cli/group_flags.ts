// The flags that say how to compute with a group.

import type { Limits } from "../common/meter.ts";
import type { Command, Context } from "./command.ts";
import type { FlagTable } from "./flags.ts";
import { READING_FLAGS } from "./input.ts";

export const LIMIT_FLAGS: FlagTable = {
  "max-work": ["N", "The most point images to compute (default: no limit)"],
  "max-bytes": ["N", "The most memory for the group (default: 2^30)"],
};

export const COMPUTING_FLAGS: FlagTable = {
  "strategy": ["NAME", "simd (the default where it runs), swar or reference"],
  "algorithm": ["NAME", "randomized (the default) or deterministic; both prove the result"],
  "base-prefix": ["POINTS", "The first points of the stabiliser chain, such as 3,1,2"],
  "known-order": ["N", "The order, which is trusted and ends the work early"],
  "verify": ["", "Prove what a saved group says, in place of trusting it"],
  ...LIMIT_FLAGS,
};

/** The flags of a command that reads a group, after its own. */
export function groupFlags(own: FlagTable): Command["flags"] {
  return { Options: own, Reading: READING_FLAGS, Computing: COMPUTING_FLAGS };
}

/** The limits that the flags set, and progress on a terminal. */
export function limitsOf({ flags, output }: Context): Limits {
  return {
    maxWork: flags.integer("max-work"),
    maxBytes: flags.integer("max-bytes"),
    onProgress: output.progress(),
  };
}
