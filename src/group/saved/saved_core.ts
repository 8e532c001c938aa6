import type { Chain, Job } from "../../chain/chain.ts";
import { checkedLimits, type Limits } from "../../common/meter.ts";
import { Core } from "../core.ts";
import { savedFault } from "./decode.ts";

/**
 * The chain that was found from a saved group's generators. Throws unless it has the saved order.
 */
export function withSavedOrder(chain: Chain, order: bigint): Chain {
  if (chain.order === order) return chain;
  throw savedFault("states an order that its generators do not give");
}

/**
 * What a loaded group holds. It believes the saved order, and reads the saved table, each read of
 * which is one sift. A search or a closure might never end on a forged table. So a question with a
 * job gets a chain that is proven from the generators, and from then on so does a test of
 * membership.
 */
export class SavedCore extends Core {
  readonly #order: bigint;
  readonly #table?: Chain;
  /** The same group with nothing believed. */
  readonly #fresh: Core;
  #proven?: Chain;

  constructor(fresh: Core, order: bigint, table: Chain | undefined) {
    super(fresh.degree, fresh.generators, fresh.limits, fresh.method, fresh.hints);
    this.#fresh = fresh;
    this.#order = order;
    this.#table = table;
  }

  override get knownOrder(): bigint {
    return this.#order;
  }

  override order(limits?: Limits): bigint {
    if (this.#table === undefined) return super.order(limits);
    checkedLimits(limits ?? {});
    return this.#order;
  }

  override proof(): string[] {
    return ["saved"];
  }

  override proven(job?: Job): Chain {
    const known = this.#proven ?? (job ? undefined : this.#table);
    return known ?? (this.#proven = withSavedOrder(this.#fresh.proven(job), this.#order));
  }

  override built(job?: Job): Chain {
    if (this.#table && !job) return this.#table;
    this.proven(job);
    return this.#fresh.built(job);
  }
}
