import { checkIndex, show } from "../common/checks.ts";
import { CONTENTS, showContents } from "../common/clones.ts";
import { checkedLimits, type Limits, Meter } from "../common/meter.ts";
import { productOf } from "../common/mixed_radix.ts";
import { Packed } from "../packed/packed.ts";
import { PointMap } from "../perm/point_map.ts";
import type { ChainTable } from "./chain_table.ts";
import { NO_ACTION, PlainTable } from "./plain_table.ts";
import { checkTraits, type GroupTraits, type TableTraits } from "./traits.ts";

/** One step of the chain: the stabiliser of the earlier base points, acting on this one. */
interface Level<Element, Point> {
  readonly point: Point;
  readonly generators: Element[];
}

const NO_LIMITS: Limits = { maxBytes: Infinity };

/** What a product and a stored element are taken to cost, beyond one image and 4 bytes a degree. */
const PRODUCT_WORK = 16, ELEMENT_BYTES = 160;

/**
 * The deterministic Schreier-Sims algorithm, for any type of element and any faithful action.
 *
 * It builds a stabiliser chain: a base of b points and, at each depth d below b, the stabiliser of
 * the first d of them with its orbit of the next. It keeps one element for each point of those
 * orbits. For permutations, `PermGroup` is faster, needs less memory and answers more.
 *
 * Whatever reads the chain runs the algorithm first, except `currentSize` and `currentlyContains`;
 * the costs given leave that out. Elements are copied on the way in and out.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Perm, permTraits, SchreierSims } from "@schreier/core";
 *
 * const s5 = new SchreierSims(permTraits(5));
 * s5.addGenerator(Perm.from([1, 0, 2, 3, 4]));
 * s5.addGenerator(Perm.from([1, 2, 3, 4, 0]));
 * assertEquals(s5.size(), 120n);
 * assertEquals(s5.basicOrbitLengths(), [5, 4, 3, 2]);
 * assertEquals(s5.addGenerator(Perm.from([4, 3, 2, 1, 0])), false);
 * ```
 */
export class SchreierSims<Element, Point = number> {
  readonly #traits: GroupTraits<Element, Point>;
  readonly #limits: Limits;
  readonly #one: Element;
  #generators: Element[] = [];
  #levels: Level<Element, Point>[] = [];
  #table: ChainTable<Element, Point>;
  /** The level to work on next, all later ones being complete; or -1 if all are. */
  #depth = -1;
  /** An element that this level lacks. */
  #outsider?: Element;
  #storedCount = 0;
  #isRunning = false;
  /** New whenever the generators change, and shared only with a clone. */
  #edition: symbol = Symbol();

  /**
   * The trivial group of the traits' degree. The limits apply to each run, and by default there are
   * none. A run that meets one throws `LimitError`, and the next goes on from there.
   *
   * @throws {TypeError} If a member of the traits is missing.
   */
  constructor(
    traits: GroupTraits<Element, Point> | TableTraits<Element, Point>,
    limits: Limits = {},
  ) {
    checkTraits(traits, "make a SchreierSims");
    this.#traits = traits;
    this.#limits = checkedLimits(limits, NO_LIMITS);
    this.#one = traits.identity();
    this.#table = this.#newTable();
    showContents(this);
  }

  /** The degree of every element. */
  get degree(): number {
    return this.#traits.degree;
  }

  /** The number of generators that {@linkcode SchreierSims.addGenerator} has accepted. */
  get generatorCount(): number {
    return this.#generators.length;
  }

  /** Whether there is no generator, so that the group is trivial. */
  get isEmpty(): boolean {
    return this.#generators.length === 0;
  }

  // @std/assert reads every getter in order. With this one first, `isFinished` agrees on both sides.
  /** The number of base points, b. Runs the algorithm. */
  get baseSize(): number {
    return this.#chain().length;
  }

  /** Whether there is a generator, and the algorithm has run since the last was added. */
  get isFinished(): boolean {
    return this.#depth < 0 && !this.isEmpty;
  }

  /** A new identity. */
  identity(): Element {
    return this.#traits.identity();
  }

  /**
   * Adds a generator and returns true, or returns false if it is already a member. To tell, it runs
   * the algorithm on the earlier generators; the next run continues from their chain.
   *
   * @throws {RangeError} If the element has another degree.
   */
  addGenerator(element: Element): boolean {
    this.#checkDegree(element, "add a generator");
    if (this.contains(element)) return false;
    this.#generators.push(this.#outsider = this.#copy(element));
    this.#depth = 0;
    this.#edition = Symbol();
    return true;
  }

  /**
   * A generator, by the order in which they were accepted.
   *
   * @throws {RangeError} Unless `index` is an integer below the number of generators.
   */
  generator(index: number): Element {
    checkIndex(index, this.generatorCount, "get a generator", "index");
    return this.#copy(this.#generators[index]);
  }

  /** The generators that were accepted, in order. */
  generators(): Element[] {
    return this.#generators.map((generator) => this.#copy(generator));
  }

