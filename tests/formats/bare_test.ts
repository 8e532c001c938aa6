import { assert, assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { parseGenerators, Perm } from "@schreier/core";
import { randomBelow, seededPrng } from "../../src/common/random.ts";
import { bare } from "../../src/formats/readers/bare.ts";

function outcomeOf(text: string, options) {
  try {
    const read = parseGenerators(text, options);
    return { ...read, notes: read.notes };
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

it("a bare line means what it does to the other readers, faults included", () => {
  const prng = seededPrng(1), below = (n) => randomBelow(n, prng);
  const some = (make) => Array.from({ length: 1 + below(3) }, make);
  let errors = 0;
  for (let round = 0; round < 3000; round++) {
    const degree = 2 + below(11), base = below(2), comma = [",", ", "][below(2)];
    const points = () => {
      const list = Perm.random(degree, { prng }).toArray().map((point) => point + base);
      if (below(12) === 0) list[0] = below(30);
      if (below(8) === 0) list.sort((a, b) => a - b);
      return list.slice(0, round % 2 && below(4) ? degree : 2 + below(3)).join(comma);
    };
    const text = round % 2 === 0
      ? some(() => some(() => `(${points()})`).slice(below(2) ? -1 : 0).join("")).join(comma)
      : below(3) === 0
      ? `[${points()}]`
      : `[${some(() => `[${points()}]`).join(comma)}]`;
    const options =
      [{}, {}, { base: 0 }, { base: 1 }, { degree: 9 }, { maxDegree: 6 }, { maxEntries: 12 }, {
        maxNesting: 1,
      }][below(8)];
    // A final blank changes nothing but the reader.
    assertEquals([text, `${text} `].map((text) => bare.recognizes({ text, settings: {} })), [
      true,
      false,
    ]);
    const outcome = outcomeOf(text, options);
    assertEquals(outcome, outcomeOf(`${text} `, options), text);
    if (typeof outcome === "string") errors++;
  }
  assert(errors > 500 && errors < 2500);
});
