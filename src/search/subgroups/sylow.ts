// A Sylow subgroup, by passing to ever smaller subgroups of an index prime to p: a stabiliser; the
// preimage of a Sylow subgroup of the action on an orbit or on blocks; or the centraliser of an
// element of order p. Each index comes from proven orders, so chance decides only which one is found.

import { type Chain, denseGenerators, type Job } from "../../chain/chain.ts";
import { Cells } from "../../chain/kinds/cells.ts";
import { SuffixChain } from "../../chain/kinds/suffix_chain.ts";
import { isIdentity } from "../../perm/images.ts";
import { allDense, toDense } from "../../chain/moves.ts";
import { findBlockSystems } from "../../chain/queries/blocks.ts";
import { findOrbits } from "../../chain/queries/orbits.ts";
import {
  chainOf,
  type Generated,
  type Homomorphism,
  homomorphism,
  restriction,
} from "../../chain/subgroups/homomorphisms.ts";
import { primeElement, primePart } from "../../chain/subgroups/prime_parts.ts";
import { sylowByStructure } from "../../chain/subgroups/sylow_by_structure.ts";
import type { PointArray } from "../../common/points.ts";
import { seededPrng } from "../../common/random.ts";
import { listCycles, powerOf } from "../../perm/cycles.ts";
import { Frame } from "../frame.ts";
import { commutingWith } from "../conditions.ts";
import { findSubgroup } from "../subgroup.ts";
import { findCenter } from "./center.ts";

/** How many elements are drawn in the hope that one generates the Sylow subgroup. */
const CYCLIC_TRIES = 6;
/** How many elements of order p compete for the largest centraliser. */
const CENTRAL_TRIES = 48;
/** A chain with more levels than this is worth another look for structure. */
const LONG_BASE = 24;

/** A subgroup, with its chain where that came for free. */
export interface Found extends Generated {
  readonly chain?: Chain;
}

/** The search for Sylow subgroups for one prime. */
export class Sylow {
  readonly #prime: number;
  readonly #job: Job;
  readonly #prng = seededPrng(5);
  /** The factors of a product often share one chain. */
  readonly #ofParts = new Map<Chain, Chain>();

  constructor(prime: number, job: Job) {
    this.#prime = prime;
    this.#job = job;
  }

  of(chain: Chain): Found {
    const goal = primePart(chain.order, this.#prime);
    if (goal === 1n) return { generators: [], order: 1n };
    const whole = goal === chain.order ? chain : this.#byStructure(chain);
    if (whole) return { generators: whole.generators(0), order: goal, chain: whole };
    return this.#cyclic(chain, goal) ?? this.#byOrbits(chain);
  }

  #byStructure(chain: Chain): Chain | undefined {
    const job = this.#job, sylowOf = (part: Chain) => this.#ofPart(part);
    const found = sylowByStructure(chain, this.#prime, sylowOf, job);
    if (found || !(chain instanceof SuffixChain) || chain.base.length <= LONG_BASE) return found;
    return sylowByStructure(
      chainOf(generated(chain, job), chain.degree, job),
      this.#prime,
      sylowOf,
      job,
    );
  }

  #ofPart(part: Chain): Chain {
    if (!this.#ofParts.has(part)) {
      const found = this.of(part);
      this.#ofParts.set(part, found.chain ?? chainOf(found, part.degree, this.#job));
    }
    return this.#ofParts.get(part)!;
  }

