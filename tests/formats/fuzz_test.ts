// Mutates the samples. For a long run: FUZZ_RUNS=1000000 FUZZ_SEED=2 deno test -A THIS_FILE

import { assert } from "@std/assert";
import { it } from "@std/testing/bdd";
import { LimitError, ParseError, parseGenerators, parseTransf, Perm } from "@schreier/core";
import { randomBelow, seededPrng } from "../../src/common/random.ts";
import { bytesOf, SAMPLES } from "./samples.ts";

const RUNS = Number(Deno.env.get("FUZZ_RUNS") ?? 10_000);
const SEED = Number(Deno.env.get("FUZZ_SEED") ?? 1);

const encode = (text: string) => new TextEncoder().encode(text);
const SEEDS = [
  ...SAMPLES.flatMap(({ files }) => files.map(bytesOf)),
  ...[
    '{"degree": 4, "names": ["a"], "generators": [{"images": [1,0]}, "(2,3)"]}',
    "S := Sym(7); a := S!(1,2,3); G<x,y> := sub<S | a^-1, a^(2,4)*a>;",
    "G = <a, b> where a = Permutation(3)(0, 1, size=5), b: ~a**2",
    "gap> a := PermList(Concatenation([2..5], [1]));\n(1,2,3,4,5)\ngap> Order(a);\n5",
    "PermutationGroup([[(1,2)], []], domain=list(range(1, 4))).order()",
  ].map(encode),
];
const PIECES = [
  ..."()[]{}<>,;:=|*^!~.#-'\"\\\n\r\t 019a",
  ...[":=", "..", "\\\n", "\n> ", "(*", "/*", "()", "[]", "99999", "4000000000", "12 1 2 1\n"],
  ...["Group", "Permutation", "Cycles", "Sym", "Id", "size=", "degree=", " in ", "constructor"],
].map(encode);

it("mutated samples give valid permutations or one of our errors", () => {
  const prng = seededPrng(SEED);
  const below = (count: number) => randomBelow(count, prng);
  const outcomes = { read: 0, refused: 0 };
  for (let run = 0; run < RUNS; run++) {
    const bytes = [...SEEDS[below(SEEDS.length)]];
    for (let edits = 1 + below(4); edits > 0; edits--) {
      const other = SEEDS[below(SEEDS.length)], from = below(other.length);
      const piece = PIECES[below(PIECES.length)];
      const inserts = [[], [below(256)], piece, piece, other.subarray(from, from + below(40))];
      bytes.splice(below(bytes.length + 1), [0, 0, 1, 2, 9][below(5)], ...inserts[below(5)]);
    }
    const input = Uint8Array.from(bytes), options = { maxDegree: 2000 };
    try {
      if (run % 16 === 0) parseTransf(input, options);
      const parsed = parseGenerators(input, options);
      assert(parsed.names.length === parsed.length);
      assert(parsed.every((perm) => perm.degree === parsed.degree && Perm.isValid(perm.toArray())));
      outcomes.read++;
    } catch (error) {
      const isOurs = error instanceof ParseError || error instanceof LimitError;
      if (!isOurs || /undefined|NaN|\p{C}/u.test(error.message)) {
        throw new Error(JSON.stringify(new TextDecoder().decode(input)), { cause: error });
      }
      outcomes.refused++;
    }
  }
  assert(Math.min(outcomes.read, outcomes.refused) > RUNS / 20, JSON.stringify(outcomes));
});
