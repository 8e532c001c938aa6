import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { type GroupTraits, Perm, permTraits, SchreierSims, Transf } from "@schreier/core";
import { factorial } from "../../src/common/factorial.ts";
import { namedGroup, smallGroups } from "../group/cases.ts";

function chainOf(degree: number, generators: Perm[], base: number[] = []) {
  const group = new SchreierSims(permTraits(degree));
  for (const point of base) group.addBasePoint(point);
  for (const generator of generators) group.addGenerator(generator);
  return group;
}

const range = (n: number) => Array.from({ length: n }, (_, i) => i);
const cycle = (degree: number, ...points: number[]) => Perm.fromCycles([points], degree);
const symmetric = (n: number, base?: number[]) =>
  chainOf(n, [cycle(n, 0, 1), cycle(n, ...range(n))], base);

/** Checks each depth against the definition of a stabiliser chain. */
function checkChain(group: SchreierSims<Perm>) {
  const base = group.base();
  const lengths = group.basicOrbitLengths();
  assertEquals(group.baseSize, base.length);
  base.forEach((basePoint, depth) => {
    const fixesEarlier = (p: Perm) => base.slice(0, depth).every((point) => p.get(point) === point);
    const generators = group.strongGenerators(depth);
    assertEquals(group.strongGeneratorCount(depth), generators.length);
    assert(generators.every(fixesEarlier));
    const orbit = new Set([basePoint]);
    for (const point of orbit) for (const generator of generators) orbit.add(generator.get(point));
    assertEquals(new Set(group.basicOrbit(depth)), orbit);
    assertEquals([group.basicOrbit(depth)[0], lengths[depth]], [basePoint, orbit.size]);
    for (const point of range(group.degree)) {
      assertEquals(group.inBasicOrbit(depth, point), orbit.has(point));
    }
    for (const point of orbit) {
      const element = group.transversalElement(depth, point);
      assert(element.get(basePoint) === point && fixesEarlier(element));
      assert(element.mul(group.inverseTransversalElement(depth, point)).isIdentity());
    }
  });
}

