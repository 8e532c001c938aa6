import type { Chain, Job } from "../../chain/chain.ts";
import { TableChain } from "../../chain/kinds/table_chain.ts";
import { towerOf } from "../../chain/table/strong_set.ts";
import { Core } from "../core.ts";
import type { Contents } from "./contents.ts";
import { savedFault } from "./decode.ts";

/** With a longer base a group mostly has structure, which searches and subgroups cannot do without. */
const MAX_PLAIN_LEVELS = 20;

/** The table that was saved, if one was. Throws if it does not fit the rest. */
export function savedTable(contents: Contents, job: Job): Chain | undefined {
  const { generators, strongSet, degree, order } = contents;
  if (strongSet === undefined) return undefined;
  const tower = towerOf(generators, strongSet, degree, job);
  if (tower?.size === order) return new TableChain(tower, ["saved"]);
  throw savedFault("has strong generators that do not give its orbits and its order");
}

/** What a loaded group holds. It believes the order and the table, and finds the rest again. */
export class SavedCore extends Core {
  override premise = "saved" as const;
  readonly #order: bigint;
  readonly #table?: Chain;
  /** The same group with nothing believed. */
  readonly #fresh: Core;

  constructor(fresh: Core, order: bigint, table: Chain | undefined) {
    super(fresh.degree, fresh.generators, fresh.limits, fresh.method, fresh.hints);
    this.#fresh = fresh;
    this.#order = order;
    this.#table = table;
  }

  override get knownOrder(): bigint {
    return this.#order;
  }

  override proof(): string[] {
    return ["saved"];
  }

  override proven(job?: Job): Chain {
    job?.trust("saved");
    return this.#table ?? this.#checked(this.#fresh.proven(job));
  }

  override built(job?: Job): Chain {
    job?.trust("saved");
    const table = this.#table;
    if (table && table.base.length <= MAX_PLAIN_LEVELS) return table;
    return this.#checked(this.#fresh.built(job));
  }

  #checked(chain: Chain): Chain {
    if (chain.order === this.#order) return chain;
    throw savedFault("states an order that its generators do not give");
  }
}
