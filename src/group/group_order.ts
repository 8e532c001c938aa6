import { tableBudgetOf } from "../chain/chain.ts";
import { checkedLimits, type Limits } from "../common/meter.ts";
import { active } from "../kernels/strategy.ts";
import type { Perm } from "../perm/perm.ts";
import { Core } from "./core.ts";
import { copyGenerators } from "./generators.ts";

/**
 * The exact order of the group that some permutations generate. It is that of `PermGroup`, with the
 * same proofs, but brings none of that class's other questions into a bundle.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { groupOrder, Perm } from "@schreier/core";
 *
 * assertEquals(groupOrder([Perm.from([1, 0]), Perm.from([1, 2, 3, 0])]), 24n);
 * ```
 *
 * @throws {TypeError} If a generator is not a `Perm`.
 * @throws {LimitError} Past a limit, or when `onProgress` returns false.
 */
export function groupOrder(generators: Iterable<Perm>, limits: Limits = {}): bigint {
  limits = checkedLimits(limits);
  const { degree, elements } = copyGenerators(generators, "find the order");
  const method = {
    kernels: active,
    isRandomized: true,
    tableBudget: tableBudgetOf(limits.maxBytes),
  };
  return new Core(degree, elements, limits, method, {}).order();
}
