import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { seededPrng } from "../../src/common/random.ts";
import { Perm, Transf } from "../../src/perm/mod.ts";
import { imagesOf } from "../../src/perm/perm.ts";
import { range } from "../enumerate/definitions.ts";

const BYTES_BY_DEGREE = { 0: 1, 1: 1, 255: 1, 256: 1, 257: 2, 65535: 2, 65536: 2, 65537: 4 };

function assertImages(map: Perm, images: number[]) {
  assert(map.degree === images.length && images.every((image, i) => map.get(i) === image));
}

// The two classes share these members, but TypeScript cannot tell that each meets only its own.
for (const Kind of [Perm, Transf as unknown as typeof Perm]) {
  describe(Kind.name, () => {
    for (const [key, bytes] of Object.entries(BYTES_BY_DEGREE)) {
      it(`follows the definitions at degree ${key}`, () => {
        const degree = Number(key), prng = seededPrng(degree);
        const [x, y] = range(2).map(() => Kind.random(degree, { prng }).toArray());
        const a = Kind.from(x), b = Kind.from(y);
        const product = x.map((image) => y[image]);
        assertEquals(imagesOf(a.mul(b)).BYTES_PER_ELEMENT, bytes);
        assertImages(a, [...a]);
        assertImages(Kind.from(JSON.parse(JSON.stringify(a))), x);
        assertImages(Kind.identity(degree), range(degree));
        assertImages(a.mul(b), product);
        assertImages(b.after(a), product);
        assertImages(a.mulInto(b, Kind.identity(degree)), product);
        assertImages(a.pow(3), x.map((image) => x[x[image]]));
        assertImages(a.extend(degree + 2), [...x, degree, degree + 1]);
        assertEquals(a.imageSize(), new Set(x).size);
        assertEquals([a.equals(b), a.key() === b.key(), a.isIdentity()], Array(3).fill(degree < 2));
        assert(a.equals(a.clone()) && a.key() === a.clone().key() && a.pow(0n).isIdentity());

        const [first, second, both] = [a.clone(), b.clone(), a.clone()];
        assertImages(first.mulInto(b, first), product);
        assertImages(a.mulInto(second, second), product);
        assertImages(both.mulInto(both, both), x.map((image) => x[image]));
        assertImages(a, x);
      });
    }

    it("copies what goes in and what comes out", () => {
      const images = Uint8Array.of(1, 0);
      const map = Kind.from(images);
      images.fill(0);
      map.toArray().fill(0);
      map.extend(2).mulInto(map, map.clone());
      assertImages(map, [1, 0]);
      assertImages(Kind.from(new Set([1, 0]).values()), [1, 0]);
    });

    it("compares lexicographically, a prefix first", () => {
      const maps = [[], [0], [0, 1], [0, 2, 1], [1, 0], [1, 0, 2]].map((x) => Kind.from(x));
      maps.forEach((a, i) =>
        maps.forEach((b, j) => {
          assertEquals(a.compare(b), Math.sign(i - j));
          assertEquals([a.equals(b), a.key() === b.key()], [i === j, i === j]);
        })
      );
    });

    it("has keys that see the high half of a point", () => {
      const [a, b] = [Perm.identity(65537), Perm.fromCycles([[0, 65536]])].map((x) => Kind.from(x));
      assert(a.key() !== b.key());
    });

    it("shows its images to console.log", () => {
      assertEquals(Deno.inspect(Kind.from([1, 0])), `${Kind.name}(2) [1, 0]`);
      assert(Deno.inspect(Kind.identity(1000)).endsWith("98, 99, … 900 more]"));
    });

    it("refuses images that are not points", () => {
      for (const image of [2, -1, 0.5, NaN, 257, 2 ** 32 + 1]) {
        assertThrows(() => Kind.from([0, image]), RangeError, `image ${image} is not an integer`);
        assert(!Kind.isValid([0, image]));
      }
      for (const images of [[0, "1"], [0, 1n], [0, null], Array(1), "01", 2, null, { length: 0 }]) {
        assertThrows(() => Kind.from(images as never), TypeError, "Cannot make a");
        assert(!Kind.isValid(images));
      }
      assert(Kind.isValid([]) && Kind.isValid(new Set([1, 0])));
      assertThrows(() => Reflect.construct(Kind, [[0]]), TypeError, `${Kind.name}.from`);
    });

    it("refuses bad arguments, and changes nothing", () => {
      const a = Kind.from([1, 0]), larger = Kind.identity(3);
      assertThrows(() => a.mul(larger), RangeError, "degrees 2 and 3 differ; call extend(3)");
      assertThrows(() => a.after(larger), RangeError, "differ");
      assertThrows(() => a.mulInto(a, larger), RangeError, "differ");
      assertThrows(() => a.mulInto(larger, a), RangeError, "differ");
      assertThrows(() => a.get(2), RangeError, "point 2");
      assertThrows(() => a.extend(1), RangeError, "degree 1");
      assertThrows(() => a.pow(0.5), RangeError, "exponent 0.5");
      assertThrows(() => a.toString({ base: 2 as never }), RangeError, "base 2");
      assertThrows(() => Kind.identity(2 ** 32 + 1), RangeError, "from 0 to 4294967296");
      assertThrows(() => Kind.random(-1), RangeError, "degree -1");
      assertImages(a, [1, 0]);
      assert(larger.isIdentity());
    });

    it("does not mix with the other class", () => {
      const a = Kind.identity(2);
      const other = (Kind === Perm ? Transf : Perm).identity(2) as never;
      assert(!a.equals(other) && !a.equals(null as never));
      for (const use of [a.mul, a.after, a.compare]) {
        assertThrows(() => use.call(a, other), TypeError, `is not a ${Kind.name}`);
      }
      assertThrows(() => a.mulInto(a, other), TypeError, `is not a ${Kind.name}`);
    });
  });
}

describe("Transf alone", () => {
  it("allows repeated images, and prints as GAP reads", () => {
    assert(Transf.isValid([0, 0]));
    assertEquals(`${Transf.from([0, 0, 1])}`, "Transformation([1,1,2])");
    assertEquals(Transf.from([0, 0, 1]).toString({ base: 0 }), "Transformation([0,0,1])");
  });

  it("takes powers of any size, but no negative one", () => {
    const tailAndCycle = Transf.from([1, 2, 3, 4, 2]);
    let power = Transf.identity(5);
    for (const exponent of range(20)) {
      assert(tailAndCycle.pow(exponent).equals(power));
      power = power.mul(tailAndCycle);
    }
    assert(tailAndCycle.pow(3n ** 100n).equals(tailAndCycle.pow(3)));
    assertThrows(() => tailAndCycle.pow(-1), RangeError, "exponent -1 is negative");
  });
});
