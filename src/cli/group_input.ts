// The group that a command asks about.

import { groupOf, type PermGroup } from "../group/perm_group.ts";
import type { Context } from "./command.ts";
import { readCore } from "./core_input.ts";
import type { Input, Numbering } from "./input.ts";

/** Reads the generators and makes their group. It has done no work, unless to check the input. */
export function readGroup(context: Context): { input: Input; group: PermGroup } {
  const { input, core } = readCore(context);
  return { input, group: groupOf(core) };
}

/** 0-based points in the numbering of the input. */
export function renumbered(points: readonly number[], { base }: Numbering): number[] {
  return points.map((point) => point + base);
}
