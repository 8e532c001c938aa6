// Data as users have stored it. Add to these cases, and never change one: see docs/releasing.md.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  BMat16Array,
  BMat8,
  BMat8Array,
  decodeGslBinary,
  Forest,
  parseGenerators,
  parseGslText,
  Perm,
  Perm16Array,
  Transf,
  unrankDistinctPermutation,
  unrankPermutation,
} from "@schreier/core";
import { canonicalImage, PermGroup } from "@schreier/core/group";
import { loadGroup } from "@schreier/core/group";
import { namedGroup } from "./group/cases.ts";
import { PINNED } from "./search/pinned.ts";
import { compareImages, groupOf } from "./search/version_1/digests.ts";

/** (1,2,3) and (3,4) on five points, in each form that `formatGenerators` writes. */
const TEXTS = [
  "Group([\n  PermList([2,3,1,4,5]),\n  (3,4)\n]);\n",
  "G := PermutationGroup< 5 |\n  (1,2,3),\n  (3,4)\n>;\n",
  "PermutationGroup([\n  [(1,2,3)],\n  [(3,4)]\n], domain=list(range(1, 6)), canonicalize=False)\n",
  "PermutationGroup([\n  Permutation([1, 2, 0, 3, 4]),\n  Permutation([0, 1, 3, 2, 4])\n], dups=False)\n",
  "PermutationGroup[{\n  Cycles[{{1,2,3},{5}}],\n  Cycles[{{3,4}}]\n}]\n",
  "12     1     5     2\n2\n3\n1\n4\n5\n1\n2\n4\n3\n5\n",
  "[\n  [1,2,0,3,4],\n  [0,1,3,2,4]\n]\n",
];

const bytes = (hex: string) => Uint8Array.from(hex.match(/\w\w/g), (pair) => parseInt(pair, 16));

describe("data stored by 0.1.0", () => {
  it("opens as JSON", () => {
    assertEquals(String(Perm.from(JSON.parse("[1,2,0,3]"))), "(1,2,3)");
    assertEquals(Transf.from(JSON.parse("[1,1,0]")).get(2), 0);
    const { parents, labels } = JSON.parse('{"parents":[null,0,1],"labels":[null,7,8]}');
    assertEquals(Forest.from(parents, labels).pathFromRoot(2), [7, 8]);
  });

  it("opens as generators", () => {
    for (const text of TEXTS) {
      const images = parseGenerators(text).map((perm) => perm.toArray());
      assertEquals(images, [[1, 2, 0, 3, 4], [0, 1, 3, 2, 4]], text);
    }
  });

  it("opens as GSL's text and bytes", () => {
    assertEquals(parseGslText("1 2 0\n").toArray(), [1, 2, 0]);
    const binary = bytes("0100000000000000 0200000000000000 0000000000000000");
    assertEquals(decodeGslBinary(binary).toArray(), [1, 2, 0]);
  });

  it("opens as packed bytes and bits", () => {
    const perms = Perm16Array.fromBytes(bytes("01020003 04050607 08090a0b 0c0d0e0f"));
    assertEquals(perms.get(0).toArray(3), [1, 2, 0]);
    const matrices = [
      BMat8Array.fromBytes(bytes("02".padEnd(16, "0"))).get(0),
      BMat16Array.fromBytes(bytes("0200".padEnd(64, "0"))).get(0),
      BMat8.fromBigInt(1n << 62n),
    ];
    for (const matrix of matrices) assertEquals(matrix.toArray(2), [[false, true], [false, false]]);
  });

  it("opens as lexicographic ranks", () => {
    assertEquals(Perm.unrank(3, 3n).toArray(), [1, 2, 0]);
    assertEquals(unrankPermutation([..."abc"], 3n).join(""), "bca");
    assertEquals(unrankDistinctPermutation([..."aab"], 1n).join(""), "aba");
  });
});

describe("data stored by 0.2.0", () => {
  it("has the canonical images of version 1, which is the default", () => {
    const file = new URL("data/search/canonical-1.json", import.meta.url);
    const stored = JSON.parse(Deno.readTextFileSync(file));
    assertEquals(Object.keys(stored), Object.keys(PINNED));
    for (const [name, make] of Object.entries(PINNED)) {
      for (const options of [undefined, { version: 1 }]) {
        const { image } = canonicalImage(...make(), options);
        assertEquals(JSON.stringify(image), JSON.stringify(stored[name]), name);
      }
    }
  });

  it("has thousands of canonical and minimal images, on both sides of every threshold", () => {
    const { changed, asked } = compareImages(groupOf);
    assertEquals(changed, []);
    assertEquals(Math.min(asked, 6000), 6000);
  });

  it("opens as a group", () => {
    const group = new PermGroup(parseGenerators('{"degree":4,"generators":[[1,2,0,3],[1,0,2,3]]}'));
    assertEquals([group.degree, group.order()], [4, 6n]);
  });
});

describe("a saved group of version 1", () => {
  const sample = (name: string) =>
    Deno.readFileSync(new URL(`data/saved/${name}.bin`, import.meta.url));

  it("opens as the manual spells it out", () => {
    const group = loadGroup(bytes(
      "8947524f55500d0a 01000000 45000000 04000000 01000000 18 00000000 01000000 03000000 " +
        "02000000 04000000 01020003 04000000 00010302 00000000 00000000 f1fed392",
    ));
    assertEquals([String(group), group.order(), group.base()[0]], [
      "Group((1,2,3), (3,4))",
      24n,
      3,
    ]);
  });

  it("opens with strong generators as images and as moves, on points of each width, and with labels", () => {
    const wide = { generators: parseGenerators("(1,70000,301), (1,2)"), order: 24n };
    const rubik = {
      generators: parseGenerators(
        Deno.readFileSync(new URL("../examples/groups/rubik.g", import.meta.url)),
      ),
      order: 43252003274489856000n,
    };
    for (
      const [name, { generators, order }] of Object.entries({
        hs: namedGroup("hs"),
        cube7: namedGroup("cube7"),
        wide,
        rubik,
      })
    ) {
      for (const verify of [false, true]) {
        const group = loadGroup(sample(name), { verify }), fresh = new PermGroup(generators);
        assertEquals(
          [group, group.order(), group.contains(fresh.random())],
          [fresh, order, true],
          name,
        );
      }
    }
  });
});
