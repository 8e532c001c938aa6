import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  groupOrder,
  LimitError,
  mathieuGroup,
  Perm,
  Perm16,
  perm16Traits,
  permTraits,
  SchreierSims,
  symmetricGroup,
} from "@schreier/core";
import { factorial } from "../../src/common/factorial.ts";
import { namedGroup, smallGroups } from "../group/cases.ts";
import { describeOnEachStrategy, times } from "../packed/support.ts";

function groupOf(traits, generators, limits?) {
  const group = new SchreierSims(traits, limits);
  for (const generator of generators) group.addGenerator(generator);
  return group;
}

const plainTraits = (degree) => ({ ...permTraits(degree), createTable: undefined });

describeOnEachStrategy("a resident table", () => {
  const groups = smallGroups().filter(({ degree }) => degree <= 16);
  const packed = (perms) => perms.map((perm) => Perm16.from(perm));

  it("agrees with GAP, while the groups take turns in its memory", () => {
    assert(groups.length > 50);
    const chains = groups.map(({ degree }) => new SchreierSims(perm16Traits(degree)));
    for (let i = 0; groups.some(({ generators }) => i < generators.length); i++) {
      groups.forEach(({ generators }, k) => {
        if (i < generators.length) chains[k].addGenerator(Perm16.from(generators[i]));
      });
    }
    const clones = chains.map((chain) => chain.clone());
    for (const list of [chains, clones]) {
      groups.forEach(({ name, order, generators, members, nonMembers }, k) => {
        assertEquals([list[k].size(), groupOrder(generators)], [order, order], name);
        assert(packed(members).every((x) => list[k].contains(x)), name);
        assert(!packed(nonMembers).some((x) => list[k].contains(x)), name);
      });
    }
  });

  it("holds the longest chains of subgroups", () => {
    // Each generator doubles a 2-group, and then transpositions join its orbits.
    const swaps = [1, 2, 4, 8, 16].flatMap((size) =>
      times(
        16 / size,
        (i) => Perm.fromCycles(times(size, (j) => [2 * size * i + j, 2 * size * i + j + size]), 32),
      )
    );
    swaps.push(...times(31, (i) => Perm.fromCycles([[i, i + 1]], 32)));
    assertEquals(groupOf(permTraits(32), swaps).size(), factorial(32));
  });

  it("is not used by traits in which a member has been replaced", () => {
    const traits = perm16Traits(4);
    const onPairs = {
      ...traits,
      act: (pair, element) => 4 * element.get(pair >> 2) + element.get(pair & 3),
      domain: () => [1, 11],
    };
    const generators = packed(symmetricGroup(4).generators());
    assertEquals(groupOf(onPairs, generators).basicOrbitLengths(), [12, 2]);
    const bound = { ...onPairs, createTable: traits.createTable.bind(traits) };
    assertEquals(groupOf(bound, generators).basicOrbitLengths(), [12, 2]);
    assertEquals(groupOf({ ...traits }, generators).basicOrbitLengths(), [4, 3, 2]);
  });
});

