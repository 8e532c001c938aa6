import { type Chain, denseGenerators, elementsOf, type Job } from "../chain/chain.ts";
import { SuffixChain } from "../chain/kinds/suffix_chain.ts";
import { type Element, fitImages, isDense, toDense } from "../chain/moves.ts";
import { type Anchor, findBlockSystems, minimalBlockSystems } from "../chain/queries/blocks.ts";
import { normalClosure } from "../chain/queries/closure.ts";
import { areCommuting, derivedSubgroup, isSolvable } from "../chain/queries/commutators.ts";
import { findOrbits, joinOrbits, searchOrbit } from "../chain/queries/orbits.ts";
import { prepareWords } from "../chain/words/factoring.ts";
import { evaluateWord, type Factoring, type Letter } from "../chain/words/letter.ts";
import { toRank } from "../common/bigint_checks.ts";
import { checkIndex, classError } from "../common/checks.ts";
import type { Limits, Meter } from "../common/meter.ts";
import { fromDigits, toDigitsInto } from "../common/mixed_radix.ts";
import { prngOf } from "../common/options.ts";
import type { PointArray } from "../common/points.ts";
import type { RandomOptions } from "../common/random.ts";
import { copyItems } from "../common/sequences.ts";
import { Forest } from "../graph/forest.ts";
import type { Strategy } from "../kernels/kernels.ts";
import { conjugateOf } from "../perm/constructions.ts";
import { toNumbers } from "../perm/images.ts";
import { adoptImages, checkedImagesOf, type Perm } from "../perm/perm.ts";
import { checkedShape, isStructure, keysOf } from "../search/check_structure.ts";
import { lyingIn } from "../search/conditions.ts";
import { Frame } from "../search/frame.ts";
import { keeping } from "../search/problems.ts";
import type { Structure } from "../search/structure.ts";
import { findSubgroup } from "../search/subgroup.ts";
import { transportPoints, transportShape } from "../search/transporter.ts";
import { Core, type Known } from "./core.ts";
import { coreFrom, listOf, type PermGroupOptions } from "./options.ts";

/** What an argument holds. Throws unless it is a group. */
export let coreOf: (group: PermGroup, action: string) => Core;

let groupOf: (core: Core) => PermGroup;

/** A group with the settings of `parent`, on `degree` points that hold all that it moves. */
export function subgroupOf(parent: Core, known: Known, degree: number = parent.degree): PermGroup {
  return groupOf(parent.derive(known, degree));
}

