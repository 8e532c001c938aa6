import { assert, assertEquals, assertFalse } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { dihedralGroup, mathieuGroup, Perm, PermGroup } from "@schreier/core";
import {
  alternating as A,
  cyclic as C,
  disguise,
  familyGroup,
  familyNames,
  type Formula,
  grid,
  onSubsets,
  power,
  productAction,
  symmetric as S,
  together,
  withKernel,
  wreath,
  zeroSums,
} from "../../bench/groups/families.ts";
import { randomMembers } from "../../bench/groups/elements.ts";
import { Builder } from "../../src/chain/build.ts";
import { type Chain, denseGenerators } from "../../src/chain/chain.ts";
import { SuffixChain } from "../../src/chain/kinds/suffix_chain.ts";
import { Meter } from "../../src/common/meter.ts";
import { derivedSubgroup, isSolvable } from "../../src/chain/queries/commutators.ts";
import { randomBelow, seededPrng } from "../../src/common/random.ts";
import { methodOf } from "../../src/group/options.ts";
import { imagesOf } from "../../src/perm/perm.ts";
import { namedGroup, smallGroups } from "../group/cases.ts";
import { plainChain, randomGroups } from "../group/families.ts";
import { byStructure, structuredChain } from "./proofs/means.ts";

const newJob = () => new Builder(methodOf({}), new Meter("test"));
const D = (n: number) => ({ generators: dihedralGroup(n).generators(), order: BigInt(2 * n) });
const M11 = { generators: mathieuGroup(11).generators(), order: 7920n };

/** Checks a chain against the definition, and against the plain algorithm's group. */
function assertChain(chain: Chain, plain, prng, name: string): void {
  const { base, orbitLengths, degree } = chain;
  assertEquals(chain.order, plain.size(), name);
  assertEquals(orbitLengths.reduce((a, b) => a * BigInt(b), 1n), chain.order, name);
  base.forEach((root, depth) => {
    const isInLevel = (images) =>
      base.slice(0, depth).every((b) => images[b] === b) && plain.contains(Perm.from(images));
    const orbit = chain.orbit(depth), point = orbit[randomBelow(orbit.length, prng)];
    assertEquals([orbit[0], new Set(orbit).size], [root, orbitLengths[depth]], name);
    assertEquals(
      [...Array(degree).keys()].filter((x) => chain.inOrbit(depth, x)).length,
      orbit.length,
      name,
    );
    const back = chain.toBasePoint(depth, point);
    assert(back[point] === root && isInLevel(back), name);
    if (prng() * base.length > 2) return;
    const generators = denseGenerators(chain, depth);
    assert(generators.every(isInLevel), name);
    const order = orbitLengths.slice(depth).reduce((a, b) => a * BigInt(b), 1n);
    assertEquals(plainChain(generators.map((x) => Perm.from(x)), degree).size(), order, name);
  });
  const member = chain.random(prng), perm = Perm.from(member);
  assert(plain.contains(perm) && chain.contains(member), name);
  assertEquals(chain.element(chain.places(member)), member, name);
  for (let i = 0; i < 6; i++) {
    const near = perm.swap(randomBelow(degree, prng), randomBelow(degree, prng));
    assertEquals(chain.contains(imagesOf(near)), plain.contains(near), name);
    assertEquals(Perm.from(chain.sift(imagesOf(near))).isIdentity(), plain.contains(near), name);
  }
}

/** Checks a chain, two changes of its base and a stabiliser. */
function assertChains(chain: Chain, generators: readonly Perm[], prng, name: string): void {
  const plain = plainChain([...generators]), job = newJob();
  const draw = (length: number) => Array.from({ length }, () => randomBelow(chain.degree, prng));
  assertChain(chain, plain, prng, name);
  const first = draw(3), second = first.slice(0, 2).concat(draw(8), first);
  const rebased = chain.rebase(first, job).rebase(second, job);
  assertEquals(rebased.base.slice(0, second.length), second, name);
  assertChain(rebased, plain, prng, name);
  const stabilizer = new SuffixChain(rebased, 2).rebase(draw(2), job);
  const own = denseGenerators(stabilizer, 0).map((images) => Perm.from(images));
  assertChain(stabilizer, plainChain(own, chain.degree), prng, name);
}

