import type { Meter } from "../../common/meter.ts";
import { productOf } from "../../common/mixed_radix.ts";
import type { PointArray } from "../../common/points.ts";
import type { Job } from "../chain.ts";
import type { Element } from "../moves.ts";
import { BALL_SIZE, isSmall, type Outline, searchBall } from "./ball.ts";
import { fillTable } from "./search.ts";
import { orderPoints, smallPowers } from "./small_support.ts";
import { Transversals } from "./transversals.ts";
import { lengthOf, type Powers, type Product, type Solver, Word, Words } from "./words.ts";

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
 * The members that the ball reaches, which in a small group are all of them, get a shortest word.
 * The others are sifted through a table of words. That is filled at once, by a seeded search, so a
 * word depends on nothing but the arguments and the member.
 *
 * Throws what the meter throws, and a `RangeError` if no array could hold the words.
 */
export function tabulateWords(
  generators: readonly Element[],
  chain: Outline,
  job: Job,
): Solver {
  const { meter } = job, later = job.later();
  /** For a member that the table lacks, which shows that the order was too small. */
  function contradict(): never {
    throw later.contradiction();
  }
  const { degree, orbitLengths } = chain, order = productOf(orbitLengths);
  const base = chain.base.filter((_, depth) => orbitLengths[depth] > 1);
  const keepsImages = degree <= POINTS_PER_BASE_POINT * base.length;
  const words = new Words(generators, degree, keepsImages, meter);
  if (!isSmall(order, degree)) {
    const places = orbitLengths.reduce((places, length) => places + length - 1, 0);
    const longestOrbit = orbitLengths.reduce((a, b) => Math.max(a, b));
    words.checkRoom(places, POWERS_PER_LEVEL * Math.min(base.length, longestOrbit));
  }
  const ball = searchBall(words, chain, meter);
  if (ball.isGroup) return (member, meter) => ball.find(member, meter) ?? contradict();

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
  function sift(member: PointArray, meter: Meter): Powers {
    words.chargeTo(meter);
    meter.work(degree);
    const undo = new Word(new Int32Array(0), 0, member).inverse;
    let best: Product | undefined;
    for (const opening of openings) {
      const product = table.cancel([undo, opening]) ?? contradict();
      if (best === undefined || lengthOf(product) < lengthOf(best)) best = product;
      words.report();
    }
    return words.write(best!, meter);
  }
  return (member, meter) => ball.find(member, meter) ?? sift(member, meter);
}
