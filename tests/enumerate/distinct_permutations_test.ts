import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  countDistinctPermutations,
  distinctPermutations,
  rankDistinctPermutation,
  unrankDistinctPermutation,
  unrankPermutation,
} from "../../src/enumerate/mod.ts";
import { distinctArrangements, multisets, range } from "./definitions.ts";

const compare = (a: number, b: number) => a - b;

describe("distinctPermutations", () => {
  it("lists, counts, ranks and unranks every multiset of up to six items, for every length", () => {
    for (const items of range(7).flatMap(multisets)) {
      for (const length of range(items.length + 2)) {
        const expected = distinctArrangements(items, length);
        const same = (actual: number[][]) =>
          assertEquals(JSON.stringify(actual), JSON.stringify(expected));
        same([...distinctPermutations(items, length)]);
        same([...distinctPermutations(items.toReversed(), { length, compare })]);
        same(expected.map((_, rank) => unrankDistinctPermutation(items, rank, length)));
        assertEquals(countDistinctPermutations(items, length), BigInt(expected.length));
        const ranks = expected.map((word) => rankDistinctPermutation(items, word, { compare }));
        assertEquals(ranks.join(), range(expected.length).join());
      }
    }
  });

  it("lists a range from every start", () => {
    const items = [0, 0, 1, 2, 2, 3];
    for (const length of [3, 6]) {
      const expected = distinctArrangements(items, length);
      for (const start of range(expected.length + 2)) {
        const actual = [...distinctPermutations(items, { length, start, end: start + 8 })];
        assertEquals(actual, expected.slice(start, start + 8));
      }
    }
  });

  it("without a comparator, matches as a Set does and orders by first appearance", () => {
    assertEquals([...distinctPermutations([2, 1, 2])], [[2, 2, 1], [2, 1, 2], [1, 2, 2]]);
    assertEquals(rankDistinctPermutation([2, 1, 2], [1, 2, 2]), 2n);
    const object = {};
    assertEquals(countDistinctPermutations([object, object, {}]), 3n);
    assertEquals(countDistinctPermutations([NaN, NaN, 1, "1"]), 12n);
  });

  it("loses none of the items that a comparator makes alike", () => {
    const options = {
      compare: (a: string, b: string) => a.toLowerCase().localeCompare(b.toLowerCase()),
    };
    for (const length of [3, 5]) {
      const expected = distinctArrangements([0, 0, 1, 1, 2], length).map((word) => {
        const stock = [["A", "a"], ["b", "B"], ["c"]];
        return word.map((kind) => stock[kind].shift());
      });
      assertEquals([...distinctPermutations("bAcBa", { ...options, length })], expected);
      const unranked = expected.map((_, rank) =>
        unrankDistinctPermutation("bAcBa", rank, { ...options, length })
      );
      assertEquals(unranked, expected);
    }
  });

  it("orders infinities by subtraction", () => {
    assertEquals(countDistinctPermutations([Infinity, 1, Infinity], { compare }), 3n);
  });

  it("does not filter", () => {
    const bits = [...Array(20).fill(0), ...Array(5).fill(1)];
    assertEquals(countDistinctPermutations(bits), 53130n);
    assertEquals([...distinctPermutations(bits)].length, 53130);
  });

  it("is exact beyond 2^53", () => {
    const bits = [...Array(100).fill(0), ...Array(100).fill(1)];
    assertEquals(countDistinctPermutations(bits, 100), 2n ** 100n);
    const rank = 3n ** 63n;
    const binary = [...rank.toString(2).padStart(100, "0")].map(Number);
    assertEquals(unrankDistinctPermutation(bits, rank, 100), binary);
    assertEquals(rankDistinctPermutation(bits, binary), rank);
    for (const length of [40, 50]) {
      const expected = unrankPermutation(range(50), rank, length);
      assertEquals(unrankDistinctPermutation(range(50), rank, length), expected);
    }
  });

  it("refuses bad input at once", () => {
    assertThrows(() => distinctPermutations([1], -1), RangeError, "length -1");
    assertThrows(() => distinctPermutations([1], compare as never), TypeError, "a function is not");
    assertThrows(
      () => distinctPermutations([1], { compare: 1 as never }),
      TypeError,
      "comparator 1",
    );
    const equality = { compare: Object.is as never };
    assertThrows(() => distinctPermutations([1, 2], equality), TypeError, "returned false");
    assertThrows(() => unrankDistinctPermutation("aab", 3), RangeError, "rank 3");
    assertThrows(() => rankDistinctPermutation("aab", "bb"), RangeError, "stands more often");
    assertThrows(() => rankDistinctPermutation([1, 3], [2], { compare }), RangeError, "not among");
  });
});
