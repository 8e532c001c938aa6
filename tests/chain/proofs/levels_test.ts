import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm, PermGroup } from "@schreier/core";
import { byDoubleCosets } from "../../../src/chain/proofs/double_cosets.ts";
import { adoptGenerators, pruneGenerators } from "../../../src/chain/proofs/pruning.ts";
import { bySchreierGenerators } from "../../../src/chain/proofs/schreier_generators.ts";
import { growTrees, suborbitOf } from "../../../src/chain/proofs/suborbits.ts";
import { Verifier } from "../../../src/chain/proofs/verifier.ts";
import { chooseProbe } from "../../../src/chain/proofs/witness.ts";
import { partition, SchreierForest } from "../../../src/chain/table/schreier_forest.ts";
import { Tower } from "../../../src/chain/table/tower.ts";
import { seededPrng } from "../../../src/common/random.ts";
import { namedGroup, smallGroups } from "../../group/cases.ts";
import {
  affineLine,
  inWreath,
  plainChain,
  randomGroups,
  sideBySide,
} from "../../group/families.ts";
import { cycle, pick, range, withSpace } from "./means.ts";
import { withTwistedTower } from "./twisted_towers.ts";

const VERIFIERS = { "Schreier generators": bySchreierGenerators, "double cosets": byDoubleCosets };

/** The later seeds give rare towers, in which one check alone sees what is missing. */
const SEEDS = [...range(60), 112, 575, 2586, 3190, 17283];

const read = ({ space }: Tower, perms: readonly number[]) =>
  perms.map((perm) => Perm.from(space.read(perm)));
const orderOf = (tower: Tower, perms: readonly number[]) =>
  plainChain(read(tower, perms), tower.space.degree).size();

for (const [name, steps] of Object.entries(VERIFIERS)) {
  /** Whether a level passes. If not, the residue must be new to the levels below. */
  const verify = (tower: Tower, depth: number): boolean => {
    const { space, levels } = tower, mark = space.top;
    const verdict = Iterator.from(steps(tower, depth)).every((step) => step.run());
    space.top = mark;
    if (verdict) return true;
    const [residue] = read(tower, [space.scratch]), { point } = levels[depth];
    assertEquals(residue.get(point), point);
    assert(!tower.sift(space.evaluate([space.scratch], space.allocatePerm())));
    return false;
  };

  describe(`verification by ${name}`, () => {
    // The tower starts from the generators alone, and gains only what the verifier finds. So each
    // verdict is given on a tower that is incomplete, or has only just become complete.
    it("accepts a level just when the plain algorithm finds it complete", () => {
      const verdicts = { accepted: 0, refused: 0 };
      for (const { name, generators } of randomGroups(4, 11)) {
        withSpace(generators, (space, perms) => {
          const tower = new Tower(space, 0);
          for (const perm of perms) if (!tower.sift(perm)) tower.add(perm, 0);
          const orders = new Map<string, bigint>();
          for (let depth = tower.levels.length - 1; depth >= 0; depth--) {
            if (tower.levels[depth].size === 1) continue;
            const own = tower.generatorsAt(depth);
            const order = orders.get(own.join()) ??
              orderOf(tower, own);
            orders.set(own.join(), order);
            const verdict = verify(tower, depth);
            assertEquals(verdict, order === tower.sizeFrom(depth), `${name}, depth ${depth}`);
            verdicts[verdict ? "accepted" : "refused"]++;
            if (!verdict) depth = tower.add(space.scratch, depth + 1) + 1;
          }
        });
      }
      assert(verdicts.accepted > 100 && verdicts.refused > 100);
    });

    it("sees a kernel of which few relations give any sign", () => {
      for (const seed of SEEDS) {
        withTwistedTower(seed, (tower) => {
          const isComplete = orderOf(tower, tower.generatorsAt(0)) === tower.size;
          assertEquals(verify(tower, 0), isComplete, `seed ${seed}`);
        });
      }
    });

    it("tests on all points that a conjugate lies in the level below", () => {
      // S20 acts on its points, and on a pair over each. The transposition (0 1) also turns one pair,
      // which its relations with the others turn only where a witness set does not look.
      const lift = (i: number) => {
        const swap = cycle(20, i, i + 1);
        return swap.directSum(swap.withInner(Perm.identity(2))).extend(200);
      };
      const generators = [...range(19).slice(1).map(lift), lift(0).swap(40, 41)];
      withSpace(generators, (space, perms) => {
        const tower = new Tower(space, 0);
        for (const point of range(19)) tower.addLevel(point);
        for (const perm of perms) tower.add(perm, 0);
        assert(tower.size < orderOf(tower, perms));
        assertEquals(verify(tower, 0), false);
      });
    });

    it("sees a kernel that lies wholly outside the witness set's first orbits", () => {
      // The square of the translation fixes the base of the large orbit, and moves the small one.
      const generators = sideBySide(affineLine(257, 256), [Perm.from([1, 0]), Perm.identity(2)]);
      withSpace(generators, (space, perms) => {
        const tower = new Tower(space, 0);
        tower.addLevel(0);
        for (const perm of perms) tower.add(perm, 0);
        assertEquals(tower.size, 514n);
        assertEquals(verify(tower, 0), false);
        assertEquals(Perm.from(space.read(space.scratch)).support(), [257, 258]);
      });
    });
  });
}

