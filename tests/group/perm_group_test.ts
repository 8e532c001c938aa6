import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  alternatingGroup,
  availableStrategies,
  dihedralGroup,
  LimitError,
  Perm,
  PermGroup,
  type Progress,
  symmetricGroup,
} from "@schreier/core";
import { factorial } from "../../src/common/factorial.ts";
import { seededPrng } from "../../src/common/random.ts";
import { namedGroup, smallGroups } from "./cases.ts";
import { plainChain, randomGroups } from "./families.ts";

const SMALL = smallGroups();
/** With fixed points up to this degree, no group is small enough for the single kernel. */
const PADDED = Math.max(40, ...SMALL.map(({ degree }) => degree));

/** Checks the chain that a group shows against the definition of a stabiliser chain. */
function assertChain(group: PermGroup, name?: string): void {
  const base = group.base(), lengths = group.basicOrbitLengths();
  base.forEach((point, depth) => {
    const fixesAbove = (perm: Perm) => base.slice(0, depth).every((b) => perm.get(b) === b);
    const generators = group.strongGenerators(depth);
    assert(generators.every((perm) => fixesAbove(perm) && group.contains(perm)), name);
    const expected = lengths.slice(depth).reduce((a, b) => a * BigInt(b), 1n);
    assertEquals(plainChain(generators, group.degree).size(), expected, name);
    const orbit = group.basicOrbit(depth);
    assertEquals([orbit[0], orbit.length], [point, lengths[depth]], name);
    for (let image = 0; image < group.degree; image++) {
      assertEquals(group.inBasicOrbit(depth, image), orbit.includes(image), name);
    }
    for (const image of orbit) {
      const u = group.transversalElement(depth, image);
      assert(u.get(point) === image && fixesAbove(u) && group.sift(u).isIdentity(), name);
      assert(u.mul(group.inverseTransversalElement(depth, image)).isIdentity(), name);
    }
  });
}

for (const strategy of availableStrategies()) {
  describe(`PermGroup on ${strategy}`, () => {
    for (const algorithm of ["randomized", "deterministic"] as const) {
      it(`gives GAP's order and members for the small groups, ${algorithm}`, () => {
        for (const { name, generators, order, members, nonMembers } of SMALL) {
          for (const degree of [undefined, PADDED]) {
            const group = new PermGroup(generators, { strategy, algorithm, degree });
            assertEquals(group.order(), order, name);
            assert(members.every((perm) => group.contains(perm)), name);
            assertFalse(nonMembers.some((perm) => group.contains(perm)), name);
          }
        }
      });
    }

    it("builds the same chain as the default strategy", () => {
      for (const name of ["m24", "cube4", "hs", "co3", "suz"]) {
        const { generators, order } = namedGroup(name);
        const group = new PermGroup(generators, { strategy }), other = new PermGroup(generators);
        assertEquals([group.order(), group.strategy], [order, strategy]);
        assertEquals(group.base(), other.base());
        assert(group.unrank(order / 3n).equals(other.unrank(order / 3n)));
      }
    });

    it("sees two swapped points anywhere in a long permutation", () => {
      const { generators } = namedGroup("co2"), group = new PermGroup(generators, { strategy });
      let member = generators[0];
      for (let point = 0; point + 1 < group.degree; point++) {
        member = member.mul(generators[point % 3 % 2]);
        assert(group.contains(member));
        // A primitive group with a transposition would be the symmetric group.
        assertFalse(group.contains(member.swap(point, point + 1)), `at ${point}`);
      }
      assertFalse(group.contains(Perm.random(group.degree, { prng: seededPrng(1) })));
    });

    it("is right where points change width", () => {
      for (const degree of [16, 17, 32, 33, 160, 161, 255, 256, 257, 65535, 65536, 65537]) {
        const generators = dihedralGroup(degree).generators();
        const group = new PermGroup(generators, { strategy });
        assertEquals(group.order(), BigInt(2 * degree));
        assert(group.contains(generators[0].pow(degree - 2).mul(generators[1])));
        assertFalse(group.contains(Perm.identity(degree).swap(degree - 2, degree - 1)));
      }
    });
  });
}

