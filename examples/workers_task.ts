// The worker of workers.ts: answers each job with a count.

import { distinctPermutationCursor, type EnumerationOptions } from "@schreier/core/enumerate";

/** One share of the search. */
export interface Job {
  readonly word: string;
  readonly range: EnumerationOptions;
}

function countWithoutLikeNeighbors({ word, range }: Job): number {
  let found = 0;
  for (const letters of distinctPermutationCursor(word, range)) {
    if (letters.every((letter, i) => i === 0 || letter !== letters[i - 1])) found++;
  }
  return found;
}

// A worker's global object sends and receives as a port does.
const port = self as unknown as MessagePort;
port.onmessage = (event) => port.postMessage(countWithoutLikeNeighbors(event.data));
