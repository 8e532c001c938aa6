import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { factorial } from "../../src/common/factorial.ts";
import { seededPrng } from "../../src/common/random.ts";
import { Perm } from "../../src/perm/mod.ts";
import { allArrangements, range } from "../enumerate/definitions.ts";

const SMALL = range(6).flatMap((degree) => allArrangements(range(degree)));

function lehmerByDefinition(images: number[]): number[] {
  return images.map((image, i) => images.slice(i).filter((later) => later < image).length);
}

function orbitOf(images: number[], point: number): number[] {
  const orbit = [point];
  while (images[orbit.at(-1)!] !== point) orbit.push(images[orbit.at(-1)!]);
  return orbit;
}

describe("Perm's algebra", () => {
  it("multiplies from left to right", () => {
    assertEquals(`${Perm.fromCycles([[0, 1, 2]]).mul(Perm.fromCycles([[0, 1]], 3))}`, "(2,3)");
  });

  it("refuses a repeated image", () => {
    assertThrows(
      () => Perm.from([1, 0, 1]),
      RangeError,
      "image 1 stands twice, at positions 0 and 2",
    );
    assertThrows(() => Perm.fromPreimages([0, 0]), RangeError, "preimage 0 stands twice");
    assert(!Perm.isValid([1, 0, 1]));
  });

  it("undoes each form at the edges of the storage widths", () => {
    for (const degree of [0, 1, 255, 256, 257, 65535, 65536, 65537]) {
      const perm = Perm.random(degree, { prng: seededPrng(degree) });
      assert(perm.mul(perm.inverse()).isIdentity());
      assert(perm.pow(perm.order() - 1n).equals(perm.inverse()));
      assert(Perm.fromPreimages(perm).equals(perm.inverse()));
      assert(Perm.fromCycles(perm.cycles(), degree).equals(perm));
      assert(Perm.fromCanonicalForm(perm.canonicalForm()).equals(perm));
      assertEquals(
        Perm.identity(degree).reverse().inversions(),
        Math.abs(degree * (degree - 1) / 2),
      );
      assertEquals(Perm.identity(degree).shift(1).order(), BigInt(degree || 1));
    }
  });

  it("takes powers and orders as repeated products do", () => {
    for (const perm of SMALL.map((images) => Perm.from(images))) {
      let power = perm, order = 1;
      for (; !power.isIdentity(); order++, power = power.mul(perm)) {
        assert(perm.pow(order).equals(power) && perm.pow(-order).equals(power.inverse()));
        assert(perm.pow(BigInt(order) - 60n ** 30n).equals(power));
      }
      assertEquals(perm.order(), BigInt(order));
    }
  });

  it("finds cycles of every length at a degree where it leaps along them", () => {
    const degree = 2 ** 17 + 5, labels = Perm.random(degree, { prng: seededPrng(1) }).toArray();
    const lengths = [1, 2, 15, 16, 17, ...range(36).map((i) => 254 + i), 50_000];
    const cycles = [...lengths.map((length) => labels.splice(0, length)), labels];
    const perm = Perm.fromCycles(cycles, degree), images = perm.toArray();
    const leaders = cycles.map((cycle) => cycle.reduce((a, b) => Math.min(a, b)));
    const expected = leaders.sort((a, b) => a - b).map((leader) => orbitOf(images, leader));
    assertEquals(perm.cycles({ includeFixed: true }).join(" "), expected.join(" "));
    assert(perm.pow(3).equals(perm.mul(perm).mul(perm)));
  });

  it("has orders beyond 2^53", () => {
    const primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
    const perm = primes.map((p) => Perm.identity(p).shift(1)).reduce((a, b) => a.directSum(b));
    assertEquals(perm.order(), 32589158477190044730n);
  });

  it("conjugates and takes commutators as GAP defines them", () => {
    const s4 = allArrangements(range(4)).map((images) => Perm.from(images));
    for (const a of s4) {
      for (const b of s4) {
        assert(a.conjugate(b).equals(b.inverse().mul(a).mul(b)));
        assert(a.commutator(b).equals(a.inverse().mul(b.inverse()).mul(a).mul(b)));
      }
    }
    assertThrows(() => s4[0].conjugate(Perm.identity(5)), RangeError, "degrees 4 and 5");
    assertThrows(() => s4[0].commutator(Perm.identity(5)), RangeError, "degrees 4 and 5");
  });
});

