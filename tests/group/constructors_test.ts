import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  directProduct,
  mathieuGroup,
  Perm,
  PermGroup,
  permTraits,
  SchreierSims,
  symmetricGroup,
  wreathProduct,
} from "@schreier/core";
import { factorial } from "../../src/common/factorial.ts";

/** Checks the degree and the order, also by the plain algorithm on the generators alone. */
function checkGroup(group: PermGroup, degree: number, order: bigint) {
  const chain = new SchreierSims(permTraits(degree));
  for (const generator of group.generators()) chain.addGenerator(generator);
  assertEquals([group.degree, group.order(), chain.size()], [degree, order, order]);
  return chain;
}

describe("the named groups", () => {
  it("have the orders that the formulas give", () => {
    for (let n = 0; n <= 22; n++) {
      checkGroup(symmetricGroup(n), n, factorial(n));
      checkGroup(alternatingGroup(n), n, n < 2 ? 1n : factorial(n) / 2n);
      if (n >= 1) checkGroup(cyclicGroup(n), n, BigInt(n));
      if (n >= 3) checkGroup(dihedralGroup(n), n, BigInt(2 * n));
    }
    checkGroup(dihedralGroup(257), 257, 514n);
  });

  it("have the generators that their documentation names", () => {
    const groups = [symmetricGroup, alternatingGroup, cyclicGroup, dihedralGroup].map((f) => f(6));
    assertEquals(groups.map((group) => group.generators().join(" ")), [
      "(1,2,3,4,5,6) (1,2)",
      "(2,3,4,5,6) (1,2,3)",
      "(1,2,3,4,5,6)",
      "(1,2,3,4,5,6) (1,6)(2,5)(3,4)",
    ]);
  });

  it("include the Mathieu groups, with their multiple transitivity", () => {
    for (const lengths of [[12, 11, 10, 9, 8], [24, 23, 22, 21, 20]]) {
      for (let fixed = 0; fixed < 4; fixed++) {
        const orbits = lengths.slice(fixed);
        const order = orbits.reduce((a, b) => a * b) * (lengths[0] === 24 ? 48 : 1);
        const chain = checkGroup(mathieuGroup(orbits[0]), orbits[0], BigInt(order));
        assertEquals(chain.basicOrbitLengths().slice(0, orbits.length), orbits);
      }
    }
  });

  it("keep the generators of the Mathieu groups that were released", () => {
    assertEquals(
      String(mathieuGroup(11)),
      "Group((1,2,3,4,5,6,7,8,9,10,11), (2,4,10,6,5)(3,7,8,11,9), (3,7,11,8)(4,10,5,6))",
    );
    for (const n of [9, 10, 11, 21, 22, 23]) {
      assert(mathieuGroup(n).equals(mathieuGroup(n + 1).stabilizer(n)));
    }
  });

  it("refuse a degree that they do not have", () => {
    for (
      const make of [symmetricGroup, alternatingGroup, cyclicGroup, dihedralGroup, mathieuGroup]
    ) {
      assertThrows(() => make(-1), RangeError, "degree -1");
      assertThrows(() => make(11.5), RangeError, "degree 11.5");
      assertThrows(() => make("12" as never), TypeError, 'degree "12"');
    }
    assertThrows(() => cyclicGroup(0), RangeError, "from 1");
    assertThrows(() => dihedralGroup(2), RangeError, "from 3");
    assertThrows(() => mathieuGroup(13), RangeError, "9 to 12 or 21 to 24");
  });
});

describe("products", () => {
  const swapOfFour = () => new PermGroup([Perm.fromCycles([[1, 2]])], { degree: 4 });

  it("put the factors of a direct product side by side", () => {
    const product = directProduct(swapOfFour(), symmetricGroup(0), cyclicGroup(1), cyclicGroup(3));
    assertEquals(product.generators().map(String), ["(2,3)", "(6,7,8)"]);
    checkGroup(product, 8, 6n);
    checkGroup(directProduct(), 0, 1n);
    checkGroup(directProduct(mathieuGroup(11), cyclicGroup(250)), 261, 7920n * 250n);
  });

  it("give a wreath product the order |base|^k |top|, transitive or not", () => {
    const groups = [cyclicGroup(1), cyclicGroup(2), swapOfFour(), alternatingGroup(5)];
    for (const base of groups) {
      for (const top of [symmetricGroup(0), ...groups]) {
        const order = base.order() ** BigInt(top.degree) * top.order();
        checkGroup(wreathProduct(base, top), base.degree * top.degree, order);
      }
    }
  });

  it("keep the points of a block together", () => {
    const group = wreathProduct(cyclicGroup(3), cyclicGroup(2));
    assert(group.contains(Perm.from([0, 1, 2, 4, 5, 3])));
    assert(group.contains(Perm.from([3, 4, 5, 0, 1, 2])));
    assert(!group.contains(Perm.from([3, 1, 2, 0, 4, 5])));
  });

  it("are not refused by the limits of their parts", () => {
    const limits = { maxWork: 1000, maxBytes: 1000 };
    const large = new PermGroup(cyclicGroup(200_000).generators(), limits), pair = cyclicGroup(2);
    assertEquals(wreathProduct(pair, large).degree, 400_000);
    assertEquals(wreathProduct(large, pair).degree, 400_000);
    assertEquals(directProduct(pair, large).degree, 200_002);
  });

  it("refuse what is no group", () => {
    const group = cyclicGroup(2);
    assertThrows(() => directProduct([group] as never), TypeError, "an array is not a PermGroup");
    assertThrows(() => wreathProduct(group, 3 as never), TypeError, "3 is not a PermGroup");
    assertThrows(() => wreathProduct(symmetricGroup(0), group), RangeError, "degree 0");
  });
});
