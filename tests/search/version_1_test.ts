// The stored images owe nothing to the chain, so the engine is free to build another.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { seededPrng } from "../../src/common/random.ts";
import { compareImages, groupOf } from "./version_1/digests.ts";
import { product } from "./version_1/formulas.ts";

const OTHER_CHAINS = {
  "without the finding of structure": (generators) =>
    groupOf(generators, { algorithm: "deterministic", strategy: "swar" }),
  "from other generators": (generators) =>
    groupOf([generators.reduce(product), ...generators.slice(1).reverse()], {
      prng: seededPrng(9),
    }),
  "on another base": (generators) => groupOf(generators, { base: [generators[0].length - 1, 0] }),
};

describe("the images of version 1", () => {
  Object.entries(OTHER_CHAINS).forEach(([name, make], share) => {
    it(`are the same ${name}`, () => {
      const { changed, asked } = compareImages(make, (index) => index % 5 === share);
      assertEquals(changed, []);
      assert(asked > 900);
    });
  });
});
