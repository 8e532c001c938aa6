import { seededPrng } from "../../src/common/random.ts";
import { Perm } from "../../src/perm/mod.ts";
import type { Context, LocalEntry, Row, Suite } from "../suite.ts";

/** Two random permutations, also as plain arrays, and the data 0, 1, 2 and so on. */
interface Input {
  readonly a: Perm;
  readonly b: Perm;
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly data: Float64Array;
}

interface Operation {
  run(input: Input): unknown;
  /** Whether the result of `run` meets the definition. */
  holds(result: never, input: Input): boolean;
}

/** Runs `move` on a copy of the data, so that each repetition does the same work. */
function inPlace(move: (perm: Perm, data: Float64Array) => Float64Array): Operation["run"] {
  return ({ a, data }) => move(a, data.slice());
}

const isGathered = (out: Float64Array, { x }: Input): boolean => x.every((to, i) => out[i] === to);
const isScattered = (out: Float64Array, { x }: Input): boolean => x.every((to, i) => out[to] === i);

const OPERATIONS: Record<string, Operation> = {
  "product": {
    run: ({ a, b }) => a.mul(b),
    holds: (product: Perm, { x, y }) => x.every((to, i) => product.get(i) === y[to]),
  },
  "inverse": {
    run: ({ a }) => a.inverse(),
    holds: (inverse: Perm, { x }) => x.every((to, i) => inverse.get(to) === i),
  },
  "cycles": {
    run: ({ a }) => a.cycles(),
    holds: (cycles: number[][], { x }) =>
      new Set(cycles.flat()).size === x.filter((to, i) => to !== i).length &&
      cycles.every((cycle) =>
        cycle.every((point, i) => x[point] === cycle[(i + 1) % cycle.length])
      ),
  },
  "power 2^40": {
    run: ({ a }) => a.pow(2 ** 40),
    holds(power: Perm, { x }) {
      let images = x;
      for (let i = 0; i < 40; i++) images = images.map((to, _, all) => all[to]);
      return images.every((to, i) => power.get(i) === to);
    },
  },
  "gather": { run: ({ a, data }) => a.gather(data), holds: isGathered },
  "scatter": { run: ({ a, data }) => a.scatter(data), holds: isScattered },
  "gather in place": { run: inPlace((a, data) => a.gatherInPlace(data)), holds: isGathered },
  "scatter in place": { run: inPlace((a, data) => a.scatterInPlace(data)), holds: isScattered },
};

function inputOf(degree: number, seed: number): Input {
  const prng = seededPrng(seed);
  const a = Perm.random(degree, { prng }), b = Perm.random(degree, { prng });
  return { a, b, x: a.toArray(), y: b.toArray(), data: new Float64Array(degree).map((_, i) => i) };
}

const columnOf = (degree: number): string => `${degree.toLocaleString("en")} points`;

/** Every entry covers as many points, a small degree by repetition: linear growth is a ratio of 1. */
function* rows(context: Context, degrees: readonly number[]): Iterable<Row> {
  const wanted = Object.entries(OPERATIONS).filter(([name]) => context.wants(name));
  if (wanted.length === 0) return;
  const inputs = degrees.map((degree) => inputOf(degree, context.seed));
  const operations = Math.max(...degrees);
  for (const [name, { run, holds }] of wanted) {
    const entries = inputs.map((input): LocalEntry => ({
      name: columnOf(input.a.degree),
      run() {
        let result: unknown;
        for (let done = 0; done < operations; done += input.a.degree) result = run(input);
        return result;
      },
      answer: (result) => holds(result as never, input),
    }));
    yield { name, operations, expected: true, entries };
  }
}

export const suite: Suite = {
  name: "perm",
  description: "How the cost of Perm's operations grows with the degree",
  tables(context) {
    const degrees = context.quick ? [1e3, 1e4] : [1e5, 1e6];
    const title = "Random permutations, for each point";
    return [{ title, baseline: columnOf(degrees[0]), rows: () => rows(context, degrees) }];
  },
};