describe("SchreierSims", () => {
  it("agrees with GAP on the small groups", () => {
    const groups = smallGroups();
    assertEquals(groups.length, 240);
    for (const { name, degree, generators, order, members, nonMembers, stabilizerOf0 } of groups) {
      const group = chainOf(degree, generators);
      assertEquals(group.size(), order, name);
      for (const p of members) assert(group.contains(p) && group.sift(p).isIdentity(), name);
      for (const p of nonMembers) assert(!group.contains(p) && !group.sift(p).isIdentity(), name);
      checkChain(group);
      const plain = new SchreierSims({ ...permTraits(degree), createTable: undefined });
      for (const generator of generators) plain.addGenerator(generator);
      assertEquals(plain.size(), order, name);
      const based = chainOf(degree, generators, [0]);
      const stabilizer = based.baseSize > 1 ? based.strongGenerators(1) : [];
      assertEquals(chainOf(degree, stabilizer).size(), stabilizerOf0, name);
    }
  });

  it("agrees with GAP on larger groups", () => {
    for (const name of ["m24", "cube3", "cube4", "hs", "co3"]) {
      const { degree, generators, order } = namedGroup(name);
      assertEquals(chainOf(degree, generators).size(), order, name);
    }
  });

  it("keeps the degree of a trivial group", () => {
    for (const degree of [0, 1, 5]) {
      const group = new SchreierSims(permTraits(degree));
      assertEquals(group.addGenerator(Perm.identity(degree)), false);
      assertEquals([group.size(), group.degree, group.isEmpty], [1n, degree, true]);
      assertEquals([group.base(), group.generators()], [[], []]);
      assert(group.contains(Perm.identity(degree)));
      assert(group.identity().equals(Perm.identity(degree)));
    }
    assert(!chainOf(2, []).contains(cycle(2, 0, 1)));
  });

  it("counts past 64 bits", () => {
    assertEquals(symmetric(21).size(), 51090942171709440000n);
    assertEquals(symmetric(30).size(), factorial(30));
  });

  it("continues from its chain when 3-cycles come one at a time", () => {
    const triples = range(11).map((i) => [i + 4, i + 5, 17]);
    triples.push([3, 15, 17], [15, 17, 16], [2, 16, 17], [1, 16, 17]);
    const group = chainOf(17, []);
    triples.forEach((triple, index) => {
      const [size, base] = [group.size(), group.base()];
      assert(group.addGenerator(cycle(17, ...triple.map((point) => point - 1))));
      assertEquals(group.currentSize(), size);
      assertEquals(group.size(), factorial(index + 3) / 2n);
      assertEquals(group.base().slice(0, base.length), base);
    });
    assertEquals(group.generatorCount, 15);
  });

  it("keeps a forced base with redundant points", () => {
    const group = chainOf(8, [cycle(8, 0, 1, 2), cycle(8, 1, 2, 3)], [7, 3, 6, 2, 1, 0, 5]);
    assertEquals(group.base(), [7, 3, 6, 2, 1, 0, 5]);
    assertEquals(group.basicOrbitLengths(), [1, 4, 1, 3, 1, 1, 1]);
    checkChain(group);
    checkChain(symmetric(6, [4, 2]));
  });

  it("takes base points until the chain is finished", () => {
    const group = chainOf(4, [cycle(4, 0, 1, 2, 3)]);
    group.addBasePoint(2);
    assertThrows(() => group.addBasePoint(2), RangeError, "2 is already in the base");
    for (const point of [4, -1, 0.5, NaN]) {
      assertThrows(() => group.addBasePoint(point), RangeError, "not a point of the domain");
    }
    group.run();
    assertThrows(() => group.addBasePoint(1), RangeError, "the chain is finished");
    group.addGenerator(cycle(4, 0, 1));
    group.addBasePoint(3);
    assertEquals([group.base().slice(0, 2), group.size()], [[2, 3], 24n]);
  });

  it("does not run for the current forms", () => {
    const group = symmetric(5);
    const turn = cycle(5, 0, 1, 2);
    assertEquals([group.currentSize(), group.currentlyContains(turn)], [2n, false]);
    assert(group.currentlyContains(cycle(5, 0, 1)));
    assertEquals(Deno.inspect(group), "SchreierSims(5) { generators: 2, size: at least 2 }");
    assert(!group.isFinished);
    assert(group.contains(turn) && group.isFinished);
    assertEquals([group.currentSize(), group.currentlyContains(turn)], [120n, true]);
  });

  it("sifts into a new element or in place", () => {
    const group = chainOf(5, [cycle(5, 0, 1, 2)]);
    const element = Perm.fromCycles([[0, 1, 2], [3, 4]]);
    assertEquals(group.sift(element).toString(), "(4,5)");
    assertEquals(element.toString(), "(1,2,3)(4,5)");
    assertStrictEquals(group.siftInPlace(element), element);
    assertEquals(element.toString(), "(4,5)");
  });

  it("shares no element or array with its caller", () => {
    const generators = [cycle(5, 0, 1, 2), cycle(5, 2, 3, 4)];
    const group = chainOf(5, generators);
    const exposed = [
      ...generators,
      ...group.generators(),
      ...group.strongGenerators(1),
      group.generator(0),
      group.identity(),
      group.sift(group.identity()),
      group.transversalElement(0, 1),
      group.inverseTransversalElement(0, 0),
      group.inverseTransversalElement(0, 1),
    ];
    for (const element of exposed) element.swapInPlace(0, 4);
    group.base().fill(9);
    group.basicOrbit(0).fill(9);
    assertEquals(group.generators().map(String), ["(1,2,3)", "(3,4,5)"]);
    assertEquals(group.size(), 60n);
    checkChain(group);
  });

  it("clones and resets independently", () => {
    const group = chainOf(5, [cycle(5, 0, 1, 2), cycle(5, 1, 2, 3)]);
    const clone = group.clone();
    assert(!clone.isFinished);
    clone.addGenerator(cycle(5, 3, 4));
    assertEquals([clone.size(), group.size(), group.clone().isFinished], [120n, 12n, true]);
    group.reset();
    assertEquals([group.size(), group.baseSize, group.isEmpty], [1n, 0, true]);
    group.addGenerator(cycle(5, 3, 4));
    assertEquals([group.size(), clone.size()], [2n, 120n]);
  });

  it("has no limit on degree, generators or depth of orbit", () => {
    const wide = chainOf(65537, [cycle(65537, 0, 65536), cycle(65537, 0, 256, 65535)]);
    assertEquals(wide.size(), 24n);
    assertEquals(chainOf(3000, [Perm.identity(3000).shift(1)]).size(), 3000n);
    assertEquals(chainOf(160, range(80).map((i) => cycle(160, i, i + 80))).size(), 2n ** 80n);
  });

  it("names what is wrong with an argument, and stays usable", () => {
    const group = chainOf(5, [cycle(5, 0, 1, 2)]);
    const short = Perm.identity(4);
    assertEquals([group.contains(short), group.currentlyContains(short)], [false, false]);
    assertThrows(() => group.addGenerator(short), RangeError, "its degree is 4, not 5");
    assertThrows(() => group.sift(short), RangeError, "its degree is 4, not 5");
    assertThrows(() => group.siftInPlace(short), RangeError, "its degree is 4, not 5");
    assertThrows(() => group.addGenerator(Transf.identity(5) as never), TypeError, "not a Perm");
    assertThrows(() => group.generator(1), RangeError, "index 1");
    assertThrows(() => group.basicOrbit(1), RangeError, "depth 1");
    assertThrows(() => group.strongGenerators(-1), RangeError, "depth -1");
    assertThrows(() => group.strongGeneratorCount(1), RangeError, "depth 1");
    for (
      const name of ["inBasicOrbit", "transversalElement", "inverseTransversalElement"] as const
    ) {
      assertThrows(() => group[name](1, 0), RangeError, "depth 1");
      assertThrows(() => group[name](0, 5), RangeError, "5 is not a point");
    }
    assertThrows(() => group.transversalElement(0, 3), RangeError, "not in the basic orbit");
    assertThrows(() => permTraits(-1), RangeError, "degree -1");
    assertThrows(() => new SchreierSims(5 as never), TypeError, "the traits lack degree, degreeOf");
    assertEquals(group.size(), 3n);
  });
});

