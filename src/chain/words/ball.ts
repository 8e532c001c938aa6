import type { PointArray } from "../../common/points.ts";
import type { Product, Words } from "./words.ts";

/** The elements nearest to the identity, each with a shortest word. */
export interface Ball {
  /** The letters of the element found at this turn. */
  at(index: number): Product;
  /** The letters of a member of the group, if it is in the ball. */
  find(member: PointArray): Product | undefined;
}

/**
 * Finds `size` elements of a group that has at least so many, breadth first in the Cayley graph. An
 * element is known by its images of a base, so the degree costs nothing.
 */
export function searchBall(words: Words, base: readonly number[], size: number): Ball {
  words.reserve(size * (128 + 16 * base.length));
  const indices = new Map([[base.join(), 0]]), queue = [base];
  /** Each element but the identity, which is first, is its parent times a letter. */
  const parents = [0], letters: Product = [];
  for (let parent = 0; queue.length < size; parent++) {
    for (const letter of words.letters) {
      const images = queue[parent].map((point) => letter.images![point]), key = images.join();
      if (queue.length === size || indices.has(key)) continue;
      indices.set(key, queue.push(images) - 1);
      parents.push(parent);
      letters.push(letter);
    }
    words.report(words.letters.length * base.length);
  }

  function at(index: number): Product {
    const product = [];
    for (; index > 0; index = parents[index]) product.push(letters[index - 1]);
    return product.reverse();
  }
  function find(member: PointArray): Product | undefined {
    const index = indices.get(base.map((point) => member[point]).join());
    return index === undefined ? undefined : at(index);
  }
  return { at, find };
}
