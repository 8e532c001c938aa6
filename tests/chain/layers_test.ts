import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { availableStrategies, LimitError, Perm, PermGroup, sylowSubgroup } from "@schreier/core";
import { alternating, symmetric, wreath } from "../../bench/groups/families.ts";
import { drawGroup, knownOrder } from "../../bench/groups/grammar.ts";
import { GRIGORCHUK, literatureGroup, selfSimilar } from "../../bench/groups/literature.ts";
import { byLayers } from "../../src/chain/reductions/layers.ts";
import { Problem } from "../../src/chain/reductions/reduction.ts";
import { productOf } from "../../src/common/mixed_radix.ts";
import { seededPrng } from "../../src/common/random.ts";
import { imagesOf } from "../../src/perm/perm.ts";
import { namedGroup } from "../group/cases.ts";
import { plainChain, sideBySide } from "../group/families.ts";
import { assertMembers, newJob, randomWord, range } from "./proofs/means.ts";

/** Grigorchuk's group on level 7, which has 2^82 elements. */
const grigorchuk = selfSimilar(GRIGORCHUK, 7), ORDER = 2n ** 82n;

function layered(generators: readonly Perm[]) {
  return byLayers(new Problem(generators.map(imagesOf), generators[0].degree, {}, newJob()));
}

describe("a group in layers", () => {
  it("has the plain algorithm's order, members and levels", () => {
    let count = 0;
    for (const seed of range(60)) {
      const { generators, recipe } = drawGroup(seed, 12, 48), prng = seededPrng(seed);
      const { kind, chain } = layered(generators);
      if (kind === "declined") continue;
      const plain = plainChain([...generators]),
        { degree } = chain,
        member = randomWord(generators, prng);
      const candidates = [
        member,
        Perm.random(degree, { prng }),
        ...range(degree - 1).map((point) => member.swap(point, point + 1)),
        ...member.cycles().map((points) => Perm.fromCycles([points], degree)),
      ];
      assertEquals(chain.order, plain.size(), recipe);
      assertMembers(chain, plain, candidates, recipe);
      assert(plain.contains(Perm.from(chain.random(prng))), recipe);
      assertEquals(productOf(chain.orbitLengths), plain.size(), recipe);
      assertMembers(chain, plain, candidates, recipe);
      count++;
    }
    assert(count > 50);
  });

  it("draws each element equally often", () => {
    const { chain } = layered(
      sideBySide([...alternating(5).generators], [...symmetric(3).generators]),
    );
    const prng = seededPrng(1), draws = range(36_000).map(() => String(chain.random(prng)));
    const counts = Object.values(Object.groupBy(draws, String)).map(({ length }) => length);
    assertEquals(counts.length, 360);
    assert(counts.every((count) => count > 60 && count < 140));
  });

  it("is declined if it is primitive", () => {
    assertEquals(layered(namedGroup("m24").generators).kind, "declined");
  });

  it("answers every question of a group", () => {
    const group = new PermGroup(grigorchuk), prng = seededPrng(1), member = group.random({ prng });
    assertEquals([group.order(), group.proof()], [ORDER, ["normal-series"]]);
    assert(group.contains(member) && !group.contains(member.swap(0, 64)));
    assertEquals(group.unrank(group.rank(member)), member);
    assertEquals(group.stabilizer(5).order(), ORDER / 128n);
    assertEquals(group.derivedSubgroup().order(), ORDER / 8n);
    assertEquals(sylowSubgroup(group, 2).order(), ORDER);
    assert(group.isSolvable() && group.transporter([1], [77])?.get(1) === 77);
  });

  it("gives the same base and elements on every strategy, whichever question comes first", () => {
    const answers = availableStrategies().map((strategy, i) => {
      const group = new PermGroup(grigorchuk, { strategy });
      if (i === 0) group.base();
      return [group.random({ prng: seededPrng(1) }), group.base(), group.unrank(12345n)];
    });
    for (const other of answers) assertEquals(other, answers[0]);
  });

  it("gets the parts of an envelope that fits, once they are needed", () => {
    const { generators, order } = wreath(wreath(symmetric(3), symmetric(4)), symmetric(5));
    const { chain } = layered(generators);
    assertEquals([chain.order, chain.settled.order, chain.parts.length], [order, order, 2]);
  });

  it("can be asked again after a limit, at each stage", () => {
    const group = new PermGroup(grigorchuk);
    for (const ask of [(limits) => group.order(limits), (limits) => group.stabilizer(0, limits)]) {
      for (const limits of [{ maxWork: 2e4 }, { maxWork: 2e5 }, { maxBytes: 2e4 }]) {
        assertThrows(() => ask(limits), LimitError);
      }
      ask({});
    }
    assertEquals(productOf(group.basicOrbitLengths()), ORDER);
  });

  it("has its levels made by an order under limits that are higher than the group's", () => {
    const group = new PermGroup(grigorchuk, { maxWork: 1000 });
    assertEquals(group.order({ maxWork: 1e9 }), ORDER);
    assertEquals(productOf(group.basicOrbitLengths()), ORDER);
  });

  it("takes a known order on trust, and refuses a wrong one", () => {
    const group = new PermGroup(grigorchuk, { knownOrder: ORDER });
    assertEquals([group.order(), group.proof()], [ORDER, ["known-order"]]);
    for (const knownOrder of [2n * ORDER, ORDER / 2n]) {
      assertThrows(() => new PermGroup(grigorchuk, { knownOrder }).order(), RangeError);
    }
  });
});

describe("large groups that nobody chose", () => {
  it("have the orders of their formulas, within small limits", () => {
    const drawn = range(40).map((seed) => drawGroup(seed, 100, 600))
      .map((group) => ({ generators: group.generators, order: knownOrder(group) }))
      .filter(({ order }) => order !== undefined);
    const deep = ["grigorchuk-9", "gupta-sidki-6", "hanoi-6", "binary-tree-9"].map(literatureGroup);
    assert(drawn.length > 15);
    for (const { generators, order } of [...drawn, ...deep]) {
      assertEquals(new PermGroup(generators, { maxWork: 2e8, maxBytes: 2 ** 25 }).order(), order);
    }
  });
});

describe("a base that is asked for", () => {
  it("costs the order no work, and is the start of the base", () => {
    for (
      const { generators } of [namedGroup("cube4"), namedGroup("co3"), { generators: grigorchuk }]
    ) {
      const base = range(40).map((i) => 2 * i + 1);
      let maxWork = 1000;
      const fits = () => {
        try {
          return new PermGroup(generators, { maxWork }).order() > 0n;
        } catch {
          return false;
        }
      };
      while (!fits()) maxWork *= 1.25;
      const order = new PermGroup(generators, { base, maxWork }).order();
      const group = new PermGroup(generators, { base });
      assertEquals([group.base().slice(0, 40), productOf(group.basicOrbitLengths())], [
        base,
        order,
      ]);
    }
  });
});
