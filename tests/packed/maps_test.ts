import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { it } from "@std/testing/bdd";
import { Perm, Perm16, PPerm16, Transf, Transf16 } from "@schreier/core";
import { seededPrng } from "../../src/common/random.ts";
import { describeOnEachStrategy, lexicographic, maskOf, POINTS, times } from "./support.ts";

const prng = seededPrng(2);
const NONE = 255;
const product = (x, y) => x.map((image) => image === NONE ? NONE : y[image]);
const samplesOf = (Type) => times(60, (i) => Type.random(i < 17 ? i : 16, { prng }));

for (const [Type, onThreePoints] of [[Transf16, 27], [PPerm16, 34], [Perm16, 6]]) {
  const samples = samplesOf(Type);

  describeOnEachStrategy(`${Type.name} as a map`, () => {
    it("multiplies from left to right, in its own class", () => {
      samples.forEach((a, k) => {
        const b = samples.at(k - 1), expected = product([...a], [...b]);
        assertStrictEquals(a.mul(b).constructor, Type);
        assertEquals([[...a.mul(b)], [...b.after(a)]], [expected, expected]);
        const left = a.clone(), right = b.clone();
        assertStrictEquals(left.mulInto(b, left), left);
        assertEquals([[...left], [...a.mulInto(right, right)]], [expected, expected]);
        const order = lexicographic([...a], [...b]);
        assertEquals([a.compare(b), a.equals(b), a.key() === b.key()], [order, !order, !order]);
      });
    });

    it("takes powers", () => {
      for (const a of samples) {
        for (let n = 0, power = POINTS; n < 7; n++, power = product(power, [...a])) {
          assertEquals([...a.pow(n)], power);
        }
        // 720720 is a multiple of every period on 16 points.
        assert(a.pow(720720n * 10n ** 20n + 17n).equals(a.pow(17)));
      }
    });

    it("knows its image, domain and fixed points", () => {
      for (const a of samples) {
        const x = [...a], domain = POINTS.filter((i) => x[i] !== NONE);
        const image = POINTS.filter((i) => x.includes(i));
        const fixed = domain.filter((i) => x[i] === i), moved = domain.filter((i) => x[i] !== i);
        const ends = (points) => [points[0] ?? -1, points.at(-1) ?? -1];
        assertEquals([a.imageMask(), a.imageSize()], [maskOf(image), image.length]);
        assertEquals([a.fixedPointMask(), a.fixedPointCount()], [maskOf(fixed), fixed.length]);
        assertEquals([a.domainMask(), a.isIdentity()], [maskOf(domain), fixed.length === 16]);
        assertEquals([a.smallestFixedPoint(), a.largestFixedPoint()], ends(fixed));
        assertEquals([a.smallestMovedPoint(), a.largestMovedPoint()], ends(moved));
      }
    });

    it("has an inverse and identities in the sense of semigroups", () => {
      for (const a of samples) {
        const x = [...a], y = [...a.inverse()];
        const left = [...a.leftIdentity()], right = [...a.rightIdentity()];
        assertEquals([product(product(x, y), x), product(product(y, x), y)], [x, y]);
        assertEquals([product(left, x), product(x, right), product(right, right)], [x, x, right]);
        assertEquals(left, x.map((image) => image === NONE ? NONE : x.indexOf(image)));
        assertEquals(new Set([NONE, ...right]), new Set([NONE, ...x]));
      }
    });

    it("draws every map on the first points and fixes the others", () => {
      const drawn = times(1500, () => `${Type.random(3, { prng }).toArray(3)}`);
      assertEquals(new Set(drawn).size, onThreePoints);
    });

    it("pads a short list, and reads back its JSON", () => {
      assertEquals(Type.from([1, 0]).toArray(), [1, 0, ...POINTS.slice(2)]);
      assert(Type.from([]).equals(Type.identity()));
      const a = samples.at(-1);
      assert(Type.from(JSON.parse(JSON.stringify(a))).equals(a));
      assertEquals(Deno.inspect(a), `${Type.name} [${a.toArray().join(", ")}]`);
    });

    it("names the cause of bad input, and changes nothing", () => {
      const a = Type.from([1, 2, 0]), alien = (Type === Perm16 ? Transf16 : Perm16).from(a);
      assertThrows(() => Type.from([16]), RangeError, "image 16 is not an integer from 0 to 15");
      assertThrows(() => Type.from([0.5]), RangeError, "image 0.5");
      assertThrows(() => Type.from([undefined]), TypeError, "image undefined is not a number");
      assertThrows(() => Type.from([...POINTS, 16]), RangeError, "17 images are more than 16");
      assertThrows(() => Type.random(17), RangeError, "degree 17");
      assertThrows(() => new Type([1, 0]), TypeError, `call ${Type.name}.from`);
      assertThrows(() => a.get(-1), RangeError, "index -1");
      assertThrows(() => a.pow(0.5), RangeError, "exponent 0.5");
      assertThrows(() => a.toArray(2), RangeError, "degree 2: point 1 is sent to 2");
      assertThrows(() => a.toString({ base: 2 }), RangeError, "base 2");
      assertThrows(() => a.mul(alien), TypeError, `16 is not a ${Type.name}`);
      assertThrows(() => a.mulInto(a, alien), TypeError, `16 is not a ${Type.name}`);
      assertThrows(() => a.mulInto(null, a), TypeError, `null is not a ${Type.name}`);
      assertThrows(() => a.compare(Perm.identity(16)), TypeError, `a Perm is not a ${Type.name}`);
      assertEquals([a.equals(alien), a.equals(undefined)], [false, false]);
      assertEquals([a.toArray(3), alien.toArray(3)], [[1, 2, 0], [1, 2, 0]]);
    });
  });
}

