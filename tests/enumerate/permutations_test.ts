import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  countPermutations,
  permutations,
  rankPermutation,
  splitRanks,
  unrankPermutation,
} from "../../src/enumerate/mod.ts";
import { allArrangements, range } from "./definitions.ts";

describe("permutations", () => {
  it("lists, counts, ranks and unranks as the definition does, for every length", () => {
    for (const size of range(7)) {
      const items = [..."qwerty"].slice(0, size);
      for (const length of range(size + 3)) {
        const expected = allArrangements(items, length);
        assertEquals([...permutations(items, length)], expected);
        assertEquals(countPermutations(items, { length }), BigInt(expected.length));
        assertEquals(expected.map((_, rank) => unrankPermutation(items, rank, length)), expected);
        const ranks = expected.map((arrangement) => rankPermutation(items, arrangement));
        assertEquals(ranks, range(expected.length).map(BigInt));
      }
    }
  });

  it("tells equal items apart, and ranks an arrangement where it first stands", () => {
    assertEquals([...permutations([1, 1, 2])], allArrangements([1, 1, 2]));
    const items = [1, 2, 1, 2, 1];
    const words = allArrangements(items).map(String);
    for (const arrangement of allArrangements(items)) {
      assertEquals(rankPermutation(items, arrangement), BigInt(words.indexOf(String(arrangement))));
    }
  });

  it("takes any iterable, and gives one empty arrangement of none", () => {
    assertEquals([...permutations([])], [[]]);
    assertEquals([...permutations("a😀")], [["a", "😀"], ["😀", "a"]]);
    for (const items of [new Set([1, 2]), Uint8Array.of(1, 2), [1, 2].values()]) {
      assertEquals([...permutations(items)], [[1, 2], [2, 1]]);
    }
    assertEquals([...permutations([undefined, NaN])], [[undefined, NaN], [NaN, undefined]]);
  });

  it("shares nothing with its input or its results", () => {
    const items = [1, 2, 3, 4];
    const seen = [];
    const arrangements = permutations(items);
    items[0] = 9;
    for (const arrangement of arrangements) seen.push(arrangement.splice(0));
    assertEquals(seen, allArrangements([1, 2, 3, 4]));
    assertEquals(items, [9, 2, 3, 4]);
    assert(arrangements.next().done);
  });

  it("is lazy", () => {
    const [, second] = permutations(range(100_000));
    assertEquals(second.slice(-3), [99_997, 99_999, 99_998]);
  });

  it("lists every range of ranks", () => {
    for (const length of [2, 4]) {
      const expected = allArrangements(range(4), length);
      for (const end of range(27)) {
        for (const start of range(end + 1)) {
          const actual = [...permutations(range(4), { length, start, end })];
          assertEquals(actual, expected.slice(start, end));
        }
        assertEquals([...permutations(range(4), { length, start: end })], expected.slice(end));
      }
    }
  });

  it("is exact beyond 2^53", () => {
    assertEquals(countPermutations(71, 2), 4970n);
    assertEquals(countPermutations(25), 15511210043330985984000000n);
    const last = range(100).reduce((product, i) => product * BigInt(i + 1), 1n) - 1n;
    assertEquals(rankPermutation(range(100), range(100).reverse()), last);
    assertEquals([...permutations(range(100), { start: last })], [range(100).reverse()]);
  });

  it("refuses bad input at once", () => {
    for (const length of [-1, 1.5, NaN, Infinity]) {
      assertThrows(() => permutations([1, 2], length), RangeError, `length ${length}`);
      assertThrows(() => countPermutations(2, { length }), RangeError, `length ${length}`);
      assertThrows(() => countPermutations(length), RangeError, "number of items");
    }
    assertThrows(() => permutations(3 as never), TypeError, "3 is not iterable");
    assertThrows(() => permutations([1], "1" as never), TypeError, "not a length");
    assertThrows(() => permutations([1], { start: -1 }), RangeError, "start -1 is less than 0");
    assertThrows(() => permutations([1], { start: 2, end: 1 }), RangeError, "end 1 is less than 2");
    assertThrows(() => permutations([1], { end: 2 ** 53 }), RangeError, "not a safe integer");
    assertThrows(() => permutations([1], { start: "" }), TypeError, 'start ""');
    assertThrows(
      () => unrankPermutation("abc", 6),
      RangeError,
      "rank 6 is out of the range 0 to 5",
    );
    assertThrows(() => unrankPermutation("abc", 0, 4), RangeError, "there are none");
    assertThrows(() => rankPermutation("abc", "ax"), RangeError, '"x" at position 1 is not among');
    assertThrows(() => rankPermutation("abc", "aa"), RangeError, "stands more often");
  });
});

describe("splitRanks", () => {
  it("covers the ranks once, in nearly equal parts", () => {
    for (const parts of [1, 5, 7, 30]) {
      const shares = splitRanks(24n, parts).map((ranks) => [...permutations("abcd", ranks)]);
      assertEquals(shares.flat(), allArrangements([..."abcd"]));
      assert(shares.every((share) => Math.abs(share.length - 24 / parts) < 1));
    }
  });

  it("refuses bad input", () => {
    assertThrows(() => splitRanks(6, 0), RangeError, "number of parts 0");
    assertThrows(() => splitRanks(-1n, 2), RangeError, "count -1");
  });
});
