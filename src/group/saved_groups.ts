import { toDense } from "../chain/moves.ts";
import { bytesOf } from "../common/bytes.ts";
import { show } from "../common/checks.ts";
import { checkedLimits, type Limits, Meter } from "../common/meter.ts";
import { checkedOptions } from "../common/options.ts";
import type { Strategy } from "../kernels/kernels.ts";
import { Core } from "./core.ts";
import { methodOf } from "./options.ts";
import { coreOf, groupOf, type PermGroup } from "./perm_group.ts";
import { strongSetToSave } from "./saved/choice.ts";
import type { Contents } from "./saved/contents.ts";
import { decodeGroup, savedFault } from "./saved/decode.ts";
import { encodeGroup } from "./saved/encode.ts";
import { SavedCore, savedTable } from "./saved/saved_core.ts";

/** Options of {@linkcode loadGroup}. The limits apply to loading, and then to each question. */
export interface LoadOptions extends Limits {
  /** Whether to prove all that the bytes say, which takes as long as finding it. Default: false. */
  readonly verify?: boolean;
  /** The kernels to use. Default: the current strategy. */
  readonly strategy?: Strategy;
}

const SAVE = "save a group", LOAD = "load a group";

/**
 * A group as bytes that {@linkcode loadGroup} reads in this and every later release. They hold its
 * generators and its order, and its stabiliser chain where that is quicker to read than to find.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { loadGroup, mathieuGroup, saveGroup } from "@schreier/core";
 *
 * const group = loadGroup(saveGroup(mathieuGroup(24)));
 * assertEquals([group.order(), group.proof()], [244823040n, ["saved"]]);
 * ```
 *
 * @throws {LimitError} Past a limit, or when `onProgress` returns false.
 */
export function saveGroup(group: PermGroup, limits?: Limits): Uint8Array {
  return saveWithLabels(group, new Uint8Array(0), limits);
}

/** The same, with what the command keeps beside the group. */
export function saveWithLabels(group: PermGroup, labels: Uint8Array, limits?: Limits): Uint8Array {
  const core = coreOf(group, SAVE), { degree, generators, hints: { prefix = [] } } = core;
  return core.ask(SAVE, limits, (job) => {
    const { order } = core.proven(job), strongSet = strongSetToSave(core, job);
    return encodeGroup({ degree, order, generators, prefix, strongSet, labels }, job.meter);
  });
}

/**
 * The group that {@linkcode saveGroup} wrote. Damage is always noticed, but unless `verify` is set
 * the bytes are **trusted**: forged ones can make answers wrong, and `proof()` says `"saved"`.
 *
 * @example
 * ```ts
 * import { assert } from "@std/assert";
 * import { loadGroup, mathieuGroup, saveGroup } from "@schreier/core";
 *
 * const group = loadGroup(saveGroup(mathieuGroup(24)), { verify: true });
 * assert(!group.proof().includes("saved"));
 * ```
 *
 * @throws {ParseError} If the bytes are no saved group, are truncated or altered, come from a later
 * version of the format, or fail `verify`. Its line is 1, and its column counts bytes from 1.
 * @throws {LimitError} Past a limit, or when `onProgress` returns false.
 */
export function loadGroup(
  bytes: ArrayBufferView | ArrayBuffer,
  options: LoadOptions = {},
): PermGroup {
  const data = bytesOf(bytes, LOAD, "an ArrayBuffer or a view of one");
  return groupOfContents(decodeGroup(data, new Meter(LOAD, checkedLimits(options))), options);
}

/** The group of some decoded bytes. */
export function groupOfContents(contents: Contents, options: LoadOptions): PermGroup {
  const { verify = false, strategy } = checkedOptions(options, LOAD, ["verify", "strategy"]);
  if (typeof verify !== "boolean") {
    throw new TypeError(`Cannot ${LOAD}: verify ${show(verify)} is not true or false`);
  }
  const { degree, order, generators, prefix, strongSet } = contents,
    limits = checkedLimits(options);
  const fresh = new Core(degree, generators, limits, methodOf({ ...limits, strategy }), { prefix });
  return groupOf(fresh.ask(LOAD, undefined, (job) => {
    const table = savedTable(contents, job);
    if (!verify) return new SavedCore(fresh, order, table);
    // A tower of members that has the group's order is complete. So the bytes can then be trusted.
    const chain = fresh.proven(job);
    if (chain.order !== order) throw savedFault("states an order that its generators do not give");
    for (const element of strongSet?.elements ?? []) {
      job.meter.work(4 * degree);
      if (!chain.contains(toDense(element, degree))) {
        throw savedFault("has a strong generator that is not a member");
      }
    }
    return fresh;
  }));
}
