import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm } from "@schreier/core";
import { alternating as A, cyclic as C, symmetric as S } from "../../../bench/groups/families.ts";
import { drawGroup } from "../../../bench/groups/grammar.ts";
import { projectiveLine, specialLinear, unitriangular } from "../../../bench/groups/literature.ts";
import { spaceOf } from "../../../src/chain/layers/affine.ts";
import { Echelon } from "../../../src/chain/layers/echelon.ts";
import { GiantLift } from "../../../src/chain/layers/giant_lift.ts";
import { TableLift } from "../../../src/chain/layers/table_lift.ts";
import { UNLIMITED } from "../../../src/common/meter.ts";
import { randomBelow, seededPrng } from "../../../src/common/random.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { onTuples, plainChain, sideBySide } from "../../group/families.ts";
import { cycle, pick, plainClosure, randomWord, range, withSpace } from "./means.ts";
import { provenOrder, slightKernel, sourceOf } from "./slight_kernels.ts";
import { tiedWreath } from "./tied_wreaths.ts";

function assertProven(generators: readonly Perm[], name?: string): void {
  assertEquals(provenOrder(generators, seededPrng(1)), plainChain([...generators]).size(), name);
}

describe("the checks of an abelian layer", () => {
  it("find the kernels of cyclic groups", () => {
    for (const n of [4, 8, 9, 25, 27]) assertProven(C(n).generators);
  });

  it("find the centre of a group of class 2", () => {
    // The Heisenberg groups, on their own elements.
    for (const p of [2, 3, 5]) assertProven(onTuples(unitriangular(2, p), p * p, false));
  });

  it("find all of a module from one vector", () => {
    assertProven([Perm.identity(10).shift(2), cycle(10, 0, 1)]);
  });

  it("leave no generator out", () => {
    assertProven([cycle(4, 0, 1), cycle(4, 0, 1).swap(2, 3), cycle(4, 0, 2).swap(1, 3)]);
  });
});

describe("the checks of a simple layer", () => {
  it("find the centre of a perfect group", () => {
    // Over the alternating group of degree 5, over PSL(2,5) on 6 points, and over PSL(2,7).
    const [five, seven] = [5, 7].map((p) => specialLinear(2, p));
    const onFive = [cycle(5, 0, 1, 2, 3, 4), cycle(5, 0, 1).swap(2, 3)];
    for (const generators of [five, seven, sideBySide(onFive, five)]) assertProven(generators);
  });

  it("take a diagonal for one strip, and no more than that", () => {
    for (const local of [A(5).generators, A(6).generators, projectiveLine(7)]) {
      const one = local[0].pow(0), turn = C(4).generators[0].withInner(one);
      for (const cells of [[0], [0, 1], [0, 2], [0, 1, 2, 3]]) {
        const spread = (g: Perm) =>
          range(4).map((cell) => cells.includes(cell) ? g : one).reduce((a, b) => a.directSum(b));
        assertProven([turn, ...local.map(spread)], `${one.degree} on ${cells}`);
      }
    }
  });

  it("refuse sections that other points do not follow", () => {
    for (const n of [5, 6, 7, 8]) {
      const { generators, order } = A(n), pairs = onTuples([...generators], 2, true);
      const tied = sideBySide([...generators], pairs);
      assertEquals(provenOrder(tied, seededPrng(n), 1), order);
      for (const point of range(pairs[0].degree - 1)) {
        const spoilt = [tied[0], tied[1].swap(n + point, n + point + 1)];
        assertEquals(provenOrder(spoilt, seededPrng(point), 1), "unfaithful");
      }
    }
  });
});

describe("the relators of a lift", () => {
  /** Checks, for a group that acts on its first points as `top` does, that they give the kernel. */
  function assertPresent(Lift, top: readonly Perm[], generators: readonly Perm[], seed: number) {
    const prng = seededPrng(seed), plain = plainChain([...top]);
    withSpace([...generators], (space) => {
      const draw = () =>
        space.keep([space.write(space.scratch, imagesOf(randomWord(generators, prng)))]);
      const local = { order: plain.size(), base: plain.base() };
      const lift = Lift.find({ space, prng }, range(top[0].degree), local, draw);
      if (lift === undefined) return;
      const read = (word: number[]) => Perm.from(space.read(space.evaluate(word, space.scratch)));
      // A series divides each relator by the lift, before the layers below see it.
      const residues = Array.from(
        lift.relators(),
        (word: number[]) =>
          read([...word, ...lift.divide(lift.base.map((point) => space.imageUnder(word, point)))]),
      );
      const own = lift.generators.map((perm) => read([perm]));
      assertEquals(plainClosure(own, residues).size() * plain.size(), plainChain(own).size());
    });
  }

  it("generate the kernel, as a normal subgroup", () => {
    for (const seed of range(40)) {
      const top = A(5 + seed % 4).generators,
        other = pick([C(2), C(3), C(5), A(4), A(5)], seededPrng(seed));
      const generators = top.map((g) => g.extend(g.degree + other.generators[0].degree))
        .concat(other.generators.map((g) => top[0].pow(0).directSum(g)));
      for (const Lift of [GiantLift, TableLift]) assertPresent(Lift, top, generators, seed);
    }
  });
});

