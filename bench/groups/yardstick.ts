import { seededPrng } from "../../src/common/random.ts";
import { imagesOf, Perm } from "../../src/perm/perm.ts";
import type { Row } from "../suite.ts";

/** This many images of points are the yardstick. */
const IMAGES = 1e9;

/** A row that times a plain product of two permutations, again and again. */
export function plainLoopRow(quick: boolean): Row {
  const degree = 10_000, images = imagesOf(Perm.random(degree, { prng: seededPrng(1) }));
  const product = images.slice();
  function run() {
    for (let done = 0; done < (quick ? degree : IMAGES); done += degree) {
      for (let i = 0; i < degree; i++) product[i] = images[product[i]];
    }
    return product;
  }
  return {
    name: "a plain loop",
    expected: "",
    entries: [{ name: "10^9 images", run, answer: () => "" }],
  };
}
