// The order of a group of small degree is found by one kernel, sooner than a chain could be set up
// around it. So it runs in a memory of its own, and its tables are dropped.

import { isPrime } from "../../common/divisors.ts";
import { factorial } from "../../common/factorial.ts";
import type { Meter } from "../../common/meter.ts";
import type { PointArray } from "../../common/points.ts";
import {
  type ChainKernels,
  HEADER_BYTES,
  NEXT,
  SIZE,
  STRIDE,
  TOP,
  WIDTH,
} from "../../kernels/chain_kernels.ts";
import type { Kernels } from "../../kernels/kernels.ts";
import { isEven } from "../../perm/cycles.ts";
import { joinOrbits } from "../queries/orbits.ts";
import { bytesToComplete, MAX_SMALL_DEGREE } from "./small_degree.ts";

/** The first record and an empty prefix; then permutations, each after room for its inverse's address. */
const LINK = HEADER_BYTES, IDENTITY = LINK + 32, SCRATCH = IDENTITY + 48;
const FIRST = SCRATCH + 48, SECOND = FIRST + 48, FREE = SECOND + 32;
/** How many products are looked at for a sign that the group is symmetric or alternating. */
const PRODUCTS = 24;

const memories = /* @__PURE__ */ new Map<Kernels, ChainKernels>();

/** The order of a group of at most {@linkcode MAX_SMALL_DEGREE} points. */
export function smallOrder(
  generators: readonly PointArray[],
  degree: number,
  strategy: Kernels,
  meter: Meter,
): bigint {
  const stride = degree <= 16 ? 16 : MAX_SMALL_DEGREE;
  meter.allocate(bytesToComplete(degree, stride));
  const kernels = memories.get(strategy) ?? newMemory(strategy), { bytes, words } = kernels;
  const write = (target: number, images: PointArray): void => {
    for (let i = 0; i < stride; i++) bytes[target + i] = i < degree ? images[i] : i;
  };
  words[STRIDE] = stride;
  if (degree >= 10 && generators.length > 1) {
    // More generators make a giant likelier, and its table dearer.
    const tries = generators.length > 2 ? 2 * PRODUCTS : PRODUCTS;
    write(FIRST, generators[0]);
    write(SECOND, generators[1]);
    // Any others are multiplied into those two, by turns.
    for (let i = 2; i < generators.length; i++) {
      const target = i % 2 === 0 ? FIRST : SECOND;
      write(SCRATCH, generators[i]);
      kernels.apply(target, target, SCRATCH, stride);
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
  words[LINK >> 2] = 0;
  words[TOP] = FREE;
  for (const images of generators) {
    write(FIRST, images);
    kernels.complete(LINK, FIRST, LINK + 4, IDENTITY, SCRATCH);
  }
  let order = 1n, factor = 1, points = 0, levels = 0;
  for (let record = words[LINK >> 2]; record !== 0; record = words[(record >> 2) + NEXT]) {
    const size = words[(record >> 2) + SIZE];
    points += size;
    levels++;
    if ((factor *= size) > 2 ** 47) [order, factor] = [order * BigInt(factor), 1];
  }
  meter.work(degree * (generators.length + 2 * levels * points));
  return order * BigInt(factor);
}

function newMemory(strategy: Kernels): ChainKernels {
  const kernels = strategy.createChainKernels()
    .reserve(FREE + bytesToComplete(MAX_SMALL_DEGREE, MAX_SMALL_DEGREE));
  kernels.words[WIDTH] = 1;
  kernels.words[(LINK >> 2) + 1] = -1;
  kernels.words[(IDENTITY >> 2) - 1] = IDENTITY;
  for (let i = 0; i < MAX_SMALL_DEGREE; i++) kernels.bytes[IDENTITY + i] = i;
  memories.set(strategy, kernels);
  return kernels;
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