describe("other traits", () => {
  /** The integers modulo 12 under addition, acting on the names of those modulo `hours`. */
  const clock = (hours: number): GroupTraits<number, string> => ({
    degree: 1,
    degreeOf: () => 1,
    identity: () => 0,
    mulInto: (a, b) => (a + b) % 12,
    inverse: (a) => (12 - a) % 12,
    equals: (a, b) => a === b,
    act: (point, a) => String((Number(point) + a) % hours),
    domain: () => ["0"],
    isPoint: (point) => range(hours).map(String).includes(point),
  });

  it("may have immutable elements and strings as points", () => {
    const group = new SchreierSims(clock(12));
    assertEquals([4, 8, 6].map((a) => group.addGenerator(a)), [true, false, true]);
    assertEquals(range(12).filter((a) => group.contains(a)), [0, 2, 4, 6, 8, 10]);
    assertEquals([group.size(), group.base(), group.transversalElement(0, "10")], [6n, ["0"], 10]);
  });

  it("get an error, every time, for an action that is not faithful", () => {
    const group = new SchreierSims(clock(4));
    group.addGenerator(1);
    assertThrows(() => group.size(), RangeError, "not faithful");
    assertThrows(() => group.size(), RangeError, "not faithful");
  });

  it("get an error for a left action, and for points that are new objects", () => {
    const { mulInto, ...rest } = permTraits(5);
    const left = new SchreierSims<Perm>({ ...rest, mulInto: (a, b, out) => mulInto(b, a, out) });
    for (const generator of symmetric(5).generators()) left.addGenerator(generator);
    assertThrows(() => left.size(), RangeError, "right action");

    const boxed = new SchreierSims<Perm, number[]>({
      ...permTraits(5),
      act: ([point], element) => [element.get(point)],
      domain: () => range(5).map((point) => [point]),
      isPoint: Array.isArray,
    });
    boxed.addGenerator(cycle(5, 0, 1));
    assertThrows(() => boxed.size(), RangeError, "compared with ===");
    boxed.reset();
    assertThrows(() => boxed.addBasePoint([0]), RangeError, "compared with ===");
  });
});