describe("a series that is only checked", () => {
  it("has the plain algorithm's order", () => {
    let proven = 0;
    for (const seed of range(120)) {
      const { generators } = seed % 2 === 0 ? drawGroup(seed, 8, 40) : tiedWreath(seed);
      const order = provenOrder(generators, seededPrng(seed));
      if (order === "no outline") continue;
      assertEquals(order, plainChain([...generators]).size(), `seed ${seed}`);
      proven++;
    }
    assert(proven > 100);
  });

  it("has that order or none, if the random source is constant", () => {
    for (const seed of range(40)) {
      const { generators } = drawGroup(seed, 8, 40),
        order = provenOrder(generators, () => seed / 40);
      if (typeof order === "bigint") assertEquals(order, plainChain([...generators]).size());
      else assert(order !== "unfaithful");
    }
  });

  it("finds a slight kernel, whatever the lifts are", () => {
    // The last seed gives a rare group, whose kernel only the relators of a lift show.
    for (const seed of [...range(150), 605]) {
      const generators = slightKernel(seed), order = provenOrder(generators, sourceOf(seed));
      if (typeof order === "bigint") {
        assertEquals(order, plainChain(generators).size(), `seed ${seed}`);
      }
    }
  });

  it("sees a twist of one generator on one fibre", () => {
    for (const seed of range(60)) {
      const prng = seededPrng(seed), fibre = pick([2, 3], prng);
      const top = pick(
        [A(5), A(6), S(4), C(6)].map((x) => x.generators).concat([projectiveLine(5)]),
        prng,
      );
      const generators = top.map((g) => g.withInner(Perm.identity(fibre))),
        { degree } = generators[0];
      const first = fibre * randomBelow(top[0].degree, prng);
      const twist = prng() < 0.5
        ? cycle(degree, ...range(fibre).map((i) => first + i))
        : top[0].pow(0).withInner(C(fibre).generators[0]);
      assertProven(generators.with(-1, generators.at(-1)!.mul(twist)), `seed ${seed}`);
    }
  });
});

describe("a space of translations", () => {
  const spaceIn = (generators: readonly Perm[], element: Perm, prime: number) =>
    spaceOf(imagesOf(element), generators.map(imagesOf), prime, UNLIMITED);

  it("must be normal, abelian and transitive", () => {
    const five = C(5).generators[0], double = Perm.from([0, 2, 4, 1, 3]);
    assertEquals(spaceIn([five, double], five, 5)?.dimension, 1);
    assertEquals(spaceIn(A(5).generators, five, 5), undefined);
    assertEquals(spaceIn([five, double], double, 5), undefined);
    const [eight] = C(8).generators;
    assertEquals(spaceIn([eight], eight.pow(4), 2), undefined);
    assertEquals(spaceIn([eight], eight, 2), undefined);
  });
});

describe("an echelon form", () => {
  it("cancels just the vectors of its span, by the multiples that it names", () => {
    for (const prime of [2, 3, 5, 7, 17, 251, 65537, 1000003]) {
      const prng = seededPrng(prime), columns = 70, echelon = new Echelon(prime, columns);
      const basis: number[][] = [];
      const add = (a: number[], b: number[], k: number) => a.map((x, i) => (x + k * b[i]) % prime);
      const reduces = (vector: number[]) => {
        echelon.clear();
        vector.forEach((entry, column) => echelon.set(column, entry));
        return echelon.reduce(UNLIMITED);
      };
      for (const own of Perm.random(columns, { prng }).toArray().slice(0, 40)) {
        // No earlier vector has an entry in this one's own column, if that is below 35.
        const taken = basis.reduce(
          (a, b) => add(a, b, randomBelow(prime, prng)),
          range(columns).fill(0),
        );
        assert(reduces(taken));
        let left = taken;
        echelon.forEachMultiple((index, times) => left = add(left, basis[index], times));
        assertEquals(left, range(columns).fill(0));
        if (own >= 35) continue;
        const fresh = taken.map((x, i) => i === own ? 1 : i < 35 ? x : randomBelow(prime, prng));
        assert(!reduces(fresh));
        echelon.extend(UNLIMITED);
        basis.push(fresh);
      }
    }
  });
});
