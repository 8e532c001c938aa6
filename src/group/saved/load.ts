import type { Chain, Job } from "../../chain/chain.ts";
import { TableChain } from "../../chain/kinds/table_chain.ts";
import { toDense } from "../../chain/moves.ts";
import { towerOf } from "../../chain/table/strong_set.ts";
import { show } from "../../common/checks.ts";
import { checkedLimits, type Limits } from "../../common/meter.ts";
import { checkedOptions } from "../../common/options.ts";
import type { Strategy } from "../../kernels/kernels.ts";
import { Core } from "../core.ts";
import { methodOf } from "../options.ts";
import type { Contents } from "./contents.ts";
import { savedFault } from "./decode.ts";
import { SavedCore, withSavedOrder } from "./saved_core.ts";

/** Options of `loadGroup`. The limits apply to loading, and then to each question. */
export interface LoadOptions extends Limits {
  /** Whether to prove all that the bytes say, which takes as long as finding it. Default: false. */
  readonly verify?: boolean;
  /** The kernels to use. Default: the current strategy. */
  readonly strategy?: Strategy;
}

export const LOAD = "load a group";

/** What the group of some decoded bytes holds. */
export function loadCore(contents: Contents, options: LoadOptions): Core {
  const { verify = false, strategy } = checkedOptions(options, LOAD, ["verify", "strategy"]);
  if (typeof verify !== "boolean") {
    throw new TypeError(`Cannot ${LOAD}: verify ${show(verify)} is not true or false`);
  }
  const { degree, order, generators, prefix, strongSet } = contents,
    limits = checkedLimits(options);
  const fresh = new Core(degree, generators, limits, methodOf({ ...limits, strategy }), { prefix });
  return fresh.ask(LOAD, undefined, (job) => {
    const table = savedTable(contents, job);
    if (!verify) return new SavedCore(fresh, order, table);
    // A tower of members that has the group's order is complete. So the bytes can then be trusted.
    const chain = withSavedOrder(fresh.proven(job), order);
    for (const element of strongSet?.elements ?? []) {
      job.meter.work(4 * degree);
      if (!chain.contains(toDense(element, degree))) {
        throw savedFault("has a strong generator that is not a member");
      }
    }
    return fresh;
  });
}

/** The table that was saved, if one was. Throws if it does not fit the rest. */
function savedTable(
  { generators, strongSet, degree, order }: Contents,
  job: Job,
): Chain | undefined {
  if (strongSet === undefined) return undefined;
  const tower = towerOf(generators, strongSet, degree, job);
  if (tower?.size === order) return new TableChain(tower, ["saved"]);
  throw savedFault("has strong generators that do not give its orbits and its order");
}