describe("PermGroup.order", () => {
  it("is GAP's for the benchmark groups", () => {
    const table = Deno.readTextFileSync(new URL("../data/groups/orders.tsv", import.meta.url));
    for (const [name] of table.trim().split("\n").slice(1).map((line) => line.split("\t"))) {
      const { generators, order } = namedGroup(name);
      assertEquals(new PermGroup(generators).order(), order, name);
    }
  });

  it("agrees with the plain algorithm on random groups, as does membership", () => {
    for (const { name, generators, prng } of randomGroups(8, 1)) {
      const plain = plainChain(generators);
      for (const algorithm of ["randomized", "deterministic"] as const) {
        const group = new PermGroup(generators, { algorithm });
        assertEquals(group.order(), plain.size(), name);
        const member = group.random({ prng }), near = member.swap(0, group.degree - 1);
        assert(plain.contains(member) && group.contains(member), name);
        assertEquals(group.contains(near), plain.contains(near), name);
      }
    }
  });

  it("is 1 without generators or with identities, and the degree is kept", () => {
    for (const degree of [0, 1, 5, 300]) {
      const identity = Perm.identity(degree);
      for (const group of [new PermGroup([], { degree }), new PermGroup([identity, identity])]) {
        assertEquals([group.order(), group.degree, group.base()], [1n, degree, []]);
        assert(group.contains(identity));
        assertFalse(group.contains(Perm.from([1, 0])));
      }
    }
  });

  it("passes 2^64", () => {
    assertEquals(new PermGroup(symmetricGroup(21).generators()).order(), 51090942171709440000n);
  });

  it("grows by the right factor with each 3-cycle", () => {
    const cycles = [...Array(11).keys()].map((i) => [i + 4, i + 5, 17])
      .concat([[3, 15, 17], [15, 17, 16], [2, 16, 17], [1, 16, 17]]);
    cycles.forEach((_, k) => {
      const generators = cycles.slice(0, k + 1).map((cycle) => Perm.fromCycles([cycle]));
      assertEquals(new PermGroup(generators).order(), factorial(k + 3) / 2n);
    });
  });
});

describe("the chain of a PermGroup", () => {
  it("is a stabiliser chain", () => {
    for (const { name, generators } of SMALL.filter((_, i) => i % 6 === 0)) {
      for (const degree of [undefined, PADDED]) {
        assertChain(new PermGroup(generators, { degree }), name);
      }
    }
  });

  it("starts with a given base, redundant points too", () => {
    const { generators, order } = namedGroup("m12");
    const base = [13, 11, 10, 9, 8, 12, 7, 6, 5];
    for (const degree of [14, PADDED]) {
      for (const strategy of availableStrategies()) {
        const group = new PermGroup(generators, { degree, base, strategy });
        assertEquals([group.order(), group.base()], [order, base]);
        assertEquals(group.basicOrbitLengths(), [1, 12, 11, 10, 9, 1, 8, 1, 1]);
        assertChain(group);
      }
    }
  });

  it("is shown without a table for symmetric and alternating groups", () => {
    const bases = [[], [11, 3, 0], [...Array(12).keys()].reverse(), [...Array(12).keys()]];
    for (const degree of [9, 10]) {
      for (const [make, index] of [[symmetricGroup, 1n], [alternatingGroup, 2n]] as const) {
        for (const base of bases) {
          const group = new PermGroup(make(degree).generators(), { degree: PADDED, base });
          assertEquals([group.order(), group.proof()], [factorial(degree) / index, ["jordan"]]);
          assertEquals(group.base().slice(0, base.length), base);
          assertChain(group);
          assertEquals(group.contains(Perm.from([1, 0])), index === 1n);
          assertFalse(group.contains(Perm.fromCycles([[0, 1, 11]])));
          assertEquals(group.rank(group.unrank(54321)), 54321n);
        }
      }
    }
  });

  it("names what is out of range", () => {
    const group = new PermGroup([Perm.from([1, 0, 2])]);
    assertThrows(() => group.basicOrbit(1), RangeError, "depth 1");
    assertThrows(() => group.strongGenerators(-1), RangeError, "depth -1");
    assertThrows(() => group.inBasicOrbit(0, 3), RangeError, "point 3");
    assertThrows(() => group.transversalElement(0, 2), RangeError, "not in the orbit");
    assertThrows(() => group.sift(Perm.from([3, 1, 2, 0])), RangeError, "past degree 3");
  });
});

