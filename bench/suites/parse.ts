import { seededPrng } from "../../src/common/random.ts";
import { parseGenerators } from "../../src/formats/mod.ts";
import { Perm } from "../../src/perm/mod.ts";
import type { Context, LocalEntry, Row, Suite } from "../suite.ts";

/** A text, and whether what was read from it has the images that it was written from. */
interface Input {
  readonly text: string;
  matches(perms: readonly Perm[]): boolean;
}

/** Makes an input of about `size` bytes. */
type Maker = (size: number, prng: () => number) => Input;

/** Two random cycles through all the points, as `write` spells their 1-based points. */
function longCycles(write: (cycles: number[][]) => string): Maker {
  return (size, prng) => {
    // A point takes its digits and a separator, in each of two generators.
    const degree = Math.round(size / 2 / (Math.log10(size / 12) + 1.2));
    const cycles = [0, 1].map(() => Perm.random(degree, { prng }).toArray());
    return {
      text: write(cycles.map((cycle) => cycle.map((point) => point + 1))),
      matches: (perms) =>
        perms.length === 2 &&
        cycles.every((cycle, g) =>
          cycle.every((point, i) => perms[g].get(point) === cycle[(i + 1) % degree])
        ),
    };
  };
}

function imagesOfCycle(cycle: readonly number[]): number[] {
  const images = new Array<number>(cycle.length);
  cycle.forEach((point, i) => images[point - 1] = cycle[(i + 1) % cycle.length]);
  return images;
}

/** Random permutations of 9 points, one on each line, as `write` spells them. */
function shortLines(write: (perm: Perm) => string): Maker {
  return (size, prng) => {
    const stock = Array.from({ length: 1000 }, () => Perm.random(9, { prng }));
    const block = stock.map((perm) => `${write(perm)}\n`).join("");
    const repeats = Math.max(Math.round(size / block.length), 1);
    return {
      text: block.repeat(repeats),
      matches: (perms) =>
        perms.length === repeats * stock.length &&
        perms.every((perm, i) => perm.equals(stock[i % stock.length])),
    };
  };
}

const MAKERS: Record<string, Maker> = {
  "long cycles": longCycles((cycles) => `Group([ (${cycles.join("),\n(")}) ])`),
  "long image lists in JSON": longCycles((cycles) => JSON.stringify(cycles.map(imagesOfCycle))),
  "MeatAxe, an image on each line": longCycles((cycles) =>
    `12 1 ${cycles[0].length} 2\n${cycles.flatMap(imagesOfCycle).join("\n")}\n`
  ),
  "many short lines of cycles": shortLines(String),
  "many short rows of images": shortLines((perm) => perm.toArray().join(",")),
};

const columnOf = (size: number): string => `${size / 1e6} MB`;

/** Every entry reads as many bytes, a small input by repetition: linear time is a ratio of 1. */
function* rows(context: Context, sizes: readonly number[]): Iterable<Row> {
  const operations = Math.max(...sizes);
  for (const [name, make] of Object.entries(MAKERS)) {
    if (!context.wants(name)) continue;
    const lengths: number[] = [];
    const entries = sizes.map((size): LocalEntry => {
      const { text, matches } = make(size, seededPrng(context.seed));
      const bytes = new TextEncoder().encode(text);
      lengths.push(bytes.length);
      return {
        name: columnOf(size),
        run() {
          let perms: Perm[] = [];
          for (let done = 0; done < operations; done += size) perms = parseGenerators(bytes);
          return perms;
        },
        answer: (perms) => matches(perms as Perm[]),
      };
    });
    yield { name, operations, expected: true, note: `${lengths.join(" and ")} bytes`, entries };
  }
}

export const suite: Suite = {
  name: "parse",
  description: "How the cost of reading generators grows with the size of the input",
  tables(context) {
    const sizes = context.quick ? [1e5, 1e6] : [1e6, 1e7];
    const title = "From bytes to generators, for each byte";
    return [{ title, baseline: columnOf(sizes[0]), rows: () => rows(context, sizes) }];
  },
};
