import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm, PermGroup } from "@schreier/core";
import { psl3, psl3Generators } from "../../../bench/groups/projective.ts";
import { solvableOrder } from "../../../src/chain/proofs/solvable.ts";
import { Verifier } from "../../../src/chain/proofs/verifier.ts";
import { Tower } from "../../../src/chain/table/tower.ts";
import { seededPrng } from "../../../src/common/random.ts";
import { smallGroups } from "../../group/cases.ts";
import { inWreath, plainChain } from "../../group/families.ts";
import { cycle, pick, range, withSpace } from "./means.ts";

describe("the proof for solvable groups", () => {
  it("gives GAP's order for a solvable group, and none for another", () => {
    for (const { name, generators, order, solvable } of smallGroups()) {
      assertEquals(withSpace(generators, solvableOrder), solvable ? order : undefined, name);
    }
  });

  it("serves the stabilisers of a projective plane", () => {
    const group = new PermGroup(psl3Generators(101));
    assertEquals(group.order(), psl3(101).order);
    assert(group.proof().includes("solvable-series"));
  });

  it("gives the plain algorithm's order for subgroups of solvable wreath products", () => {
    for (const seed of range(100)) {
      const prng = seededPrng(seed), count = pick([2, 3], prng);
      const small = () => {
        const degree = pick([2, 3, 4], prng);
        return range(count).map(() => Perm.random(degree, { prng }));
      };
      const generators = inWreath(small(), small(), prng);
      assertEquals(
        withSpace(generators, solvableOrder),
        plainChain(generators).size(),
        `seed ${seed}`,
      );
    }
  });

  it("passes a step only if the order is that of the levels, and passes no other step", () => {
    // 2 is a primitive root of 421. The levels below start with its powers by 4, of order 105.
    const map = (a: number, b: number, extra = Perm.identity(2)) =>
      Perm.from(range(421).map((x) => (a * x + b) % 421)).directSum(extra);
    const cases = [
      ...range(6).map((b) => [[map(420, b + 1)], 421n * 210n] as const),
      [[map(1, 1), map(1, 2, cycle(2, 0, 1))], 421n * 210n] as const,
    ];
    for (const [own, order] of cases) {
      withSpace([map(16, 0), ...own], (space, perms) => {
        const tower = new Tower(space, 0), verifier = new Verifier(tower);
        tower.addLevel(0);
        for (const perm of perms) tower.add(perm, 0);
        // Only the last two levels are tried for a regular cycle, which would come first.
        for (const point of [2, 3]) tower.addLevel(point);
        while (verifier.run() === "extended");
        assertEquals(tower.size, order);
        assert(verifier.proof.has("solvable-series"));
      });
    }
  });
});
