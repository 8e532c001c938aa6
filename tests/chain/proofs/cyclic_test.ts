import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm, PermGroup } from "@schreier/core";
import { projectiveLine } from "../../../bench/groups/literature.ts";
import { psl3, psl3Generators } from "../../../bench/groups/projective.ts";
import { byDoubleCosets } from "../../../src/chain/proofs/double_cosets.ts";
import { hasRegularCycle } from "../../../src/chain/proofs/regular_cycle.ts";
import { Tower } from "../../../src/chain/table/tower.ts";
import { seededPrng } from "../../../src/common/random.ts";
import { plainChain } from "../../group/families.ts";
import { range, withSpace } from "./means.ts";
import { withTwistedTower } from "./twisted_towers.ts";

const of = (...cycles: number[][]) => Perm.fromCycles(cycles, 12);
const map = (a: number, b: number) => Perm.from(range(7).map((x) => (a * x + b) % 7)).extend(12);

/** What `verify` says of the tower that the generators alone make, and whether that is complete. */
function verdict<T>(generators: Perm[], verify: (tower: Tower) => T): [T, boolean] {
  return withSpace(generators, (space, perms) => {
    const tower = new Tower(space, 0);
    tower.addLevel(0);
    for (const perm of perms) tower.add(perm, 0);
    return [verify(tower), tower.size === plainChain(generators).size()];
  });
}

describe("a cyclic extension", () => {
  const firstStep = (tower: Tower) => {
    const [step] = byDoubleCosets(tower, 0);
    return `${step.name} ${step.run()}`;
  };

  it("passes where the element normalises the level below, and its power lies there", () => {
    const generators = [of([7, 8]), of(range(7), [7, 8])];
    assertEquals(verdict(generators, firstStep), ["cyclic-extension true", true]);
  });

  it("fails where the power does not", () => {
    assertEquals(verdict([of(range(7), [7, 8])], firstStep), ["cyclic-extension false", false]);
  });

  it("fails where a conjugate is a member on the base alone", () => {
    const generators = [of([2, 3], [4, 5]), of([0, 1], [5, 6])];
    assertEquals(verdict(generators, firstStep), ["cyclic-extension false", false]);
  });
});

describe("a regular cycle", () => {
  const isShown = (tower: Tower) => hasRegularCycle(tower, 0);

  it("proves a Frobenius group, though no generator is that cycle", () => {
    assertEquals(verdict([map(3, 0), map(2, 1)], isShown), [true, true]);
    assertEquals(verdict([map(1, 1), map(1, 3)], isShown), [true, true]);
  });

  it("needs each of its checks", () => {
    for (
      const generators of [
        // The level below does not normalise the cycle.
        [of([1, 2]), map(1, 1)],
        // Its power is not in that level.
        [of(range(7), [7, 8])],
        [of([1, 6], [2, 5], [3, 4], [8, 9]), of(range(7), [7, 8, 9])],
        // It does not give the other generator.
        [map(1, 1), map(2, 1)],
        // It is not the whole orbit.
        [of([0, 1]), of([0, 2])],
        [of([0, 1], [2, 3]), of([0, 2], [1, 3], [4, 5, 6, 7])],
      ]
    ) assertEquals(verdict(generators, isShown), [false, false]);
  });

  it("accepts no twisted tower that is incomplete", () => {
    let shown = 0;
    for (const seed of range(150)) {
      withTwistedTower(seed, (tower) => {
        if (!isShown(tower)) return;
        const generators = tower.generatorsAt(0).map((perm) => Perm.from(tower.space.read(perm)));
        assertEquals(tower.size, plainChain(generators).size(), `seed ${seed}`);
        shown++;
      });
    }
    assert(shown > 5);
  });
});

describe("a short base at a large degree", () => {
  it("has the order of its formula, from any random source", () => {
    const cases = [
      [projectiveLine(1009), 1009n * (1009n ** 2n - 1n) / 2n],
      [psl3Generators(23), psl3(23).order],
      // A stabiliser that moves too few points for a sample to see.
      [projectiveLine(503).map((g, i) => g.directSum(of([0, 1]).pow(i + 1))), 503n * 253008n],
    ] as const;
    for (const [generators, order] of cases) {
      for (const prng of [() => 0, () => 0.5, seededPrng(1), seededPrng(2)]) {
        assertEquals(new PermGroup(generators, { prng }).order(), order);
      }
    }
  });

  it("keeps a few generators for each level", () => {
    const group = new PermGroup(psl3Generators(23));
    assert(group.strongGenerators(1).length <= 4);
  });
});
