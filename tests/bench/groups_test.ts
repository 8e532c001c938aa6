import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { permTraits, SchreierSims } from "@schreier/core";
import { randomMembers } from "../../bench/groups/elements.ts";
import { psl3, psl3Generators } from "../../bench/groups/projective.ts";

function chainOf(generators) {
  const chain = new SchreierSims(permTraits(generators[0].degree));
  for (const generator of generators) chain.addGenerator(generator);
  return chain;
}

describe("the benchmarks' inputs", () => {
  it("generate PSL(3,p), with the orders that GAP gives", () => {
    for (const [p, order] of [[2, 168n], [3, 5616n], [5, 372000n], [7, 1876896n]]) {
      const generators = psl3Generators(p);
      assertEquals([psl3(p).degree, psl3(p).order], [generators[0].degree, order]);
      assertEquals(chainOf(generators).size(), order);
    }
    assertEquals(psl3(101).order, 10827495027060000n);
  });

  it("hold distinct members that depend on the seed alone", () => {
    const generators = psl3Generators(7);
    const chain = chainOf(generators);
    const keys = (seed) => randomMembers(generators, 20, seed).map((member) => member.key());
    assert(randomMembers(generators, 20, 1).every((member) => chain.contains(member)));
    assertEquals(keys(1), keys(1));
    assertEquals(new Set([...keys(1), ...keys(2)]).size, 40);
  });
});