/** Small enough for the plain algorithm. */
const SMALL: Record<string, Formula> = {
  "S9 on pairs": onSubsets(S(9), 2),
  "A10 on pairs": onSubsets(A(10), 2),
  "S7 on ordered pairs": onSubsets(S(7), 2, true),
  "S7 on ordered triples": onSubsets(S(7), 3, true),
  "S9 on points, pairs and points": together(S(9), onSubsets(S(9), 2), S(9)),
  "a square grid": grid(S(6), S(6)),
  "a grid of three sides": grid(S(4), A(5), S(3)),
  "a grid with a cyclic side": grid(S(7), C(6)),
  "a grid with a side of two": grid(S(2), S(12)),
  "pairs by points": grid(onSubsets(S(8), 2), S(4)),
  "S6 wr S2 in product action": productAction(S(6), 2),
  "A5 wr S3 in product action": productAction(A(5), 3),
  "S6 wr S5": wreath(S(6), S(5)),
  "A5 wr C6": wreath(A(5), C(6)),
  "S3 wr S9": wreath(S(3), S(9)),
  "S4 wr D5": wreath(S(4), D(5)),
  "C4 wr S7": wreath(C(4), S(7)),
  "C6 wr A6": wreath(C(6), A(6)),
  "M11 wr S3": wreath(M11, S(3)),
  "S2 wr S3 wr S5": wreath(wreath(S(2), S(3)), S(5)),
  "a Sylow subgroup": wreath(S(2), wreath(S(2), wreath(S(2), wreath(S(2), S(2))))),
  "the Weyl group D12": zeroSums(2, 12),
  "zero sums mod 3": zeroSums(3, 9),
  "zero sums mod 4": zeroSums(4, 8),
  "transpositions": power(S(2), 15),
  "copies of S5": power(S(5), 6),
  "copies of S4": power(S(4), 6),
  "copies of C12": power(C(12), 4),
  "Rubik's cube": namedGroup("cube3"),
};

