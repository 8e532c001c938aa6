import { assert, assertEquals, assertFalse, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  directProduct,
  LimitError,
  mathieuGroup,
  Perm,
  PermGroup,
  symmetricGroup,
  wreathProduct,
} from "@schreier/core";
import { factorial } from "../../src/common/factorial.ts";
import { seededPrng } from "../../src/common/random.ts";
import { namedGroup, smallGroups } from "./cases.ts";
import { onTuples, plainChain } from "./families.ts";

const SMALL = smallGroups();
const TINY = SMALL.filter(({ order }) => order <= 200n);

/** All elements, by closing under products. */
function elementsOf(generators: Perm[], degree: number): Perm[] {
  const found = new Map([[Perm.identity(degree).key(), Perm.identity(degree)]]);
  for (const element of found.values()) {
    for (const generator of generators) {
      found.set(element.mul(generator).key(), element.mul(generator));
    }
  }
  return [...found.values()];
}

const keys = (perms: Iterable<Perm>) => [...perms].map((perm) => perm.key()).sort();

describe("PermGroup's answers for the small groups", () => {
  it("are GAP's, and the subgroups have the orders that they claim", () => {
    for (const expected of SMALL) {
      const { name, generators, degree } = expected;
      const group = new PermGroup(generators), other = new PermGroup(expected.other);
      assertEquals(group.orbits(), expected.orbits, name);
      assertEquals(group.isPrimitive(), expected.primitive, name);
      assertEquals(group.isSolvable(), expected.solvable, name);
      const subgroups = [
        [group.stabilizer(0), expected.stabilizerOf0],
        [group.derivedSubgroup(), expected.derivedOrder],
        [group.intersection(other), expected.intersectionOrder],
        [other.intersection(group), expected.intersectionOrder],
      ] as const;
      for (const [subgroup, order] of subgroups) {
        assertEquals(subgroup.order(), order, name);
        assertEquals(plainChain(subgroup.generators(), degree).size(), order, name);
        assert(subgroup.isSubgroupOf(group), name);
      }
      assert(subgroups[0][0].generators().every((perm) => perm.get(0) === 0), name);
      assert(subgroups[1][0].isNormalIn(group) && subgroups[2][0].isSubgroupOf(other), name);
      assertEquals(group.isAbelian(), expected.derivedOrder === 1n, name);
    }
  });

  it("do not depend on what was asked before", () => {
    const questions = [
      (group: PermGroup) => group.base(),
      (group: PermGroup) => group.stabilizer([2, 1]).generators().join(),
      (group: PermGroup) => group.derivedSubgroup().generators().join(),
      (group: PermGroup) => String(group.unrank(group.order() / 2n)),
      (group: PermGroup) => group.factor(group.generators().reduce((a, b) => b.mul(a).mul(b))),
      (group: PermGroup) => String(group.transporter(0, 1)),
    ];
    for (
      const { name, generators } of SMALL.filter(({ degree }, i) => degree > 2 && i % 20 === 0)
    ) {
      const forwards = new PermGroup(generators), backwards = new PermGroup(generators);
      const answers = questions.toReversed().map((ask) => ask(backwards)).reverse();
      assertEquals(questions.map((ask) => ask(forwards)), answers, name);
    }
  });
});

