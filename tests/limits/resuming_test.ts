import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { LimitError, Perm, PermGroup, symmetricGroup } from "@schreier/core";
import { toDense } from "../../src/chain/moves.ts";
import { GROUPS } from "./groups.ts";

function groupOf([degree, generators], options = {}): PermGroup {
  return new PermGroup(generators.map((moves) => Perm.from(toDense(moves, degree))), options);
}

describe("work that a chain puts off", () => {
  for (const [name, size] of [["pairs", 24], ["signs", 60]]) {
    it(`goes on after any limit, for ${name}`, () => {
      const [group, fresh] = [0, 1].map(() => groupOf(GROUPS[name](size)));
      group.order();
      let refusals = 0;
      for (let maxWork = 100;; maxWork *= 1.1, refusals++) {
        try {
          group.isPrimitive({ maxWork });
          break;
        } catch (error) {
          assert(error instanceof LimitError, error);
        }
      }
      assert(refusals > 20);
      assertEquals([group.base(), group.basicOrbitLengths()], [
        fresh.base(),
        fresh.basicOrbitLengths(),
      ]);
      assertEquals(group.basicOrbitLengths().reduce((a, b) => a * BigInt(b), 1n), fresh.order());
    });
  }

  it("counts toward the question that needs it, and not the one that built the chain", () => {
    const group = groupOf(GROUPS.pairs(300), { maxWork: 1000 });
    let reports = 0;
    group.order({ maxWork: Infinity, onProgress: () => void reports++ });
    const before = reports;
    assertEquals(assertThrows(() => group.basicOrbit(0), LimitError).option, "maxWork");
    // This lists the same orbit, under limits of its own.
    const [root] = group.base();
    assertEquals(group.transporter(root, 7, { maxWork: Infinity }).get(root), 7);
    assertEquals([group.basicOrbit(0).length, reports], [44_850, before]);
  });
});

describe("a method that takes no limits", () => {
  it("answers a cheap question in silence, however small the group's limits are", () => {
    const limits = { maxWork: 0, maxBytes: 0, onProgress: () => false };
    const group = new PermGroup(symmetricGroup(100).generators(), limits),
      member = Perm.random(100);
    group.order({ maxWork: 1e9, maxBytes: 1e9, onProgress() {} });
    assertEquals(group.unrank(group.rank(member)), member);
    assertEquals([group.isAbelian(), group.orbits().length, group.generators().length], [
      false,
      1,
      2,
    ]);
  });
});
