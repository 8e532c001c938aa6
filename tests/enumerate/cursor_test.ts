import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  distinctPermutationCursor,
  type PermutationCursor,
  permutationCursor,
} from "../../src/enumerate/mod.ts";
import { allArrangements, distinctArrangements, range } from "./definitions.ts";

const drain = (cursor: PermutationCursor<number>) => Array.from(cursor, (items) => [...items]);

for (
  const [open, define] of [
    [permutationCursor, allArrangements],
    [distinctPermutationCursor, distinctArrangements],
  ] as const
) {
  describe(open.name, () => {
    const items = [0, 1, 1, 2, 3];

    it("recycles one array", () => {
      const cursor = open(items);
      assertEquals([...new Set(cursor)].map((array) => array === cursor.current), [true]);
    });

    it("knows what remains, and can be cloned and saved, at every step", () => {
      for (
        const options of [{}, { length: 2 }, { length: 0 }, { length: 6 }, { start: 3, end: 20 }]
      ) {
        const expected = define(items, options.length).slice(options.start, options.end);
        const cursor = open(items, options);
        for (const taken of range(expected.length + 1)) {
          const rest = String(expected.slice(taken));
          assertEquals(cursor.remaining(), BigInt(expected.length - taken));
          assertEquals(String(drain(cursor.clone())), rest);
          assertEquals(String(drain(open(items, JSON.parse(JSON.stringify(cursor.save()))))), rest);
          assertEquals(cursor.advance(), taken < expected.length);
          if (taken < expected.length) assertEquals(cursor.current, expected[taken]);
        }
        assert(!cursor.advance() && !cursor.clone().advance());
        assertEquals(cursor.remaining(), 0n);
      }
    });

    it("starts and ends at any rank, in a run of the last five items or between two", () => {
      const six = [0, 1, 1, 2, 3, 4], expected = define(six);
      for (const start of [0, 1, 59, 60, 119, 120, 121]) {
        for (const end of [start + 119, start + 120, 239, 240, 241, 720]) {
          assertEquals(drain(open(six, { start, end })), expected.slice(start, end));
        }
      }
    });

    it("counts past 20 items", () => {
      const cursor = open(range(25));
      for (const _ of range(3)) cursor.advance();
      assertEquals(cursor.remaining(), 15511210043330985984000000n - 3n);
    });
  });
}
