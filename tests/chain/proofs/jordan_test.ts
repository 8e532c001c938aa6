import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm, PermGroup } from "@schreier/core";
import {
  alternating as A,
  cyclic as C,
  type Formula,
  onSubsets,
  symmetric as S,
  wreath,
} from "../../../bench/groups/families.ts";
import { seededPrng } from "../../../src/common/random.ts";
import { namedGroup } from "../../group/cases.ts";
import { cycle, randomWord, range } from "./means.ts";

/** PSL(2, 2^k) on the projective line. The field is that of a primitive polynomial, given as bits. */
function projectiveLine(k: number, polynomial: number): Formula {
  const q = 2 ** k, powers = [1];
  while (powers.length < q - 1) {
    powers.push(2 * powers.at(-1)! ^ (2 * powers.at(-1)! < q ? 0 : polynomial));
  }
  const shift = (x: number) => x === q ? q : x ^ 1;
  const invert = (x: number) => x % q === 0 ? q - x : powers.at(-powers.indexOf(x))!;
  const generators = [shift, invert].map((map) => Perm.from(range(q + 1).map(map)));
  return { generators: [...generators, cycle(q + 1, ...powers)], order: BigInt(q ** 3 - q) };
}

function beside(a: Formula, b: Formula): Formula {
  const [first, second] = [a, b].map(({ generators }) => generators[0].pow(0));
  const generators = a.generators.map((g) => g.directSum(second))
    .concat(b.generators.map((g) => first.directSum(g)));
  return { generators, order: a.order * b.order };
}

/** Each meets all conditions of the theorem but one. */
const NEAR_MISSES = {
  "a prime cycle that fixes two points": [projectiveLine(3, 0b1011), projectiveLine(5, 0b100101)],
  "a prime cycle that fixes one point": [namedGroup("m12"), namedGroup("m24")],
  "a prime cycle on half of the points": [wreath(S(7), C(2)), wreath(S(5), C(2))],
  "a short prime cycle": [onSubsets(S(8), 2), namedGroup("agl4-2")],
  "a long cycle that is not prime": [wreath(S(6), C(2)), wreath(S(16), C(2))],
  "a second orbit": [beside(S(14), S(2)), beside(S(11), S(8))],
  "a fixed point": [beside(S(14), { generators: [Perm.identity(1)], order: 1n })],
};

describe("Jordan's theorem", () => {
  for (const [name, groups] of Object.entries(NEAR_MISSES)) {
    it(`does not take for symmetric on all points a group with ${name}`, () => {
      for (const { generators, order } of groups) {
        for (let seed = 0; seed < 12; seed++) {
          const prng = seededPrng(seed);
          const mixed = [randomWord(generators, prng), randomWord(generators, prng), ...generators];
          // Up to degree 32, and with no source of its own, the order is found without a chain.
          for (const options of [{}, { prng }]) {
            assertEquals(new PermGroup(mixed, options).order(), order);
          }
        }
      }
    });
  }

  it("reads the sign of every generator", () => {
    for (const n of [14, 40]) {
      const prng = seededPrng(n), { generators, order } = A(n);
      const even = [randomWord(generators, prng), randomWord(generators, prng), ...generators];
      assertEquals(new PermGroup(even).order(), order);
      for (let place = 0; place <= even.length; place++) {
        const group = new PermGroup(even.toSpliced(place, 0, cycle(n, 0, 1)));
        assertEquals([group.order(), group.proof()], [2n * order, ["jordan"]]);
      }
    }
  });

  it("admits neither an odd permutation nor one that moves a further point", () => {
    const group = new PermGroup(A(40).generators, { degree: 42 });
    assertEquals(group.proof(), ["jordan"]);
    assert(group.contains(cycle(42, 0, 5, 39)));
    assert(!group.contains(cycle(42, 0, 5)) && !group.contains(cycle(42, 0, 5, 41)));
  });
});
