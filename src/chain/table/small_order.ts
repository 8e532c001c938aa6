// The order of a group of small degree is found sooner than a chain could be set up around it. So
// its tables are dropped.

import { isPrime } from "../../common/divisors.ts";
import { factorial } from "../../common/factorial.ts";
import type { Meter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import type { PointArray } from "../../common/points.ts";
import { type ChainKernels, STRIDE } from "../../kernels/chain_kernels.ts";
import type { Kernels } from "../../kernels/kernels.ts";
import { SmallChain, smallChainBytes } from "../../kernels/small_chain.ts";
import { FIRST, IDENTITY, SCRATCH, SECOND, SmallMemory } from "../../kernels/small_memory.ts";
import { isEven } from "../../perm/cycles.ts";
import { joinOrbits } from "../queries/orbits.ts";

/** How many products are looked at for a sign that the group is symmetric or alternating. */
const PRODUCTS = 24;

/** The order of a group of at most 32 points. */
export function smallOrder(
  generators: readonly PointArray[],
  degree: number,
  strategy: Kernels,
  meter: Meter,
): bigint {
  const memory = SmallMemory.of(strategy), { kernels } = memory;
  memory.clear(degree);
  const stride = kernels.words[STRIDE];
  meter.allocate(smallChainBytes(degree, stride));
  if (degree >= 10 && generators.length > 1) {
    // More generators make a giant likelier, and with more points its table dearer.
    const tries = generators.length > 2 && degree > 16 ? 2 * PRODUCTS : PRODUCTS;
    memory.write(FIRST, generators[0]);
    memory.write(SECOND, generators[1]);
    // Any others are multiplied into those two, by turns.
    for (let i = 2; i < generators.length; i++) {
      const target = i % 2 === 0 ? FIRST : SECOND;
      kernels.apply(target, target, memory.write(SCRATCH, generators[i]), stride);
      kernels.apply(target, target, FIRST + SECOND - target, stride);
    }
    if (
      hasLongPrimeCycle(kernels, degree, stride, tries) &&
      joinOrbits(generators, degree).sizeOf(0) === degree
    ) {
      // As ../proofs/jordan.ts argues.
      meter.work(degree * (tries + 2 * generators.length));
      return factorial(degree) / (generators.every((images) => isEven(images)) ? 2n : 1n);
    }
  }
  const chain = new SmallChain(kernels, IDENTITY), { records } = chain;
  for (const images of generators) chain.extend(memory.write(FIRST, images), SCRATCH);
  // Before `onProgress` can use the memory for another group.
  const order = productOf(records.map((_, depth) => chain.size(depth)));
  meter.work(degree * (generators.length + chain.work));
  return order;
}

/** Whether some products of the two permutations have a cycle that Jordan's theorem could use. */
function hasLongPrimeCycle(
  kernels: ChainKernels,
  degree: number,
  stride: number,
  tries: number,
): boolean {
  const { bytes } = kernels;
  for (let i = 0; i < tries; i++) {
    // The bits of the constant say which is multiplied, so that the words do not repeat.
    const target = (0x6c9b25 >> i % PRODUCTS & 1) === 0 ? FIRST : SECOND, start = i % degree;
    kernels.apply(target, target, FIRST + SECOND - target, stride);
    let length = 1;
    for (let point = bytes[target + start]; point !== start; point = bytes[target + point]) {
      length++;
    }
    if (2 * length > degree && length <= degree - 3 && isPrime(length)) return true;
  }
  return false;
}
