// Let N be the normal subgroup that fixes some cells. A homomorphism of the local group gives each
// cell further points: its blocks, its letters, the vectors of an affine space, or the cosets of a
// perfect subgroup. What fixes those too is a smaller N, which lies in the homomorphism's kernel on
// each cell. In the end it acts there by translations, or within a group that is probably simple.

import { isPrime } from "../../common/divisors.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import { isEven, parityScratch } from "../../perm/cycles.ts";
import { isIdentity } from "../../perm/images.ts";
import { Cosets } from "../abelian/cosets.ts";
import { type Chain, denseGenerators } from "../chain.ts";
import { Cells } from "../kinds/cells.ts";
import { GiantChain } from "../kinds/giant_chain.ts";
import { InducedChain } from "../kinds/induced_chain.ts";
import { findBlockSystems } from "../queries/blocks.ts";
import { commutatorClosure } from "../queries/closure.ts";
import { findOrbits, type Orbits } from "../queries/orbits.ts";
import { findLocalGroup, imagesOfBlock } from "../recognition/envelope.ts";
import { guessViewpoint } from "../recognition/guessed_viewpoints.ts";
import { giantIndex } from "../recognition/local_chain.ts";
import type { Problem } from "../reductions/reduction.ts";
import { type AffineSpace, findSpace, smallSpace } from "./affine.ts";
import { type Action, Extension, type LocalMap } from "./extension.ts";

/** Cells, on each of which the elements that fix all earlier sections lie in `local`. */
export interface Section<Local = AffineSpace | Chain> {
  readonly cells: Cells;
  /** What to add to a point of the cells, for its number among all points. */
  readonly offset: number;
  /** The translations of a space, or a perfect group. */
  readonly local: Local;
}

/** A normal series of a group, as it can be told from the generators alone. */
export interface Outline {
  readonly extension: Extension;
  /** From the top down. */
  readonly sections: readonly Section[];
  /** The moved points whose orbits have no sections. */
  readonly rest: readonly number[];
  /** The arguments that prove the local groups. */
  readonly proof: readonly string[];
}

/**
 * Up to this degree, trying each point as the seed of a block is quicker than finding suborbits.
 */
const MAX_UNANCHORED = 12;
/** The most cosets of a perfect subgroup. */
const MAX_INDEX = 64n;

/** Makes outlines of a group, each with more orbits than the last. */
export class Outliner {
  readonly #problem: Problem;
  readonly #extension: Extension;
  /** The number of moved points, and the orbits that have no sections yet. */
  readonly #support: number;
  readonly #waiting: Set<readonly number[]>;
  /** Each with the most points that it, or one before it in its orbit, has. */
  readonly #sections: (Section & { readonly weight: number })[] = [];
  #weight = 0;
  readonly #proof = new Set<string>();

  constructor(problem: Problem) {
    this.#problem = problem;
    this.#extension = new Extension(problem.generators);
    this.#support = problem.orbits.reduce((sum, { length }) => sum + length, 0);
    this.#waiting = new Set(problem.orbits);
  }

