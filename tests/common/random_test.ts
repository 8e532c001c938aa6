import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { randomBelow, seededPrng, shuffleFirst } from "../../src/common/random.ts";

describe("a seeded shuffle", () => {
  it("is that of release 0.2.0, on which canonical images rest", () => {
    const prng = seededPrng(1);
    assertEquals([prng(), prng()].map((x) => x * 2 ** 32), [2527132011, 314344336]);
    assertEquals(shuffleFirst([...Array(12).keys()], 12, seededPrng(1)), [
      8,
      3,
      11,
      10,
      1,
      6,
      9,
      2,
      4,
      5,
      0,
      7,
    ]);
  });
});

describe("randomBelow", () => {
  it("reaches every value and repeats with the seed", () => {
    const draw = (prng) => Array.from({ length: 200 }, () => randomBelow(7, prng));
    assertEquals(new Set(draw(seededPrng(1))), new Set([0, 1, 2, 3, 4, 5, 6]));
    assertEquals(draw(seededPrng(1)), draw(seededPrng(1)));
  });

  it("refuses a source that leaves [0, 1)", () => {
    assertThrows(() => randomBelow(7, () => 1), RangeError, "prng returned 1");
    assertThrows(() => randomBelow(7, () => NaN), RangeError, "prng returned NaN");
  });
});
