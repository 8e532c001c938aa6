// Counting, ranking and unranking the words of one length that a stock of letters can spell.

import { fallingFactorial } from "../common/factorial.ts";

/** The words that can still be spelt, as their letters are chosen from the left. */
interface Words {
  count(): bigint;
  /** The words that continue with a letter of which `copies` are left, without that letter. */
  after(copies: number): Words;
}

/** Words that use all `length` letters: a share of `copies / length` starts with a given one. */
function fullWords(count: bigint, length: number): Words {
  return {
    count: () => count,
    after: (copies) => fullWords(count * BigInt(copies) / BigInt(length), length - 1),
  };
}

/** Words that may leave letters over. `ways[j]` counts those of length j, up to the one wanted. */
function partialWords(ways: readonly bigint[]): Words {
  return {
    count: () => ways[ways.length - 1],
    after(copies) {
      const shorter = ways.slice(0, -1);
      removeLetter(shorter, copies);
      addLetter(shorter, copies - 1);
      return partialWords(shorter);
    },
  };
}

/** The words of length j that use a new letter: t of j places for it, and any word in the rest. */
function usingLetter(ways: readonly bigint[], j: number, copies: number): bigint {
  let sum = 0n, binomial = 1n;
  for (let t = 1; t <= copies && t <= j; t++) {
    binomial = binomial * BigInt(j - t + 1) / BigInt(t);
    sum += binomial * ways[j - t];
  }
  return sum;
}

// Each runs in the direction that leaves the entries below j counting words without the letter.
function addLetter(ways: bigint[], copies: number): void {
  for (let j = ways.length - 1; j > 0; j--) ways[j] += usingLetter(ways, j, copies);
}

function removeLetter(ways: bigint[], copies: number): void {
  for (let j = 1; j < ways.length; j++) ways[j] -= usingLetter(ways, j, copies);
}

function wordsOf(stock: readonly number[], length: number): Words {
  const total = stock.reduce((sum, copies) => sum + copies, 0);
  if (length > total) return fullWords(0n, length);
  if (length === total) {
    const repeats = stock.reduce((product, n) => product * fallingFactorial(n, n), 1n);
    return fullWords(fallingFactorial(total, total) / repeats, total);
  }
  const ways = Array.from({ length: length + 1 }, (_, j) => j === 0 ? 1n : 0n as bigint);
  for (const copies of stock) addLetter(ways, copies);
  return partialWords(ways);
}

/**
 * Chooses `length` letters from the left. At each position `choose` is offered the letters in
 * stock, in order, each with the number of words that continue with it, until it accepts one.
 */
function walk(
  initialStock: readonly number[],
  length: number,
  choose: (position: number, letter: number, count: bigint) => boolean,
): void {
  const stock = initialStock.slice();
  let words = wordsOf(stock, length);
  for (let position = 0; position < length; position++) {
    // Letters with as many copies are continued in as many ways.
    const byCopies = new Map<number, Words>();
    for (let letter = 0; letter < stock.length; letter++) {
      const copies = stock[letter];
      if (copies === 0) continue;
      const rest = byCopies.get(copies) ?? words.after(copies);
      byCopies.set(copies, rest);
      if (!choose(position, letter, rest.count())) continue;
      stock[letter]--;
      words = rest;
      break;
    }
  }
}

/** The number of words of a length, with at most `stock[i]` copies of letter i. */
export function countWords(stock: readonly number[], length: number): bigint {
  return wordsOf(stock, length).count();
}

/** The lexicographic rank of a word that the stock can spell, among those of its length. */
export function rankWord(stock: readonly number[], word: readonly number[]): bigint {
  let rank = 0n;
  walk(stock, word.length, (position, letter, count) => {
    if (letter === word[position]) return true;
    rank += count;
    return false;
  });
  return rank;
}

/** The word with a rank that is in range. */
export function unrankWord(stock: readonly number[], length: number, rank: bigint): Int32Array {
  const word = new Int32Array(length);
  walk(stock, length, (position, letter, count) => {
    word[position] = letter;
    if (rank < count) return true;
    rank -= count;
    return false;
  });
  return word;
}
