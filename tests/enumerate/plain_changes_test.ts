import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { plainChanges, plainChangeSwaps } from "../../src/enumerate/mod.ts";
import { range } from "./definitions.ts";

/** The last item sweeps leftwards through one shorter arrangement and back through the next. */
function sweeps(size: number): number[][] {
  if (size === 0) return [[]];
  return sweeps(size - 1).flatMap((shorter, i) =>
    (i % 2 === 0 ? range(size).reverse() : range(size)).map((at) =>
      shorter.toSpliced(at, 0, size - 1)
    )
  );
}

describe("plain changes", () => {
  it("follow the definition, and report each swap", () => {
    for (const size of range(7)) {
      const changes = [...plainChanges(Object.freeze(range(size)))];
      assertEquals(changes.map((change) => change.arrangement), sweeps(size));
      assertEquals(changes[0].swap, undefined);
      const items = range(size);
      for (const { arrangement, swap } of changes.slice(1)) {
        const [i, j] = swap!;
        [items[i], items[j]] = [items[j], items[i]];
        assertEquals(items, arrangement);
      }
      assertEquals([...plainChangeSwaps(size)], changes.slice(1).map(({ swap }) => swap![0]));
    }
  });

  it("stay finished", () => {
    const swaps = plainChangeSwaps(3);
    assertEquals([...swaps].length, 5);
    assert(swaps.next().done);
  });

  it("refuse bad input at once", () => {
    assertThrows(() => plainChanges(null as never), TypeError, "null is not iterable");
    assertThrows(() => plainChangeSwaps(-1), RangeError, "number of items -1");
  });
});
