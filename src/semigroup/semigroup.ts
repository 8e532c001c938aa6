import { checkIndex, checkInteger, show } from "../common/checks.ts";
import { checkedLimits, GRACE, type Limits, Meter } from "../common/meter.ts";
import { checkedOptions } from "../common/options.ts";
import { copyItems } from "../common/sequences.ts";
import type { Dot } from "../graph/dot.ts";
import { Budget } from "./budget.ts";
import { define, type Definition, type SemigroupOptions } from "./definition.ts";
import type { Enumeration } from "./enumeration.ts";
import { type GreenRelation, membersOf } from "./green.ts";
import { drawCayleyGraph, drawEggBoxes } from "./pictures.ts";
import { countRules } from "./rules.ts";
import { Structure } from "./structure.ts";
import { copyOf } from "./traits.ts";

/** A Cayley graph, whose nodes are the indices of the elements. */
export interface CayleyGraph {
  /** The size of the semigroup. */
  readonly nodeCount: number;
  /** The number of edges that leave each node. */
  readonly generatorCount: number;
  /** The index of the product of an element and a generator, on the graph's side. O(1). */
  target(node: number, generator: number): number;
}

/** How to draw a Cayley graph. */
export interface CayleyDotOptions extends Limits {
  /** A name for each generator. Default: a, b, c and so on; for over 26, g0, g1 and so on. */
  readonly names?: Iterable<string>;
}

/**
 * The semigroup or monoid of some generators, which is enumerated as far as each question needs.
 *
 * Elements come in the order of their least words: shorter first, and then lexicographically. A
 * word is a list of indices of generators, and products read from left to right. A question that
 * passes a limit throws `LimitError`, and can be asked again with higher ones.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Semigroup, Transf } from "@schreier/core";
 *
 * const all = new Semigroup([[1, 0, 2], [1, 2, 0], [0, 0, 2]].map(Transf.from));
 * assertEquals(all.size(), 27n);
 * assertEquals(all.factor(Transf.from([2, 0, 1])), [1, 1]);
 * assertEquals(all.greenClassCount("D"), 3);
 * ```
 */
export class Semigroup<Element> {
  readonly #definition: Definition<Element>;
  readonly #elements: Enumeration<Element>;
  readonly #structure: Structure<Element>;
  readonly #limits: Limits;

  /**
   * Copies the generators, and does no other work yet. Without traits they must be `Transf`, `Perm`,
   * `PPerm`, or packed maps or matrices.
   *
   * @throws {TypeError} If they are of mixed or unknown types.
   * @throws {RangeError} If their degrees differ, or there are none and no identity is given.
   */
  constructor(generators: Iterable<Element>, options: SemigroupOptions<Element> = {}) {
    this.#limits = checkedLimits(options);
    this.#definition = define(generators, options);
    this.#elements = this.#definition.elements;
    this.#structure = new Structure(this.#elements);
  }

  /** Copies of the generators, as they were given. */
  generators(): Element[] {
    const { generators, traits } = this.#definition;
    return generators.map((generator) => copyOf(generator, traits));
  }

  /** The number of elements. */
  size(limits: Limits = {}): bigint {
    this.#elements.complete(this.#budget("find the size", limits));
    return this.#structure.size;
  }

  /**
   * Whether this is an element. The search stops when it is found.
   *
   * @throws {TypeError} If it has another class than the generators.
   */
  contains(element: Element, limits: Limits = {}): boolean {
    return this.indexOf(element, limits) >= 0;
  }

  /** The place of an element in the order of iteration, or -1. */
  indexOf(element: Element, limits: Limits = {}): number {
    const number = this.#elements.numberOf(element, this.#budget("look for an element", limits));
    return number < 0 ? -1 : number - this.#elements.first;
  }

