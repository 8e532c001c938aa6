// One memory of each strategy, in which small chains take turns. Making a memory, or even setting
// an arena up, would take longer than such a chain does.

import { type ChainKernels, HEADER_BYTES, STRIDE, TOP, WIDTH } from "./chain_kernels.ts";
import type { Kernels } from "./kernels.ts";
import { MAX_SMALL_DEGREE, smallChainBytes } from "./small_chain.ts";

/** The identity, and three permutations that anything may overwrite. */
export const IDENTITY = HEADER_BYTES + 16, SCRATCH = IDENTITY + 32;
export const FIRST = SCRATCH + 32, SECOND = FIRST + 32;
const FREE = SECOND + 32;

/** Something that has a chain in the memory, and must copy it out when it loses its turn. */
export interface Tenant {
  save(): void;
}

const memories = /* @__PURE__ */ new Map<Kernels, SmallMemory>();

/** Room for one chain of any small degree. */
export class SmallMemory {
  readonly kernels: ChainKernels;
  readonly view: DataView;
  tenant: Tenant | undefined = undefined;

  static of(strategy: Kernels): SmallMemory {
    return memories.get(strategy) ?? new SmallMemory(strategy);
  }

  private constructor(strategy: Kernels) {
    const { words, bytes } = this.kernels = strategy.createChainKernels()
      .reserve(FREE + smallChainBytes(MAX_SMALL_DEGREE, MAX_SMALL_DEGREE));
    this.view = new DataView(bytes.buffer);
    words[WIDTH] = 1;
    words[(IDENTITY >> 2) - 1] = IDENTITY;
    for (let i = 0; i < MAX_SMALL_DEGREE; i++) bytes[IDENTITY + i] = i;
    memories.set(strategy, this);
  }

  /** Empties it, for a chain on `degree` points. Without a tenant, that lasts for one call. */
  clear(degree: number, tenant?: Tenant): void {
    this.tenant?.save();
    this.tenant = tenant;
    this.kernels.words[STRIDE] = degree <= 16 ? 16 : MAX_SMALL_DEGREE;
    this.kernels.words[TOP] = FREE;
  }

  /** Copies a permutation in, and returns `target`. */
  write(target: number, images: ArrayLike<number>): number {
    const { words, bytes } = this.kernels, { length } = images;
    for (let i = 0; i < length; i++) bytes[target + i] = images[i];
    for (let i = length; i < words[STRIDE]; i++) bytes[target + i] = i;
    return target;
  }
}
