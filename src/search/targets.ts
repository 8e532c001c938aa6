// Which cell a search branches on. Each rule gives a cell of the domain, or -1 at a leaf.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Partition } from "./partition.ts";

export type TargetRule = (partition: Partition) => number;

/** How many touched cells are compared. */
const MAX_COMPARED = 64;

/** The first of the smallest cells. A short base keeps the tree shallow, so this keeps it narrow. */
export function smallestCell({ domain, sizes }: Partition): number {
  let best = -1;
  for (let cell = 0; cell < domain; cell += sizes[cell]) {
    if (sizes[cell] > 1 && (best < 0 || sizes[cell] < sizes[best])) best = cell;
  }
  return best;
}

/**
 * The largest of the cells that were touched last. Large cells hold the vertices that tell the most,
 * and staying near the last choice finishes one part of a graph before the next is begun.
 */
export function nearbyCell(partition: Partition): number {
  const { touched, sizes } = partition;
  let entry = partition.lastTouched;
  while (entry >= 0 && sizes[touched[entry]] === 1) entry = touched[entry + 1];
  partition.lastTouched = entry;
  if (entry < 0) return -1;
  let best = touched[entry];
  for (let count = 0, first = touched[entry + 2]; entry >= first && count < MAX_COMPARED; count++) {
    if (sizes[touched[entry]] > sizes[best]) best = touched[entry];
    entry = touched[entry + 1];
  }
  return best;
}

/** The first of the largest cells. */
export function largestCell({ domain, sizes }: Partition): number {
  let best = -1;
  for (let cell = 0; cell < domain; cell += sizes[cell]) {
    if (sizes[cell] > (sizes[best] ?? 1)) best = cell;
  }
  return best;
}
