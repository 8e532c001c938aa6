// Writes a random group in each form and damages the text. It must then be refused, or give the
// same group, or the one that the damaged text defines. Refusing is not enough: a harmless change must
// be read, and so must a share of the others. For a long run, set FUZZ_RUNS and FUZZ_SEED.

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { formatGenerators, ParseError, parseGenerators, Perm } from "@schreier/core";
import { randomBelow, seededPrng } from "../../src/common/random.ts";

const RUNS = Number(Deno.env.get("FUZZ_RUNS") ?? 240);
const SEED = Number(Deno.env.get("FUZZ_SEED") ?? 1);

/** A line, with the generator that it alone holds if the text is still whole without it. */
type Line = string | [text: string, generator: number];

interface Form {
  write(perms: Perm[]): Line[];
  /** Whether a line end between cycles starts a generator, so that wrapping says something new. */
  readonly endsAtLines?: boolean;
}

const oneBased = (perm: Perm) => perm.toArray().map((image) => image + 1);
const spaced = (perm: Perm) => perm.toString({ base: 0 }).replaceAll(",", " ");
const each = (perms: Perm[], write: (perm: Perm, i: number) => string) =>
  perms.map((perm, i): Line => [write(perm, i), i]);

function orbitCount(perms: Perm[]): number {
  const { degree } = perms[0];
  const labels = Array.from({ length: degree }, (_, point) => point);
  for (let pass = 0; pass < degree * degree; pass++) {
    const point = pass % degree;
    for (const perm of perms) labels[point] = Math.min(labels[point], labels[perm.get(point)]);
  }
  return new Set(labels).size;
}

/** The reader does not use the stated order, so any will do. */
const summary = (perms: Perm[]) =>
  `${orbitCount(perms)} orbits; grpsize=2; ${perms.length} gens; 6 nodes; maxlev=3`;
const levels = (perms: Perm[], write: (perm: Perm) => string) => [
  ...perms.flatMap((perm, i) => [
    write(perm),
    `level ${perms.length - i}:  ${orbitCount(perms.slice(0, i + 1))} orbits; 0 fixed; index 2`,
  ]),
  summary(perms),
];
const written = (format): Form => ({
  write(perms) {
    const lines = formatGenerators(perms, format).trimEnd().split("\n");
    return lines.map((line, i) => format !== "meataxe" && perms[i - 1] ? [line, i - 1] : line);
  },
});

const FORMS: Record<string, Form> = {
  ...Object.fromEntries(
    ["gap", "magma", "sage", "sympy", "mathematica", "meataxe", "json"].map((f) => [f, written(f)]),
  ),
  "cycles": { write: (perms) => each(perms, String), endsAtLines: true },
  "table": { write: (perms) => each(perms, (perm, i) => `g${i},${oneBased(perm)}`) },
  "table with row numbers": {
    write: (perms) => [
      `,${Perm.identity(perms[0].degree).toArray()}`,
      ...each(perms, (perm, i) => `${i},${perm.toArray()}`),
    ],
  },
  "nauty": { write: (perms) => levels(perms, spaced) },
  "nauty's rows": { write: (perms) => levels(perms, (perm) => ` ${perm.toArray().join(" ")}`) },
  "Traces": {
    write: (perms) => [...perms.map((perm, i) => `Gen #${i + 1}: ${spaced(perm)}`), summary(perms)],
  },
  "bliss": {
    write: (perms) => [
      ...perms.map((perm) => `Generator: ${perm}`),
      "Canonical labeling: (1,2)",
      "Canrep updates: 1",
      `Generators:     ${perms.length}`,
    ],
  },
  "ksolve": {
    write: (perms) => [
      "Name toy",
      `Set P ${perms[0].degree} 1`,
      ...perms.flatMap((perm, i) => [`Move M${i}`, "P", oneBased(perm.inverse()).join(" "), "End"]),
    ],
  },
  "KPuzzle": {
    write: (perms) => [
      `{"orbits": [{"orbitName": "P", "numPieces": ${perms[0].degree}, "numOrientations": 1}],`,
      '"moves": {',
      ...each(
        perms,
        (perm, i) => `"M${i}": {"P": {"permutation": [${perm.inverse().toArray()}]}},`,
      ),
      "}}",
    ],
  },
  "GAP export": {
    write: (perms) => [
      ...perms.map((perm, i) => `M_${i}:=${perm};`),
      `Gen:=[${perms.map((_, i) => `M_${i}`)}];`,
      "ip:=[[1],[2,3]];",
    ],
  },
  "GAP record": {
    write: (perms) => ["rec(", `  generators := [ ${perms.join(", ")} ],`, "  size := 6 )"],
  },
  "GAP session": {
    write: (perms) => [
      "gap> K := Mystery(8,20);",
      "[2^3]4",
      "gap> Random(K);",
      String(perms[0].pow(5)),
      "gap> GeneratorsOfGroup(K);",
      `[ ${perms.join(", ")} ]`,
      "gap> Size(K);",
      "32",
    ],
  },
  "GAP log": {
    write: (perms) => [
      `K := Group(${perms});`,
      `Group([ ${perms.join(", ")} ])`,
      "Orbit(K,1);",
      "[ 1, 3, 2 ]",
    ],
  },
};

