// Minkwitz's method sifts short products through the table, and gives up on each once it is longer
// than a limit that slowly rises.
// Here the products are drawn at random, and conjugates are among them: a conjugate moves as few
// points as the word that it comes from, so it can reach the deep levels without growing.

import { seededPrng } from "../../common/random.ts";
import type { Stock } from "./small_support.ts";
import type { Level, Transversals } from "./transversals.ts";
import type { Product, Word, Words } from "./words.ts";

/** How many products a round offers for each word in the table. */
const TRIALS_PER_WORD = 6;
/** The steps that drawing a product is worth, however short it is. */
const TRIAL_COST = 32;
/** Past this many steps, the search settles for longer words in order to end sooner. */
const PATIENCE = 1e8;
/** From then on, a round draws for at most so many words of long orbits. Spreading fills the rest. */
const HURRIED_WORDS = 4096;

/**
 * Fills the table of a group of known order, and then shortens its words for as long as that pays.
 *
 * It ends with probability 1. A table that is not full fails Schreier's criterion for some product
 * of one of its words with a letter, or with a word of the same or a deeper level. Every such
 * product can be drawn, and fills a place once the limit lets it.
 */
export function fillTable(table: Transversals, words: Words, stock: Stock, order: bigint): void {
  const draw = productSource(table, words, stock);
  /** Offers a round of products, and tells whether the limit stopped any. */
  const round = (limit: number) => {
    words.allowLength(limit);
    let wasTight = false;
    const isHurried = words.work > PATIENCE && !words.keepsImages;
    const count = isHurried ? Math.min(table.count, HURRIED_WORDS) : table.count;
    for (let trials = TRIALS_PER_WORD * (count + 64); trials > 0; trials--) {
      if (!table.offer(draw(), limit)) wasTight = true;
      words.report(TRIAL_COST);
    }
    if (words.work > PATIENCE) table.spread(limit);
    return wasTight;
  };

  for (const word of [...words.letters, ...stock.pool]) {
    table.offer([word], word.length);
    words.report();
  }
  for (let limit = 4; table.size() < order;) {
    const before = table.count;
    if (!round(limit)) continue;
    // The limit rises once the rounds under it add little to the table.
    const [little, growth] = words.work < PATIENCE ? [0.02, 1.25] : [0.1, 2];
    if (table.count - before <= little * before) limit = Math.ceil(limit * growth);
  }

  let lengths = table.lengths();
  for (let idle = 0; idle < 2 && words.work < PATIENCE;) {
    const before = lengths.meanSum;
    round(lengths.longest);
    lengths = table.lengths();
    idle = lengths.meanSum < 0.995 * before ? 0 : idle + 1;
  }
}

/** A seeded source of products that are likely to add to the table or to shorten it. */
function productSource(table: Transversals, words: Words, { pool, seeds }: Stock): () => Product {
  const prng = seededPrng(1);
  const below = (count: number) => Math.floor(prng() * count);
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  // The number of bits in the position is uniform, and so, roughly, is the length.
  const short = () => pool[below(pool.length >> below(9))];
  const entry = ({ points, toBase }: Level) => {
    const word = toBase[pick(points)]!;
    return below(2) === 0 ? word : word.inverse;
  };
  /** A letter that moves a point: among many generators, most would leave a word as it is. */
  const letterMoving = (point: number) => {
    let letter;
    do letter = pick(words.letters); while (letter.images![point] === point);
    return letter;
  };
  const conjugate = (word: Word, by: Word) => [by.inverse, word, by];

  return () => {
    const { levels } = table;
    const depth = below(levels.length);
    const level = levels[depth];
    const point = pick(level.points);
    const toPoint = level.toBase[point]!.inverse;
    switch (below(10)) {
      case 0:
        return [pick(pool), short()];
      case 1: {
        if (seeds.length === 0) return [entry(level), short()];
        const by = short();
        return [by.inverse, ...conjugate(pick(seeds), pick(pool)), by];
      }
      case 2:
        return conjugate(toPoint, letterMoving(below(2) === 0 ? point : level.basePoint));
      case 3:
        return conjugate(entry(level), short());
      case 4:
        return conjugate(entry(level), entry(levels[below(depth + 1)]));
      case 5:
        return [toPoint, below(4) === 0 ? pick(words.letters) : letterMoving(point)];
      case 6:
        return [toPoint, entry(table.levelOf(point) ?? level)];
      case 7:
        return [toPoint, entry(levels[depth + below(levels.length - depth)])];
      default:
        return [entry(level), entry(level)];
    }
  };
}
