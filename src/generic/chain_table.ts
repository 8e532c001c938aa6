/**
 * Where a {@linkcode SchreierSims} keeps its orbits and transversals, and the two loops that run
 * on them. Traits may supply one that holds their elements in a quicker form.
 *
 * Level d has the generators that it was given, the orbit of its base point under them, and for
 * each point p of that orbit an element u(p) that takes the base point there and is never replaced.
 * Arguments are valid, and nobody changes an element that has been passed either way.
 */
export interface ChainTable<Element, Point = number> {
  /** Adds a level without generators, below the others. */
  addLevel(basePoint: Point): void;
  /** Adds a generator to a level for which `nextOutsider` has found no more. */
  addGenerator(depth: number, element: Element): void;
  /**
   * Goes on applying each generator g of a level to each point p of its orbit. Either pg is new,
   * and joins the orbit, or it gives the Schreier generator u(p) g u(pg)⁻¹. Returns the next of
   * those that does not sift through the later levels, or what is left of it, as a new element; or
   * undefined once there is none.
   *
   * `spend` counts products, and the elements newly stored. It throws at a limit, after which this
   * is called again and must have lost nothing.
   */
  nextOutsider(
    depth: number,
    spend: (products: number, stored: number) => void,
  ): Element | undefined;
  /**
   * What is left of an element after dividing by a u(p) at each level, as far as there is one. The
   * argument is not to be kept, and the next call may overwrite the result.
   */
  sift(element: Element): Element;
  /** The orbit of a level so far, from its base point on. */
  orbit(depth: number): readonly Point[];
  /** The inverse of u(`point`), or undefined for a point outside the orbit. */
  toBasePoint(depth: number, point: Point): Element | undefined;
  /** An independent copy. */
  clone(): ChainTable<Element, Point>;
}
