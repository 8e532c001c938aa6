// What the bytes of a saved group hold. They are a stored format, which docs/saved_groups.md
// describes: a change needs a new version, and the old one must still be read.

import type { Element } from "../../chain/moves.ts";
import type { StrongSet } from "../../chain/table/strong_set.ts";

/** A group as it is saved. */
export interface Contents {
  readonly degree: number;
  readonly order: bigint;
  readonly generators: readonly Element[];
  /** The points that the user wanted the base to start with. */
  readonly prefix: readonly number[];
  /** Left out where the chain is quicker to find again. */
  readonly strongSet?: StrongSet;
  /** How the command writes points and generators; empty from `saveGroup`. */
  readonly labels: Uint8Array;
}

/** The first byte is no text, and the last two show a change of line ends. */
export const TAG: readonly number[] = [0x89, 0x47, 0x52, 0x4f, 0x55, 0x50, 0x0d, 0x0a];

export const VERSION = 1;

/** The tag, the version and the length; and the checksum at the end. */
export const HEAD_BYTES = 16, CHECKSUM_BYTES = 4;

/** Whether some bytes start as those of a saved group do, even if its line ends were changed. */
export function isSavedGroup(bytes: Uint8Array): boolean {
  return TAG.slice(0, 6).every((byte, i) => bytes[i] === byte);
}
