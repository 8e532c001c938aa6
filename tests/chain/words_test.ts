import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { LimitError, Perm, PermGroup, permTraits, SchreierSims } from "@schreier/core";
import { seededPrng } from "../../src/common/random.ts";
import { Meter } from "../../src/common/meter.ts";
import type { Letter } from "../../src/chain/words/letter.ts";
import { prepareWords } from "../../src/chain/words/factoring.ts";
import { Builder } from "../../src/chain/build.ts";
import { methodOf } from "../../src/group/options.ts";
import { imagesOf } from "../../src/perm/perm.ts";
import { namedGroup, smallGroups } from "../group/cases.ts";
import { affineLine } from "../group/families.ts";

const range = (n: number) => Array.from({ length: n }, (_, i) => i);
const cycle = (degree: number, ...points: number[]) => Perm.fromCycles([points], degree);
const rotation = (n: number, steps = 1) => Perm.identity(n).shift(steps);

const meterWith = (maxWork?: number, maxBytes?: number) =>
  new Meter("factor", { maxWork, maxBytes });

/** The problem of some generators, with a source of uniform random members. */
function problemOf({ degree, generators }: { degree: number; generators: Perm[] }) {
  const chain = new SchreierSims(permTraits(degree));
  for (const generator of generators) chain.addGenerator(generator.extend(degree));
  const prng = seededPrng(degree);
  const random = () =>
    chain.base().reduce((product, _, depth) => {
      const orbit = chain.basicOrbit(depth);
      return chain.transversalElement(depth, orbit[Math.floor(prng() * orbit.length)]).mul(product);
    }, chain.identity());
  return {
    degree,
    generators,
    base: chain.base(),
    orbitLengths: chain.basicOrbitLengths(),
    random,
  };
}

/** One generator with cycles of these pairwise coprime lengths. */
function cyclicProblem(orbitLengths: number[]) {
  const generator = orbitLengths.map((n) => rotation(n)).reduce((a, b) => a.directSum(b));
  const base = generator.cycles().map(([leader]) => leader);
  return { degree: generator.degree, generators: [generator], base, orbitLengths };
}

function tableOf(problem, meter: Meter) {
  const generators = problem.generators.map((perm) => imagesOf(perm.extend(problem.degree)));
  const solve = prepareWords(generators, problem, new Builder(methodOf({}), meter));
  const factor = (member, own = new Meter("test")) => solve(member, own);
  return { factor: (member: Perm, meter?: Meter) => factor(imagesOf(member), meter) };
}

/** Factors the members, checks that their words are right, and returns the lengths. */
function checkedLengths(problem, members: Perm[], name?: string) {
  const table = tableOf(problem, meterWith());
  const group = new PermGroup(problem.generators, { degree: problem.degree });
  return members.map((member) => {
    const word = table.factor(member);
    assert(group.evaluate(word).equals(member), name);
    return word.length;
  });
}

function meanLength(group: { degree: number; generators: Perm[] }, samples: number) {
  const problem = problemOf(group);
  const lengths = checkedLengths(problem, range(samples).map(problem.random));
  return lengths.reduce((sum, length) => sum + length) / samples;
}

describe("evaluate", () => {
  const generators = [rotation(7), cycle(3, 0, 1, 2)];

  it("multiplies from left to right, short runs and long", () => {
    const prng = seededPrng(3);
    const word: Letter[] = [];
    let product = Perm.identity(7);
    for (let run = 0; run < 40; run++) {
      assert(new PermGroup(generators).evaluate(word.values()).equals(product));
      const letter = { generator: Number(prng() < 0.5), inverse: prng() < 0.5 };
      const factor = generators[letter.generator].extend(7);
      for (let left = run % 13; left >= 0; left--) {
        word.push(letter);
        product = product.mul(letter.inverse ? factor.inverse() : factor);
      }
    }
  });

  it("names what is wrong with a word", () => {
    const evaluate = (word: unknown) => () => new PermGroup(generators).evaluate(word as Letter[]);
    assertThrows(evaluate(3), TypeError, "3 is not iterable");
    assertThrows(evaluate([null]), TypeError, "null at 0 is not a { generator");
    assertThrows(evaluate([{ generator: 0 }]), TypeError, "at 0 is not a { generator");
    assertThrows(evaluate([{ generator: "0", inverse: true }]), TypeError, "is not a number");
    assertThrows(evaluate([{ generator: 2, inverse: true }]), RangeError, "generator 2");
  });
});

