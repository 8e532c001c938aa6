// In a whole series, random elements find what one check alone would miss. Here a layer gets none.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm } from "@schreier/core";
import { alternating, cyclic } from "../../../bench/groups/families.ts";
import { unitriangular } from "../../../bench/groups/literature.ts";
import { Cells } from "../../../src/chain/kinds/cells.ts";
import { GiantChain } from "../../../src/chain/kinds/giant_chain.ts";
import { smallSpace } from "../../../src/chain/layers/affine.ts";
import { Sifter } from "../../../src/chain/layers/sifter.ts";
import { RandomElements } from "../../../src/chain/table/random_elements.ts";
import { seededPrng } from "../../../src/common/random.ts";
import { sideBySide } from "../../group/families.ts";
import { cycle, range, withSpace } from "./means.ts";

/**
 * Whether a layer on the first points, made of `seeds`, has a check that fails. Its random elements
 * come from the seeds too, and only its checks know of `generators`.
 */
function failsACheck(seeds: Perm[], generators: Perm[], local, size: number, count: number) {
  return withSpace([...seeds, ...generators], (space, perms) => {
    const prng = seededPrng(1), own = perms.slice(0, seeds.length);
    const random = new RandomElements(space, own, prng);
    const setting = { space, generators: perms.slice(seeds.length), random, prng };
    const lists = range(count).map((cell) => range(size).map((i) => cell * size + i));
    const sections = [{ cells: new Cells(space.degree, lists), offset: 0, local }];
    const sifter = new Sifter(setting, { sections, rest: range(space.degree).slice(count * size) });
    const [layer] = sifter.layers;
    for (const word of own.map((perm) => [perm])) {
      if (sifter.sift(word, 0, 1) === 0 && !layer.add(word)) return "refused";
    }
    for (let word; (word = layer.nextCheck(false));) {
      if (sifter.sift(word, 0, sifter.length) >= 0) return true;
    }
    return false;
  });
}

const sum = (...parts: Perm[]) => parts.reduce((a, b) => a.directSum(b));

describe("an abelian layer", () => {
  const turns = [cycle(6, 0, 1, 2), cycle(6, 3, 4, 5)], space = smallSpace(3);
  const fails = (below: readonly Perm[], generators: Perm[] = []) =>
    failsACheck(sideBySide(turns, [...below]), generators, space, 3, 2);

  it("passes where the other points follow it", () => {
    assert(!fails(turns, [sum(turns[0], turns[1])]));
  });

  it("checks the order of a seed", () => {
    assert(fails([cycle(9, ...range(9)), Perm.identity(9)]));
  });

  it("checks that the seeds commute", () => {
    assert(fails(unitriangular(2, 3)));
  });

  it("checks the conjugates by each generator", () => {
    const one = Perm.identity(12), flip = cycle(12, 9, 10);
    for (const generators of [[one, flip], [flip, one]]) assert(fails(turns, generators));
  });
});

describe("a simple layer", () => {
  const local = new GiantChain(5, range(5), true, [], { proof: [] }), one = Perm.identity(5);
  const [a, b] = alternating(5).generators, swap = Perm.identity(20).shift(10);
  const fails = (...generators: Perm[]) =>
    failsACheck([a, b].map((g) => sum(g, g, one, one)), generators, local, 5, 4);

  it("passes where the generators permute its strips", () => {
    assertEquals(fails(swap, sum(one, one, a, a)), false);
  });

  it("checks the conjugates of each strip, by each generator", () => {
    for (const twist of [sum(a, one, one, one), sum(one, one, one, a)]) {
      assertEquals([fails(swap, twist), fails(twist, swap)], [true, true]);
    }
  });

  it("refuses a strip that is no block", () => {
    assertEquals(fails(cyclic(4).generators[0].withInner(one)), "refused");
  });
});