describe("elements", () => {
  it("are listed once each, in the order of their ranks", () => {
    for (const { name, generators, degree } of TINY) {
      const group = new PermGroup(generators), elements = [...group];
      assertEquals(keys(elements), keys(elementsOf(generators, degree)), name);
      assert(elements.every((perm, i) => group.rank(perm) === BigInt(i)), name);
      assert(elements.every((perm, i) => group.unrank(i).equals(perm)), name);
    }
  });

  it("are listed lazily, and ranked past 2^53", () => {
    for (const group of [symmetricGroup(300), new PermGroup(namedGroup("cube4").generators)]) {
      const [first, second] = group;
      assert(first.isIdentity() && !second.isIdentity());
      const last = group.order() - 1n;
      assertEquals(group.rank(group.unrank(last)), last);
      assertThrows(() => group.unrank(last + 1n), RangeError, "rank");
    }
    assertThrows(() => cyclicGroup(3).rank(Perm.from([1, 0])), RangeError, "not a member");
  });

  it("are drawn uniformly", () => {
    const group = symmetricGroup(4), prng = seededPrng(1), counts = new Map<string, number>();
    for (let i = 0; i < 4800; i++) {
      const key = group.random({ prng }).key();
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    const chiSquared = [...counts.values()].reduce((sum, n) => sum + (n - 200) ** 2 / 200, 0);
    // With 23 degrees of freedom, 50 is passed once in a thousand seeds.
    assert(counts.size === 24 && chiSquared < 50);
  });

  it("of the trivial group are the identity alone", () => {
    for (const degree of [0, 1, 4]) {
      const group = new PermGroup([], { degree }), identity = Perm.identity(degree);
      assertEquals(
        keys([...group, group.random(), group.unrank(0)]),
        keys(Array(3).fill(identity)),
      );
      assertEquals([group.rank(identity), group.factor(identity)], [0n, []]);
      assertEquals([group.isTransitive(), group.isPrimitive()], [degree < 2, degree < 2]);
      assert(group.isAbelian() && group.isSolvable() && group.derivedSubgroup().equals(group));
      assertEquals(group.intersection(symmetricGroup(3)).order(), 1n);
    }
  });
});

describe("points", () => {
  it("are stabilised and transported as the list of elements says", () => {
    const prng = seededPrng(2);
    for (const { name, generators, degree } of TINY) {
      const group = new PermGroup(generators), elements = elementsOf(generators, degree);
      const draw = (length: number) => Array.from({ length }, () => Math.floor(prng() * degree));
      for (const length of [0, 1, 2, 3]) {
        const from = draw(length), reachable = from.map((p) => elements.at(-1)!.get(p));
        const takes = (to: number[]) => (perm: Perm) => from.every((p, i) => perm.get(p) === to[i]);
        assertEquals(keys(group.stabilizer(from)), keys(elements.filter(takes(from))), name);
        for (const to of [draw(length), reachable]) {
          const found = group.transporter(from, to);
          assertEquals(found !== undefined, elements.some(takes(to)), name);
          assert(found === undefined || (takes(to)(found) && group.contains(found)), name);
        }
      }
    }
    assertThrows(() => cyclicGroup(3).transporter([0, 1], [0]), RangeError, "lengths 2 and 1");
    assertThrows(() => cyclicGroup(3).stabilizer(3), RangeError, "point 3");
  });

  it("have Schreier trees whose paths lead to them", () => {
    for (const { name, generators, orbits } of SMALL.slice(0, 60)) {
      const group = new PermGroup(generators), tree = group.schreierTree(0);
      assertEquals(group.orbit(orbits[0].at(-1)!), orbits[0], name);
      for (const point of orbits[0]) {
        const end = tree.pathFromRoot(point).reduce((p, label) => generators[label].get(p), 0);
        assertEquals(end, point, name);
      }
      assert(orbits.slice(1).flat().every((point) => tree.isRoot(point)), name);
    }
  });

  it("are permuted with the known transitivity", () => {
    const groups = [
      symmetricGroup(1),
      symmetricGroup(2),
      symmetricGroup(20),
      alternatingGroup(20),
      mathieuGroup(24),
      mathieuGroup(11),
      dihedralGroup(5),
      new PermGroup([], { degree: 2 }),
    ];
    assertEquals(groups.map((group) => group.transitivity()), [1, 2, 20, 18, 5, 4, 1, 0]);
  });
});

describe("block systems", () => {
  it("of a cycle are those of its prime divisors", () => {
    assertEquals(cyclicGroup(12).blockSystems().map(([block]) => block), [[0, 6], [0, 4, 8]]);
    assertEquals(cyclicGroup(4).blockSystems(), [[[0, 2], [1, 3]]]);
    assertEquals(cyclicGroup(13).blockSystems(), []);
    assertEquals(dihedralGroup(2310).blockSystems().map(([b]) => b.length), [2, 3, 5, 7, 11]);
  });

  it("of a regular group are its subgroups of prime order", () => {
    const regular = new PermGroup(onTuples(symmetricGroup(4).generators(), 4, false));
    const sizes = regular.blockSystems().map(([block]) => block.length);
    assertEquals(sizes, [...Array(9).fill(2), ...Array(4).fill(3)]);
  });

  it("need a transitive group", () => {
    assertThrows(() => new PermGroup([], { degree: 2 }).blockSystems(), RangeError, "transitive");
  });
});

describe("subgroups", () => {
  it("are compared whatever their degrees", () => {
    const s4 = symmetricGroup(4), wide = new PermGroup(s4.generators(), { degree: 300 });
    assert(s4.equals(wide) && wide.equals(s4) && wide.isNormalIn(s4));
    assert(alternatingGroup(4).isNormalIn(wide) && symmetricGroup(3).isSubgroupOf(s4));
    assertFalse(symmetricGroup(3).isNormalIn(s4) || s4.isSubgroupOf(symmetricGroup(3)));
    assertFalse(s4.equals(alternatingGroup(4)));
    assertEquals(cyclicGroup(6).intersection(s4).order(), 1n);
    assertEquals(alternatingGroup(6).intersection(wide).order(), 12n);
  });

  it("are closed normally as the list of conjugates says", () => {
    for (const { name, generators, degree, members } of TINY) {
      const conjugates = elementsOf(generators, degree).map((by) => members[0].conjugate(by));
      const closure = new PermGroup(generators).normalClosure([members[0]]);
      assertEquals(closure.order(), plainChain(conjugates).size(), name);
      assert(conjugates.every((perm) => closure.contains(perm)), name);
    }
    assertEquals(symmetricGroup(5).normalClosure(cyclicGroup(3)).order(), 60n);
    assertThrows(() => cyclicGroup(3).normalClosure([Perm.from([1, 0])]), RangeError, "member");
  });

  it("are found in large groups", () => {
    assertEquals(symmetricGroup(500).derivedSubgroup().order(), factorial(500) / 2n);
    assertEquals(alternatingGroup(500).stabilizer([7, 499]).order(), factorial(498) / 2n);
    assert(new PermGroup(namedGroup("sylow2-s128").generators).isSolvable());
    // The rows and the columns of a grid: both are kept by S6 × S6 alone.
    const rows = wreathProduct(symmetricGroup(6), symmetricGroup(6));
    const flip = Perm.from([...Array(36).keys()].map((p) => p % 6 * 6 + Math.floor(p / 6)));
    const columns = new PermGroup(rows.generators().map((perm) => perm.conjugate(flip)));
    assertEquals(rows.intersection(columns).order(), 720n * 720n);
    const halves = directProduct(symmetricGroup(30), symmetricGroup(30));
    assertEquals(halves.intersection(alternatingGroup(60)).order(), factorial(30) ** 2n / 2n);
  });

  it("are intersected within the work limit", () => {
    const { generators } = namedGroup("co3");
    const names = Perm.random(276, { prng: seededPrng(3) });
    const a = new PermGroup(generators),
      b = new PermGroup(generators.map((g) => g.conjugate(names)));
    assertEquals(a.order(), b.order());
    assertThrows(() => a.intersection(b, { maxWork: 1e7 }), LimitError, "intersect");
  });
});

describe("PermGroup.factor", () => {
  it("gives words that evaluate to the element, and refuses a non-member", () => {
    for (const { name, generators, members, nonMembers } of SMALL.filter((_, i) => i % 12 === 0)) {
      const group = new PermGroup(generators);
      for (const member of members) {
        assert(group.evaluate(group.factor(member)).equals(member), name);
      }
      for (const other of nonMembers) assertThrows(() => group.factor(other), RangeError, "member");
    }
  });
});