describe("the parts of a verification", () => {
  it("include a witness set that meets the definition", () => {
    let count = 0;
    for (const seed of range(100)) {
      withTwistedTower(seed, (tower) => {
        const { space, levels } = tower, own = levels[0].ownGenerators();
        const probe = chooseProbe(tower, 0, own, Infinity);
        if (probe === space.everywhere) return;
        const points = new Set(space.read(probe.address, probe.bytes >> space.shift));
        const further = read(tower, own), below = read(tower, tower.generatorsAt(1));
        const base = levels.map(({ point }) => point), has = (point: number) => points.has(point);
        assert(
          base.every(has) && further.every((g) => base.every((b) => has(g.get(b)))),
          `seed ${seed}`,
        );
        assert(below.every((h) => [...points].every((point) => has(h.get(point)))), `seed ${seed}`);
        const orbits = new PermGroup(further.concat(below)).orbits();
        assert(orbits.every((orbit) => orbit.length === 1 || orbit.some(has)));
        count++;
      });
    }
    assert(count > 15);
  });

  it("include the whole orbit of each base point in a witness set", () => {
    // Nothing but the orbit of the base point 2 leads to 3.
    withSpace([cycle(200, 2, 3), cycle(200, 0, 1).swap(2, 4)], (space, perms) => {
      const tower = new Tower(space, 0);
      for (const point of [0, 2]) tower.addLevel(point);
      for (const perm of perms) tower.add(perm, 0);
      const probe = chooseProbe(tower, 0, perms.slice(1), Infinity);
      assertEquals(new Set(space.read(probe.address, probe.bytes)), new Set(range(5)));
    });
  });

  it("include generators of the whole stabiliser of each root", () => {
    for (const seed of range(60)) {
      withTwistedTower(seed, (tower) => {
        const { space, levels: [level, ...below] } = tower;
        const orbits = partition(space, tower.generatorsAt(1), level.list, level.size);
        const suborbits = range(orbits.starts.length - 1).map((i) => suborbitOf(below, orbits, i));
        growTrees(below, suborbits, new SchreierForest(space, level.size));
        for (const { root, size, stabilizer } of suborbits) {
          assert(stabilizer.every((word) => space.imageUnder(word, root) === root));
          const order = orderOf(tower, stabilizer.map((word) => space.keep(word)));
          assertEquals(order * BigInt(size), tower.sizeFrom(1), `seed ${seed}`);
        }
      });
    }
  });

  it("keep the group of a level when they drop generators", () => {
    for (const seed of range(40)) {
      withTwistedTower(seed, (tower) => {
        const [level] = tower.levels, below = tower.generatorsAt(1);
        const order = orderOf(tower, level.generators);
        // A generator too many, so that to adopt those below is a gain.
        level.generators.push(...below.slice(0, 1));
        adoptGenerators(level, below);
        if (order === tower.size) pruneGenerators(level, below);
        assertEquals(orderOf(tower, level.generators), order, `seed ${seed}`);
      });
    }
  });
});

describe("the verifier of a tower", () => {
  it("returns to the deepest level that has changed", () => {
    // The last generator leaves its own level incomplete, and the first level is blind to that.
    const generators = [[[0, 1]], [[2, 3]], [[4, 5], [6, 7, 8]]]
      .map((cycles) => Perm.fromCycles(cycles, 9));
    withSpace(generators, (space, perms) => {
      const tower = new Tower(space, 0), verifier = new Verifier(tower);
      for (const point of [0, 2, 4]) tower.addLevel(point);
      for (const perm of perms.slice(0, 2)) tower.add(perm, 0);
      assertEquals(verifier.run(), "complete");
      verifier.changed(tower.add(perms[2], 0));
      verifier.changed(0);
      while (verifier.run() === "extended");
      assertEquals(tower.size, 24n);
    });
  });
});

describe("an allowance of work", () => {
  it("pauses a proof, which then goes on to the same end", () => {
    const { generators, order } = namedGroup("hs");
    withSpace(generators, (space, perms) => {
      const tower = new Tower(space, 0), verifier = new Verifier(tower);
      for (const perm of perms) tower.add(perm, 0);
      let allowance = 0, pauses = 0;
      for (let verdict; (verdict = verifier.run(allowance)) !== "complete";) {
        if (verdict === "costly") [allowance, pauses] = [2 * allowance + 1000, pauses + 1];
      }
      assertEquals([tower.size, pauses > 5], [order, true]);
    });
  });
});

describe("a poor random source", () => {
  it("changes no answer if it recovers once some levels are verified", () => {
    // The last seed gives a rare group, whose late elements leave a verified level incomplete.
    for (const seed of [...range(10), 18639]) {
      const prng = seededPrng(seed);
      const small = () => {
        const degree = pick([2, 3, 4, 5], prng);
        return range(2).map(() => Perm.random(degree, { prng }));
      };
      const generators = inWreath(small(), small(), prng), order = plainChain(generators).size();
      for (const wait of [60, 80, 100, 130]) {
        let calls = 0;
        const later = seededPrng(wait), prng = () => calls++ < wait ? 0 : later();
        assertEquals(new PermGroup(generators, { degree: 40, prng }).order(), order);
      }
    }
  });

  const sources = { zero: () => 0, high: () => 0.999, half: () => 0.5 };
  for (const [source, prng] of Object.entries(sources)) {
    it(`changes no answer: always ${source}`, () => {
      const named = ["m24", "cube4", "hs", "s16", "co3", "agl8-2"]
        .map((name) => ({ name, ...namedGroup(name) }));
      for (const { name, generators, order } of [...smallGroups(), ...named]) {
        // Below degree 33 no chain is built from random elements.
        const degree = Math.max(33, generators[0].degree);
        assertEquals(new PermGroup(generators, { prng, degree }).order(), order, name);
      }
    });
  }
});

describe("all Schreier generators, up to degree 32", () => {
  it("are sifted for every generator", () => {
    const generators = range(6).map((i) => cycle(12, 2 * i, 2 * i + 1));
    assertEquals(new PermGroup(generators).order(), 64n);
    assertEquals(new PermGroup(generators).basicOrbitLengths(), [2, 2, 2, 2, 2, 2]);
  });
});
