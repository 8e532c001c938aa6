import { assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { distinctPermutations, permutations, plainChangeSwaps } from "@schreier/core/enumerate";

it("enumerations have the iterator helpers, and stay lazy under them", () => {
  const endings = permutations("abcdefghijklmnopqrstuvwxyz").map((p) => p.slice(-3).join(""));
  assertEquals(endings.take(3).toArray(), ["xyz", "xzy", "yxz"]);
  assertEquals(distinctPermutations("aab").find(([first]) => first === "b"), ["b", "a", "a"]);
  assertEquals(plainChangeSwaps(3).drop(3).toArray(), [0, 1]);
});
