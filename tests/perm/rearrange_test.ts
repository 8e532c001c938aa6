import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { seededPrng } from "../../src/common/random.ts";
import { Perm } from "../../src/perm/mod.ts";
import { allArrangements, range } from "../enumerate/definitions.ts";

describe("gather and scatter", () => {
  it("follow the definitions, in a copy and in place, at each stride and offset", () => {
    for (const images of range(5).flatMap((degree) => allArrangements(range(degree)))) {
      const perm = Perm.from(images);
      for (const [stride, offset] of [[1, 0], [1, 2], [3, 0], [3, 2]]) {
        const at = (point: number) => offset + point * stride;
        const data = Object.freeze(range(at(images.length)).map(String));
        const gathered = [...data], scattered = [...data];
        images.forEach((image, i) => {
          gathered[at(i)] = data[at(image)];
          scattered[at(image)] = data[at(i)];
        });
        assertEquals(perm.gather(data, { stride, offset }), gathered);
        assertEquals(perm.scatter(data, { stride, offset }), scattered);
        assertEquals(perm.gatherInPlace([...data], { stride, offset }), gathered);
        assertEquals(perm.scatterInPlace([...data], { stride, offset }), scattered);
      }
    }
  });

  it("give what gsl_permute and gsl_permute_inverse give in GSL 2.7.1", () => {
    const perm = Perm.from([2, 4, 3, 0, 1]), data = range(10).map((i) => 10 + i);
    assertEquals(perm.gather(data, { stride: 2 }), [14, 11, 18, 13, 16, 15, 10, 17, 12, 19]);
    assertEquals(perm.scatter(data, { stride: 2 }), [16, 11, 18, 13, 10, 15, 14, 17, 12, 19]);
  });

  it("need no items after the last that takes part", () => {
    assertEquals(Perm.from([1, 0]).gather([1, 2, 3], { stride: 2 }), [3, 2, 1]);
  });

  it("keep the type of a typed array, and leave it alone", () => {
    const perm = Perm.from([1, 2, 0]);
    assertEquals(perm.gather(Float32Array.of(0.5, 1, 2)), Float32Array.of(1, 2, 0.5));
    assertEquals(perm.scatter(BigInt64Array.of(1n, 2n, 3n)), BigInt64Array.of(3n, 1n, 2n));
    const buffer = Buffer.from("abc");
    assertEquals([String(perm.gather(buffer)), String(buffer)], ["bca", "abc"]);
    assert(perm.scatterInPlace(buffer) === buffer);
  });

  it("compose as products do", () => {
    const prng = seededPrng(4), data = range(300).map(String);
    const [a, b] = range(2).map(() => Perm.random(300, { prng }));
    assertEquals(b.scatter(a.scatter(data)), a.mul(b).scatter(data));
    assertEquals(b.gather(a.gather(data)), a.after(b).gather(data));
    assertEquals(Perm.fromPreimages(a).scatter(data), a.gather(data));
  });

  it("refuse data that does not fit, and change nothing", () => {
    const perm = Perm.from([1, 0]), data = [1, 2, 3];
    for (const move of [perm.gather, perm.scatter, perm.gatherInPlace, perm.scatterInPlace]) {
      const use = (...args: unknown[]) => () => Reflect.apply(move, perm, args);
      assertThrows(use(data), RangeError, "3 items do not match degree 2");
      assertThrows(use(data, { stride: 3 }), RangeError, "at stride 3 from offset 0");
      assertThrows(use(data, { stride: 0 }), RangeError, "stride 0");
      assertThrows(use(data, { offset: -1 }), RangeError, "offset -1");
      assertThrows(use("ab"), TypeError, "not an array");
    }
    assertEquals(data, [1, 2, 3]);
  });
});