/** A group that takes over generators which are checked, and on `options.degree` points. */
export function groupOfElements(
  elements: readonly Element[],
  options: PermGroupOptions,
): PermGroup {
  const { degree, limits, method, hints } = coreFrom([], options, "make a group");
  return groupOf(new Core(degree, elements, limits, method, hints));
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
    this.#hold(coreFrom(generators, options, "make a group"));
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
    return this._generators.map((element) =>
      adoptImages(isDense(element) ? element.slice() : toDense(element, this._degree))
    );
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
   * `"known-order"`, which is no proof. The manual's page on proofs lists them.
   */
  proof(): string[] {
    return this.#core.built().proof.slice();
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
    if (images !== undefined) return adoptImages(this.#core.built().sift(images));
    throw new RangeError(`Cannot sift: the permutation moves a point past degree ${this._degree}`);
  }

  /** The base: points that only the identity fixes all of. Depth d is the stabiliser of the first d. */
  base(): number[] {
    return this.#core.built().base.slice();
  }

  /** The length of the basic orbit at each depth. Their product is the order. */
  basicOrbitLengths(): number[] {
    return this.#core.built().orbitLengths.slice();
  }

  /**
   * The orbit of a base point under the group at its depth, starting with that point.
   *
   * @throws {RangeError} Unless `depth` is an index of the base; so do the next four.
   */
  basicOrbit(depth: number): number[] {
    return this.#builtTo(depth, "list a basic orbit").orbit(depth);
  }

  /** Whether a point is in the basic orbit at a depth. O(1). */
  inBasicOrbit(depth: number, point: number): boolean {
    const action = "search a basic orbit";
    checkIndex(point, this._degree, action, "point");
    return this.#builtTo(depth, action).inOrbit(depth, point);
  }

  /** Generators of the group at a depth. */
  strongGenerators(depth: number): Perm[] {
    return denseGenerators(this.#builtTo(depth, "list strong generators"), depth).map(adoptImages);
  }

  /** The element at a depth that takes its base point to `point`, which is in the basic orbit. */
  transversalElement(depth: number, point: number): Perm {
    return this.inverseTransversalElement(depth, point).inverse();
  }

  /** The inverse of {@linkcode PermGroup.transversalElement}. */
  inverseTransversalElement(depth: number, point: number): Perm {
    const action = "get a transversal element";
    checkIndex(point, this._degree, action, "point");
    const chain = this.#builtTo(depth, action);
    if (chain.inOrbit(depth, point)) return adoptImages(chain.toBasePoint(depth, point));
    throw new RangeError(`Cannot ${action}: point ${point} is not in the orbit at depth ${depth}`);
  }

  /** The orbits, fixed points included: each ascending, in the order of their least points. */
  orbits(): number[][] {
    return findOrbits(this._generators, this._degree).orbits;
  }

  /** The orbit of a point, ascending. */
  orbit(point: number): number[] {
    checkIndex(point, this._degree, "find an orbit", "point");
    const { orbits, orbitOf } = findOrbits(this._generators, this._degree);
    return orbits[orbitOf[point]];
  }

  /**
   * A shortest-path tree of a point's orbit, on all n points: label i says that generator i takes
   * the parent to the child. The points outside the orbit are roots too.
   */
  schreierTree(root: number): Forest {
    checkIndex(root, this._degree, "make a Schreier tree", "point");
    const tree = new Forest(this._degree);
    searchOrbit(this.#core.denseGenerators(), root, (image, point, label) => {
      const isNew = image !== root && tree.isRoot(image);
      if (isNew) tree.setParentUnchecked(image, point, label);
      return isNew;
    });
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
    const lengths = this.#core.built().orbitLengths;
    let k = 0;
    while (k < this._degree && (lengths[k] ?? 1) === this._degree - k) k++;
    return k;
  }

  /** Whether the group is transitive and has no blocks but single points and the whole. */
  isPrimitive(limits?: Limits): boolean {
    const job = this.#core.job("find block systems", limits);
    return this.isTransitive() && this.#blockSystems(job, findBlockSystems).next().done === true;
  }

  /**
   * The minimal block systems other than the single points and the whole, each in the form of
   * {@linkcode PermGroup.orbits}; those with the smallest blocks first.
   *
   * @throws {RangeError} If the group is intransitive.
   */
  blockSystems(limits?: Limits): number[][][] {
    const job = this.#core.job("find block systems", limits);
    if (this.isTransitive()) return this.#blockSystems(job, minimalBlockSystems);
    throw new RangeError("Cannot find block systems: the group is not transitive");
  }

  /**
   * The subgroup that keeps a structure, such as `{ set: [0, 1] }`; or that fixes a point, or each of
   * several in a list or a `Set`. For a structure it is a search, which can take exponential time.
   */
  stabilizer(points: number | Iterable<number> | Structure, limits?: Limits): PermGroup {
    const action = "find a stabiliser", core = this.#core, job = core.job(action, limits);
    const shape = checkedShape(
      isStructure(points) ? points : { tuple: listOf(points) },
      core.degree,
      action,
    );
    if (keysOf(shape).some((key) => key !== "tuple")) {
      return subgroupOf(core, findSubgroup(Frame.of(core.built(job), job), keeping(shape), job));
    }
    const prefix = [...new Set(shape.tuple)];
    return subgroupOf(core, {
      chain: new SuffixChain(core.built(job).rebase(prefix, job), prefix.length),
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
    const action = "find a transporter", core = this.#core, job = core.job(action, limits);
    const [source, target] = [from, to]
      .map((x) => checkedShape(isStructure(x) ? x : { tuple: listOf(x) }, core.degree, action));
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
    const images = keys === "tuple"
      ? transportPoints(core.built(job), source.tuple!, target.tuple!, job)
      : transportShape(core.built(job), source, target, job);
    return images && adoptImages(images);
  }

  /** A uniformly random element. */
  random(options: RandomOptions = {}): Perm {
    const prng = prngOf(options, "draw a random element");
    return adoptImages(this.#core.built().random(prng));
  }

  /** Every element once, lazily, in the order of their ranks. */
  *[Symbol.iterator](): IterableIterator<Perm> {
    for (const images of elementsOf(this.#core.built())) yield adoptImages(images);
  }

  /**
   * The position of a member in the iteration: 0 for the identity. It depends on the chain, and so
   * on the generators, the options and the release; store images, not ranks.
   *
   * @throws {RangeError} If it is not a member.
   */
  rank(element: Perm): bigint {
    const chain = this.#core.built();
    return fromDigits(chain.places(this.#member(element, "rank an element")), chain.orbitLengths);
  }

  /**
   * The member of a rank.
   *
   * @throws {RangeError} Unless the rank is an integer below the order, and not negative.
   */
  unrank(rank: bigint | number): Perm {
    const chain = this.#core.built();
    const value = toRank(rank, chain.order, "unrank an element");
    const places = new Array<number>(chain.orbitLengths.length);
    return adoptImages(chain.element(toDigitsInto(value, chain.orbitLengths, places)));
  }

  /** Whether `other` contains this group. */
  isSubgroupOf(other: PermGroup): boolean {
    coreOf(other, "compare groups");
    return this._generators.every((element) => other.#has(toDense(element, this._degree)));
  }

  /** Whether both have the same elements, whatever their degrees. */
  equals(other: PermGroup): boolean {
    return other instanceof PermGroup && this.isSubgroupOf(other) && other.isSubgroupOf(this);
  }

  /** Whether this is a normal subgroup of `other`. */
  isNormalIn(other: PermGroup): boolean {
    if (!this.isSubgroupOf(other)) return false;
    if (this.order() === other.order() || other.isAbelian()) return true;
    // The generators of a chain with structure move few points.
    const chain = other.#core.built();
    const outer = chain.parts ? denseGenerators(chain, 0) : other.#core.denseGenerators();
    return this._generators.every((element) => {
      const images = fitImages(toDense(element, this._degree), other._degree)!;
      const moved = isDense(element) ? undefined : toNumbers(element.points);
      // What fixes the points that an element moves commutes with it.
      return outer.every((by) =>
        moved?.every((point) => by[point] === point) || this.#has(conjugateOf(images, by))
      );
    });
  }

  /** Whether all elements commute. Needs no chain. */
  isAbelian(): boolean {
    return areCommuting(this.#core.denseGenerators(), this._degree);
  }

  /** Whether the derived series ends in the trivial group. */
  isSolvable(limits?: Limits): boolean {
    const job = this.#core.job("test solvability", limits);
    return isSolvable(this.#core.built(job), job);
  }

  /** The subgroup that the commutators generate. */
  derivedSubgroup(limits?: Limits): PermGroup {
    const job = this.#core.job("find a derived subgroup", limits);
    return subgroupOf(this.#core, { chain: derivedSubgroup(this.#core.built(job), job) });
  }

  /**
   * The smallest normal subgroup that contains some members, or a subgroup.
   *
   * @throws {RangeError} If one is not a member.
   */
  normalClosure(elements: Iterable<Perm> | PermGroup, limits?: Limits): PermGroup {
    const action = "find a normal closure";
    const job = this.#core.job(action, limits);
    const whole = { generators: this.#core.denseGenerators(job), chain: this.#core.built(job) };
    const perms = elements instanceof PermGroup
      ? elements.generators()
      : copyItems(elements, action);
    const seeds = perms.map((perm) => this.#member(perm, action));
    return subgroupOf(this.#core, normalClosure(whole, seeds, job));
  }

  /**
   * The elements of both groups, on the larger degree. This is a backtrack search, which can take
   * exponential time: give `maxWork` for groups from others.
   */
  intersection(other: PermGroup, limits?: Limits): PermGroup {
    const action = "intersect groups";
    const core = this.#core, otherCore = coreOf(other, action), job = core.job(action, limits);
    const degree = Math.max(core.degree, otherCore.degree);
    const [first, second] = [core.builtOn(degree, job), otherCore.builtOn(degree, job)];
    const [small, large] = first.order <= second.order ? [first, second] : [second, first];
    const isInside = small.generators(0).every((element) =>
      large.contains(toDense(element, degree))
    );
    const known = isInside
      ? { chain: small }
      : findSubgroup(Frame.of(small, job), lyingIn(large), job);
    return subgroupOf(core, known, degree);
  }

  /**
   * A member as a short word in the generators and their inverses. The first call builds a table.
   *
   * @throws {RangeError} If it is not a member.
   * @throws {LimitError} If the table or its words are too large for the limits.
   */
  factor(element: Perm, limits?: Limits): Letter[] {
    const action = "factor an element";
    const job = this.#core.job(action, limits);
    const chain = this.#core.built(job), member = this.#member(element, action);
    return (this.#words ??= prepareWords(this._generators, chain, job))(member);
  }

  /**
   * The product of a word's letters, from left to right.
   *
   * @throws {RangeError} If a letter names no generator.
   */
  evaluate(word: Iterable<Letter>): Perm {
    return adoptImages(evaluateWord(this.#core.denseGenerators(), this._degree, word));
  }

  /**
   * The degree and the generators' images, from 0. `new PermGroup(parseGenerators(text))` reads the
   * text of `JSON.stringify(group)`.
   */
  toJSON(): { degree: number; generators: number[][] } {
    return { degree: this._degree, generators: this.#core.denseGenerators().map(toNumbers) };
  }

  /** The generators as GAP reads them, such as `Group((1,2,3), (1,2))`. It starts no work. */
  toString(): string {
    const cycles = this._generators.map((element) =>
      adoptImages(toDense(element, this._degree)).toString()
    );
    return `Group(${cycles.join(", ") || "()"})`;
  }

  /** What `console.log` shows. It starts no work. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const { knownOrder, degree, generators } = this.#core;
    const order = knownOrder ? `, order: ${knownOrder}` : "";
    return `PermGroup { degree: ${degree}, generators: ${generators.length}${order} }`;
  }

  #builtTo(depth: number, action: string): Chain {
    const chain = this.#core.built();
    checkIndex(depth, chain.base.length, action, "depth");
    return chain;
  }

  #has(images: PointArray): boolean {
    const fitted = fitImages(images, this._degree);
    return fitted !== undefined && this.#core.built().contains(fitted);
  }

  #member(element: Perm, action: string): PointArray {
    const images = checkedImagesOf(element, action);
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
    return find(this.#core.denseGenerators(job), { root, stabilizer }, job.meter);
  }
}
