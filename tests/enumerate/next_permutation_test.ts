import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { nextPermutation, prevPermutation } from "../../src/enumerate/mod.ts";
import { Perm } from "../../src/perm/mod.ts";
import { distinctArrangements, multisets, range } from "./definitions.ts";

function stepped<T>(items: T[], compare?: (a: T, b: T) => number): T[] {
  nextPermutation(items, compare);
  return items;
}

describe("nextPermutation and prevPermutation", () => {
  it("walk every multiset both ways, and stay put at the ends", () => {
    for (const multiset of range(6).flatMap(multisets)) {
      const expected = distinctArrangements(multiset);
      for (const items of [[...multiset], Float64Array.from(multiset)]) {
        const forwards = [], backwards = [];
        do forwards.push([...items]); while (nextPermutation(items));
        do backwards.push([...items]); while (prevPermutation(items));
        assertEquals([forwards, backwards.reverse(), [...items]], [expected, expected, multiset]);
      }
    }
  });

  it("order numbers, bigints and dates by value, with NaN last", () => {
    assertEquals(stepped([1, 2, 10]), [1, 10, 2]);
    assertEquals(stepped([2n, 10]), [10, 2n]);
    assertEquals(stepped([NaN, Infinity]), [NaN, Infinity]);
    assertEquals(stepped([1, NaN, NaN]), [NaN, 1, NaN]);
    assertEquals(stepped([new Date(2), new Date(10)]).map(Number), [10, 2]);
  });

  it("follow a comparator", () => {
    assertEquals(stepped([3, 2, 1], (a, b) => b - a), [3, 1, 2]);
    assertEquals(nextPermutation("ba", (a, b) => b.localeCompare(a)), "ab");
  });

  it("step strings by code point", () => {
    assertEquals(["gfg", "ggf", "", "a😀"].map((text) => nextPermutation(text)), [
      "ggf",
      undefined,
      undefined,
      "😀a",
    ]);
    assertEquals([prevPermutation("ggf"), prevPermutation("fgg")], ["gfg", undefined]);
  });

  it("refuse what has no order, and change nothing", () => {
    const mixed = ["a", 3, 2];
    assertThrows(() => nextPermutation(mixed), TypeError, 'Cannot order "a" and 3');
    assertEquals(mixed, ["a", 3, 2]);
    assertThrows(() => nextPermutation([{}, {}]), TypeError, "without a comparator");
    assertThrows(() => prevPermutation(new Set() as never), TypeError, "not an array");
    assertThrows(() => nextPermutation([1], 1 as never), TypeError, "not a function");
  });

  it("refuse a predicate in place of a comparator, as argsort does", () => {
    const less = ((a: number, b: number) => a < b) as never;
    assertThrows(() => nextPermutation([1, 2, 3], less), TypeError, "returned true, not a number");
    assertThrows(() => prevPermutation("ba", less), TypeError, "returned false, not a number");
    assertThrows(() => Perm.argsort([2, 1], less), TypeError, "returned true, not a number");
    assertEquals(stepped([1, Infinity, Infinity], (a, b) => a - b), [Infinity, 1, Infinity]);
  });
});