describe("Perm's cycles and statistics", () => {
  it("follow the definitions", () => {
    for (const images of SMALL) {
      const perm = Perm.from(images);
      const cycles = images.map((_, point) => orbitOf(images, point))
        .filter((cycle) => cycle[0] === Math.min(...cycle));
      const code = lehmerByDefinition(images);
      const inversions = code.reduce((sum, digit) => sum + digit, 0);
      assertEquals(perm.cycles({ includeFixed: true }), cycles);
      assertEquals(perm.cycles(), cycles.filter((cycle) => cycle.length > 1));
      assertEquals(perm.cycleCount(), cycles.length);
      assertEquals(perm.cycleType(), cycles.map((cycle) => cycle.length).sort().reverse());
      assertEquals(perm.canonicalForm(), cycles.toReversed().flat());
      assertEquals(Perm.fromCanonicalForm(cycles.toReversed().flat()).toArray(), images);
      assertEquals(Perm.canonicalCycleCount(perm.canonicalForm()), cycles.length);
      assertEquals(perm.support(), range(images.length).filter((i) => images[i] !== i));
      assertEquals(images.map((image) => perm.preimage(image)), range(images.length));
      assertEquals([perm.lehmerCode(), perm.inversions()], [code, inversions]);
      assertEquals(perm.sign(), (-1) ** inversions);
    }
  });

  it("match the example in GSL's manual", () => {
    const perm = Perm.from([2, 4, 3, 0, 1]);
    assertEquals(perm.canonicalForm(), [1, 4, 0, 2, 3]);
    assertEquals([perm.inversions(), perm.cycleCount()], [7, 2]);
  });

  it("print in either base", () => {
    const perm = Perm.fromCycles([[255, 3], [], [5], new Set([1, 2, 0])]);
    assertEquals([perm.degree, `${perm}`], [256, "(1,2,3)(4,256)"]);
    assertEquals(perm.toString({ base: 0 }), "(0,1,2)(3,255)");
    assertEquals([`${Perm.identity(3)}`, `${Perm.fromCycles([])}`], ["()", "()"]);
  });

  it("refuse bad forms", () => {
    assertThrows(() => Perm.fromCycles([[0, 1], [1, 2]]), RangeError, "point 1 stands twice");
    assertThrows(() => Perm.fromCycles([[0, 3]], 3), RangeError, "point 3");
    assertThrows(() => Perm.fromCycles([[0, -1]]), RangeError, "point -1");
    assertThrows(() => Perm.fromCycles([0, 1] as never), TypeError, "0 is not iterable");
    assertThrows(() => Perm.fromCanonicalForm([0, 0]), RangeError, "stands twice");
    assertThrows(() => Perm.canonicalCycleCount([1, 2]), RangeError, "point 2");
    assertThrows(() => Perm.identity(2).preimage(2), RangeError, "point 2");
  });
});

