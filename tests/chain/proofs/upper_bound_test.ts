import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { dihedralGroup, mathieuGroup, Perm, PermGroup } from "@schreier/core";
import { cyclic as C, symmetric as S, wreath } from "../../../bench/groups/families.ts";
import { commutatorClosure, normalClosure } from "../../../src/chain/queries/closure.ts";
import { seededPrng } from "../../../src/common/random.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { smallGroups } from "../../group/cases.ts";
import { onTuples, plainChain, randomGroups, sideBySide } from "../../group/families.ts";
import { cycle, newJob, plainClosure, plainDerived, range } from "./means.ts";

/** Its envelope lets S3 act on 3 and on 6 points with only the signs tied, so is thrice as large. */
function belowItsBound(cells = 14): Perm[] {
  const small = S(3).generators, tied = sideBySide(small, onTuples(small, 2, false));
  const large = wreath(S(3), C(cells)).generators;
  return large.map((g) => g.directSum(Perm.identity(9)))
    .concat(tied.map((g) => large[0].directSum(g)));
}

describe("the bound of an envelope", () => {
  it("proves nothing unless the table meets it", () => {
    const generators = belowItsBound(), order = plainChain(generators).size();
    // A constant source leaves the table short, once the many generators have led to the bound.
    const many = range(8).flatMap(() => generators);
    for (const prng of [() => 0, () => 0.5, seededPrng(1)]) {
      const group = new PermGroup(many, { prng, degree: 60 });
      assertEquals([group.order(), group.proof().includes("upper-bound")], [order, false]);
    }
  });
});

describe("a known order", () => {
  it("ends the work only when it is reached", () => {
    for (const { name, generators } of randomGroups(2, 7)) {
      const order = plainChain(generators).size();
      assertEquals(new PermGroup(generators, { knownOrder: order }).order(), order, name);
      assertThrows(() => new PermGroup(generators, { knownOrder: 2n * order }).order(), RangeError);
    }
  });

  it("is refused when the chain outgrows it", () => {
    assertThrows(() => new PermGroup(S(40).generators, { knownOrder: 1000 }).order(), RangeError);
  });

  it("is kept by a change of base", () => {
    for (const { name, generators } of randomGroups(2, 8)) {
      const { degree } = generators[0], job = newJob(), prefix = [degree - 1, 0, degree >> 1];
      const plain = plainChain([], degree), distinct = [...new Set(prefix)];
      for (const point of distinct) plain.addBasePoint(point);
      for (const generator of generators) plain.addGenerator(generator);
      const { orbitLengths } = job.build(generators.map(imagesOf), degree, { recognition: "never" })
        .rebase(distinct, job);
      assertEquals(orbitLengths.reduce((a, b) => a * BigInt(b), 1n), plain.size(), name);
      const first = (lengths: readonly number[]) => lengths.slice(0, distinct.length);
      assertEquals(first(orbitLengths), first(plain.basicOrbitLengths()), name);
    }
  });
});

describe("a table of large degree", () => {
  it("tests a member on all points", () => {
    const group = dihedralGroup(3000), table = new PermGroup(group.generators());
    const member = Perm.identity(3000).shift(7);
    assert(table.contains(member));
    for (const point of [0, 1, 500, 1500, 2990]) {
      assert(!table.contains(member.swap(point, point + 5)));
    }
  });
});

describe("a generator that is supplied late", () => {
  /** Checks the chain of `first` and of `later`, which it must ask for. */
  function assertSupplied(first: Perm[], later: Perm[], hints = {}): void {
    const degree = Math.max(...later.map((g) => g.degree)), extend = (g: Perm) => g.extend(degree);
    const pending = later.map(extend).map(imagesOf), supply = () => pending.shift();
    const chain = newJob().build(first.map(extend).map(imagesOf), degree, { supply, ...hints });
    assertEquals([chain.order, pending], [plainChain([...first, ...later].map(extend)).size(), []]);
  }

  it("voids the orbit that Jordan's theorem was to have", () => {
    assertSupplied(mathieuGroup(12).generators(), [cycle(40, 11, 12, 13)]);
  });

  it("takes part in the search for structure", () => {
    const turn = C(20).generators[0].withInner(Perm.identity(3));
    assertSupplied([turn], [cycle(60, 0, 1)]);
  });

  it("voids a bound", () => {
    // The short cycle triples the table.
    const later = Perm.identity(39).directSum(C(3).generators[0]).directSum(C(9).generators[0]);
    assertSupplied(belowItsBound(10), [later], { recognition: "first" });
  });
});

describe("a normal closure", () => {
  it("is whole even if every random element is the identity", () => {
    for (const { name, generators, degree, order } of smallGroups().filter((_, i) => i % 4 === 0)) {
      if (generators.length === 0) continue;
      const chain = { degree, order, random: () => imagesOf(Perm.identity(degree)) };
      const group = { generators: generators.map(imagesOf), chain }, seeds = generators.slice(0, 1);
      const closure = normalClosure(group, seeds.map(imagesOf), newJob());
      assertEquals(closure.chain.order, plainClosure(generators, seeds).size(), name);
      const derived = commutatorClosure(group, newJob());
      assertEquals(derived.chain.order, plainDerived(generators).size(), name);
    }
  });
});
