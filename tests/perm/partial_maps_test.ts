import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm, Perm16, PPerm, PPerm16, PTransf16, Transf, Transf16 } from "@schreier/core";
import { seededPrng } from "../../src/common/random.ts";
import { describeOnEachStrategy, POINTS, times } from "../packed/support.ts";

const prng = seededPrng(2);
const product = (a, b) => a.map((image) => image === null ? null : b[image]);
const inverse = (a) => a.map((_, point) => a.includes(point) ? a.indexOf(point) : null);
const domain = (a) => [...a.keys()].filter((point) => a[point] !== null);
const image = (a) => [...a.keys()].filter((point) => a.includes(point));

describe("PPerm", () => {
  it("follows the definitions at each width of its points", () => {
    for (const degree of [0, 1, 5, 5, 5, 255, 256, 257]) {
      const [p, q] = times(2, () => PPerm.random(degree, { prng })), a = p.toArray(), b = [...q];
      assertEquals(p.mul(q).toArray(), product(a, b));
      assertEquals(p.after(q).toArray(), product(b, a));
      assertEquals(p.pow(-3).toArray(), inverse(product(product(a, a), a)));
      assertEquals([p.domain(), p.image(), p.imageSize()], [domain(a), image(a), image(a).length]);
      assertEquals(p.leftIdentity(), PPerm.fromDomain(domain(a), domain(a), degree));
      assertEquals(p.rightIdentity(), PPerm.fromDomain(image(a), image(a), degree));
      assertEquals(p.extend(degree + 1).toArray(), [...a, null]);
      assertEquals(p.key() === q.key(), `${a}` === `${b}`);
      assertEquals(p.mulInto(q, q).toArray(), product(a, b));
      assert(p.pow(0).isIdentity());
    }
  });

  it("is ordered, written and converted", () => {
    const ordered = [[], [0], [0, 1], [0, null], [1, 0], [null], [null, 0]].map(PPerm.from);
    ordered.forEach((p, i) =>
      ordered.forEach((q, j) => assertEquals(p.compare(q), Math.sign(i - j)))
    );
    const p = PPerm.from([1, null, 0]), packed = PPerm16.from(p);
    assertEquals([String(p), Deno.inspect(p)], [
      "PartialPerm([1,3],[2,1])",
      "PPerm(3) [1, null, 0]",
    ]);
    assertEquals(packed.toArray(3), [1, 255, 0]);
    assertEquals(PPerm.from(JSON.parse(JSON.stringify(packed))).toArray(), [
      1,
      null,
      0,
      ...POINTS.slice(3),
    ]);
    assertEquals(PPerm.from(Array(256).fill(null).with(0, 255)).domain(), [0]);
    assertThrows(() => PPerm.from(Array(17).fill(255)), RangeError, "image 255");
    assertEquals(PPerm.from(packed).toArray().slice(0, 4), [1, null, 0, 3]);
    assertEquals(PTransf16.from(structuredClone(p)), PTransf16.from(packed));
    assertThrows(() => Transf.from(structuredClone(p)), TypeError, "image null");
  });

  it("names the cause of a refusal", () => {
    assertThrows(() => PPerm.from([1, null, 1]), RangeError, "twice, at positions 0 and 2");
    assertThrows(() => PPerm.from([2, null]), RangeError, "image 2");
    assertThrows(() => PPerm.from([undefined]), TypeError, "image undefined");
    assertThrows(() => PPerm.fromDomain([0, 0], [0, 1], 2), RangeError, "twice in the domain");
    assertThrows(() => PPerm.identity(2).mul(PPerm.identity(3)), RangeError, "extend(3)");
    assertThrows(() => PPerm.identity(2).mul(Perm.identity(2)), TypeError, "not a PPerm");
    assertEquals([[0, 0], [null, 0], 7].map(PPerm.isValid), [false, true, false]);
  });
});

describeOnEachStrategy("PTransf16", () => {
  const listOf = (f) => f.toArray().map((image) => image === PTransf16.UNDEFINED ? null : image);

  it("follows the definitions", () => {
    for (let round = 0; round < 51; round++) {
      const [f, g] = times(2, () => PTransf16.random(round % 17, { prng })), a = listOf(f);
      assertEquals(listOf(f.mul(g)), product(a, listOf(g)));
      assertEquals(listOf(f.inverse()), inverse(a));
      assertEquals([f.domain(), f.image(), f.pow(2)], [domain(a), image(a), f.mul(f)]);
    }
    assertEquals(
      String(PTransf16.fromDomain([2, 0], [1, 1])),
      "PartialTransformation([1,3],[2,2])",
    );
    assertThrows(() => PTransf16.identity().pow(-1), RangeError, "negative");
    assertThrows(() => PTransf16.from([16]), RangeError, "image 16");
  });
});

it("total maps list their image and domain, and take no null", () => {
  const f = Transf.from([2, 0, 2]);
  assertEquals([f.image(), f.domain(), Perm.from([1, 0]).image()], [[0, 2], [0, 1, 2], [0, 1]]);
  assertEquals([Transf16.from(f).image(), Perm16.identity().domain()], [
    POINTS.toSpliced(1, 1),
    POINTS,
  ]);
  assertThrows(() => Transf16.from([null]), TypeError, "image null");
});