describe("Perm in lexicographic order", () => {
  it("steps, ranks and unranks through each symmetric group", () => {
    for (const degree of range(6)) {
      allArrangements(range(degree)).forEach((images, rank, all) => {
        const perm = Perm.from(images);
        assertEquals([perm.rank(), Perm.unrank(degree, rank).toArray()], [BigInt(rank), images]);
        assertEquals([perm.next()?.toArray(), perm.prev()?.toArray()], [
          all[rank + 1],
          all[rank - 1],
        ]);
        assertEquals(perm.clone().prevInPlace(), rank > 0);
        assertEquals(perm.nextInPlace(), rank < all.length - 1);
        assertEquals(perm.toArray(), all[rank + 1] ?? images);
      });
    }
  });

  it("ranks large permutations exactly", () => {
    for (const degree of [21, 33, 256, 301]) {
      const perm = Perm.random(degree, { prng: seededPrng(degree) });
      const rank = lehmerByDefinition(perm.toArray())
        .reduce((sum, digit, i) => sum * BigInt(degree - i) + BigInt(digit), 0n);
      assertEquals(perm.rank(), rank);
      assert(Perm.unrank(degree, rank).equals(perm));
    }
  });

  it("knows how many ranks there are", () => {
    let product = 1n;
    for (const n of range(300)) {
      assertEquals(factorial(n), product);
      assertThrows(() => Perm.unrank(n, product), RangeError, "out of the range");
      product *= BigInt(n + 1);
    }
    assertThrows(() => Perm.unrank(3, -1n), RangeError, "rank -1");
    assertThrows(() => Perm.unrank(30, 2 ** 53), RangeError, "not a safe integer");
    assertThrows(() => factorial(-1), RangeError, "argument -1");
  });

  it("is uniform: each sequence of draws gives another permutation", () => {
    const keys = range(24).map((i) => {
      const draws = [(i % 4 + 0.5) / 4, (Math.floor(i / 4) % 3 + 0.5) / 3, i < 12 ? 0.25 : 0.75];
      return Perm.random(4, { prng: () => draws.shift()! }).key();
    });
    assertEquals(new Set(keys).size, 24);
  });
});

describe("Perm's constructions", () => {
  const a = Perm.from([1, 2, 0]), b = Perm.from([1, 0]);

  it("swap and reverse, in a copy or in place", () => {
    assertEquals([a.swap(0, 1), a.reverse(), a].map((x) => [...x]), [[2, 1, 0], [0, 2, 1], [
      1,
      2,
      0,
    ]]);
    const perm = a.clone();
    assert(perm.swapInPlace(1, 2).reverseInPlace() === perm);
    assertThrows(() => perm.swapInPlace(0, 3), RangeError, "position 3");
    assertEquals(perm.toArray(), [2, 0, 1]);
  });

  it("shift by any signed amount, after the permutation", () => {
    const perm = Perm.from([1, 0, 2, 3]);
    for (const amount of [1, 5, -3, 4n ** 40n + 1n]) {
      assertEquals([...perm.shift(amount)], [2, 1, 3, 0]);
    }
    assertThrows(() => perm.shift(0.5), RangeError, "amount 0.5");
  });

  it("make sums and block products, widening the storage", () => {
    assertEquals(a.directSum(b).toArray(), [1, 2, 0, 4, 3]);
    assertEquals(a.withInner(b).toArray(), [3, 2, 5, 4, 1, 0]);
    assertEquals(a.withOuter(b).toArray(), [4, 5, 3, 1, 2, 0]);
    assertEquals(Perm.identity(255).directSum(b).get(255), 256);
    assertEquals(Perm.identity(200).withOuter(b).get(199), 399);
    assertEquals(a.withInner(Perm.identity(0)).degree, 0);
    const large = Perm.identity(65537);
    assertThrows(() => large.withInner(large), RangeError, "block product: degree 4295098369");
  });

  it("sort stably", () => {
    assertEquals(Perm.argsort([10, 2, NaN, 1, 2, -Infinity]).toArray(), [5, 3, 1, 4, 0, 2]);
    assertEquals(Perm.argsort("baB").toArray(), [2, 1, 0]);
    assertEquals(Perm.argsort(["xx", "y", "aa"], (x, y) => y.length - x.length).toArray(), [
      0,
      2,
      1,
    ]);
    const data = Float64Array.from(range(300), seededPrng(1));
    assertEquals(Perm.argsort(data).gather(data), data.toSorted());
    assertThrows(() => Perm.argsort([1, "1"]), TypeError, "without a comparator");
  });
});
