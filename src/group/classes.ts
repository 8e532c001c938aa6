import type { Limits } from "../common/meter.ts";
import { pointWidth } from "../common/points.ts";
import { adoptImages, type Perm } from "../perm/perm.ts";
import { classesOf, fewestClasses } from "./counting/classes.ts";
import { decomposeGroup } from "./counting/decomposition.ts";
import { coreOf, type PermGroup } from "./perm_group.ts";

/** The conjugates of one element. */
export interface ConjugacyClass {
  /** One of them. */
  readonly representative: Perm;
  /** How many there are. */
  readonly size: bigint;
}

/**
 * All conjugacy classes, by ascending size and with the identity first.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { conjugacyClasses, symmetricGroup } from "@schreier/core";
 *
 * assertEquals(conjugacyClasses(symmetricGroup(4)).map(({ size }) => size), [1n, 3n, 6n, 6n, 8n]);
 * ```
 *
 * @throws {LimitError} Past a limit, as when the representatives do not fit in `maxBytes`.
 */
export function conjugacyClasses(group: PermGroup, limits?: Limits): ConjugacyClass[] {
  const action = "find the conjugacy classes", core = coreOf(group, action);
  const bytes = core.degree * pointWidth(core.degree) + 300;
  return core.ask(action, limits, (job) => {
    const decomposed = decomposeGroup(core.built(job), job), { meter } = job;
    meter.fit(fewestClasses(decomposed) * bytes);
    meter.phase = "searching";
    return Array.from(classesOf(decomposed, job), ({ element, size }) => {
      meter.allocate(bytes);
      return { representative: adoptImages(element), size };
    }).sort((a, b) => a.size < b.size ? -1 : Number(a.size > b.size));
  });
}