  /**
   * The element at a place in the order of iteration.
   *
   * @throws {RangeError} Unless `index` is an integer below the size, and not negative.
   */
  get(index: number, limits: Limits = {}): Element {
    const action = "get an element", elements = this.#elements;
    checkInteger(index, 0, Infinity, action, "index");
    elements.reach(index + elements.first, this.#budget(action, limits));
    checkIndex(index, elements.count - elements.first, action, "index");
    return elements.elementAt(index + elements.first);
  }

  /** The elements, found as they are needed. The limits hold for the whole iteration. */
  elements(limits: Limits = {}): IterableIterator<Element> {
    return this.#select(this.#budget("list the elements", limits), () => true);
  }

  /** As {@linkcode Semigroup.elements}. */
  [Symbol.iterator](): IterableIterator<Element> {
    return this.elements();
  }

  /** The elements that are their own squares, found as they are needed. */
  idempotents(limits: Limits = {}): IterableIterator<Element> {
    const budget = this.#budget("list the idempotents", limits), elements = this.#elements;
    return this.#select(budget, (number) => {
      budget.work(elements.codec.work);
      return elements.isIdempotent(number);
    });
  }

  /**
   * The least of the shortest words for an element. It is empty only for the identity of a monoid.
   *
   * @throws {RangeError} If it is not an element.
   */
  factor(element: Element, limits: Limits = {}): number[] {
    const action = "factor an element";
    return this.#elements.wordOf(this.#numberOf(element, action, this.#budget(action, limits)));
  }

  /**
   * The product of the generators at these indices.
   *
   * @throws {RangeError} If an index is out of range, or the word is empty and this is no monoid.
   */
  evaluate(word: Iterable<number>): Element {
    const action = "evaluate a word", { generators, identity, traits } = this.#definition;
    const factors = copyItems(word, action).map((letter) => {
      checkIndex(letter, generators.length, action, "generator");
      return generators[letter];
    });
    const meter = new Meter(action, this.#limits, GRACE);
    const times = (a: Element, b: Element): Element => {
      meter.work(this.#elements.codec.work);
      return traits.mul(a, b);
    };
    if (factors.length > 0) return copyOf(factors.reduce(times), traits);
    if (identity.length > 0) return copyOf(identity[0], traits);
    throw new RangeError(`Cannot ${action}: it is empty, which needs { monoid: true }`);
  }

  /**
   * Pairs of words that define the semigroup. Replacing first words by second ones, in any order,
   * turns each word into the least for its element.
   */
  relations(limits: Limits = {}): IterableIterator<[number[], number[]]> {
    const rules = this.#structure.rules(this.#budget("find the relations", limits));
    const elements = this.#elements;
    return (function* (): IterableIterator<[number[], number[]]> {
      for (let at = 0; at < rules.length; at += 3) {
        yield [[...elements.wordOf(rules[at]), rules[at + 1]], elements.wordOf(rules[at + 2])];
      }
    })();
  }

  /** The number of {@linkcode Semigroup.relations}. */
  relationCount(limits: Limits = {}): number {
    const budget = this.#budget("count the relations", limits);
    this.#elements.complete(budget);
    return countRules(this.#elements, budget);
  }

  /** The graph with an edge from each x to x·g on the `"right"`, or to g·x on the `"left"`. */
  cayleyGraph(side: "left" | "right", limits: Limits = {}): CayleyGraph {
    const action = "find a Cayley graph";
    checkChoice(side, SIDES, action);
    const graphs = this.#structure.graphs(this.#budget(action, limits));
    const { targets, nodeStep, letterStep } = graphs[side];
    const { first, count, generatorCount } = this.#elements, nodeCount = count - first;
    return {
      nodeCount,
      generatorCount,
      target(node, generator) {
        checkIndex(node, nodeCount, "follow an edge", "node");
        checkIndex(generator, generatorCount, "follow an edge", "generator");
        return targets[(node + first) * nodeStep + generator * letterStep] - first;
      },
    };
  }

  /** The number of classes of one of Green's relations. */
  greenClassCount(relation: GreenRelation, limits: Limits = {}): number {
    checkChoice(relation, RELATIONS, GREEN);
    return this.#structure.partition(relation, this.#budget(GREEN, limits)).count;
  }

  /** The classes of one of Green's relations, in the order of their first elements. */
  greenClasses(relation: GreenRelation, limits: Limits = {}): IterableIterator<Element[]> {
    checkChoice(relation, RELATIONS, GREEN);
    const budget = this.#budget(GREEN, limits), elements = this.#elements;
    const { starts, members } = membersOf(this.#structure.partition(relation, budget), budget);
    return (function* (): IterableIterator<Element[]> {
      for (let c = 1; c < starts.length; c++) {
        yield listed(elements, members.subarray(starts[c - 1], starts[c]), budget);
      }
    })();
  }

  /**
   * The elements that are related to this one.
   *
   * @throws {RangeError} If it is not an element.
   */
  greenClassOf(relation: GreenRelation, element: Element, limits: Limits = {}): Element[] {
    checkChoice(relation, RELATIONS, GREEN);
    const budget = this.#budget(GREEN, limits), number = this.#numberOf(element, GREEN, budget);
    const { classOf } = this.#structure.partition(relation, budget), members: number[] = [];
    budget.work(classOf.length);
    for (let x = 0; x < classOf.length; x++) if (classOf[x] === classOf[number]) members.push(x);
    return listed(this.#elements, members, budget);
  }

  /** A picture of a Cayley graph. Nodes are named by index, and labelled with their words. */
  cayleyDot(side: "left" | "right", options: CayleyDotOptions = {}): Dot {
    const action = "draw a Cayley graph", { length } = this.#definition.generators;
    checkChoice(side, SIDES, action);
    const { names = defaultNames(length) } = checkedOptions(options, action, ["names"]);
    const list = copyItems(names, action).map(String);
    if (list.length !== length) {
      throw new RangeError(`Cannot ${action}: ${list.length} names for ${length} generators`);
    }
    return drawCayleyGraph(this.#structure, side, list, this.#budget(action, options));
  }

  /**
   * The egg-box diagram. Each D-class is a grid whose rows are R-classes and whose columns are
   * L-classes. A cell shows the size of its H-class, with a star if that is a group.
   */
  eggBoxDot(limits: Limits = {}): Dot {
    return drawEggBoxes(this.#structure, this.#budget("draw the egg-box diagram", limits));
  }

  /** What `console.log` shows. It starts no work. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const size = this.#elements.isComplete ? `, size: ${this.#structure.size}` : "";
    return `Semigroup(generators: ${this.#elements.generatorCount}${size})`;
  }

  #budget(action: string, limits: Limits): Budget {
    return new Budget(action, checkedLimits(limits, this.#limits), this.#structure);
  }

  #numberOf(element: Element, action: string, budget: Budget): number {
    const number = this.#elements.numberOf(element, budget);
    if (number >= 0) return number;
    throw new RangeError(`Cannot ${action}: the element is not in the semigroup`);
  }

  *#select(budget: Budget, isWanted: (number: number) => boolean): IterableIterator<Element> {
    const elements = this.#elements;
    for (let number: number = elements.first; elements.reach(number, budget); number++) {
      if (isWanted(number)) yield elements.elementAt(number);
    }
  }
}

/** About the bytes of an element as an object, beside its entries. */
const ELEMENT_BYTES = 200;

const GREEN = "find Green's classes";
const SIDES = ["left", "right"], RELATIONS = ["R", "L", "H", "D"];

function checkChoice(value: string, choices: readonly string[], action: string): void {
  if (choices.includes(value)) return;
  throw new RangeError(`Cannot ${action}: ${show(value)} is not one of ${choices.join(", ")}`);
}

function defaultNames(length: number): string[] {
  return Array.from({ length }, (_, i) => length > 26 ? `g${i}` : String.fromCharCode(97 + i));
}

function listed<Element>(
  elements: Enumeration<Element>,
  numbers: ArrayLike<number>,
  budget: Budget,
): Element[] {
  budget.need(numbers.length * (ELEMENT_BYTES + 2 * elements.codec.work));
  return Array.from(numbers, (number) => {
    budget.work(elements.codec.work);
    return elements.elementAt(number);
  });
}
