import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { keepFastest } from "../../bench/harness/results.ts";

const measured = (median) => ({ kind: "measured", median, low: 0, high: 9, sampleCount: 3 });
const FAILED = { kind: "failed", reason: "wrong" }, TIMEOUT = { kind: "timeout", seconds: 1 };

function kept(first, second, unit = "ns") {
  const [tables, round] = [first, second].map((cell) => [
    { suite: "s", title: "t", unit, baseline: "a", rows: [{ name: "r", cells: { a: cell } }] },
  ]);
  keepFastest(tables, round);
  return tables[0].rows[0].cells.a;
}

describe("keepFastest", () => {
  it("keeps the shorter time and any failure, whichever round has it", () => {
    const pairs = [[measured(1), measured(2)], [measured(1), TIMEOUT], [FAILED, measured(1)]];
    for (const [winner, loser] of pairs) {
      assertEquals([kept(winner, loser), kept(loser, winner)], [winner, winner]);
    }
  });

  it("does not pick among figures that are no times", () => {
    assertEquals(kept(measured(2), measured(1), "bytes"), measured(2));
  });
});