describeOnEachStrategy("Transf16", () => {
  it("gives the written-out results", () => {
    const f = Transf16.from([2, 2, 0, 2]);
    assertEquals(f.inverse().toArray(4), [2, 0, 0, 0]);
    assertEquals([`${f}`, `${Transf16.identity()}`], [
      "Transformation([3,3,1,3])",
      "Transformation([])",
    ]);
    assertEquals(Transf16.from([2]).toString({ base: 0 }), "Transformation([2,1,2])");
    assertEquals(Transf.from(f.toArray(4)).imageSize(), 2);
    assertThrows(() => f.pow(-1), RangeError, "exponent -1 is negative");
    assertThrows(() => Transf16.from([NONE]), RangeError, "image 255");
  });
});

describeOnEachStrategy("PPerm16", () => {
  it("gives the written-out results", () => {
    const f = PPerm16.fromDomain([15, 0, 3], [0, 7, 3]);
    assertEquals(`${f}`, "PartialPerm([1,4,16],[8,4,1])");
    assertEquals(f.pow(-2).toString({ base: 0 }), "PartialPerm([3,7],[3,15])");
    assertEquals(f.rightIdentity().toString({ base: 0 }), "PartialPerm([0,3,7],[0,3,7])");
    assertEquals([f.get(1), PPerm16.fromDomain([], []).imageSize()], [PPerm16.UNDEFINED, 0]);
    assertThrows(() => f.toArray(1), RangeError, "point 0 is sent to 7");
    assertThrows(() => f.pow(3).toArray(0), RangeError, "point 0 has no image");
  });

  it("refuses what is not injective", () => {
    assertThrows(
      () => PPerm16.from([1, NONE, 1]),
      RangeError,
      "1 stands twice, at positions 0 and 2",
    );
    assertThrows(() => PPerm16.from([3]), RangeError, "as the points after the list are fixed");
    assertThrows(() => PPerm16.fromDomain([1, 1], [2, 3]), RangeError, "point 1 stands twice");
    assertThrows(() => PPerm16.fromDomain([1, 2], [3, 3]), RangeError, "image 3 stands twice");
    assertThrows(() => PPerm16.fromDomain([1, 2], [3]), RangeError, "lengths 2 and 1 differ");
    assertThrows(() => PPerm16.fromDomain([16], [3]), RangeError, "point 16");
  });
});

describeOnEachStrategy("Perm16", () => {
  const samples = [...samplesOf(Perm16), Perm16.from(POINTS.toReversed())];
  samples.push(Perm16.from(POINTS.map((i) => (i + 1) % 16)));

  it("agrees with Perm", () => {
    for (const a of samples) {
      const perm = Perm.from(a), x = perm.toArray();
      assert(Perm16.from(perm).equals(a));
      assertEquals([[...a.inverse()], [...a.pow(-3)]], [[...perm.inverse()], [...perm.pow(-3)]]);
      for (const name of ["lehmerCode", "inversions", "cycleCount", "toString"]) {
        assertEquals(a[name](), perm[name](), name);
      }
      assertEquals(BigInt(a.rank()), perm.rank());
      assert(Perm16.unrank(16, perm.rank()).equals(a));
      const cycles = perm.cycles({ includeFixed: true });
      assertEquals(a.cyclePartition(), POINTS.map((i) => cycles.find((c) => c.includes(i))[0]));
      const descents = POINTS.filter((i) => x[i] > x[i + 1]);
      assertEquals([a.descentMask(), a.descentCount()], [maskOf(descents), descents.length]);
    }
  });

  it("ranks on fewer points", () => {
    const all = times(6, (rank) => Perm16.unrank(3, rank));
    assertEquals(all.map((a) => a.toArray(3).join("")), ["012", "021", "102", "120", "201", "210"]);
    assertEquals(all.map((a) => a.rank(3)), [0, 1, 2, 3, 4, 5]);
    assertEquals(Perm16.unrank(0, 0).rank(0), 0);
    assertThrows(() => Perm16.unrank(3, 6), RangeError, "rank 6 is out of the range 0 to 5");
    assertThrows(() => all[1].rank(2), RangeError, "point 1 is sent to 2");
  });

  it("is ordered weakly by inclusion of inversions", () => {
    const inverted = (x) => x.flatMap((u, i) => x.map((v, j) => i < j && u > v));
    const small = times(24, (rank) => Perm16.unrank(4, rank));
    const pairs = small.flatMap((a) => small.map((b) => [a, b]));
    for (const a of samples) pairs.push([a, a.mul(Perm16.elementaryTransposition(14))]);
    for (const [a, b] of pairs) {
      const those = inverted([...b]);
      assertEquals(a.leftWeakLeq(b), inverted([...a]).every((holds, k) => !holds || those[k]));
    }
  });

  it("makes elementary transpositions", () => {
    assertEquals(`${Perm16.elementaryTransposition(14)}`, "(15,16)");
    assertThrows(() => Perm16.elementaryTransposition(15), RangeError, "point 15");
  });

  it("refuses what is no bijection of at most 16 points", () => {
    assertThrows(
      () => Perm16.from([0, 0]),
      RangeError,
      "image 0 stands twice, at positions 0 and 1",
    );
    assertThrows(() => Perm16.from([2, 0]), RangeError, "image 2 stands twice");
    assertThrows(() => Perm16.from(Perm.identity(17)), RangeError, "17 images are more than 16");
  });
});