  /**
   * An outline of some of the problem's orbits, which replaces the last. Undefined if the group is
   * primitive, or has a local group that is of no known kind.
   */
  outline(orbits: readonly (readonly number[])[]): Outline | undefined {
    for (const orbit of orbits) {
      this.#weight = 0;
      if (this.#waiting.delete(orbit) && !this.#split(this.#extension.own, [orbit])) {
        return undefined;
      }
    }
    // The orbits take turns, so that the large sections come last: those cost least, if they are
    // full.
    const sections = this.#sections.slice().sort((a, b) => a.weight - b.weight);
    const rest = [...this.#waiting].flat();
    return { extension: this.#extension, sections, rest, proof: [...this.#proof] };
  }

  /**
   * Adds the sections of one orbit of cells, each of which is numbered as an image of the first.
   */
  #split(action: Action, lists: readonly (readonly number[])[]): boolean {
    const job = this.#problem.job, degree = action.generators[0].length, size = lists[0].length;
    job.meter.allocate(4 * degree + 8 * lists.length * size);
    job.meter.work(4 * lists.length * size * action.generators.length);
    const cells = new Cells(degree, lists);
    if (size === 2) return size < this.#support && this.#addSection(action, cells, smallSpace(2));
    const chain = cells.count > 1 && size > 4
      ? findLocalGroup(action.generators, cells, 0, cells.count, job)
      : undefined;
    const locals = chain ? denseGenerators(chain, 0, job) : localParts(cells, action.generators);

    const { orbits } = findOrbits(locals, size);
    if (orbits.length > 1) {
      return orbits.every((orbit) =>
        orbit.length === 1 || this.#split(action, lists.map((list) => orbit.map((i) => list[i])))
      );
    }
    if (size <= 4 && size < this.#support) {
      return this.#splitAffine(action, cells, locals, smallSpace(size));
    }
    const blocks = this.#findBlocks(locals, chain, lists[0]);
    if (blocks === undefined) {
      if (size === this.#support) return false;
      const primitive = chain ??
        job.build(locals, size, { prng: this.#problem.prng, recognition: "first" });
      return this.#splitPrimitive(action, cells, locals, primitive);
    }
    const { orbits: parts, orbitOf } = blocks;
    const onBlocks: LocalMap = (images, target) => {
      for (let i = 0; i < parts.length; i++) target[i] = orbitOf[images[parts[i][0]]];
    };
    return this.#splitImage(action, cells, parts.length, onBlocks) &&
      this.#split(action, imagesOfBlock(action.generators, parts[0].map((i) => lists[0][i])));
  }

  #findBlocks(
    locals: readonly PointArray[],
    chain: Chain | undefined,
    cell: readonly number[],
  ): Orbits | undefined {
    const size = locals[0].length, job = this.#problem.job;
    if (isPrime(size) || (chain && giantIndex(chain))) return undefined;
    const anchor = chain
      ? { root: chain.base[0], stabilizer: chain.generators(1) }
      : size <= MAX_UNANCHORED
      ? { root: 0, stabilizer: [] }
      : this.#problem.orbits.includes(cell as number[])
      ? this.#problem.viewOf(cell)
      : guessViewpoint(locals, this.#problem.prng, job);
    const [system] = findBlockSystems(locals, anchor, job.meter);
    return system;
  }

  #splitPrimitive(
    action: Action,
    cells: Cells,
    locals: readonly PointArray[],
    chain: Chain,
  ): boolean {
    const job = this.#problem.job, size = chain.degree, index = giantIndex(chain);
    for (const name of chain.proof) this.#proof.add(name);
    if (chain instanceof InducedChain) {
      const { spelling } = chain;
      return this.#splitImage(action, cells, spelling.letterCount, (images, target) => {
        const letters = spelling.project(images);
        return letters !== undefined && target.set(letters);
      });
    }
    if (index !== undefined) {
      const scratch = parityScratch(size), points = [...Array(size).keys()];
      const bySign: LocalMap = (images, target) => {
        target[1] = 1 - (target[0] = isEven(images, scratch) ? 0 : 1);
      };
      return (index === 2 || this.#splitImage(action, cells, 2, bySign)) &&
        this.#addSection(action, cells, new GiantChain(size, points, true, [], { proof: [] }));
    }
    const space = findSpace(locals, chain, this.#problem.prng, job.meter);
    if (space) return this.#splitAffine(action, cells, locals, space);

    let perfect = { generators: [...locals], chain };
    for (let next; (next = commutatorClosure(perfect, job)).chain.order < perfect.chain.order;) {
      perfect = next;
    }
    const subgroup = perfect.chain;
    if (subgroup.order === 1n || chain.order > MAX_INDEX * subgroup.order) return false;
    if (subgroup !== chain) {
      const cosets = new Cosets(locals, size, (images) => subgroup.contains(images));
      const actions = cosets.actions();
      const onCosets: LocalMap = (images, target) => target.set(actions[cosets.of(images)]);
      if (!this.#splitImage(action, cells, actions.length, onCosets)) return false;
    }
    return this.#addSection(action, cells, subgroup);
  }

  #splitAffine(
    action: Action,
    cells: Cells,
    locals: readonly PointArray[],
    space: AffineSpace,
  ): boolean {
    const linear = allocatePoints(space.points.length - 1);
    const onVectors: LocalMap = (images, target) => space.linearPart(images, target);
    const isTranslation = (images: PointArray) => {
      onVectors(images, linear);
      return isIdentity(linear);
    };
    return (locals.every(isTranslation) ||
      this.#splitImage(action, cells, linear.length, onVectors)) &&
      this.#addSection(action, cells, space);
  }

  /** Gives each cell `count` further points, and adds their sections. */
  #splitImage(source: Action, cells: Cells, count: number, localMap: LocalMap): boolean {
    const action = this.#extension.add(source, cells, count, localMap, this.#problem.job.meter);
    const lists: number[][] = [];
    for (let point = 0; point < cells.count * count; point++) {
      if (point % count === 0) lists.push([point]);
      else lists[lists.length - 1].push(point);
    }
    return this.#split(action, lists);
  }

  #addSection({ offset }: Action, cells: Cells, local: Section["local"]): true {
    const weight = this.#weight = Math.max(this.#weight, cells.points.length);
    this.#sections.push({ cells, offset, local, weight });
    return true;
  }
}

/**
 * What the generators do from cell to cell: on a single cell, or on cells of at most four points.
 */
function localParts(cells: Cells, generators: readonly PointArray[]): PointArray[] {
  const local = allocatePoints(cells.sizeOf(0)), parts: PointArray[] = [], isSeen: boolean[] = [];
  for (const images of generators) {
    for (let cell = 0; cell < cells.count; cell++) {
      cells.within(images, cell, local);
      const key = cells.count > 1 ? local[0] + 4 * local[1] + 16 * local[2] : parts.length;
      if (isSeen[key] || isIdentity(local)) continue;
      isSeen[key] = true;
      parts.push(local.slice());
    }
  }
  return parts;
}