  #draw(chain: Chain): { images: PointArray; order: bigint } {
    this.#job.meter.work(chain.degree * (8 + chain.base.length));
    return primeElement(chain.random(this.#prng), this.#prime);
  }

  /** An element of order p, in a group that has one. At least one element in n has such a power. */
  #drawOfPrimeOrder(chain: Chain): PointArray {
    for (;;) {
      const { images, order } = this.#draw(chain);
      if (order > 1n) return powerOf(images, order / BigInt(this.#prime));
    }
  }

  #cyclic(chain: Chain, goal: bigint): Generated | undefined {
    if (goal === BigInt(this.#prime)) {
      return { generators: [this.#drawOfPrimeOrder(chain)], order: goal };
    }
    // An element of that order has a cycle of that length.
    for (let i = 0; goal <= chain.degree && i < CYCLIC_TRIES; i++) {
      const { images, order } = this.#draw(chain);
      if (order === goal) return { generators: [images], order };
    }
  }

  #byOrbits(chain: Chain): Found {
    const job = this.#job, prime = this.#prime, { degree, orbitLengths } = chain;
    let depth = 0;
    while (orbitLengths[depth] % prime !== 0) depth++;
    if (depth > 0) return this.of(new SuffixChain(chain, depth));
    const group = generated(chain, job);
    job.meter.work(4 * degree * group.generators.length);
    const orbits = findOrbits(group.generators, degree).orbits.filter(({ length }) => length > 1);
    const coprime = orbits.sort((a, b) => a.length - b.length).findLast((x) =>
      x.length % prime > 0
    );
    if (coprime) return this.of(new SuffixChain(chain.rebase([coprime[0]], job), 1));
    if (orbits.length === 1) return this.#byBlocks(chain, group) ?? this.#byCentralizer(chain);
    // Not every orbit sees a p-group, or the group would be one. A short orbit is the cheapest.
    const isPower = ({ length }: number[]) => primePart(BigInt(length), prime) === BigInt(length);
    for (const orbit of [...orbits.filter((x) => !isPower(x)), ...orbits.filter(isPower)]) {
      if (orbit.length === 2) continue;
      const cells = new Cells(degree, orbit.map((point) => [point]));
      const found = this.#over(group, cells, restriction(chain, orbit, job));
      if (found) return found;
    }
    throw job.contradiction();
  }

  #byBlocks(chain: Chain, group: Group): Found | undefined {
    const [root] = chain.base, anchor = { root, stabilizer: chain.generators(1) };
    const [system] = findBlockSystems(group.generators, anchor, this.#job.meter);
    if (system === undefined) return undefined;
    const blocks = system.orbits.filter(({ length }) => length > 1);
    return this.#over(group, new Cells(chain.degree, blocks));
  }

  /** By way of a Sylow subgroup of the action on cells; undefined if that action is a p-group. */
  #over(group: Group, cells: Cells, known?: Homomorphism): Found | undefined {
    const job = this.#job, { degree, count } = cells;
    const actions = group.generators.map((images) => cells.onCells(images));
    const map = known ?? homomorphism(group, degree, actions, count, job);
    const order = group.order / map.kernelOrder;
    if (primePart(order, this.#prime) === order) return undefined;
    const above = this.of(chainOf({ generators: actions, order }, count, job));
    const lifts = above.generators.map((element) => map.preimage(toDense(element, count), job)!);
    const generators = [...lifts, ...map.kernelGenerators()];
    return this.#within({ generators, order: above.order * map.kernelOrder }, degree);
  }

  #within(group: Generated, degree: number): Found {
    if (primePart(group.order, this.#prime) === group.order) return group;
    return this.of(chainOf(group, degree, this.#job));
  }

  /**
   * If P is a Sylow subgroup of the centraliser of z and lies in a Sylow subgroup S of the group,
   * then the centre of S lies in that of P. So the centre of P has an element that does better than z.
   */
  #byCentralizer(chain: Chain): Found {
    const job = this.#job, prime = this.#prime, { degree } = chain;
    const goal = primePart(chain.order, prime), frame = Frame.of(chain, job);
    let best: { element: PointArray; group: Generated } | undefined, reached = 1n;
    const improves = (element: PointArray): boolean => {
      const group = job.meter.borrowing(() => findSubgroup(frame, commutingWith([element]), job));
      const part = primePart(group.order, prime);
      if (part <= reached) return false;
      [best, reached] = [{ element, group }, part];
      return true;
    };
    // A Sylow subgroup keeps the fixed points of its centre, and `unit` divides each of its orbits.
    const unit = Number(primePart(BigInt(chain.orbitLengths[0]), prime));
    const movedBy = (element: PointArray) => element.filter((image, x) => image !== x).length;
    // Elements that move equally many points are likely to be conjugate.
    const tried = new Set<number>();
    for (let i = 0; i < CENTRAL_TRIES && reached < goal; i++) {
      const element = this.#drawOfPrimeOrder(chain), moved = movedBy(element);
      if (moved % unit === 0 && tried.size < tried.add(moved).size) improves(element);
    }
    if (best === undefined && !improves(this.#drawOfPrimeOrder(chain))) throw job.contradiction();
    for (;;) {
      const found = this.#aroundCenter(best!.group, best!.element);
      if (reached === goal) return found;
      const sylow = found.chain ?? chainOf(found, degree, job);
      const center = chainOf(findCenter(sylow, denseGenerators(sylow, 0, job), job), degree, job);
      for (;;) {
        const element = this.#drawOfPrimeOrder(center);
        if (movedBy(element) % unit === 0 && improves(element)) break;
      }
    }
  }

  /** With a central element of order p: what keeps each of its cycles is a p-group. */
  #aroundCenter({ generators, order }: Generated, central: PointArray): Found {
    const degree = central.length, dense = allDense(generators, degree, this.#job.meter);
    const cycles = listCycles(central, 1)
      .filter(([point]) => dense.some((images) => images[point] !== point));
    const group = { generators: dense, order };
    if (primePart(order, this.#prime) === order) return group;
    return this.#over(group, new Cells(degree, cycles))!;
  }
}

interface Group extends Generated {
  readonly generators: readonly PointArray[];
}

function generated(chain: Chain, job: Job): Group {
  return {
    generators: denseGenerators(chain, 0, job).filter((x) => !isIdentity(x)),
    order: chain.order,
  };
}
