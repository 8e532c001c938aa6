import { identityPoints, type PointArray } from "../../common/points.ts";
import { seededPrng } from "../../common/random.ts";
import { invert } from "../../perm/images.ts";
import type { Chain } from "../chain.ts";
import type { Meter } from "../meter.ts";
import { findOrbits } from "./orbits.ts";

/** The most bytes of transversal elements that a search keeps at hand. */
const CACHE_BYTES = 2 ** 24;

/** What the search knows of one depth. */
interface Stage {
  /** The basic orbit of G. */
  readonly orbit: readonly number[];
  /** A random number for each orbit of the level of G, and of H, given to each of its points. */
  readonly gColors: Int32Array;
  readonly hColors: Int32Array;
  /** The fingerprint of the identity. */
  readonly fingerprint: number;
  /** Transversal elements of G, and inverses of those of H, by point. */
  readonly gElements: Map<number, PointArray>;
  readonly hInverses: Map<number, PointArray>;
  /** x y^-1, for the x in G and y in H that agree on the base points above. */
  readonly quotient: PointArray;
}

/**
 * Generators of the intersection of two groups, and its order; the base of `h` starts with that of
 * `g`. Levels are searched from the bottom up, for one element for each new orbit of a base point.
 */
export function intersect(
  g: Chain,
  h: Chain,
  degree: number,
  meter: Meter,
): { generators: PointArray[]; order: bigint } {
  const search = new Search(g, h, degree, meter);
  const generators: PointArray[] = [];
  let order = 1n;
  let { orbits, orbitOf } = findOrbits(generators, degree);
  for (let depth = g.base.length - 1; depth >= 0; depth--) {
    // What holds for a point holds for its orbit under the elements found so far.
    const tried = [g.base[depth]];
    let settled = new Set([orbitOf[tried[0]]]);
    g.orbit(depth).forEach((point, place) => {
      if (settled.has(orbitOf[point])) return;
      tried.push(point);
      settled.add(orbitOf[point]);
      const element = search.find(depth, place);
      if (element === undefined) return;
      generators.push(element);
      meter.work(degree * generators.length);
      ({ orbits, orbitOf } = findOrbits(generators, degree));
      settled = new Set(tried.map((point) => orbitOf[point]));
    });
    order *= BigInt(orbits[orbitOf[tried[0]]].length);
  }
  return { generators, order };
}

class Search {
  readonly #g: Chain;
  readonly #h: Chain;
  readonly #degree: number;
  readonly #meter: Meter;
  readonly #stages: Stage[] = [];
  readonly #prng = seededPrng(3);
  #cached = 0;

  constructor(g: Chain, h: Chain, degree: number, meter: Meter) {
    this.#g = g;
    this.#h = h;
    this.#degree = degree;
    this.#meter = meter;
  }

  /** An element of both levels at `top` that takes the base point to this place of G's orbit. */
  find(top: number, place: number): PointArray | undefined {
    const bottom = this.#g.base.length;
    const places = new Int32Array(bottom + 1);
    places[top] = place;
    // The quotient at `top` is still the identity: only higher searches write to it.
    for (let depth = top;;) {
      if (this.#descend(depth, places[depth])) {
        if (depth + 1 < bottom) {
          places[++depth] = 0;
          continue;
        }
        this.#meter.work(this.#degree * (this.#h.base.length - bottom));
        if (this.#h.contains(this.#stage(bottom).quotient)) return this.#g.element(places);
      }
      while (depth > top && ++places[depth] === this.#stage(depth).orbit.length) depth--;
      if (depth === top) return undefined;
    }
  }

  /**
   * Takes one more transversal element of each group, unless no element of both can begin so. Such
   * an element needs x' w = y', for the quotient w and x', y' in the levels below. Then w takes as
   * many points of each orbit of G's level into each orbit of H's as the identity does.
   */
  #descend(depth: number, place: number): boolean {
    const stage = this.#stage(depth), w = stage.quotient;
    const point = stage.orbit[place], image = w[point];
    this.#meter.work(8);
    if (!this.#h.inOrbit(depth, image)) return false;
    const u = stage.gElements.get(point) ??
      this.#keep(stage.gElements, point, invert(this.#g.toBasePoint(depth, point)));
    const v = stage.hInverses.get(image) ??
      this.#keep(stage.hInverses, image, this.#h.toBasePoint(depth, image));
    const { quotient, gColors, hColors, fingerprint } = this.#stage(depth + 1);
    this.#meter.work(4 * w.length);
    let sum = 0;
    for (let i = 0; i < w.length; i++) {
      quotient[i] = v[w[u[i]]];
      sum = (sum + Math.imul(gColors[i], hColors[quotient[i]])) | 0;
    }
    return sum === fingerprint;
  }

  #keep(cache: Map<number, PointArray>, point: number, images: PointArray): PointArray {
    this.#meter.work(8 * images.length);
    if (this.#cached >= CACHE_BYTES) return images;
    this.#meter.allocate(images.byteLength);
    this.#cached += images.byteLength;
    cache.set(point, images);
    return images;
  }

  #stage(depth: number): Stage {
    if (this.#stages[depth]) return this.#stages[depth];
    this.#meter.allocate(16 * this.#degree);
    const gColors = this.#colors(this.#g, depth), hColors = this.#colors(this.#h, depth);
    return this.#stages[depth] = {
      orbit: depth < this.#g.base.length ? this.#g.orbit(depth) : [],
      gColors,
      hColors,
      fingerprint: gColors.reduce((sum, color, i) => (sum + Math.imul(color, hColors[i])) | 0, 0),
      gElements: new Map(),
      hInverses: new Map(),
      quotient: identityPoints(this.#degree),
    };
  }

  #colors(chain: Chain, depth: number): Int32Array {
    const generators = chain.generators(depth);
    this.#meter.work(this.#degree * generators.length);
    const { orbits, orbitOf } = findOrbits(generators, this.#degree);
    const colors = orbits.map(() => this.#prng() * 2 ** 32);
    return orbitOf.map((orbit) => colors[orbit]);
  }
}
