// What the tests of the proofs share. Expected values come from the plain algorithm.

import { assert, assertEquals } from "@std/assert";
import { Perm } from "@schreier/core";
import { Builder } from "../../../src/chain/build.ts";
import { byLetters } from "../../../src/chain/reductions/letters.ts";
import { DECLINED, Problem } from "../../../src/chain/reductions/reduction.ts";
import { byAnyCells } from "../../../src/chain/reductions/wreath.ts";
import { Space } from "../../../src/chain/table/space.ts";
import { Meter } from "../../../src/common/meter.ts";
import { type Prng, randomBelow } from "../../../src/common/random.ts";
import { methodOf } from "../../../src/group/options.ts";
import { active } from "../../../src/kernels/strategy.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { plainChain } from "../../group/families.ts";

/** The limit makes a failure of a proof that would go on for ever. */
export const newJob = () => new Builder(methodOf({}), new Meter("test", { maxWork: 1e9 }));

/** What letters, or else an envelope, make of a group. */
export function byStructure(generators: readonly Perm[], prng: Prng, job = newJob()) {
  const problem = new Problem(generators.map(imagesOf), generators[0].degree, { prng }, job);
  if (problem.orbits.length === 0) return DECLINED;
  const outcome = byLetters(problem);
  return outcome.kind === "reduced" ? outcome : byAnyCells(problem);
}

/** The chain of a group that `byStructure` must reduce. */
export function structuredChain(generators: readonly Perm[], prng: Prng, name?: string) {
  const outcome = byStructure(generators, prng);
  assert(outcome.kind === "reduced", name);
  return outcome.chain;
}

export const range = (n: number) => Array.from({ length: n }, (_, i) => i);

export const cycle = (degree: number, ...points: number[]) => Perm.fromCycles([points], degree);

export function pick<T>(items: readonly T[], prng: Prng): T {
  return items[randomBelow(items.length, prng)];
}

/** A product of twenty or so of the generators. */
export function randomWord(generators: readonly Perm[], prng: Prng): Perm {
  return range(20 + randomBelow(6, prng)).map(() => pick(generators, prng))
    .reduce((a, b) => a.mul(b));
}

/** Runs `work` on resident copies of some permutations. */
export function withSpace<T>(generators: Perm[], work: (space: Space, perms: number[]) => T): T {
  const space = new Space(active, generators[0].degree);
  space.enter(newJob().meter);
  try {
    space.format();
    return work(
      space,
      generators.map((g) => space.pair(space.write(space.allocatePerm(), imagesOf(g)))),
    );
  } finally {
    space.leave(false);
  }
}

/** The plain chain of the normal closure of `seeds`. */
export function plainClosure(generators: readonly Perm[], seeds: readonly Perm[]) {
  const chain = plainChain([], generators[0].degree), pending = [...seeds];
  for (const element of pending) {
    if (chain.contains(element)) continue;
    chain.addGenerator(element);
    pending.push(...generators.map((by) => element.conjugate(by)));
  }
  return chain;
}

/** The plain chain of the derived subgroup. */
export function plainDerived(generators: readonly Perm[]) {
  const commutators = generators.flatMap((a, i) =>
    generators.slice(0, i).map((b) => a.inverse().mul(a.conjugate(b)))
  );
  return plainClosure(generators, commutators);
}

/** Checks that a chain holds just those of the candidates that the plain one does. */
export function assertMembers(chain, plain, candidates: Iterable<Perm>, name?: string): void {
  for (const perm of candidates) {
    assertEquals(chain.contains(imagesOf(perm)), plain.contains(perm), name);
  }
}
