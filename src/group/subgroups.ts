// The usual subgroups of a group, and what they tell of it.

import { findInvariants } from "../chain/subgroups/invariants.ts";
import {
  findDerivedSeries,
  findLowerCentralSeries,
  hasNormalSylows,
  type Series,
} from "../chain/subgroups/series.ts";
import { checkInteger } from "../common/checks.ts";
import { isPrime } from "../common/divisors.ts";
import type { Limits } from "../common/meter.ts";
import { findCenter } from "../search/subgroups/center.ts";
import { Sylow } from "../search/subgroups/sylow.ts";
import { generatorImages } from "./core_helpers.ts";
import { coreOf, type PermGroup, subgroupOf } from "./perm_group.ts";

/**
 * The members that commute with all others.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { center, dihedralGroup } from "@schreier/core";
 *
 * assertEquals(center(dihedralGroup(4)).order(), 2n);
 * ```
 *
 * @throws {LimitError} Past a limit.
 */
export function center(group: PermGroup, limits?: Limits): PermGroup {
  const action = "find the centre", core = coreOf(group, action);
  return core.ask(
    action,
    limits,
    (job) => subgroupOf(core, findCenter(core.built(job), generatorImages(core, job), job), job),
  );
}

/**
 * A subgroup whose order is the highest power of a prime that divides the order of the group.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { sylowSubgroup, symmetricGroup } from "@schreier/core";
 *
 * assertEquals(sylowSubgroup(symmetricGroup(6), 2).order(), 16n);
 * ```
 *
 * @throws {RangeError} Unless `prime` is a prime.
 * @throws {LimitError} Past a limit.
 */
export function sylowSubgroup(group: PermGroup, prime: number, limits?: Limits): PermGroup {
  const action = "find a Sylow subgroup", core = coreOf(group, action);
  checkInteger(prime, 2, Number.MAX_SAFE_INTEGER, action, "prime");
  return core.ask(action, limits, (job) => {
    job.meter.work(Math.floor(Math.sqrt(prime)));
    if (!isPrime(prime)) throw new RangeError(`Cannot ${action}: ${prime} is not a prime`);
    const { generators, order, chain } = new Sylow(prime, job).of(core.built(job));
    return subgroupOf(core, chain ? { generators, chain } : { generators, order }, job);
  });
}

/**
 * The orders of the cyclic factors of the group modulo its derived subgroup: prime powers, ascending.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { abelianInvariants, cyclicGroup } from "@schreier/core";
 *
 * assertEquals(abelianInvariants(cyclicGroup(12)), [3, 4]);
 * ```
 *
 * @throws {LimitError} Past a limit.
 */
export function abelianInvariants(group: PermGroup, limits?: Limits): number[] {
  const action = "find the abelian invariants", core = coreOf(group, action);
  return core.ask(
    action,
    limits,
    (job) => findInvariants(core.built(job), generatorImages(core, job), job),
  );
}

/**
 * Whether the lower central series ends in the trivial group. It does not compute that series.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { dihedralGroup, isNilpotent } from "@schreier/core";
 *
 * assertEquals([4, 6].map((n) => isNilpotent(dihedralGroup(n))), [true, false]);
 * ```
 *
 * @throws {LimitError} Past a limit.
 */
export function isNilpotent(group: PermGroup, limits?: Limits): boolean {
  const action = "test nilpotency", core = coreOf(group, action);
  return core.ask(
    action,
    limits,
    (job) => hasNormalSylows(core.built(job), generatorImages(core, job), job),
  );
}

/**
 * The group, its derived subgroup, the derived subgroup of that, and so on while they get smaller.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { derivedSeries, symmetricGroup } from "@schreier/core";
 *
 * assertEquals(derivedSeries(symmetricGroup(4)).map((term) => term.order()), [24n, 12n, 4n, 1n]);
 * ```
 *
 * @throws {LimitError} Past a limit.
 */
export function derivedSeries(group: PermGroup, limits?: Limits): PermGroup[] {
  return seriesOf(group, "find the derived series", findDerivedSeries, limits);
}

/**
 * The group, and then the commutators of each term with the group, while they get smaller.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { lowerCentralSeries, symmetricGroup } from "@schreier/core";
 *
 * assertEquals(lowerCentralSeries(symmetricGroup(4)).map((term) => term.order()), [24n, 12n]);
 * ```
 *
 * @throws {LimitError} Past a limit.
 */
export function lowerCentralSeries(group: PermGroup, limits?: Limits): PermGroup[] {
  return seriesOf(group, "find the lower central series", findLowerCentralSeries, limits);
}

function seriesOf(group: PermGroup, action: string, find: Series, limits?: Limits): PermGroup[] {
  const core = coreOf(group, action);
  return core.ask(
    action,
    limits,
    (job) =>
      find(core.built(job), job).map((chain, i) =>
        i === 0 ? group : subgroupOf(core, { chain }, job)
      ),
  );
}
