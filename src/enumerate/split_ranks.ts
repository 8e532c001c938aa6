import { checkInteger } from "../common/checks.ts";
import { readBound } from "./options.ts";

/**
 * Cuts the ranks below `count` into `parts` consecutive ranges whose sizes differ by at most one.
 * Each is the options of an enumeration that shares nothing with the others. O(parts).
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { countPermutations, permutations, splitRanks } from "@schreier/core";
 *
 * const ranges = splitRanks(countPermutations("abc"), 2);
 * assertEquals(ranges, [{ start: 0n, end: 3n }, { start: 3n, end: 6n }]);
 * assertEquals(ranges.flatMap((range) => [...permutations("abc", range)]), [...permutations("abc")]);
 * ```
 *
 * @throws {RangeError} Unless `count` is an integer of at least 0, and `parts` one of at least 1.
 */
export function splitRanks(
  count: bigint | number,
  parts: number,
): { start: bigint; end: bigint }[] {
  const action = "split ranks";
  const total = readBound(count, 0n, action, "count");
  checkInteger(parts, 1, 2 ** 32 - 1, action, "the number of parts");
  const cut = (part: number): bigint => total * BigInt(part) / BigInt(parts);
  return Array.from({ length: parts }, (_, part) => ({ start: cut(part), end: cut(part + 1) }));
}