const FOREIGN = ["page 2 of 3", "seed 4 1 3 2", "took 0.25 s, 17 nodes", "see (2,1) above", "42"];

/** Lines that change nothing, wherever they stand. */
const HARMLESS = ["", "  ", "# see (2,1) above"];
/** The least share of each form's damaged texts that is read. */
const MIN_READ = 0.2;

/** The generators that matter, whatever the degree and the order. */
const keyOf = (perms: readonly Perm[]) =>
  [...new Set(perms.map(String))].filter((cycles) => cycles !== "()").sort().join(" ");

describe("a damaged text", () => {
  for (const [name, form] of Object.entries(FORMS)) {
    it(name, () => {
      const prng = seededPrng(SEED), below = (count: number) => randomBelow(count, prng);
      let readCount = 0;
      for (let run = 0; run < RUNS; run++) {
        const degree = 5 + below(9), perms: Perm[] = [];
        // With the first and last points moved, the text shows its base and its degree.
        for (const count = 2 + below(3); perms.length < count;) {
          const perm = Perm.random(degree, { prng });
          if (perm.get(0) !== 0 && perm.get(degree - 1) !== degree - 1) perms.push(perm);
        }
        const source = form.write(perms);
        const lines = source.map((line) => typeof line === "string" ? line : line[0]);
        const padded = lines.toSpliced(below(lines.length + 1), 0, HARMLESS[run % HARMLESS.length]);
        for (const text of [lines.join("\n"), padded.join("\n")]) {
          assertEquals(parseGenerators(text).map(String), perms.map(String), text);
        }

        const allowed = [keyOf(perms)], i = below(lines.length), line = lines[i];
        const [, own = -1] = typeof source[i] === "string" ? [] : source[i];
        const others = perms.filter((_, g) => g !== own);
        if (run % 4 === 0) {
          lines.splice(i, 1);
          allowed.push(keyOf(others));
        } else if (run % 4 === 1) {
          lines.splice(i, 0, line);
        } else if (run % 4 === 2) {
          lines.splice(i + below(2), 0, FOREIGN[below(FOREIGN.length)]);
        } else {
          const gaps = [...line.matchAll(/(?<=[ ,)])./g)].map(({ index }) => index);
          const at = gaps[below(gaps.length || 1)] ?? 0;
          const halves = [line.slice(0, at), line.slice(at)];
          lines.splice(i, 1, halves[0], " ".repeat(4 * below(2)) + halves[1]);
          if (form.endsAtLines && halves[1].startsWith("(")) {
            const parts = halves.map((half) => half.match(/\(.*?\)/g)!.join(""));
            allowed.push([...new Set([...others.map(String), ...parts])].sort().join(" "));
          }
        }
        const text = lines.join("\n");
        try {
          assert(allowed.includes(keyOf(parseGenerators(text))), text);
          readCount++;
        } catch (error) {
          if (!(error instanceof ParseError)) throw error;
        }
      }
      assert(readCount >= MIN_READ * RUNS, `only ${readCount} of ${RUNS} damaged texts are read`);
    });
  }
});
