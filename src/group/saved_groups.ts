import { bytesOf } from "../common/bytes.ts";
import { checkedLimits, type Limits, Meter } from "../common/meter.ts";
import { coreOf, groupOf, type PermGroup } from "./perm_group.ts";
import { decodeGroup } from "./saved/decode.ts";
import { LOAD, loadCore, type LoadOptions } from "./saved/load.ts";
import { SAVE, saveCore } from "./saved/save.ts";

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
  return saveCore(coreOf(group, SAVE), new Uint8Array(0), limits);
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
  const contents = decodeGroup(data, new Meter(LOAD, checkedLimits(options)));
  return groupOf(loadCore(contents, options));
}
