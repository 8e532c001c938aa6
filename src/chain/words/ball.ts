// Shortest words, by meeting in the middle. Let the ball hold every element of up to r letters, and
// let p need r + k, with k ≤ r. Then u p lies in the ball for some u of k letters, and for none that
// is shorter. So the first u that brings p into the ball, as v, gives the shortest word u⁻¹ v.
//
// With g generators, layer r takes at most (2g)^r products. So on n points the radius is at least r,
// for r ≤ 3, if (2g)^r max(n, 256) ≤ 2^25. It is at least 4 for three generators, and 6 for two.

import type { Meter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import { allocatePoints, type PointArray } from "../../common/points.ts";
import type { Chain } from "../chain.ts";
import { sieveOf } from "./sieve.ts";
import { LOOKUP_COST, Tuples } from "./tuples.ts";
import type { Powers, Product, Words } from "./words.ts";

/** A group is searched whole up to this order, and up to 8 elements for each point. */
const SMALL_ORDER = 8192;
/** The ball of a larger group has at least so many elements. */
export const BALL_SIZE = 2048;
/** It grows on to this radius, for as long as a layer takes at most so many products and images. */
const RADIUS = 3, MAX_PRODUCTS = 2 ** 17, MAX_IMAGES = 2 ** 25;
/** About what the objects of a ball take, and a parent and a letter in their lists. */
const BALL_BYTES = 3072, ELEMENT_BYTES = 24;

/** What words need to know of a chain. */
export type Outline = Pick<Chain, "degree" | "base" | "orbitLengths">;

/** The elements nearest to the identity, each with a shortest word. */
export interface Ball {
  /** Whether it holds the whole group. */
  readonly isGroup: boolean;
  /** The letters of the element found at this turn. */
  at(index: number): Product;
  /** A shortest word for a member of the group, if it has one of up to twice the radius. */
  find(member: PointArray, meter: Meter): Powers | undefined;
}

/** Whether the ball of a group is sure to hold all of it. */
export function isSmall(order: bigint, degree: number): boolean {
  return order <= Math.max(SMALL_ORDER, 8 * degree);
}

/** Whether a ball can afford a layer of so many products, each of so many images. */
export function affordsLayer(products: number, images: number): boolean {
  return products <= MAX_PRODUCTS && products * images <= MAX_IMAGES;
}

/**
 * Searches the Cayley graph breadth first. An element is known by its images of a base, so the
 * degree costs nothing.
 */
export function searchBall(words: Words, chain: Outline, meter: Meter): Ball {
  const { degree, orbitLengths } = chain, lengths = orbitLengths.filter((length) => length > 1);
  const order = productOf(lengths), least = isSmall(order, degree) ? Number(order) : BALL_SIZE;
  meter.allocate(BALL_BYTES + 16 * lengths.length);
  const elements = new Tuples(degree, lengths.length);
  const base = allocatePoints(degree, lengths.length);
  base.set(chain.base.filter((_, depth) => orbitLengths[depth] > 1));
  elements.reserve(1, meter);
  elements.add(base);
  /** Each element but the identity, which is first, is its parent times a letter. */
  const parents = [0], letters: Product = [];

  /** Multiplies the elements from `start` on by `steps`. False if that is cut short at `room`. */
  function addLayer(start: number, steps: Product, room: number): boolean {
    elements.reserve(room, meter);
    for (let parent = start, end = elements.size; parent < end; parent++) {
      for (const letter of steps) {
        if (elements.size === room) return false;
        meter.work(2 * base.length + LOOKUP_COST);
        if (!elements.add(elements.imageOf(parent, letter.images!))) continue;
        meter.allocate(ELEMENT_BYTES);
        parents.push(parent);
        letters.push(letter);
      }
    }
    return true;
  }

  /** The whole layers end here, and the last of them starts at `start`. */
  let end = 1;
  for (let radius = 1, start = 0, steps = words.letters;; radius++) {
    const products = (end - start) * steps.length;
    const wanted = radius <= RADIUS && affordsLayer(products, base.length) ? end + products : 0;
    const room = Math.min(Math.max(least, wanted), Number(order));
    if (room <= end || !addLayer(start, steps, room)) break;
    [start, end] = [end, elements.size];
    // An involution, or a generator that is repeated, is one step from here on.
    if (radius === 1) steps = letters.slice();
  }
  const isGroup = elements.size === Number(order);
  const sieve = isGroup ? undefined : sieveOf(elements, end, lengths, meter);

  function at(index: number): Product {
    const product = [];
    for (; index > 0; index = parents[index]) product.push(letters[index - 1]);
    return product.reverse();
  }
  /** The number of an element times a member, or -1. */
  function locate(index: number, member: PointArray, meter: Meter): number {
    meter.work(2 * base.length + LOOKUP_COST);
    return elements.indexOf(elements.imageOf(index, member));
  }
  function find(member: PointArray, meter: Meter): Powers | undefined {
    const index = locate(0, member, meter);
    if (index >= 0) return words.write(at(index), meter);
    for (let u = 0; sieve && (u = sieve(u + 1, member, meter)) < end;) {
      const v = locate(u, member, meter);
      // A layer that is not whole may lack an element that gives a shorter word.
      if (v < 0 || v >= end) continue;
      return words.write(at(u).map(({ inverse }) => inverse).reverse().concat(at(v)), meter);
    }
  }
  return { isGroup, at, find };
}
