import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm, PermGroup } from "@schreier/core";
import { power, symmetric } from "../../../bench/groups/families.ts";
import { abelianize } from "../../../src/chain/abelian/quotient.ts";
import { randomBelow, seededPrng } from "../../../src/common/random.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { plainChain } from "../../group/families.ts";
import { assertMembers, cycle, newJob, randomWord, range } from "./means.ts";

/** Large enough for factors to be split off. */
const DEGREE = 60;

describe("a direct product", () => {
  it("has the plain algorithm's members, however its generators overlap", () => {
    const prng = seededPrng(1), point = () => randomBelow(24, prng);
    let products = 0;
    for (let round = 0; round < 60; round++) {
      const generators = range(8).map(() =>
        cycle(DEGREE, ...new Set(range(2 + randomBelow(3, prng)).map(point)))
      );
      const chain = newJob().build(generators.map(imagesOf), DEGREE),
        plain = plainChain(generators);
      assertEquals(chain.order, plain.size());
      const member = randomWord(generators, prng);
      assertMembers(chain, plain, [member, ...range(20).map(() => member.swap(point(), point()))]);
      if (chain.proof.includes("direct-product")) products++;
    }
    assert(products > 20);
  });

  it("keeps each factor to its own points and its own group", () => {
    const square = (
      at: number,
    ) => [cycle(DEGREE, at, at + 1, at + 2, at + 3), cycle(DEGREE, at, at + 2)];
    const group = new PermGroup([...square(0), ...square(4)]);
    assertEquals(group.order(), 64n);
    const exchange = Perm.fromCycles(range(4).map((i) => [i, i + 4]), DEGREE);
    for (const outsider of [exchange, cycle(DEGREE, 4, 5), cycle(DEGREE, 58, 59)]) {
      assert(!group.contains(outsider));
    }
  });

  it("counts each of many like factors, and gives none of them the order of the whole", () => {
    const { generators, order } = power(symmetric(3), 50);
    assertEquals(new PermGroup(generators).order(), order);
    assertEquals(new PermGroup(generators, { knownOrder: order }).order(), order);
  });

  it("has no abelian quotient that leaves out a factor's", () => {
    // Nine overlapping involutions make a factor with too many cosets to list.
    const generators = range(9).map((i) => cycle(DEGREE, 0, 1).swap(2 * i + 2, 2 * i + 3))
      .concat(cycle(DEGREE, 40, 41));
    const job = newJob(), quotient = abelianize(job.build(generators.map(imagesOf), DEGREE), job);
    assertEquals(quotient?.order ?? 1024n, 1024n);
  });
});
