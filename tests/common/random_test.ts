import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { randomBelow, seededPrng } from "../../src/common/random.ts";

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
