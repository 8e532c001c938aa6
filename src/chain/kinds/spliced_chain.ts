// A change of base for tables. If the new base point lies in the basic orbit, a transversal element
// conjugates the rest of the chain onto it. If not, that level's group alone gets a new table, which
// needs no proof since its order is known.

import { productOf } from "../../common/mixed_radix.ts";
import type { PointArray } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { conjugateOf } from "../../perm/constructions.ts";
import { invert, multiply } from "../../perm/images.ts";
import { type Chain, denseGenerators, type Job, startsWith } from "../chain.ts";
import { SteppedChain } from "./stepped_chain.ts";

/** The group at a depth of a table, with its points renamed. */
interface Conjugate {
  readonly table: Chain;
  readonly depth: number;
  /** The table's name for each point, and the inverse of that; absent for the identity. */
  readonly inward?: PointArray;
  readonly outward?: PointArray;
}

/** A level: its group, and its base point unless that is the table's. The group then fixes it. */
interface Splice extends Conjugate {
  readonly fixed?: number;
}

/** A chain whose levels are conjugates of those of tables. */
export class SplicedChain extends SteppedChain implements Chain {
  readonly base: readonly number[];
  readonly orbitLengths: readonly number[];
  readonly #whole: Chain;
  readonly #levels: readonly Splice[];

  /** `levels` are those of a chain of the group of `whole`; by default its own. */
  constructor(whole: Chain, levels: readonly Splice[] = levelsFrom({ table: whole, depth: 0 })) {
    super(whole.degree, whole.order, whole.proof);
    this.#whole = whole;
    this.#levels = levels;
    this.base = levels.map(({ table, depth, outward, fixed }) =>
      fixed ?? outward?.[table.base[depth]] ?? table.base[depth]
    );
    this.orbitLengths = levels.map(({ table, depth, fixed }) =>
      fixed === undefined ? table.orbitLengths[depth] : 1
    );
  }

  orbit(level: number): number[] {
    const { table, depth, outward, fixed } = this.#levels[level];
    if (fixed !== undefined) return [fixed];
    return outward ? table.orbit(depth).map((point) => outward[point]) : table.orbit(depth);
  }

  inOrbit(level: number, point: number): boolean {
    const { table, depth, inward, fixed } = this.#levels[level];
    return fixed === undefined ? table.inOrbit(depth, inward?.[point] ?? point) : point === fixed;
  }

  generators(level: number): PointArray[] {
    return level < this.#levels.length ? generatorsOf(this.#levels[level]) : [];
  }

  toBasePoint(level: number, point: number): PointArray {
    const { table, depth, inward, outward, fixed } = this.#levels[level];
    if (fixed !== undefined) return this.element([]);
    const images = table.toBasePoint(depth, inward?.[point] ?? point);
    return outward ? conjugateOf(images, outward) : images;
  }

  contains(images: PointArray): boolean {
    return this.#whole.contains(images);
  }

  random(prng: Prng): PointArray {
    return this.#whole.random(prng);
  }

  rebase(prefix: readonly number[], job: Job): Chain {
    if (startsWith(this.base, prefix)) return this;
    const kept = prefix.findIndex((point, i) => this.base[i] !== point);
    const levels = this.#levels.slice(0, kept);
    const trivial = { table: this.#whole, depth: this.#whole.base.length };
    let rest: Conjugate[] = this.#levels.slice(kept).filter(({ fixed }) => fixed === undefined);
    for (let i = kept; i < prefix.length; i++) {
      const group: Conjugate = rest[0] ?? trivial, { table, depth, inward } = group;
      const point = inward?.[prefix[i]] ?? prefix[i];
      job.meter.work(4 * this.degree);
      if (rest.length > 0 && table.inOrbit(depth, point)) {
        if (point !== table.base[depth]) rest = conjugateAll(rest, point);
      } else if (denseGenerators(table, depth).every((images) => images[point] === point)) {
        levels.push({ ...group, fixed: prefix[i] });
        continue;
      } else rest = rebuild(group, prefix[i], job);
      levels.push(rest.shift()!);
    }
    return new SplicedChain(this.#whole, levels.concat(rest));
  }
}

function levelsFrom(group: Conjugate): Conjugate[] {
  return group.table.base.map((_, depth) => ({ ...group, depth }));
}

function generatorsOf({ table, depth, outward }: Conjugate): PointArray[] {
  const generators = denseGenerators(table, depth);
  return outward ? generators.map((images) => conjugateOf(images, outward)) : generators;
}

/** The levels, conjugated by the element that takes the first base point to the table's `point`. */
function conjugateAll(levels: readonly Conjugate[], point: number): Conjugate[] {
  const { table, depth, outward } = levels[0];
  const step = table.toBasePoint(depth, point), back = outward ? conjugateOf(step, outward) : step;
  let names: Pick<Conjugate, "inward" | "outward"> = {};
  return levels.map((level, i) => {
    if (i === 0 || level.inward !== levels[i - 1].inward) {
      const inward = level.inward ? multiply(back, level.inward) : back;
      names = { inward, outward: invert(inward) };
    }
    return { ...level, ...names };
  });
}

/** The levels of a new table for a group, whose base starts with a point that it moves. */
function rebuild(group: Conjugate, point: number, job: Job): Conjugate[] {
  const { table: { orbitLengths, degree }, depth } = group;
  const ceiling = productOf(orbitLengths, depth);
  const hints = { prefix: [point], ceiling, exact: "proven", recognition: "never" } as const;
  return levelsFrom({ table: job.build(generatorsOf(group), degree, hints), depth: 0 });
}