describe("recognition", () => {
  it("gives a stabiliser chain on any base for each family", () => {
    const prng = seededPrng(1);
    for (const [name, formula] of Object.entries(SMALL)) {
      const { generators, order } = disguise(formula, 4, prng);
      const chain = structuredChain(generators, prng, name);
      assertEquals(chain.order, order, name);
      assertChains(chain, generators, prng, name);
    }
  });

  it("gives the plain algorithm's chain, a bound or nothing for near misses", () => {
    const prng = seededPrng(2), counts = { reduced: 0, bounded: 0, declined: 0 };
    const misses = Object.entries({
      ...SMALL,
      "S6 on pairs": onSubsets(S(6), 2),
      "S8 on 4-sets": onSubsets(S(8), 4),
    })
      .flatMap(([name, { generators }], seed) => {
        const [a, b, c] = randomMembers(generators, 3, seed), { degree } = a;
        const spoiled = degree > 36 ? [] : [[a, b.swap(0, degree - 1)]];
        const diagonal = degree > 36
          ? []
          : [[a.directSum(a), b.directSum(b)], [a.directSum(b), b.directSum(c)]];
        return [[a, b], [a.pow(2), b.pow(2), c.pow(2)], [a.pow(6), b], ...spoiled, ...diagonal]
          .map((generators, i) => ({ name: `${name} ${i}`, generators }));
      });
    for (const { name, generators } of [...misses, ...randomGroups(2, 3), ...smallGroups()]) {
      if (generators.length === 0) continue;
      const { kind, chain } = byStructure(generators, prng);
      counts[kind]++;
      if (kind === "bounded") assertEquals(chain.order % plainChain(generators).size(), 0n, name);
      if (kind === "reduced") assertChain(chain, plainChain(generators), prng, name);
    }
    assert(Object.values(counts).every((count) => count > 20), JSON.stringify(counts));
  });

  it("gives GAP's derived subgroups and solvability", () => {
    const prng = seededPrng(3);
    for (const { name, generators, derivedOrder, solvable } of smallGroups()) {
      if (generators.length === 0) continue;
      const { kind, chain } = byStructure(generators, prng);
      if (kind !== "reduced") continue;
      const derived = derivedSubgroup(chain, newJob());
      assertEquals([derived.order, isSolvable(chain, newJob())], [derivedOrder, solvable], name);
      assertChains(
        derived,
        [Perm.identity(chain.degree), ...denseGenerators(derived, 0).map((x) => Perm.from(x))],
        prng,
        name,
      );
    }
  });

  it("is not misled by a poor random source", () => {
    for (const prng of [() => 0, () => 0.5, () => 0.999]) {
      for (const [name, { generators, order }] of Object.entries(SMALL)) {
        const { kind, chain: { order: found } = { order } } = byStructure(generators, prng);
        assertEquals(kind === "bounded" ? found % order : found - order, 0n, name);
      }
    }
  });

  it("leaves a cyclic code under its shifts to the layers", () => {
    // The Hamming code of length 63, and the multiples of x^2 + x + 1 modulo 3 and x^30 - 1.
    const codes = [
      withKernel(2, [1, 1, 0, 0, 0, 0, 1], C(63), 2n ** 57n),
      withKernel(3, [1, 1, 1], C(30), 3n ** 28n),
    ];
    for (const code of codes) {
      const { generators, order } = disguise(code, 4, seededPrng(4));
      const group = new PermGroup(generators);
      assertEquals([group.order(), group.proof().includes("normal-series")], [order, true]);
    }
  });
});

describe("a change of base", () => {
  it("keeps the group of a table", () => {
    const prng = seededPrng(5);
    for (
      const { name, generators } of [...randomGroups(1, 5), { name: "m24", ...namedGroup("m24") }]
    ) {
      const chain = newJob().build(generators.map(imagesOf), generators[0].degree, {
        recognition: "never",
      });
      assertChains(chain, generators, prng, name);
    }
  });
});

describe("words in a group with structure", () => {
  it("evaluate to the element", () => {
    const prng = seededPrng(7);
    for (
      const formula of [onSubsets(S(24), 2), power(S(4), 20), power(C(12), 20), grid(S(12), S(9))]
    ) {
      for (const rounds of formula.generators.length === 40 ? [0] : [0, 3]) {
        const group = new PermGroup(disguise(formula, rounds, prng).generators),
          member = group.random({ prng });
        assertEquals(group.evaluate(group.factor(member)), member);
      }
    }
  });
});

describe("large groups with structure", () => {
  for (const name of familyNames(false)) {
    it(`${name} is answered within small limits`, () => {
      const { generators, order } = familyGroup(name)!, prng = seededPrng(6);
      const group = new PermGroup(generators, { maxWork: 1e9, maxBytes: 2 ** 27 });
      assertEquals(group.order(), order);
      const member = generators[0].mul(group.random({ prng }));
      assert(group.contains(member));
      assertFalse(group.contains(member.swap(0, 1).swap(2, 3).swap(4, 5)));
      const stabilizer = group.stabilizer(7);
      assertEquals(stabilizer.order() * BigInt(group.orbit(7).length), order);
      const fixing = stabilizer.random({ prng });
      assert(fixing.get(7) === 7 && group.contains(fixing) && stabilizer.contains(fixing));
      assertEquals(
        group.transporter([1, 2], [member.get(1), member.get(2)])?.get(2),
        member.get(2),
      );
    });
  }
});
