import { type Chain, elementsOf, type Job, type Premise } from "../chain/chain.ts";
import { SuffixChain } from "../chain/kinds/suffix_chain.ts";
import {
  allDense,
  countSparse,
  type Element,
  fitImages,
  formatCycles,
  toDense,
  toSparse,
} from "../chain/moves.ts";
import { type Anchor, findBlockSystems, minimalBlockSystems } from "../chain/queries/blocks.ts";
import { normalClosure } from "../chain/queries/closure.ts";
import { areCommuting, derivedSubgroup, isSolvable } from "../chain/queries/commutators.ts";
import { otherConjugates } from "../chain/queries/conjugates.ts";
import { movesByPoint } from "../chain/queries/moves_by_point.ts";
import { findOrbits, joinOrbits } from "../chain/queries/orbits.ts";
import { prepareWords } from "../chain/words/factoring.ts";
import { evaluateWord, type Factoring, type Letter } from "../chain/words/letter.ts";
import { toRank } from "../common/bigint_checks.ts";
import { bitsOf } from "../common/bits.ts";
import { checkIndex, classError } from "../common/checks.ts";
import type { Limits, Meter } from "../common/meter.ts";
import { fromDigits, toDigitsInto } from "../common/mixed_radix.ts";
import { prngOf } from "../common/options.ts";
import type { PointArray } from "../common/points.ts";
import type { RandomOptions } from "../common/random.ts";
import { copyItems } from "../common/sequences.ts";
import { Forest } from "../graph/forest.ts";
import type { Strategy } from "../kernels/kernels.ts";
import { toNumbers } from "../perm/images.ts";
import { adoptImages, checkedImagesOf, type Perm } from "../perm/perm.ts";
import { checkedShape, isStructure, keysOf } from "../search/check_structure.ts";
import { lyingIn } from "../search/conditions.ts";
import { Frame } from "../search/frame.ts";
import { keeping } from "../search/problems.ts";
import type { Shape } from "../search/shape.ts";
import type { Structure } from "../search/structure.ts";
import { findSubgroup } from "../search/subgroup.ts";
import { transportPoints, transportShape } from "../search/transporter.ts";
import type { Core } from "./core.ts";
import { builtOn, derive, generatorImages, type Known } from "./core_helpers.ts";
import { coreFrom, coreOfElements, listOf, type PermGroupOptions } from "./options.ts";

/** To spell a rank in digits costs about as much as one product of this many times its size. */
const RANK_PRODUCTS = 4;

const COMPARE = "compare groups";

/** What an argument holds. Throws unless it is a group. */
export let coreOf: (group: PermGroup, action: string) => Core;

/** The group that holds a core. */
export let groupOf: (core: Core) => PermGroup;

/** A group that `job` has found, with the settings of `parent`, on points that hold all it moves. */
export function subgroupOf(
  parent: Core,
  known: Known,
  job: Job,
  degree = parent.degree,
): PermGroup {
  return groupOf(derive(parent, known, degree, job));
}

/** A group that takes over generators which are checked, and on `options.degree` points. */
export function groupOfElements(
  elements: readonly Element[],
  options: PermGroupOptions,
  premise?: Premise,
): PermGroup {
  return groupOf(Object.assign(coreOfElements(elements, options), { premise }));
}

/**
 * The group that some permutations generate. It never changes, and every answer is proven.
 *
 * The first question that needs the stabiliser chain builds it, and may throw `LimitError`; the
 * group can then be asked again, by `order` or any other method that takes limits. A permutation of
 * another degree is read as fixing the points that it lacks. Below, n is the degree.
 *
 * @example
 * ```ts
 * import { assert, assertEquals } from "@std/assert";
 * import { Perm, PermGroup } from "@schreier/core";
 *
 * const a = Perm.from([1, 0, 2, 3, 4]);
 * const b = Perm.from([1, 2, 3, 4, 0]);
 * const group = new PermGroup([a, b]);
 * assertEquals(group.order(), 120n);
 * assert(group.contains(a.mul(b)));
 * assertEquals(group.stabilizer(0).order(), 24n);
 * assert(group.evaluate(group.factor(b.inverse())).equals(b.inverse()));
 * ```
 */
export class PermGroup {
  /** @internal Plain fields, so that comparisons tell groups apart. */
  declare private _degree: number;
  /** @internal */
  declare private _generators: readonly Element[];
  #core!: Core;
  #words?: Factoring;

  static {
    coreOf = (group, action) => {
      if (group instanceof PermGroup) return group.#core;
      throw classError(group, "PermGroup", action);
    };
    groupOf = (core) => new PermGroup([]).#hold(core);
  }

