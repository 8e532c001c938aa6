// The groups that keep something: a structure, an element, or another group.

import { fitImages } from "../chain/moves.ts";
import { classError } from "../common/checks.ts";
import type { Limits } from "../common/meter.ts";
import { checkDegree } from "../perm/images.ts";
import { imagesOf, Perm } from "../perm/perm.ts";
import { checkedShape } from "../search/check_structure.ts";
import { commutingWith, normalizing } from "../search/conditions.ts";
import { Frame, symmetricFrame } from "../search/frame.ts";
import { keeping } from "../search/problems.ts";
import type { Structure } from "../search/structure.ts";
import { findSubgroup } from "../search/subgroup.ts";
import { builtOn, generatorImages } from "./core_helpers.ts";
import { coreOf, PermGroup, subgroupOf } from "./perm_group.ts";

/**
 * All permutations of `degree` points that keep a structure, such as a graph.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { automorphismGroup } from "@schreier/core";
 *
 * assertEquals(automorphismGroup(4, { edges: [[0, 1], [1, 2], [2, 3]] }).order(), 2n);
 * ```
 *
 * @throws {LimitError} Past a limit. The search can take exponential time.
 */
export function automorphismGroup(
  degree: number,
  structure: Structure,
  limits?: Limits,
): PermGroup {
  const action = "find the automorphisms";
  checkDegree(degree, action);
  const shape = checkedShape(structure, degree, action);
  const core = coreOf(new PermGroup([], { degree }), action);
  return core.ask(action, limits, (job) => {
    job.meter.allocate(32 * degree);
    return subgroupOf(core, findSubgroup(symmetricFrame(degree), keeping(shape), job), job);
  });
}

/**
 * The members of `group` that commute with a permutation, or with each element of another group.
 * Neither need lie in `group`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { centralizer, Perm, symmetricGroup } from "@schreier/core";
 *
 * assertEquals(centralizer(symmetricGroup(4), Perm.from([1, 0, 3, 2])).order(), 8n);
 * ```
 *
 * @throws {LimitError} Past a limit. The search can take exponential time.
 */
export function centralizer(group: PermGroup, of: Perm | PermGroup, limits?: Limits): PermGroup {
  const action = "find a centraliser", core = coreOf(group, action);
  if (!(of instanceof Perm || of instanceof PermGroup)) {
    throw classError(of, "Perm or a PermGroup", action);
  }
  return core.ask(action, limits, (job) => {
    const generators = of instanceof Perm
      ? [imagesOf(of)]
      : generatorImages(coreOf(of, action), job);
    const degree = Math.max(core.degree, of.degree),
      frame = Frame.of(builtOn(core, degree, job), job);
    if (of.degree < degree) job.meter.allocate(4 * generators.length * degree);
    const condition = commutingWith(generators.map((images) => fitImages(images, degree)!));
    return subgroupOf(core, findSubgroup(frame, condition, job), job);
  });
}

/**
 * The members of `group` that conjugate another group to itself. It need not be a subgroup.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cyclicGroup, normalizer, symmetricGroup } from "@schreier/core";
 *
 * assertEquals(normalizer(symmetricGroup(5), cyclicGroup(5)).order(), 20n);
 * ```
 *
 * @throws {LimitError} Past a limit. The search can take exponential time.
 */
export function normalizer(group: PermGroup, of: PermGroup, limits?: Limits): PermGroup {
  const action = "find a normaliser", core = coreOf(group, action), other = coreOf(of, action);
  const degree = Math.max(core.degree, other.degree);
  return core.ask(action, limits, (job) => {
    const frame = Frame.of(builtOn(core, degree, job), job);
    return subgroupOf(
      core,
      findSubgroup(frame, normalizing(builtOn(other, degree, job)), job),
      job,
    );
  });
}
