// The table of the library's own small elements. They stay in kernel memory as their images, and
// the Schreier generators of a level are made and sifted there in one call.

import { LIST, STEPS, STRIDE, TALLY, TOP } from "../kernels/chain_kernels.ts";
import { SmallChain } from "../kernels/small_chain.ts";
import { IDENTITY, SCRATCH, SmallMemory, type Tenant } from "../kernels/small_memory.ts";
import { active } from "../kernels/strategy.ts";
import type { ChainTable } from "./chain_table.ts";
import type { GroupTraits, TableTraits } from "./traits.ts";

/** How elements move in and out of the memory, as permutations of at most 32 points. */
export interface Transport<Element> {
  write(element: Element, memory: SmallMemory, at: number): void;
  read(memory: SmallMemory, at: number): Element;
}

/**
 * The traits, with a resident table. A copy in which a member has been replaced, as by
 * `{ ...traits, act }`, describes another group, and so declines to make one.
 */
export function withResidentTable<Element>(
  own: GroupTraits<Element>,
  transport: Transport<Element>,
): TableTraits<Element> {
  return {
    ...own,
    createTable(traits) {
      let name: keyof GroupTraits<Element>;
      for (name in own) if (traits[name] !== own[name]) return undefined;
      return new ResidentTable(own.degree, transport, SmallMemory.of(active));
    },
  };
}

class ResidentTable<Element> implements ChainTable<Element>, Tenant {
  readonly #degree: number;
  readonly #transport: Transport<Element>;
  readonly #memory: SmallMemory;
  readonly #chain: SmallChain;
  /** A copy of the memory, from when the table last lost its turn until it changes. */
  #saved?: Uint8Array;
  /** The products of calls that found an outsider, which a limit must not make them lose. */
  #owed = 0;

  constructor(degree: number, transport: Transport<Element>, memory: SmallMemory) {
    this.#degree = degree;
    this.#transport = transport;
    this.#memory = memory;
    this.#chain = new SmallChain(memory.kernels, IDENTITY);
  }

  addLevel(point: number): void {
    this.#enterToChange();
    this.#chain.addLevel(point);
  }

  addGenerator(depth: number, element: Element): void {
    this.#transport.write(element, this.#enterToChange(), SCRATCH);
    this.#chain.addGenerator(depth, SCRATCH);
  }

  nextOutsider(
    depth: number,
    spend: (products: number, stored: number) => void,
  ): Element | undefined {
    const memory = this.#enterToChange(), { kernels } = memory, { records } = this.#chain;
    const isFound = kernels.nextOutsider(records[depth], SCRATCH, IDENTITY) !== 0;
    const products = this.#owed += kernels.words[TALLY] * (1 + records.length - depth);
    if (isFound) return this.#transport.read(memory, SCRATCH);
    this.#owed = 0;
    spend(products, 0);
  }

  sift(element: Element): Element {
    const memory = this.#enter(), { kernels } = memory;
    this.#transport.write(element, memory, SCRATCH);
    kernels.sift(this.#chain.records[0] ?? 0, SCRATCH, IDENTITY, kernels.words[STRIDE]);
    return this.#transport.read(memory, SCRATCH);
  }

  orbit(depth: number): number[] {
    const { bytes, words } = this.#enter().kernels;
    const list = words[(this.#chain.records[depth] >> 2) + LIST];
    const orbit = new Array<number>(this.#chain.size(depth));
    for (let i = 0; i < orbit.length; i++) orbit[i] = bytes[list + i];
    return orbit;
  }

  toBasePoint(depth: number, point: number): Element | undefined {
    const memory = this.#enter(), { words } = memory.kernels;
    const step = words[(words[(this.#chain.records[depth] >> 2) + STEPS] >> 2) + point];
    return step === 0 ? undefined : this.#transport.read(memory, step);
  }

  clone(): ResidentTable<Element> {
    const clone = new ResidentTable(this.#degree, this.#transport, this.#enter());
    this.save();
    clone.#saved = this.#saved;
    clone.#chain.records.push(...this.#chain.records);
    return clone;
  }

  save(): void {
    const { bytes, words } = this.#memory.kernels;
    this.#saved ??= bytes.slice(0, words[TOP]);
  }

  #enter(): SmallMemory {
    const memory = this.#memory;
    if (memory.tenant === this) return memory;
    memory.clear(this.#degree, this);
    if (this.#saved) memory.kernels.bytes.set(this.#saved);
    return memory;
  }

  #enterToChange(): SmallMemory {
    const memory = this.#enter();
    this.#saved = undefined;
    return memory;
  }
}
