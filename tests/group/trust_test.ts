import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as library from "@schreier/core";
import { Builder } from "../../src/chain/build.ts";
import { Meter } from "../../src/common/meter.ts";
import { methodOf } from "../../src/group/options.ts";
import { namedGroup } from "./cases.ts";

const { action, cyclicGroup, LimitError, Perm, PermGroup, symmetricGroup } = library;
const { generators, order } = namedGroup("hs");
const proven = new PermGroup(generators);

/** Each way to get a group from another. */
const DERIVED = {
  "a stabiliser of a set": (group) => group.stabilizer({ set: [0, 1] }),
  "a stabiliser of a stabiliser": (group) => group.stabilizer(0).stabilizer({ set: [1, 2] }),
  "a derived subgroup": (group) => group.stabilizer([0, 1]).derivedSubgroup(),
  "a normal closure": (group) => group.normalClosure([generators[0]]),
  "a normal closure of its subgroup": (group) => proven.normalClosure(group.stabilizer(0)),
  "an intersection": (group) => group.intersection(cyclicGroup(100)),
  "an intersection with it": (group) => cyclicGroup(100).intersection(group),
  "a centre": (group) => library.center(group),
  "a Sylow subgroup": (group) => library.sylowSubgroup(group, 5),
  "a centraliser": (group) => library.centralizer(group, generators[0]),
  "a centraliser of its subgroup": (group) => library.centralizer(proven, group.stabilizer(0)),
  "a normaliser of it": (group) => library.normalizer(cyclicGroup(100), group),
  "a derived series": (group) => library.derivedSeries(group.stabilizer({ set: [0, 1] })).at(-1),
  "a lower central series": (group) => library.lowerCentralSeries(group.stabilizer(0)).at(-1),
  "an image": (group) => action(group, [{ tuple: [0] }]).image,
  "a kernel": (group) => action(group, [{ set: [0] }]).kernel(),
  "an action on cosets": (group) => library.cosetAction(proven, group.stabilizer(0)).image,
  "a direct product": (group) => library.directProduct(cyclicGroup(2), group.stabilizer([0, 1])),
  "a wreath product": (group) => library.wreathProduct(group.stabilizer([0, 1]), cyclicGroup(2)),
};

const isTrusted = (group) => group.proof().includes("known-order");

describe("what rests on a trusted order", () => {
  for (const [name, derive] of Object.entries(DERIVED)) {
    it(`says so, as ${name} does`, () => {
      const trusted = derive(new PermGroup(generators, { knownOrder: order })),
        plain = derive(proven);
      assertEquals([isTrusted(trusted), isTrusted(plain)], [true, false]);
      assertEquals(trusted.order(), plain.order());
    });
  }

  it("says so, or blames it, when it is too small", () => {
    const options = { knownOrder: 100n, algorithm: "deterministic", maxWork: 1e7 };
    assert(isTrusted(new PermGroup(generators, options).stabilizer({ set: [0, 1] })));
    let blamed = 0;
    for (const ask of [...Object.values(DERIVED), library.conjugacyClasses, library.cycleIndex]) {
      try {
        const answer = ask(new PermGroup(generators, options));
        assert(!(answer instanceof PermGroup) || isTrusted(answer));
      } catch (error) {
        if (error instanceof LimitError) continue;
        assert(error instanceof RangeError && error.message.includes("knownOrder"), error);
        blamed++;
      }
    }
    assert(blamed > 0);
  });

  it("is nothing, if the order was proven all the same", () => {
    const giant = new PermGroup(symmetricGroup(40).generators(), {
      knownOrder: symmetricGroup(40).order(),
    });
    assertEquals([giant, giant.stabilizer({ set: [0, 1] })].map(isTrusted), [false, false]);
  });
});

describe("a contradiction blames no knownOrder", () => {
  it("where act is the cause", () => {
    // It takes a swap to a 3-cycle, and counts its calls so as to pass the test of products.
    const swap = Perm.from([1, 0]);
    let steps = 0;
    const act = (x, g) =>
      steps++ < 4 ? (x + g.get(0)) % 3 : (x + Math.floor((steps - 5) / 4) + 1) % 3;
    const error = assertThrows(() => action(new PermGroup([swap]), [0], { act }), RangeError);
    assertEquals(
      error.message,
      "Cannot make an action: act is not an action, for the orders that follow from it contradict each other",
    );
  });

  it("where nothing was trusted", () => {
    const job = new Builder(methodOf({}), new Meter("test"));
    const build = () => job.build([Uint8Array.of(1, 0)], 2, { ceiling: 3n, exact: "proven" });
    assert(!assertThrows(build, Error, "a fault in schreier").message.includes("knownOrder"));
  });
});