describe("prepareWords", () => {
  it("factors members of every small group", () => {
    for (const group of smallGroups()) {
      const problem = problemOf(group);
      checkedLengths(problem, [...group.members, problem.random()], group.name);
    }
  });

  it("needs at most 120 letters for Rubik's cube, on average", () => {
    assert(meanLength(namedGroup("cube3"), 200) <= 120);
  });

  it("keeps words short in larger groups", () => {
    const bounds = { m24: 60, hs: 60, cube4: 400, megaminx: 400 };
    for (const [name, bound] of Object.entries(bounds)) {
      assert(meanLength(namedGroup(name), 10) <= bound, name);
    }
  });

  it("stays near the number of inversions for adjacent transpositions", () => {
    const generators = range(24).map((i) => cycle(25, i, i + 1));
    const members = range(10).map((seed) => Perm.random(25, { prng: seededPrng(seed) }));
    checkedLengths(problemOf({ degree: 25, generators }), members).forEach((length, i) => {
      assert(length <= 1.5 * members[i].inversions());
    });
  });

  it("gives shortest words in a small group", () => {
    const generators = range(5).map((i) => cycle(6, i, i + 1));
    const members = range(720).map((rank) => Perm.unrank(6, rank));
    const lengths = checkedLengths(problemOf({ degree: 6, generators }), members);
    assertEquals(lengths, members.map((member) => member.inversions()));
  });

  it("gives shortest words in cyclic and dihedral groups of large degree", () => {
    const n = 70000;
    const members = [0, 1, 30000, -5].map((steps) => rotation(n, steps));
    assertEquals(checkedLengths(cyclicProblem([n]), members), [0, 1, 30000, 5]);
    const generators = [rotation(n), Perm.identity(n).reverse()];
    const dihedral = { degree: n, generators, base: [0, 1], orbitLengths: [n, 2] };
    assertEquals(checkedLengths(dihedral, [members[2].mul(generators[1])]), [30001]);
  });

  it("serves large groups with a short base and long orbits", () => {
    // The maps x -> ax + b modulo the prime 1009, of which 11 is a primitive root.
    const affine = (a: number, b: number) => Perm.from(range(1009).map((x) => (a * x + b) % 1009));
    const generators = [affine(1, 1), affine(11, 0)];
    const problem = { degree: 1009, generators, base: [0, 1], orbitLengths: [1009, 1008] };
    checkedLengths(problem, [affine(500, 77), affine(1008, 1), affine(2, 900)]);
    const cyclic = cyclicProblem([101, 103, 107]);
    assertEquals(checkedLengths(cyclic, [cyclic.generators[0].pow(-123456)]), [123456]);
  });

  it("copes with trivial, repeated and shorter generators, and with a redundant base", () => {
    for (const generators of [[], [Perm.identity(3)]]) {
      assertEquals(checkedLengths(problemOf({ degree: 3, generators }), [Perm.identity(3)]), [0]);
    }
    const generators = [
      Perm.identity(0),
      cycle(3, 1, 2),
      cycle(3, 1, 2),
      cycle(9, 1, 2, 3, 4, 5, 6, 7, 8),
    ];
    const { base, orbitLengths, random } = problemOf({ degree: 500, generators });
    const padded = { base: [499, ...base], orbitLengths: [1, ...orbitLengths] };
    checkedLengths({ degree: 500, generators, ...padded }, range(20).map(random));
  });

  it("writes a generator as one letter", () => {
    const cube = problemOf(namedGroup("cube3"));
    const table = tableOf(cube, meterWith());
    assertEquals(table.factor(cube.generators[4].inverse()), [{ generator: 4, inverse: true }]);
    assertEquals(table.factor(Perm.identity(48)), []);
  });

  it("gives the same words whatever was asked before", () => {
    const problem = problemOf(namedGroup("m12"));
    const members = range(20).map(problem.random);
    const [first, second] = range(2).map(() => tableOf(problem, meterWith()));
    assertEquals(
      members.map((member) => first.factor(member)),
      members.toReversed().map((member) => second.factor(member)).reverse(),
    );
  });

  it("stops at the limits, and says when words would be too long", () => {
    const cube = problemOf(namedGroup("cube3"));
    assertThrows(() => tableOf(cube, meterWith(1e6)), LimitError, "maxWork");
    assertThrows(() => tableOf(cube, meterWith(Infinity, 1e6)), LimitError, "maxBytes");
    const generators = [rotation(2000), cycle(2000, 0, 1)];
    const orbitLengths = range(1999).map((depth) => 2000 - depth);
    const s2000 = { degree: 2000, generators, base: range(1999), orbitLengths };
    assertThrows(() => tableOf(s2000, meterWith(1e8)), LimitError, "maxBytes");
    // Its permutations would fit in the default limit, but its words would not.
    const s500 = {
      degree: 500,
      generators: [rotation(500), cycle(500, 0, 1)],
      base: range(499),
      orbitLengths: range(499).map((depth) => 500 - depth),
    };
    assertThrows(() => tableOf(s500, meterWith(1e8)), LimitError, "the table of words");
    const huge = cyclicProblem([97, 101, 103, 107, 109]);
    assertThrows(() => tableOf(huge, meterWith()), LimitError, "words in these generators");
    assertThrows(() => tableOf(huge, meterWith(Infinity, Infinity)), RangeError, "too many");
  });

  it("counts a later word on the meter of its own question, and survives its limits", () => {
    const affine = { degree: 1009, generators: affineLine(1009, 11) };
    for (const problem of [namedGroup("cube3"), affine].map(problemOf)) {
      let isSetUp = false;
      const table = tableOf(problem, new Meter("factor", { onProgress: () => !isSetUp }));
      isSetUp = true;
      const member = problem.random(), word = table.factor(member);
      assertThrows(() => table.factor(member, meterWith(1e4)), LimitError, "maxWork");
      assertThrows(() => table.factor(member, meterWith(Infinity, 100)), LimitError, "maxBytes");
      const stopped = new Meter("factor", { onProgress: ({ phase }) => phase !== "factoring" });
      assertThrows(() => table.factor(member, stopped), LimitError, "onProgress");
      for (let i = 0; i < 20; i++) assertEquals(table.factor(member, meterWith(1e6, 1e5)), word);
    }
  });

  it("refuses many sparse generators before it expands any", () => {
    const degree = 30000, orbitLengths = range(degree - 1).map((depth) => degree - depth);
    const generators = range(10000).map((i) => {
      const points = range(4).map((j) => (3 * i + j) % degree);
      return { points, images: [...points.slice(1), points[0]] };
    });
    const chain = { degree, base: range(degree - 1), orbitLengths };
    // Expanding them would take far more work than this.
    const job = new Builder(methodOf({}), meterWith(1e6, 2 ** 28));
    assertThrows(() => prepareWords(generators, chain, job), LimitError, "maxBytes");
  });
});
