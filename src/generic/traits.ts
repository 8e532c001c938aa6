import type { ChainTable } from "./chain_table.ts";

/**
 * What {@linkcode SchreierSims} needs to know of a type of group element and its action.
 *
 * Points are compared as the keys of a `Map` are, so they are usually numbers or strings. The
 * action is on the right, `act(act(p, a), b)` being `act(p, ab)`, and must be faithful: only the
 * identity fixes every point.
 */
export interface GroupTraits<Element, Point = number> {
  /** The size that all elements share, such as a number of points or the dimension of a matrix. */
  readonly degree: number;
  /** The degree of an element. May throw for a value that is no element at all. */
  degreeOf(element: Element): number;
  /** A new identity, which the caller may overwrite. */
  identity(): Element;
  /**
   * Writes the product, `a` and then `b`, to `target` and returns it. The target is never an
   * operand, unless elements are immutable: then ignore it and return a new one.
   */
  mulInto(a: Element, b: Element, target: Element): Element;
  /** A new element that undoes `element`. */
  inverse(element: Element): Element;
  /** Whether two elements are the same. */
  equals(a: Element, b: Element): boolean;
  /** The image of a point. */
  act(point: Point, element: Element): Point;
  /**
   * The points, in the order in which to try them as base points. A part will do if only the
   * identity fixes all of it, such as the basis of a vector space.
   */
  domain(): Iterable<Point>;
  /** Whether a value is a point that the elements act on. */
  isPoint(value: Point): boolean;
}

/** Traits of a type that can sift more quickly in a table of its own than by the other members. */
export interface TableTraits<Element, Point = number> extends GroupTraits<Element, Point> {
  /**
   * A new, empty table for one group; or undefined for the default. `traits` are those that the
   * group was given, which may be a copy of these with other members.
   */
  createTable(traits: GroupTraits<Element, Point>): ChainTable<Element, Point> | undefined;
}

/** The members that concern the points 0 to `degree - 1` alone. */
export function pointsBelow(
  degree: number,
): Pick<GroupTraits<unknown>, "degree" | "domain" | "isPoint"> {
  return {
    degree,
    *domain() {
      for (let point = 0; point < degree; point++) yield point;
    },
    isPoint: (value) => Number.isInteger(value) && value >= 0 && value < degree,
  };
}

const METHODS = [
  "degreeOf",
  "identity",
  "mulInto",
  "inverse",
  "equals",
  "act",
  "domain",
  "isPoint",
];

/** Throws unless `traits` has every member of {@linkcode GroupTraits}. */
export function checkTraits(traits: unknown, action: string): void {
  const members: Record<string, unknown> = Object(traits);
  const missing = METHODS.filter((name) => typeof members[name] !== "function");
  if (typeof members.degree !== "number") missing.unshift("degree");
  if (missing.length > 0) {
    throw new TypeError(`Cannot ${action}: the traits lack ${missing.join(", ")}`);
  }
}
