import type { Meter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import type { PointArray } from "../../common/points.ts";
import type { Chain } from "../chain.ts";
import { searchBall } from "./ball.ts";
import type { Factoring, Letter } from "./letter.ts";
import { fillTable } from "./search.ts";
import { orderPoints, smallPowers } from "./small_support.ts";
import { Transversals } from "./transversals.ts";
import { lengthOf, type Product, Word, Words } from "./words.ts";

/** A group is searched whole up to this order, and up to 8 elements for each point. */
const SMALL_ORDER = 8192;
/** How many elements of a larger group are found with their shortest words. */
const BALL_SIZE = 2048;
/** With more points than this for each base point, tracing a word beats storing its images. */
const POINTS_PER_BASE_POINT = 64;
/**
 * An estimate of how the table's words grow with the number of levels, where the orbits are as long
 * as that. The worst that is common, a symmetric group on random generators, takes about 4.
 */
const POWERS_PER_LEVEL = 6;
/** The most ways to begin a word that are compared, and about the most work to spend on that. */
const OPENINGS = 256, OPENING_WORK = 2 ** 17;

/**
 * Writes the members of a group as short words in its generators.
 *
 * The members nearest to the identity, which in a small group are all of them, get a shortest word.
 * The others are sifted through a table of words. All searching is done at once and is seeded, so a
 * word depends on nothing but the arguments and the member.
 *
 * Throws what the meter throws, and a `RangeError` if no array could hold the words.
 */
export function tabulateWords(
  generators: readonly PointArray[],
  chain: Pick<Chain, "degree" | "base" | "orbitLengths">,
  meter: Meter,
): Factoring {
  const { degree, orbitLengths } = chain, order = productOf(orbitLengths);
  const base = chain.base.filter((_, depth) => orbitLengths[depth] > 1);
  const keepsImages = degree <= POINTS_PER_BASE_POINT * base.length;
  const words = new Words(generators, degree, keepsImages, meter);
  const isSmall = order <= Math.max(SMALL_ORDER, 8 * degree);
  const ball = searchBall(words, base, isSmall ? Number(order) : BALL_SIZE);
  if (isSmall) return (member) => spell(words.reduce(ball.find(member)!));

  const places = orbitLengths.reduce((places, length) => places + length - 1, 0);
  const longestOrbit = orbitLengths.reduce((a, b) => Math.max(a, b));
  words.checkRoom(places, POWERS_PER_LEVEL * Math.min(base.length, longestOrbit));
  const [empty, ...pool] = Array.from({ length: BALL_SIZE }, (_, index) => {
    words.report();
    return words.keep(words.join(ball.at(index)));
  });
  const stock = { pool, seeds: keepsImages ? smallPowers(words, pool) : [] };
  const table = new Transversals(words, keepsImages ? orderPoints(words, stock) : base);
  fillTable(table, words, stock, order);
  words.allowLength(table.lengths().longestSum + pool.at(-1)!.length);
  const depth = table.levels.length;
  const openings = [empty, ...pool.slice(0, Math.min(OPENINGS, OPENING_WORK / (depth * depth)))];

  /** If p⁻¹ w t₁ t₂ … is the identity, then p is w t₁ t₂ …; each opening w gives other words t. */
  function sift(member: PointArray): Product {
    const undo = new Word(new Int32Array(0), 0, member).inverse;
    return openings
      .map((opening) => table.cancel([undo, opening]))
      .reduce((best, product) => lengthOf(product) < lengthOf(best) ? product : best);
  }
  return (member) => spell(words.reduce(ball.find(member) ?? sift(member)));
}

/** The letters of some powers. Equal letters may be one object. */
function spell(powers: Int32Array): Letter[] {
  const letters: Letter[] = [];
  for (let i = 0; i < powers.length; i += 2) {
    const letter = Object.freeze({ generator: powers[i], inverse: powers[i + 1] < 0 });
    for (let left = Math.abs(powers[i + 1]); left > 0; left--) letters.push(letter);
  }
  return letters;
}