  /**
   * Appends a point to the base, where it stays even if redundant. To choose how the base starts,
   * call this before adding a second generator. O(b).
   *
   * @throws {RangeError} If it is no point, or is in the base, or the chain is finished.
   */
  addBasePoint(point: Point): void {
    const action = "add a base point";
    this.#checkPoint(point, action);
    this.#checkIdle(action);
    if (this.isFinished) throw new RangeError(`Cannot ${action}: the chain is finished`);
    if (this.#inBase(point)) {
      throw new RangeError(`Cannot ${action}: point ${show(point)} is already in the base`);
    }
    this.#addLevel(point);
  }

  /** Forgets the generators and the base. */
  reset(): void {
    this.#checkIdle("reset a group");
    this.#table = this.#newTable();
    this.#generators = [];
    this.#levels = [];
    this.#depth = -1;
    this.#outsider = undefined;
    this.#storedCount = 0;
    this.#edition = Symbol();
  }

  /** An independent copy, finished or not. Linear in the orbits and strong generators. */
  clone(): SchreierSims<Element, Point> {
    // Stored elements are never written to, so the two can share them.
    const clone = new SchreierSims(this.#traits, this.#limits);
    clone.#table = this.#table.clone();
    clone.#generators = [...this.#generators];
    clone.#levels = this.#levels.map((level) => ({ ...level, generators: [...level.generators] }));
    clone.#depth = this.#depth;
    clone.#outsider = this.#outsider;
    clone.#storedCount = this.#storedCount;
    clone.#edition = this.#edition;
    return clone;
  }

  /**
   * Completes the chain: about one sift for each pair of a point of a basic orbit and a strong
   * generator at its depth, over all runs. `limits` take the place of the group's own.
   *
   * @throws {LimitError} Past a limit, or when `onProgress` returns false.
   * @throws {RangeError} If the action turns out not to be faithful.
   */
  run(limits?: Limits): void {
    limits = limits === undefined ? this.#limits : checkedLimits(limits, this.#limits);
    if (this.#depth < 0) return;
    this.#checkIdle("run the algorithm");
    const spend = this.#spending(limits);
    this.#isRunning = true;
    try {
      this.#complete(spend);
    } finally {
      this.#isRunning = false;
    }
  }

  /** The number of elements. O(b). */
  size(limits?: Limits): bigint {
    this.run(limits);
    return this.currentSize();
  }

  /** The number of elements in the chain so far, at most the size. Does not run. O(b). */
  currentSize(): bigint {
    return productOf(this.#orbitLengths());
  }

  /** Whether an element is a member; false if it has another degree. O(b) products. */
  contains(element: Element): boolean {
    this.run();
    return this.currentlyContains(element);
  }

  /** Whether an element is in the chain so far: true is final. Does not run. O(b) products. */
  currentlyContains(element: Element): boolean {
    if (this.#traits.degreeOf(element) !== this.degree) return false;
    return this.#traits.equals(this.#table.sift(element), this.#one);
  }

  /**
   * What is left of an element after dividing by a transversal element at each depth, as far as
   * there is one: the identity exactly for a member. O(b) products.
   *
   * @throws {RangeError} If the element has another degree.
   */
  sift(element: Element): Element {
    this.#checkDegree(element, "sift");
    return this.siftInPlace(this.#copy(element));
  }

  /**
   * Overwrites an element with its {@linkcode SchreierSims.sift}, and returns it.
   *
   * @throws {RangeError} If the element has another degree.
   */
  siftInPlace(element: Element): Element {
    this.#checkDegree(element, "sift");
    this.run();
    return this.#traits.mulInto(this.#table.sift(element), this.#one, element);
  }

  /** The base: points that only the identity fixes all of. O(b). */
  base(): Point[] {
    return this.#chain().map(({ point }) => point);
  }

  /** The length of the basic orbit at each depth. Their product is the size. O(b). */
  basicOrbitLengths(): number[] {
    this.run();
    return this.#orbitLengths();
  }

  /**
   * The orbit of a base point, which comes first, under the stabiliser of the earlier ones.
   *
   * @throws {RangeError} Unless `depth` is an integer below b.
   */
  basicOrbit(depth: number): Point[] {
    this.#level(depth, "get a basic orbit");
    return [...this.#table.orbit(depth)];
  }

  /**
   * Whether a point is in the basic orbit at a depth. O(1).
   *
   * @throws {RangeError} Unless `depth` is an integer below b and `point` is a point.
   */
  inBasicOrbit(depth: number, point: Point): boolean {
    const action = "search a basic orbit";
    this.#checkPoint(point, action);
    this.#level(depth, action);
    return this.#table.toBasePoint(depth, point) !== undefined;
  }

  /**
   * The number of strong generators at a depth. O(1).
   *
   * @throws {RangeError} Unless `depth` is an integer below b.
   */
  strongGeneratorCount(depth: number): number {
    return this.#level(depth, "count strong generators").generators.length;
  }

  /**
   * Generators of the stabiliser of the first `depth` base points.
   *
   * @throws {RangeError} Unless `depth` is an integer below b.
   */
  strongGenerators(depth: number): Element[] {
    return this.#level(depth, "get strong generators").generators.map((g) => this.#copy(g));
  }

  /**
   * The chain's element that fixes the first `depth` base points and takes the next to `point`.
   *
   * @throws {RangeError} Unless `depth` is an integer below b and `point` is in its basic orbit.
   */
  transversalElement(depth: number, point: Point): Element {
    return this.#traits.inverse(this.#toBase(depth, point));
  }

  /**
   * The inverse of {@linkcode SchreierSims.transversalElement}.
   *
   * @throws {RangeError} Unless `depth` is an integer below b and `point` is in its basic orbit.
   */
  inverseTransversalElement(depth: number, point: Point): Element {
    return this.#copy(this.#toBase(depth, point));
  }

  /**
   * @internal Elements of other types may hide their contents, or take their meaning from the traits,
   * so equal-looking generators of those do not show that two groups are the same.
   */
  [CONTENTS](): object {
    const isOurs = this.#one instanceof PointMap || this.#one instanceof Packed;
    if (!isOurs) return { edition: this.#edition };
    return { degree: this.degree, identity: this.identity(), generators: this.generators() };
  }

  /** What `console.log` shows. Does not run. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const size = `${this.#depth < 0 ? "" : "at least "}${this.currentSize()}`;
    return `SchreierSims(${this.degree}) { generators: ${this.generatorCount}, size: ${size} }`;
  }

  /**
   * The algorithm. By Schreier's lemma, a level's Schreier generators generate the stabiliser of
   * its base point. So the level is complete once the next one is, and holds them all. One that it
   * lacks becomes its generator. Levels only grow, so a Schreier generator that has sifted always
   * will.
   */
  #complete(spend: (products: number, stored: number) => void): void {
    while (this.#depth >= 0) {
      const depth = this.#depth, element = this.#outsider;
      if (element !== undefined) {
        spend(1, 2);
        if (depth === this.#levels.length) this.#addLevel(this.#newBasePoint(element));
        this.#table.addGenerator(depth, element);
        this.#levels[depth].generators.push(element);
        this.#outsider = undefined;
      }
      this.#outsider = this.#table.nextOutsider(depth, spend);
      this.#depth += this.#outsider === undefined ? -1 : 1;
    }
  }

  #addLevel(point: Point): void {
    // Traits that break the laws must not make the base or an orbit grow for ever.
    if (this.#inBase(point) || this.#traits.act(point, this.#one) !== point) {
      throw new RangeError(NO_ACTION);
    }
    this.#table.addLevel(point);
    this.#levels.push({ point, generators: [] });
  }

  /** The first point moved by an element that fixes the base. */
  #newBasePoint(element: Element): Point {
    for (const point of this.#traits.domain()) {
      if (this.#traits.act(point, element) !== point) return point;
    }
    throw new RangeError(
      "Cannot build a chain: the action is not faithful, for an element other than the " +
        "identity fixes the whole domain",
    );
  }

  /** What counts the products and the stored elements of one run against its limits. */
  #spending(limits: Limits): (products: number, stored: number) => void {
    const meter = new Meter("build a chain", limits), { degree } = this;
    const bytes = ELEMENT_BYTES + 4 * degree;
    meter.lowerBound ??= () => this.currentSize();
    meter.allocate(this.#storedCount * bytes);
    return (products, stored) => {
      meter.work(products * (PRODUCT_WORK + degree));
      meter.allocate(stored * bytes);
      this.#storedCount += stored;
    };
  }

  #newTable(): ChainTable<Element, Point> {
    const traits: GroupTraits<Element, Point> & Partial<TableTraits<Element, Point>> = this.#traits;
    return traits.createTable?.(traits) ?? new PlainTable(traits);
  }

  #orbitLengths(): number[] {
    return this.#levels.map((_, depth) => this.#table.orbit(depth).length);
  }

  #copy(element: Element): Element {
    return this.#traits.mulInto(element, this.#one, this.#traits.identity());
  }

  #inBase(point: Point): boolean {
    return this.#levels.some((level) => level.point === point);
  }

  #chain(): Level<Element, Point>[] {
    this.run();
    return this.#levels;
  }

  #level(depth: number, action: string): Level<Element, Point> {
    checkIndex(depth, this.baseSize, action, "depth");
    return this.#levels[depth];
  }

  #toBase(depth: number, point: Point): Element {
    const action = "get a transversal element";
    this.#checkPoint(point, action);
    this.#level(depth, action);
    const element = this.#table.toBasePoint(depth, point);
    if (element !== undefined) return element;
    throw new RangeError(
      `Cannot ${action}: point ${show(point)} is not in the basic orbit at depth ${depth}`,
    );
  }

  #checkIdle(action: string): void {
    if (this.#isRunning) throw new RangeError(`Cannot ${action}: a run of this group is under way`);
  }

  #checkPoint(point: Point, action: string): void {
    if (!this.#traits.isPoint(point)) {
      throw new RangeError(`Cannot ${action}: ${show(point)} is not a point of the domain`);
    }
  }

  #checkDegree(element: Element, action: string): void {
    const degree = this.#traits.degreeOf(element);
    if (degree !== this.degree) {
      throw new RangeError(`Cannot ${action}: its degree is ${degree}, not ${this.degree}`);
    }
  }
}
