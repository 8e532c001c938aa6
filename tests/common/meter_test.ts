import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { LimitError } from "@schreier/core";
import { Meter } from "../../src/common/meter.ts";

function spend(meter: Meter, work: number, bytes = 0): string {
  meter.allocate(bytes);
  for (let i = 0; i < work; i++) meter.work(1);
  return "done";
}

describe("an attempt", () => {
  it("is dropped past its allowance or the bytes, and gives those back", () => {
    const meter = new Meter("test", { maxBytes: 100 });
    assertEquals(meter.attempt(10, () => spend(meter, 11, 80)), undefined);
    assertEquals(meter.attempt(10, () => spend(meter, 0, 101)), undefined);
    assertEquals(meter.attempt(10, () => spend(meter, 10, 80)), "done");
    assertEquals([spend(meter, 1000), meter.spent], ["done", 1021]);
    assertThrows(() => meter.allocate(21), LimitError);
  });

  it("ends with the one around it, but not that one with it", () => {
    const meter = new Meter("test");
    const nest = (outer: number, inner: number) =>
      meter.attempt(outer, () => meter.attempt(inner, () => spend(meter, 50)) ?? "inner dropped");
    assertEquals([nest(100, 10), nest(10, 100), nest(100, 100)], [
      "inner dropped",
      undefined,
      "done",
    ]);
  });

  it("lets the question's limit of work, and its wish to stop, through", () => {
    for (const limits of [{ maxWork: 5 }, { onProgress: () => false }]) {
      const meter = new Meter("test", limits);
      assertThrows(() => meter.attempt(10, () => spend(meter, 8)), LimitError);
    }
  });
});
