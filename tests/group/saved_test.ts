import { assert, assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import * as library from "@schreier/core";
import { seededPrng } from "../../src/common/random.ts";
import { groupCalls } from "../limits/calls.ts";
import { STRATEGIES } from "../packed/support.ts";
import { namedGroup, smallGroups } from "./cases.ts";
import { forge, forgeriesOf } from "./forgeries.ts";

const { cyclicGroup, LimitError, loadGroup, ParseError, Perm, PermGroup, saveGroup } = library;

const named = (name: string, options = {}) => new PermGroup(namedGroup(name).generators, options);
const HS = saveGroup(named("hs"));

/** The bytes with a change, and the checksum that zlib finds for it. */
function altered(bytes: Uint8Array, change: (view: DataView) => void): Uint8Array {
  const copy = bytes.slice(), view = new DataView(copy.buffer), end = copy.length - 4;
  change(view);
  view.setUint32(end, crc32(copy.subarray(0, end)), true);
  return copy;
}

describe("a saved group", () => {
  it("agrees with GAP on the small groups, also where they have a table", () => {
    for (const { name, degree, generators, order, members, nonMembers } of smallGroups()) {
      for (const options of [{ degree }, { degree: degree + 70 }]) {
        const group = new PermGroup(generators, options), loaded = loadGroup(saveGroup(group));
        assertEquals([loaded.order(), loaded.proof(), loaded], [order, ["saved"], group], name);
        assert(
          members.every((x) => loaded.contains(x)) && !nonMembers.some((x) => loaded.contains(x)),
          name,
        );
      }
    }
  });

  for (
    const name of [
      "cube3",
      "cube7",
      "s100",
      "a500",
      "sylow2-s128",
      "s40-on-pairs",
      "co2",
      "dihedral-10000",
    ]
  ) {
    it(`has the chain of ${name}, on each strategy and when verified`, () => {
      const group = named(name), bytes = saveGroup(group), prng = seededPrng(1);
      for (const options of [...STRATEGIES.map((strategy) => ({ strategy })), { verify: true }]) {
        const loaded = loadGroup(bytes, options);
        assertEquals(loaded.order(), namedGroup(name).order);
        assertEquals([loaded.base(), loaded.basicOrbitLengths()], [
          group.base(),
          group.basicOrbitLengths(),
        ]);
        assertEquals(loaded.proof().includes("saved"), !options.verify);
        const member = group.random({ prng }),
          other = member.mul(Perm.fromCycles([[0, 1]], group.degree));
        assertEquals([loaded.contains(member), loaded.contains(other)], [
          true,
          group.contains(other),
        ]);
        assertEquals(loaded.unrank(loaded.rank(member)), member);
        assert(group.contains(loaded.random({ prng })));
      }
    });
  }

  it("is read with a fraction of the work, and no proof", () => {
    const limits = { maxWork: 8e6, onProgress: ({ phase }) => phase !== "proving" };
    assertThrows(() => named("psl3-101", limits).order(), LimitError);
    const group = named("psl3-101"), loaded = loadGroup(saveGroup(group), limits);
    assertEquals([loaded.order(), loaded.order(limits), loaded.contains(group.random())], [
      group.order(),
      group.order(),
      true,
    ]);
  });

  it("holds no chain that is quicker to find again", () => {
    assert(
      saveGroup(named("a500")).length < 3000 &&
        saveGroup(library.symmetricGroup(50_000)).length < 200_000,
    );
  });

  it("answers other questions as the group does, and keeps its base through them", () => {
    const group = named("hs"), loaded = loadGroup(HS), set = [1, 2, 3, 50], member = group.random();
    const [base, rank] = [loaded.base(), loaded.rank(member)];
    assertEquals(loaded.stabilizer({ set }).order(), group.stabilizer({ set }).order());
    assertEquals(
      library.canonicalImage(loaded, { set }).image,
      library.canonicalImage(group, { set }).image,
    );
    assertEquals(loaded.evaluate(loaded.factor(member)), member);
    assertEquals([loaded.base(), loaded.rank(member), saveGroup(loaded)], [base, rank, HS]);
  });

  it("keeps the base that was asked for, redundant points and all", () => {
    for (const name of ["m12", "hs", "s100"]) {
      const loaded = loadGroup(saveGroup(named(name, { degree: 101, base: [100, 7, 3] })));
      assertEquals([loaded.base().slice(0, 3), loaded.basicOrbitLengths()[0]], [[100, 7, 3], 1]);
      assertEquals(
        loaded.basicOrbitLengths().reduce((a, b) => a * BigInt(b), 1n),
        namedGroup(name).order,
      );
    }
  });

  it("may be trivial, a subgroup, or on points of any width", () => {
    const groups = [
      new PermGroup([]),
      new PermGroup([Perm.identity(40)], { base: [3] }),
      named("co3").stabilizer([0, 1]),
      ...[256, 257, 65536, 65537].map((degree) => library.dihedralGroup(degree)),
      new PermGroup([Perm.fromCycles([[0, 99_999, 70_000]]), Perm.fromCycles([[0, 1]])]),
    ];
    for (const group of groups) {
      for (const verify of [false, true]) {
        const loaded = loadGroup(saveGroup(group), { verify });
        assertEquals([loaded, loaded.order(), loaded.contains(group.random())], [
          group,
          group.order(),
          true,
        ]);
      }
    }
  });

  it("is read from any buffer or view, and shares nothing with it", () => {
    const padded = Buffer.concat([Buffer.of(1), HS, Buffer.of(2)]);
    const sources = [HS.slice().buffer, new DataView(HS.slice().buffer), padded.subarray(1, -1)];
    const groups = sources.map((source) => loadGroup(source));
    padded.fill(0);
    for (const group of groups) {
      assertEquals([group, group.stabilizer(0).order()], [named("hs"), 443520n]);
    }
  });
});

describe("loadGroup refuses", () => {
  const refusal = (bytes) => assertThrows(() => loadGroup(bytes), ParseError).reason;

  it("every truncation and every altered byte, with the cause", () => {
    for (let i = 0; i < HS.length; i++) {
      assert(refusal(HS.subarray(0, i)).includes("is truncated"));
      const cause = i < 6
        ? /not a saved group/
        : i < 8
        ? /line ends/
        : i < 12
        ? /version/
        : i < 16
        ? /its header says/
        : /checksum/;
      assert(cause.test(refusal(HS.with(i, HS[i] ^ 1 << i % 8))), `${i}`);
    }
    assert(refusal(Uint8Array.of(...HS, 10)).includes("is too long"));
    assert(refusal(HS.filter((_, i) => i !== 6)).includes("line ends"));
    assert(
      refusal(altered(HS, (view) => view.setUint32(8, 2, true))).includes("needs a newer release"),
    );
  });

  it("a size that is past the end or the limit, under a right checksum", () => {
    assertEquals(altered(HS, () => {}), HS);
    const degree = altered(HS, (view) => view.setUint32(16, 2 ** 32 - 1, true));
    assertEquals(assertThrows(() => loadGroup(degree), LimitError).option, "maxBytes");
    // The lengths of the order, the labels and the chosen base, and the number of generators.
    for (const at of [20, 28, 32, 36]) {
      assert(
        refusal(altered(HS, (view) => view.setUint32(at, 2 ** 31, true))).includes("past its end"),
      );
    }
  });

  it("any other forged byte, or else makes a group that can be read", () => {
    let refused = 0;
    for (let i = 16; i < HS.length - 4; i++) {
      try {
        const group = loadGroup(altered(HS, (view) => view.setUint8(i, HS[i] ^ 1 << i % 8)));
        assert(group.contains(group.random()));
      } catch (error) {
        assert(error instanceof ParseError || error instanceof LimitError, error);
        refused++;
      }
    }
    assert(refused > 0.99 * HS.length - 20);
  });

  it("strong generators that do not fit the base", () => {
    const [a, b] = [[0, 1], [2, 3]].map((cycle) => Perm.fromCycles([cycle], 4));
    assertEquals(loadGroup(forge(4, [a, b], [0, 2], [b])).order(), 4n);
    assert(refusal(forge(4, [a, b], [0], [b])).includes("strong generators"));
    assert(refusal(forge(4, [a, b], [0, 2], [b], { order: 2n })).includes("strong generators"));
    assert(refusal(forge(4, [a, b], [0, 0], [b])).includes("distinct points"));
  });

  it("arguments of the wrong kind, and work past a limit", () => {
    assertThrows(() => loadGroup([...HS]), TypeError, "not an ArrayBuffer");
    assertThrows(() => loadGroup(HS, { verify: "yes" }), TypeError, "verify");
    assertThrows(() => loadGroup(HS, { Verify: true }), TypeError, "is spelled verify");
    assertThrows(() => saveGroup([]), TypeError, "not a PermGroup");
    assertThrows(() => library.parseGenerators(HS), ParseError, "saved group");
    for (const limits of [{ maxWork: 100 }, { maxBytes: 3000 }, { onProgress: () => false }]) {
      assertThrows(() => loadGroup(HS, limits), LimitError);
      assertThrows(() => saveGroup(named("hs"), limits), LimitError);
    }
  });
});

describe("a forged group", () => {
  const real = library.wreathProduct(library.symmetricGroup(3), cyclicGroup(4));

  for (const [name, bytes] of Object.entries(forgeriesOf(real, seededPrng(1)))) {
    it(`with ${name} fails verify, says that it is saved, and ends every question`, () => {
      assertThrows(() => loadGroup(bytes, { verify: true }), ParseError, "the saved group");
      const limits = { maxWork: 1e8 },
        load = () => loadGroup(bytes, limits),
        member = real.random();
      assertEquals(load().proof(), ["saved"]);
      for (const call of Object.keys(groupCalls(real, real, member, limits))) {
        if (call === "PermGroup.evaluate") continue;
        try {
          groupCalls(load(), load(), member, limits)[call]();
        } catch (error) {
          assert(error instanceof ParseError || error instanceof RangeError, `${call}: ${error}`);
        }
      }
    });
  }
});
