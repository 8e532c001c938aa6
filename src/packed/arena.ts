// Kernel memory for batch arrays. A kernel needs its operands in one workspace, so arrays are laid
// one after another in shared arenas, and move to a common one when they first meet. Nothing is
// freed piecemeal: the garbage collector takes an arena once its arrays are dropped or have moved.
//
// As in a copying collector, an array only moves to a newer arena or to another strategy's, and a
// full arena's successor has twice the room of what moved in. So the arrays of a loop soon share an
// arena and stay there, while short-lived results do not make arenas grow.

import type { Kernels } from "../kernels/kernels.ts";
import { BLOCK, type Workspace } from "../kernels/packed_kernels.ts";
import { active } from "../kernels/strategy.ts";

/** The most bytes in one array. Three such arrays and their counts fit the largest arena. */
export const MAX_BYTES: number = 2 ** 28;

const MIN_ARENA = 2 ** 20, MAX_ARENA = 2 ** 30;

/** Where an operand that all elements share is put. */
export const SHARED_OPERAND: number = BLOCK;

const FIRST_FREE = 2 * BLOCK;

/** A workspace that is shared out from the bottom up. */
export interface Arena {
  readonly space: Workspace;
  readonly strategy: Kernels;
  /** Greater in a newer arena. */
  readonly serial: number;
  /** The first free byte. */
  top: number;
  /** How many bytes have come from other arenas. */
  movedIn: number;
}

/** The bytes of one array. It has no contents until it has an arena. */
export interface Region {
  readonly size: number;
  arena: Arena | undefined;
  at: number;
}

let arenaCount = 0;

/** The newest arena of the least size, where small arrays start out. */
let nursery: Arena | undefined;

/** Where arrays go from a full arena. It may be large, so it is let go when the caller yields. */
let latest: Arena | undefined;

/** `size`, rounded up to whole blocks. */
export function padded(size: number): number {
  return Math.ceil(size / BLOCK) * BLOCK;
}

/** A region of `size` bytes that is in no arena yet. */
export function createRegion(size: number): Region {
  return { size: padded(size), arena: undefined, at: 0 };
}

/**
 * Brings the regions into one arena of the current strategy, with `spare` bytes free at its top.
 * If memory runs out, throws before anything has moved.
 */
export function settle(regions: readonly Region[], spare = 0): Arena {
  let newest: Arena | undefined, isTogether = true;
  for (const { arena } of regions) {
    if (arena?.strategy === active && arena.serial > (newest?.serial ?? 0)) newest = arena;
    isTogether &&= arena === regions[0].arena;
  }
  if (newest && isTogether && roomIn(newest) >= spare) return newest;
  return gather([...new Set(regions)], spare, newest);
}

/** Moves distinct regions to the newest of their arenas, or to one that has room. */
function gather(regions: readonly Region[], spare: number, newest: Arena | undefined): Arena {
  const needIn = (home?: Arena): number =>
    regions.reduce((sum, { arena, size }) => home && arena === home ? sum : sum + size, spare);
  const home =
    [newest, newest ? latest : nursery].find((arena) =>
      arena?.strategy === active && needIn(arena) <= roomIn(arena)
    ) ?? createArena(needIn() + (newest ? (latest ?? newest).movedIn : 0));
  for (const region of regions) if (region.arena !== home) move(region, home);
  return home;
}

function roomIn(arena: Arena): number {
  return arena.space.bytes.length - arena.top;
}

function createArena(need: number): Arena {
  const size = Math.min(Math.max(2 * need + FIRST_FREE, MIN_ARENA), MAX_ARENA);
  const space = active.createWorkspace(size);
  const arena = { space, strategy: active, serial: ++arenaCount, top: FIRST_FREE, movedIn: 0 };
  if (size === MIN_ARENA) nursery = arena;
  if (!latest) Promise.resolve().then(forgetLatest);
  return latest = arena;
}

function forgetLatest(): void {
  latest = undefined;
}

function move(region: Region, arena: Arena): void {
  if (region.arena) {
    const contents = region.arena.space.bytes.subarray(region.at, region.at + region.size);
    arena.space.bytes.set(contents, arena.top);
    arena.movedIn += region.size;
  }
  region.arena = arena;
  region.at = arena.top;
  arena.top += region.size;
}
