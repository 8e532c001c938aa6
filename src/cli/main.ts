/**
 * The `schreier` command. It needs no permission but to read the files that it is given, and to
 * write where `save --output` says.
 *
 * @module
 */

import { realpathSync } from "node:fs";
import process from "node:process";
import { COMMANDS } from "./all_commands.ts";
import { run } from "./run.ts";
import { processSystem } from "./system.ts";

/**
 * Runs the command on the standard streams of this process, and returns its exit status: 0 for
 * success or yes, 1 for no, and 2 for an error.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { main } from "@schreier/core/cli";
 *
 * assertEquals(main(["permutations", "--count", "a", "b", "c"]), 0); // prints 6
 * ```
 */
export function main(args: readonly string[]): number {
  return run(args, processSystem, COMMANDS);
}

/** Node 20 has no `import.meta.main`, and npm starts a command through a link. */
function isNodeEntry(): boolean {
  try {
    return realpathSync(process.argv[1]) === realpathSync(new URL(import.meta.url));
  } catch {
    return false;
  }
}

if (import.meta.main ?? isNodeEntry()) process.exitCode = main(process.argv.slice(2));
