// A first request has to compile the code that it runs. Cloudflare allows a second for loading a
// module, apart from any request's time. So this asks a few questions then, which between them run
// most of what a request can.

import { answer } from "./answer.ts";
import { LIMITS } from "./limits.ts";
import type { Question } from "./question.ts";

const cycle = (first: number, length: number, step = 1): string =>
  `(${Array.from({ length }, (_, i) => first + step * i)})`;

/**
 * Generators of the symmetric group on each of `count` blocks of `size`, with a turn of the blocks.
 */
const blocks = (size: number, count: number): string =>
  `(1,2), ${cycle(1, size)}, ` +
  Array.from({ length: size }, (_, i) => cycle(1 + i, count, size)).join("");

const QUESTIONS: readonly Question[] = [
  { generators: [[1, 2, 0], [1, 0, 2]], elements: ["(0,1)"], structure: { set: [1] } },
  { generators: `Group(${blocks(4, 3)});`, elements: [], structure: { set: [1, 2, 6, 11] } },
  { generators: `(1,2), ${cycle(1, 12)}`, elements: [], structure: { edges: [[1, 2], [2, 3]] } },
  { generators: blocks(2, 18), elements: ["(3,4)"], structure: { set: [1, 4, 5, 6] } },
  { generators: blocks(10, 7), elements: ["(3,4)"], structure: { set: [1, 12, 13] } },
];

/** Compiles what requests will run. */
export function warmUp(): void {
  for (const question of QUESTIONS) answer(question, LIMITS["2 s"]);
}