describe("a table of the user's own", () => {
  /**
   * Vectors of bits under addition. Point 2i + b says that bit i is b. A level is a row of a basis.
   */
  class Basis {
    constructor(readonly bits = [], readonly rows = [], readonly waiting = []) {}
    addLevel(point) {
      this.bits.push(point >> 1);
      this.rows.push(0);
    }
    addGenerator(depth, vector) {
      if (vector >> this.bits[depth] & 1) {
        [this.rows[depth], vector] = this.rows[depth]
          ? [this.rows[depth], vector ^ this.rows[depth]]
          : [vector, 0];
      }
      this.waiting[depth] = vector;
    }
    nextOutsider(depth, spend) {
      spend(1, 0);
      return this.sift(this.waiting[depth] ?? 0, depth + 1) || undefined;
    }
    sift(vector, depth = 0) {
      for (; depth < this.bits.length; depth++) {
        if (vector >> this.bits[depth] & 1) vector ^= this.rows[depth];
      }
      return vector;
    }
    orbit(depth) {
      return this.rows[depth]
        ? [2 * this.bits[depth], 2 * this.bits[depth] + 1]
        : [2 * this.bits[depth]];
    }
    toBasePoint(depth, point) {
      return this.orbit(depth).includes(point) ? (point & 1) * this.rows[depth] : undefined;
    }
    clone() {
      return new Basis([...this.bits], [...this.rows], [...this.waiting]);
    }
  }

  it("takes the place of the plain one", () => {
    let inverses = 0;
    const traits = {
      degree: 8,
      degreeOf: () => 8,
      identity: () => 0,
      mulInto: (a, b) => a ^ b,
      inverse: (a) => (inverses++, a),
      equals: (a, b) => a === b,
      act: (point, vector) => point ^ vector >> (point >> 1) & 1,
      domain: () => times(8, (i) => 2 * i),
      isPoint: (point) => point >= 0 && point < 16,
    };
    const vectors = [0b110, 0b1100, 0b1010, 0b11110000, 0b111, 0b1];
    const own = groupOf({ ...traits, createTable: () => new Basis() }, vectors);
    assertEquals([own.size(), own.clone().size(), inverses], [16n, 16n, 0]);
    const span = vectors.reduce((sums, vector) => sums.flatMap((x) => [x, x ^ vector]), [0]);
    for (let x = 0; x < 256; x++) assertEquals(own.contains(x), span.includes(x));
    assertEquals(groupOf(traits, vectors).size(), 16n);
  });
});

describe("the limits of a SchreierSims", () => {
  const m24 = mathieuGroup(24).generators().slice(0, 3), order = 244823040n;

  for (const [name, traits] of [["plain", plainTraits(24)], ["resident", permTraits(24)]]) {
    it(`stop a run on a ${name} table anywhere, and the next goes on`, () => {
      for (const stop of times(12, (i) => i + 1)) {
        const group = groupOf(traits, m24);
        let refusals = 0;
        for (let maxWork = 10 * stop; !group.isFinished; maxWork *= 1.05) {
          try {
            group.run({ maxWork });
          } catch (error) {
            assert(error instanceof LimitError && error.option === "maxWork", error);
            assert(group.currentSize() <= order && group.clone().size() === order);
            refusals++;
          }
        }
        assertEquals([group.size(), refusals > 10], [order, true]);
      }
    });

    it(`let onProgress use other groups, but not run this one, on a ${name} table`, () => {
      const group = groupOf(traits, m24), bounds = [];
      const onProgress = ({ lowerBound }) => {
        bounds.push(lowerBound);
        assertEquals(groupOf(permTraits(5), symmetricGroup(5).generators()).size(), 120n);
        for (const use of [() => group.size(), () => group.reset(), () => group.addBasePoint(23)]) {
          assertThrows(use, RangeError, "a run of this group is under way");
        }
      };
      assertEquals([group.size({ onProgress }), bounds], [order, [6072n]]);
    });
  }

  it("count the stored elements of all runs, and are the group's own unless a run has others", () => {
    const { degree, generators, order } = namedGroup("co3");
    const group = new SchreierSims(permTraits(degree), { maxBytes: 1e5 });
    const error = assertThrows(
      () => generators.forEach(group.addGenerator, group) ?? group.size(),
      LimitError,
    );
    assertEquals([error.option, error.limit], ["maxBytes", 1e5]);
    assertThrows(() => group.contains(generators[0]), LimitError);
    assertThrows(() => group.clone().run(), LimitError);
    assertThrows(
      () => group.run({ maxBytes: 1e9, onProgress: () => false }),
      LimitError,
      "onProgress",
    );
    assertEquals([group.generatorCount, group.size({ maxBytes: 1e9 })], [2, order]);
    assert(group.contains(generators[0]));
  });

  it("are checked", () => {
    assertThrows(() => new SchreierSims(permTraits(3), { maxWork: -1 }), RangeError, "maxWork");
    assertThrows(() => new SchreierSims(permTraits(3)).size({ maxwork: 1 }), TypeError, "maxWork");
  });
});
