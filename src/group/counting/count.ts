// The number of orbits on colourings is the mean number that an element keeps (Burnside), and an
// element keeps those that give each of its cycles one colour.

import type { Job } from "../../chain/chain.ts";
import { bitsOf, bitsOfFactorial } from "../../common/bits.ts";
import { factorial } from "../../common/factorial.ts";
import type { Meter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import { type Algebra, termsByClasses, timesCycleSum } from "./cycle_sum.ts";
import type { Decomposed } from "./decomposition.ts";
import { Orderly } from "./orderly.ts";

const MAX_LISTED = 2 ** 28;

/** The number of orbits with any use of `colors` colours. */
export function countWithColors(group: Decomposed, colors: bigint, job: Job): bigint {
  const { degree, order } = group.chain, bits = degree * bitsOf(colors + 1n);
  switch (group.kind) {
    case "giant": {
      // Multisets; one with no colour twice has two orbits under the alternating group.
      job.meter.bigint(2 * degree * bitsOf(colors + BigInt(degree)));
      const sets = group.isAlternating ? productFrom(colors - BigInt(degree - 1), degree) : 0n;
      return (productFrom(colors, degree) + (colors < degree ? 0n : sets)) / factorial(degree);
    }
    case "product":
      job.meter.bigint(bits);
      return productOf(group.factors.map((factor) => countWithColors(factor.group, colors, job))) *
        colors ** BigInt(group.fixedCount);
    case "wreath":
      return countWithColors(group.top, countWithColors(group.local, colors, job), job);
    default: {
      let kept = 0n;
      for (const { cycles, elements } of termsByClasses(group, job)) {
        const count = cycles.reduce((sum, [, count]) => sum + count, 0);
        job.meter.bigint(bits * count / degree);
        kept += elements * colors ** BigInt(count);
      }
      return kept / order;
    }
  }
}

/** The product of `count` consecutive numbers, for a count of at least 1. */
function productFrom(first: bigint, count: number): bigint {
  const half = count >> 1;
  return half === 0
    ? first
    : productFrom(first, half) * productFrom(first + BigInt(half), count - half);
}

/** The number of orbits with `content[i]` points of colour i. */
export function countWithContent(group: Decomposed, content: readonly number[], job: Job): bigint {
  const stock = content.filter((count) => count > 0).sort((a, b) => b - a);
  if (stock.length <= 1) return 1n;
  if (group.kind === "giant") return group.isAlternating && stock[0] === 1 ? 2n : 1n;
  if (group.kind === "plain" && areFew(stock, group.chain.order)) {
    let count = 0n;
    for (const _ of new Orderly(group.chain, [...content], job, undefined).list(0, 1)) count++;
    return count;
  }
  const stocks = new Stocks(job.meter), left = group.chain.degree;
  const start = { left, ways: [1n] };
  stocks.numberOf(stock, left);
  return timesCycleSum(group, start, stocks, job).ways[0] / group.chain.order;
}

/** Whether a large group has so few colourings that listing their orbits beats finding its classes. */
function areFew(stock: readonly number[], order: bigint): boolean {
  let colorings = 1, placed = stock[0];
  for (const count of stock.slice(1)) for (let i = 1; i <= count; i++) colorings *= ++placed / i;
  return colorings <= MAX_LISTED && order > MAX_LISTED;
}

/** For each stock of `left` points, the number of ways to colour some cycles and be left with it. */
interface Ways {
  readonly left: number;
  readonly ways: bigint[];
}

/** The stocks with one total. A stock is sorted, since it does not matter which colour is which. */
interface Shelf {
  readonly stocks: (readonly number[])[];
  readonly numbers: Map<string, number>;
  /** By length and stock: the stocks that colouring one such cycle leaves, one for each colour. */
  readonly steps: Map<number, number[][]>;
}

class Stocks implements Algebra<Ways> {
  readonly #meter: Meter;
  readonly #shelves: Shelf[] = [];
  readonly #factorials: bigint[] = [];

  constructor(meter: Meter) {
    this.#meter = meter;
  }

  numberOf(stock: readonly number[], left: number): number {
    const { stocks, numbers } = this.#shelf(left), key = String(stock);
    if (!numbers.has(key)) {
      this.#meter.allocate(300 + 12 * stock.length);
      numbers.set(key, stocks.push(stock) - 1);
    }
    return numbers.get(key)!;
  }

  #shelf(left: number): Shelf {
    return this.#shelves[left] ??= { stocks: [], numbers: new Map(), steps: new Map() };
  }

  readonly add = (sum: Ways | undefined, { left, ways }: Ways, factor: bigint): Ways => {
    const sums = (sum ??= { left, ways: [] }).ways;
    this.#meter.work(16 * ways.length + 16);
    while (sums.length < ways.length) sums.push(0n);
    for (let i = 0; i < ways.length; i++) {
      if (ways[i] !== 0n) sums[i] += factor === 1n ? ways[i] : factor * ways[i];
    }
    return sum;
  };

  times(value: Ways, length: number, exponent: number): Ways {
    if (exponent > 1 && length * exponent === value.left) return this.#finish(value, length);
    for (let i = 0; i < exponent; i++) value = this.#colorCycle(value, length);
    return value;
  }

  #colorCycle({ left, ways }: Ways, length: number): Ways {
    const shelf = this.#shelf(left), next: bigint[] = [];
    const steps = shelf.steps.get(length) ?? shelf.steps.set(length, []).get(length)!;
    let work = 2 * ways.length + 16;
    for (let i = 0; i < ways.length; i++) {
      const count = ways[i];
      if (count === 0n) continue;
      work += 32;
      for (const to of steps[i] ??= this.#stepsFrom(shelf.stocks[i], left, length)) {
        while (next.length <= to) next.push(0n);
        next[to] = next[to] === 0n ? count : next[to] + count;
      }
    }
    this.#meter.work(work);
    return { left: left - length, ways: next };
  }

  #stepsFrom(stock: readonly number[], left: number, length: number): number[] {
    const steps: number[] = [];
    this.#meter.allocate(40 + 8 * stock.length);
    for (let color = 0; stock[color] >= length; color++) {
      if (stock[color] === stock[color - 1]) steps.push(steps[color - 1]);
      else {
        this.#meter.work(100 * stock.length);
        const rest = stock.map((count, i) => i === color ? count - length : count);
        steps.push(this.numberOf(rest.sort((a, b) => b - a), left - length));
      }
    }
    return steps;
  }

  /** Where all cycles that are left have one length, the ways are a multinomial coefficient. */
  #finish({ left, ways }: Ways, length: number): Ways {
    const cached = (n: number): bigint => this.#factorials[n] ??= factorial(n);
    let total = 0n;
    ways.forEach((count, i) => {
      const stock = this.#shelf(left).stocks[i];
      if (count === 0n || stock.some((points) => points % length !== 0)) return;
      this.#meter.work(8 * left);
      this.#meter.bigint(2 * bitsOfFactorial(left / length));
      const alike = stock.reduce((product, points) => product * cached(points / length), 1n);
      total += count * (cached(left / length) / alike);
    });
    return { left: 0, ways: [total] };
  }
}