describe("a PermGroup's input", () => {
  it("is copied, and so is its output", () => {
    const swap = Perm.from([1, 0, 2]), base = [1];
    const group = new PermGroup([swap], { base });
    swap.swapInPlace(1, 2);
    base[0] = 2;
    group.generators()[0].swapInPlace(1, 2);
    group.base().pop();
    group.strongGenerators(0)[0].swapInPlace(1, 2);
    assertEquals([group.order(), group.base()], [2n, [1]]);
    assertFalse(group.contains(swap));
  });

  it("may have any degree", () => {
    const group = new PermGroup([Perm.from([1, 0]), Perm.from([0, 2, 1])]);
    assertEquals([group.degree, group.order()], [3, 6n]);
    assert(group.contains(Perm.from([1, 0])) && group.contains(Perm.from([1, 0]).extend(70000)));
    assertFalse(group.contains(Perm.fromCycles([[0, 256]])));
  });

  it("is refused with the cause", () => {
    const swap = [Perm.from([0, 2, 1])];
    assertThrows(() => new PermGroup([[1, 0]]), TypeError, "not a Perm");
    assertThrows(() => new PermGroup(swap, { degree: 2 }), RangeError, "generator 0 moves");
    assertThrows(() => new PermGroup(swap, { base: [1, 1] }), RangeError, "1 stands twice");
    assertThrows(() => new PermGroup(swap, { base: [3] }), RangeError, "base point 3");
    assertThrows(() => new PermGroup(swap, { algorithm: "fast" }), RangeError, "algorithm");
    assertThrows(() => new PermGroup(swap, { maxWork: NaN }), RangeError, "maxWork");
    assertThrows(() => new PermGroup(swap, { knownOrder: 0 }), RangeError, "knownOrder");
    assertThrows(() => new PermGroup(swap, { prng: () => 1 }).order(), RangeError, "prng");
  });
});

describe("a known order", () => {
  const { generators, order } = namedGroup("hs");

  it("stands in for the proof", () => {
    const group = new PermGroup(generators, { knownOrder: order });
    assertEquals([group.order(), group.proof()], [order, ["known-order"]]);
    assertChain(group);
  });

  it("throws when it is contradicted", () => {
    for (const knownOrder of [1n, order / 2n, order + 1n, order * 2n]) {
      assertThrows(
        () => new PermGroup(generators, { knownOrder }).order(),
        RangeError,
        "knownOrder",
      );
    }
    const giant = new PermGroup(symmetricGroup(30).generators(), { knownOrder: 6n });
    assertThrows(() => giant.order(), RangeError, "knownOrder");
  });
});

describe("limits", () => {
  const { generators, order } = namedGroup("suz");

  for (const option of ["maxWork", "maxBytes"]) {
    it(`${option} throws wherever it is reached, and the group can be asked again`, () => {
      const expected = new PermGroup(generators, { [option]: 0 });
      expected.order({ [option]: Infinity });
      for (const limit of [0, 100, 5000, 70000, 200000]) {
        const group = new PermGroup(generators, { [option]: 0 });
        const error = assertThrows(() => group.order({ [option]: limit }), LimitError, option);
        assertEquals([error.option, error.limit], [option, limit]);
        assertEquals(group.order({ [option]: Infinity }), order);
        assertEquals(group.base(), expected.base());
      }
    });
  }

  it("progress rises, and its callback may stop the work or use other groups", () => {
    const large = namedGroup("fi22");
    const reports: Progress[] = [];
    const onProgress = (progress: Progress) => {
      reports.push(progress);
      assertEquals(new PermGroup(generators).order(), order);
    };
    assertEquals(new PermGroup(large.generators, { onProgress }).order(), large.order);
    assert(reports.length > 1);
    assert(reports.every(({ work }, i) => i === 0 || work > reports[i - 1].work));
    assert(reports.every(({ lowerBound }) => lowerBound <= large.order));
    assert(reports.at(-1)!.lowerBound > 1n);

    const group = new PermGroup(large.generators);
    assertThrows(
      () => group.order({ onProgress: ({ work }) => work < 1e6 }),
      LimitError,
      "stopped",
    );
    assertEquals(group.order(), large.order);
  });
});

describe("groups that share kernel memory", () => {
  it("keep their answers when they take turns", () => {
    const prng = seededPrng(5);
    const cases = ["m12", "psl3-101", "cube3", "co2", "m24-on-5-sets"].map(namedGroup);
    const groups = cases.map(({ generators }) => new PermGroup(generators));
    for (let round = 0; round < 12; round++) {
      groups.forEach((group, i) => {
        const member = group.random({ prng }).mul(cases[i].generators[0]);
        assert(group.contains(member));
        assertFalse(group.contains(member.swap(0, 1)));
      });
    }
  });

  it("keep their transversal elements however many sifts have passed", () => {
    const group = new PermGroup(namedGroup("co3").generators);
    const before = group.unrank(123456789012n), prng = seededPrng(6);
    for (let i = 0; i < 500; i++) assert(group.contains(group.random({ prng })));
    assert(group.unrank(123456789012n).equals(before));
  });
});
