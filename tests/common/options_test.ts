import { assertThrows } from "@std/assert";
import { it } from "@std/testing/bdd";
import { BMat8, Dot, Forest, Perm, Perm16, Transf, Vec16 } from "@schreier/core";

it("a bare value in place of options is refused, not ignored", () => {
  const swap = Perm.from([1, 0]);
  for (
    const call of [
      () => Perm.random(3, Math.random as never),
      () => Transf.random(3, Math.random as never),
      () => Perm16.random(3, Math.random as never),
      () => Vec16.random(3, Math.random as never),
      () => BMat8.random(3, Math.random as never),
      () => Perm16.identity().toString(0 as never),
      () => swap.toString(0 as never),
      () => swap.cycles(true as never),
      () => swap.gather([1, 2], 2 as never),
      () => new Dot("graph" as never),
      () => new Forest(2).toDot(["a"] as never),
    ]
  ) assertThrows(call, TypeError, "is not an options object");
  assertThrows(() => Perm.random(1, { prng: 7 as never }), TypeError, "prng 7 is not a function");
});
