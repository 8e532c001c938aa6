// Colourings of a group's points, counted and listed up to its symmetries.

import { toBigInt } from "../common/bigint_checks.ts";
import { checkFunction, checkInteger, show } from "../common/checks.ts";
import { lazily, type Limits } from "../common/meter.ts";
import { checkedOptions } from "../common/options.ts";
import { isIterable } from "../common/sequences.ts";
import { countWithColors, countWithContent } from "./counting/count.ts";
import { termsOf } from "./counting/cycle_index.ts";
import type { CycleIndexTerm } from "./counting/cycle_sum.ts";
import { decomposeGroup } from "./counting/decomposition.ts";
import { type Coloring, Orderly } from "./counting/orderly.ts";
import { coreOf, type PermGroup } from "./perm_group.ts";

/** Options of {@linkcode distinctColorings}. Its limits apply to the whole listing. */
export interface ColoringOptions extends Limits {
  /** Which share to list, from 0. It needs `parts`. */
  readonly part?: number;
  /** Into how many disjoint shares the listing is split. It needs `part`. */
  readonly parts?: number;
  /**
   * Called when `point` has got its colour; points without one have -1. Returning false drops every
   * colouring that goes on from there. The array is reused, and must not be changed.
   */
  readonly test?: (colors: readonly number[], point: number) => boolean;
}

/**
 * How many elements have each cycle type, with more short cycles first. Divided by the order, these
 * are the coefficients of the cycle index.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cycleIndex, cyclicGroup } from "@schreier/core";
 *
 * assertEquals(cycleIndex(cyclicGroup(3)), [
 *   { cycles: [[1, 3]], elements: 1n },
 *   { cycles: [[3, 1]], elements: 2n },
 * ]);
 * ```
 *
 * @throws {LimitError} Past a limit.
 */
export function cycleIndex(group: PermGroup, limits?: Limits): CycleIndexTerm[] {
  const action = "find the cycle index", core = coreOf(group, action);
  return core.ask(action, limits, (job) => termsOf(decomposeGroup(core.built(job), job), job));
}

/**
 * The number of orbits on colourings of the points. `colors` is the number of colours, or a content:
 * how many points have each colour.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { countColorings, dihedralGroup } from "@schreier/core";
 *
 * assertEquals(countColorings(dihedralGroup(4), 2), 6n);
 * assertEquals(countColorings(dihedralGroup(4), [2, 2]), 2n);
 * ```
 *
 * @throws {RangeError} If a content does not add up to the degree.
 * @throws {LimitError} Past a limit.
 */
export function countColorings(
  group: PermGroup,
  colors: number | bigint | Iterable<number>,
  limits?: Limits,
): bigint {
  const action = "count colourings", core = coreOf(group, action);
  const palette = checkedPalette(colors, core.degree, action);
  return core.ask(action, limits, (job) => {
    const decomposed = decomposeGroup(core.built(job), job);
    return typeof palette === "bigint"
      ? countWithColors(decomposed, palette, job)
      : countWithContent(decomposed, palette, job);
  });
}

/**
 * One colouring of each orbit, lazily and in constant memory. `colors` is as for
 * {@linkcode countColorings}. Each is the least of its orbit and they ascend, in an order of the
 * points that depends on the group alone; with a content, rarer colours count as less.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { dihedralGroup, distinctColorings } from "@schreier/core";
 *
 * assertEquals([...distinctColorings(dihedralGroup(4), [2, 2])], [
 *   { colors: [0, 1, 0, 1], orbitSize: 2n },
 *   { colors: [0, 0, 1, 1], orbitSize: 4n },
 * ]);
 * ```
 *
 * @throws {RangeError} If a content does not add up to the degree, or `part` is not below `parts`.
 * @throws {LimitError} Past a limit, from the call or from a later step.
 */
export function distinctColorings(
  group: PermGroup,
  colors: number | bigint | Iterable<number>,
  options: ColoringOptions = {},
): Generator<Coloring, undefined> {
  const action = "list colourings", core = coreOf(group, action);
  const checked = checkedPalette(colors, core.degree, action);
  const palette = typeof checked === "bigint" ? Number(checked) : checked;
  if (typeof palette === "number") checkInteger(palette, 0, 2 ** 30, action, "number of colours");
  const { part = 0, parts = 1, test } = checkedOptions(options, action, ["part", "parts", "test"]);
  if ((options.part === undefined) !== (options.parts === undefined)) {
    throw new TypeError(`Cannot ${action}: part and parts must be given together`);
  }
  checkInteger(parts, 1, 2 ** 32, action, "parts");
  checkInteger(part, 0, parts - 1, action, "part");
  if (test !== undefined) checkFunction(test, action, "test");
  const checkedTest = test && ((colors: readonly number[], point: number): boolean => {
    const verdict = test(colors, point);
    if (typeof verdict === "boolean") return verdict;
    throw new TypeError(`Cannot ${action}: test returned ${show(verdict)}, not true or false`);
  });
  return core.ask(
    action,
    options,
    (job) =>
      lazily(new Orderly(core.built(job), palette, job, checkedTest).list(part, parts), job.meter),
  );
}

function checkedPalette(
  colors: number | bigint | Iterable<number>,
  degree: number,
  action: string,
): bigint | number[] {
  if (typeof colors === "number" || typeof colors === "bigint") {
    const count = toBigInt(colors, action, "number of colours");
    if (count >= 0n) return count;
    throw new RangeError(`Cannot ${action}: number of colours ${count} is negative`);
  }
  if (typeof colors === "string" || !isIterable(colors)) {
    throw new TypeError(
      `Cannot ${action}: ${show(colors)} is not a number of colours or a content`,
    );
  }
  const content = [...colors];
  for (const count of content) checkInteger(count, 0, Infinity, action, "count of a colour");
  const sum = content.reduce((a, b) => a + b, 0);
  if (sum === degree) return content;
  throw new RangeError(`Cannot ${action}: the content adds up to ${sum}, not the degree ${degree}`);
}