  /**
   * Copies the generators, and does no other work. If `generators` has a `degree`, as the result of
   * `parseGenerators` does, the group has at least that degree.
   *
   * @throws {TypeError} If a generator is not a `Perm`, or an option is not of its type.
   * @throws {RangeError} If an option is out of range, or a generator moves a point past `degree`.
   */
  constructor(generators: Iterable<Perm>, options: PermGroupOptions = {}) {
    this.#hold(coreFrom(generators, options));
  }

  #hold(core: Core): this {
    this.#core = core;
    this._degree = core.degree;
    this._generators = core.generators;
    return this;
  }

  /** The number of points, n. */
  get degree(): number {
    return this._degree;
  }

  /** The strategy of the group's kernels. */
  get strategy(): Strategy {
    return this.#core.method.kernels.strategy;
  }

  /** Copies of the generators as they were given, each of degree n. */
  generators(): Perm[] {
    return this.#expanded("list the generators", 0)
      .map((images, i) => adoptImages(images === this._generators[i] ? images.slice() : images));
  }

  /**
   * The exact number of elements.
   *
   * @throws {LimitError} Past a limit, or when `onProgress` returns false.
   * @throws {RangeError} If `knownOrder` is contradicted.
   */
  order(limits?: Limits): bigint {
    return this.#core.order(limits);
  }

  /**
   * The names of the arguments that prove the order, such as `"jordan"` or `"double-cosets"`; or
   * `"known-order"` or `"saved"`, which are no proof. The manual's page on proofs lists them.
   */
  proof(): string[] {
    return this.#core.proof();
  }

  /** Whether a permutation is a member. One sift. */
  contains(element: Perm): boolean {
    return this.#has(checkedImagesOf(element, "test membership"));
  }

  /**
   * What is left of a permutation after dividing it by transversal elements for as long as they
   * fit: the identity just for a member.
   *
   * @throws {RangeError} If it moves a point past the degree.
   */
  sift(element: Perm): Perm {
    const images = fitImages(checkedImagesOf(element, "sift"), this._degree);
    if (images !== undefined) {
      return adoptImages(this.#onChain("sift", (chain) => chain.sift(images)));
    }
    throw new RangeError(`Cannot sift: the permutation moves a point past degree ${this._degree}`);
  }

  /** The base: points that only the identity fixes all of. Depth d is the stabiliser of the first d. */
  base(): number[] {
    return this.#onChain("find the base", (chain) => chain.base.slice());
  }

  /** The length of the basic orbit at each depth. Their product is the order. */
  basicOrbitLengths(): number[] {
    return this.#onChain("find the basic orbits", (chain) => chain.orbitLengths.slice());
  }

  /**
   * The orbit of a base point under the group at its depth, starting with that point.
   *
   * @throws {RangeError} Unless `depth` is an index of the base; so do the next four.
   */
  basicOrbit(depth: number): number[] {
    return this.#atDepth(depth, "list a basic orbit", (chain) => chain.orbit(depth));
  }

  /** Whether a point is in the basic orbit at a depth. O(1). */
  inBasicOrbit(depth: number, point: number): boolean {
    const action = "search a basic orbit";
    checkIndex(point, this._degree, action, "point");
    return this.#atDepth(depth, action, (chain) => chain.inOrbit(depth, point));
  }

  /** Generators of the group at a depth. */
  strongGenerators(depth: number): Perm[] {
    return this.#atDepth(
      depth,
      "list strong generators",
      (chain, meter) => allDense(chain.generators(depth), chain.degree, meter).map(adoptImages),
    );
  }

  /** The element at a depth that takes its base point to `point`, which is in the basic orbit. */
  transversalElement(depth: number, point: number): Perm {
    return this.inverseTransversalElement(depth, point).inverse();
  }

  /** The inverse of {@linkcode PermGroup.transversalElement}. */
  inverseTransversalElement(depth: number, point: number): Perm {
    const action = "get a transversal element";
    checkIndex(point, this._degree, action, "point");
    return this.#atDepth(depth, action, (chain) => {
      if (chain.inOrbit(depth, point)) return adoptImages(chain.toBasePoint(depth, point));
      throw new RangeError(
        `Cannot ${action}: point ${point} is not in the orbit at depth ${depth}`,
      );
    });
  }

  /** The orbits, fixed points included: each ascending, in the order of their least points. */
  orbits(): number[][] {
    return this.#core.use(
      "find the orbits",
      () => findOrbits(this._generators, this._degree).orbits,
    );
  }

  /** The orbit of a point, ascending. */
  orbit(point: number): number[] {
    checkIndex(point, this._degree, "find an orbit", "point");
    const orbits = joinOrbits(this._generators, this._degree), leader = orbits.find(point);
    const orbit: number[] = [];
    for (let x = 0; x < this._degree; x++) if (orbits.find(x) === leader) orbit.push(x);
    return orbit;
  }

  /**
   * A shortest-path tree of a point's orbit, on all n points: label i says that generator i takes
   * the parent to the child. The points outside the orbit are roots too.
   */
  schreierTree(root: number): Forest {
    const action = "make a Schreier tree";
    checkIndex(root, this._degree, action, "point");
    const { starts, labels, images } = this.#core
      .use(action, (meter) => movesByPoint(this._generators, this._degree, meter));
    const tree = new Forest(this._degree), queue = [root];
    for (const point of queue) {
      for (let i = starts[point]; i < starts[point + 1]; i++) {
        if (images[i] === root || !tree.isRoot(images[i])) continue;
        tree.setParentUnchecked(images[i], point, labels[i]);
        queue.push(images[i]);
      }
    }
    return tree;
  }

  /** Whether all n points are one orbit. */
  isTransitive(): boolean {
    return this._degree === 0 ||
      joinOrbits(this._generators, this._degree).sizeOf(0) === this._degree;
  }

  /** The largest k such that any k distinct points can be taken to any other k; 0 if intransitive. */
  transitivity(): number {
    if (!this.isTransitive()) return 0;
    const lengths = this.basicOrbitLengths();
    let k = 0;
    while (k < this._degree && (lengths[k] ?? 1) === this._degree - k) k++;
    return k;
  }

  /** Whether the group is transitive and has no blocks but single points and the whole. */
  isPrimitive(limits?: Limits): boolean {
    return this.#core.ask(
      "find block systems",
      limits,
      (job) =>
        this.isTransitive() && this.#blockSystems(job, findBlockSystems).next().done === true,
    );
  }

  /**
   * The minimal block systems other than the single points and the whole, each in the form of
   * {@linkcode PermGroup.orbits}; those with the smallest blocks first.
   *
   * @throws {RangeError} If the group is intransitive.
   */
  blockSystems(limits?: Limits): number[][][] {
    return this.#core.ask("find block systems", limits, (job) => {
      if (this.isTransitive()) return this.#blockSystems(job, minimalBlockSystems);
      throw new RangeError("Cannot find block systems: the group is not transitive");
    });
  }

  /**
   * The subgroup that keeps a structure, such as `{ set: [0, 1] }`; or that fixes a point, or each of
   * several in a list or a `Set`. For a structure it is a search, which can take exponential time.
   */
  stabilizer(points: number | Iterable<number> | Structure, limits?: Limits): PermGroup {
    const action = "find a stabiliser", core = this.#core, shape = this.#shapeOf(points, action);
    return core.ask(action, limits, (job) => {
      const chain = core.built(job), prefix = [...new Set(shape.tuple)];
      const known = keysOf(shape).some((key) => key !== "tuple")
        ? findSubgroup(Frame.of(chain, job), keeping(shape), job)
        : { chain: new SuffixChain(chain.rebase(prefix, job), prefix.length) };
      return subgroupOf(core, known, job);
    });
  }

  /**
   * An element that takes a structure to another, a point to another, or each point of a list to
   * that of another; undefined if there is none. With `{ perm }` it tests conjugacy.
   *
   * @throws {RangeError} If a point is out of range, or the lengths of two lists differ.
   * @throws {TypeError} If two structures have different keys.
   */
  transporter(
    from: number | Iterable<number> | Structure,
    to: number | Iterable<number> | Structure,
    limits?: Limits,
  ): Perm | undefined {
    const action = "find a transporter", core = this.#core;
    const source = this.#shapeOf(from, action), target = this.#shapeOf(to, action);
    const [keys, otherKeys] = [source, target].map((shape) => keysOf(shape).join(", "));
    if (keys !== otherKeys) {
      throw new TypeError(
        `Cannot ${action}: one structure has { ${keys} } and the other { ${otherKeys} }`,
      );
    }
    const [length, otherLength] = [source.tuple?.length, target.tuple?.length];
    if (length !== otherLength) {
      if (isStructure(from)) return undefined;
      throw new RangeError(`Cannot ${action}: lengths ${length} and ${otherLength} differ`);
    }
    const images = core.ask(
      action,
      limits,
      (job) =>
        keys === "tuple"
          ? transportPoints(core.built(job), source.tuple!, target.tuple!, job)
          : transportShape(core.built(job), source, target, job),
    );
    return images && adoptImages(images);
  }

  /** A uniformly random element. */
  random(options: RandomOptions = {}): Perm {
    const action = "draw a random element", prng = prngOf(options, action);
    const chain = this.#core.proven();
    return adoptImages(this.#core.use(action, () => chain.random(prng)));
  }

  /** Every element once, lazily, in the order of their ranks. */
  *[Symbol.iterator](): IterableIterator<Perm> {
    const elements = elementsOf(this.#core.built()), next = () => elements.next();
    for (let step; !(step = this.#core.use("list the elements", next)).done;) {
      yield adoptImages(step.value);
    }
  }

  /**
   * The position of a member in the iteration: 0 for the identity. It depends on the chain, and so
   * on the generators, the options and the release; store images, not ranks.
   *
   * @throws {RangeError} If it is not a member.
   */
  rank(element: Perm): bigint {
    const action = "rank an element";
    return this.#onChain(action, (chain, meter) => {
      const member = this.#member(element, action);
      meter.bigint(RANK_PRODUCTS * bitsOf(chain.order));
      return fromDigits(chain.places(member), chain.orbitLengths);
    });
  }

  /**
   * The member of a rank.
   *
   * @throws {RangeError} Unless the rank is an integer below the order, and not negative.
   */
  unrank(rank: bigint | number): Perm {
    const action = "unrank an element";
    return this.#onChain(action, (chain, meter) => {
      const value = toRank(rank, chain.order, action), { orbitLengths } = chain;
      meter.bigint(RANK_PRODUCTS * bitsOf(chain.order));
      return adoptImages(chain.element(toDigitsInto(value, orbitLengths, orbitLengths.slice())));
    });
  }

  /** Whether `other` contains this group. */
  isSubgroupOf(other: PermGroup): boolean {
    coreOf(other, COMPARE);
    return this.#core.use(COMPARE, (meter) =>
      this._generators.every((element) => {
        meter.work(4 * this._degree);
        return other.#has(toDense(element, this._degree));
      }));
  }

  /** Whether both have the same elements, whatever their degrees. */
  equals(other: PermGroup): boolean {
    return other instanceof PermGroup && this.isSubgroupOf(other) && other.isSubgroupOf(this);
  }

  /** Whether this is a normal subgroup of `other`. */
  isNormalIn(other: PermGroup): boolean {
    if (!this.isSubgroupOf(other)) return false;
    if (this.order() === other.order() || other.isAbelian()) return true;
    const chain = other.#core.built(), { degree } = chain;
    return this.#core.use(COMPARE, (meter) => {
      // The generators of a chain with structure move few points.
      const outer = chain.parts ? chain.generators(0) : other._generators;
      for (const element of this._generators) {
        const images = fitImages(toDense(element, this._degree), degree)!;
        meter.work(degree);
        for (const conjugate of otherConjugates(images, outer, meter)) {
          meter.work(4 * degree);
          if (!this.#has(conjugate)) return false;
        }
      }
      return true;
    });
  }

  /** Whether all elements commute. Needs no chain. */
  isAbelian(): boolean {
    return this.#core.use(
      "test commutativity",
      (meter) => areCommuting(this._generators, this._degree, meter),
    );
  }

  /** Whether the derived series ends in the trivial group. */
  isSolvable(limits?: Limits): boolean {
    const core = this.#core;
    return core.ask("test solvability", limits, (job) => isSolvable(core.built(job), job));
  }

  /** The subgroup that the commutators generate. */
  derivedSubgroup(limits?: Limits): PermGroup {
    const core = this.#core;
    return core.ask(
      "find a derived subgroup",
      limits,
      (job) => subgroupOf(core, { chain: derivedSubgroup(core.built(job), job) }, job),
    );
  }

  /**
   * The smallest normal subgroup that contains some members, or a subgroup.
   *
   * @throws {RangeError} If one is not a member.
   */
  normalClosure(elements: Iterable<Perm> | PermGroup, limits?: Limits): PermGroup {
    const action = "find a normal closure", core = this.#core;
    return core.ask(action, limits, (job) => {
      const whole = { generators: core.generators, chain: core.built(job) };
      const seeds = elements instanceof PermGroup
        ? elements.#core.generatorsFor(job)
        : copyItems(elements, action).map((perm) => checkedImagesOf(perm, action));
      const degree = elements instanceof PermGroup ? elements._degree : 0;
      const members = seeds.map((seed) => {
        job.meter.work(4 * core.degree);
        const member = this.#checkMember(toDense(seed, degree), action);
        return toSparse(member) ?? member;
      });
      return subgroupOf(core, normalClosure(whole, members, job), job);
    });
  }

  /**
   * The elements of both groups, on the larger degree. This is a backtrack search, which can take
   * exponential time: give `maxWork` for groups from others.
   */
  intersection(other: PermGroup, limits?: Limits): PermGroup {
    const action = "intersect groups", core = this.#core, otherCore = coreOf(other, action);
    const degree = Math.max(core.degree, otherCore.degree);
    return core.ask(action, limits, (job) => {
      const [first, second] = [builtOn(core, degree, job), builtOn(otherCore, degree, job)];
      const [small, large] = first.order <= second.order ? [first, second] : [second, first];
      const isInside = small.generators(0).every((element) => {
        job.meter.work(4 * degree);
        return large.contains(toDense(element, degree));
      });
      const known = isInside
        ? { chain: small }
        : findSubgroup(Frame.of(small, job), lyingIn(large), job);
      return subgroupOf(core, known, job, degree);
    });
  }

  /**
   * A member as a short word in the generators and their inverses. It is shortest in a group of up
   * to 8,192 elements, and near the identity: up to six letters for 25 generators on 256 points. The
   * first call builds a table.
   *
   * @throws {RangeError} If it is not a member.
   * @throws {LimitError} If the table or its words are too large for the limits.
   */
  factor(element: Perm, limits?: Limits): Letter[] {
    const action = "factor an element";
    return this.#core.ask(action, limits, (job) => {
      const chain = this.#core.built(job), member = this.#member(element, action);
      return (this.#words ??= prepareWords(this._generators, chain, job))(member, job.meter);
    });
  }

  /**
   * The product of a word's letters, from left to right.
   *
   * @throws {RangeError} If a letter names no generator.
   */
  evaluate(word: Iterable<Letter>): Perm {
    const { degree, generators } = this.#core;
    return adoptImages(
      this.#core.use("evaluate a word", (meter) => evaluateWord(generators, degree, word, meter)),
    );
  }

  /**
   * The degree and the generators' images, from 0. `new PermGroup(parseGenerators(text))` reads the
   * text of `JSON.stringify(group)`.
   */
  toJSON(): { degree: number; generators: number[][] } {
    return { degree: this._degree, generators: this.#expanded("write a group", 8).map(toNumbers) };
  }

  /** The generators as GAP reads them, such as `Group((1,2,3), (1,2))`. It starts no work. */
  toString(): string {
    const cycles = this._generators.map((element) => formatCycles(element, 1));
    return `Group(${cycles.join(", ") || "()"})`;
  }

  /** What `console.log` shows. It starts no work. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const { knownOrder, degree, generators } = this.#core;
    const order = knownOrder ? `, order: ${knownOrder}` : "";
    return `PermGroup { degree: ${degree}, generators: ${generators.length}${order} }`;
  }

  /** The generators with all their images, of which each is to take `bytes` more. */
  #expanded(action: string, bytes: number): PointArray[] {
    return this.#core.use(action, (meter) => {
      meter.allocate(countSparse(this._generators) * this._degree * bytes);
      return allDense(this._generators, this._degree, meter);
    });
  }

  #onChain<T>(action: string, answer: (chain: Chain, meter: Meter) => T): T {
    const chain = this.#core.built();
    return this.#core.use(action, (meter) => answer(chain, meter));
  }

  #atDepth<T>(depth: number, action: string, answer: (chain: Chain, meter: Meter) => T): T {
    return this.#onChain(action, (chain, meter) => {
      checkIndex(depth, chain.base.length, action, "depth");
      return answer(chain, meter);
    });
  }

  #shapeOf(points: number | Iterable<number> | Structure, action: string): Shape {
    const structure = isStructure(points) ? points : { tuple: listOf(points) };
    return checkedShape(structure, this._degree, action);
  }

  #has(images: PointArray): boolean {
    const fitted = fitImages(images, this._degree);
    return fitted !== undefined && this.#core.proven().contains(fitted);
  }

  #member(element: Perm, action: string): PointArray {
    return this.#checkMember(checkedImagesOf(element, action), action);
  }

  #checkMember(images: PointArray, action: string): PointArray {
    if (this.#has(images)) return fitImages(images, this._degree)!;
    throw new RangeError(`Cannot ${action}: the permutation is not a member of the group`);
  }

  #blockSystems<T>(
    job: Job,
    find: (generators: PointArray[], anchor: Anchor, meter: Meter) => T,
  ): T {
    const chain = this.#core.built(job), [root = 0] = chain.base;
    const stabilizer = chain.base.length > 0 ? chain.generators(1) : [];
    job.meter.phase = "searching";
    return find(generatorImages(this.#core, job), { root, stabilizer }, job.meter);
  }
}
