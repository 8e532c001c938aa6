// Words are sought in the smallest groups that the structure offers: on letters, in each independent
// factor, or by linear algebra where the group is abelian. Letters keep the lengths of words, and
// factors add them, so a word is shortest if its parts are.

import { gcd } from "../../common/divisors.ts";
import type { Meter } from "../../common/meter.ts";
import { allocatePoints, type PointArray, pointWidth } from "../../common/points.ts";
import { abelianize, vectorOf } from "../abelian/quotient.ts";
import { Span } from "../abelian/span.ts";
import type { AbelianQuotient, Chain, Job } from "../chain.ts";
import { Cells } from "../kinds/cells.ts";
import { InducedChain } from "../kinds/induced_chain.ts";
import { type Element, toDense } from "../moves.ts";
import { type Factor, splitFactors } from "../reductions/factors.ts";
import { affordsLayer, isSmall, searchBall } from "./ball.ts";
import type { Factoring, Letter } from "./letter.ts";
import { tabulateWords } from "./word_table.ts";
import { countLetters, type Solver, Words } from "./words.ts";

/** Linear algebra writes each exponent out, so it serves groups in which none can pass this. */
const MAX_EXPONENT = 2 ** 10;

/** Does all the searching that words in these generators of a chain's group need. */
export function prepareWords(generators: readonly Element[], chain: Chain, job: Job): Factoring {
  const solve = solverOf(generators, chain, job);
  job.meter.allocate(80 * generators.length);
  const alphabet = generators.flatMap((_, generator) =>
    [false, true].map((inverse): Letter => Object.freeze({ generator, inverse }))
  );
  return (member, meter) => {
    meter.phase = "factoring";
    const powers = solve(member, meter), length = countLetters(powers), letters: Letter[] = [];
    meter.allocate(8 * length);
    meter.work(length);
    for (let i = 0; i < powers.length; i += 2) {
      const letter = alphabet[2 * powers[i] + Number(powers[i + 1] < 0)];
      for (let left = Math.abs(powers[i + 1]); left > 0; left--) letters.push(letter);
    }
    return letters;
  };
}

function solverOf(generators: readonly Element[], chain: Chain, job: Job): Solver {
  const { degree } = chain, { meter } = job;
  const factors = splitFactors(generators, degree, meter);
  if (factors) return byFactors(factors, degree, job);
  if (chain instanceof InducedChain) return byLetters(generators, chain, job);
  const quotient = chain.parts && !isSmall(chain.order, degree) && abelianize(chain, job);
  meter.phase = "factoring";
  if (!quotient || quotient.order !== chain.order) return tabulateWords(generators, chain, job);
  const exponent = quotient.moduli.reduce((a, b) => a > MAX_EXPONENT ? a : a * b / gcd(a, b));
  if (exponent > MAX_EXPONENT) return tabulateWords(generators, chain, job);

  const solve = byLinearAlgebra(generators, degree, quotient, exponent, meter);
  // The ball needs all images of each letter, which many sparse generators cannot afford.
  if (generators.length > 3 && !affordsLayer(2 * generators.length, degree)) return solve;
  const ball = searchBall(new Words(generators, degree, false, meter), chain, meter);
  return (member, meter) => ball.find(member, meter) ?? solve(member, meter);
}

function byFactors(factors: readonly Factor[], degree: number, job: Job): Solver {
  const moved = factors.reduce((sum, { points }) => sum + points.length, 0);
  job.meter.allocate(4 * degree + 16 * moved + 512 * factors.length);
  const cells = new Cells(degree, factors.map(({ points }) => points));
  const parts = factors.map(({ generators, points }) =>
    solverOf(generators, job.build(generators, points.length), job)
  );
  return (member, meter) => {
    meter.work(moved);
    const pieces = factors.map(({ points }, cell) => {
      const local = allocatePoints(points.length);
      cells.within(member, cell, local);
      return parts[cell](local, meter);
    });
    const length = pieces.reduce((sum, { length }) => sum + length, 0);
    meter.allocate(4 * length);
    const powers = new Int32Array(length);
    let end = 0;
    pieces.forEach((piece, cell) => {
      for (let i = 0; i < piece.length; i += 2) {
        powers[end++] = factors[cell].labels[piece[i]];
        powers[end++] = piece[i + 1];
      }
    });
    return powers;
  };
}

function byLetters(generators: readonly Element[], chain: InducedChain, job: Job): Solver {
  const { degree, spelling, parts: [onLetters] } = chain, { letterCount } = spelling;
  const project = (element: Element, meter: Meter): PointArray => {
    meter.allocate(letterCount * pointWidth(letterCount));
    meter.work(8 * letterCount);
    return spelling.project(toDense(element, degree))!;
  };
  job.meter.work(generators.length * degree);
  const solve = solverOf(generators.map((element) => project(element, job.meter)), onLetters, job);
  return (member, meter) => solve(project(member, meter), meter);
}

function byLinearAlgebra(
  generators: readonly Element[],
  degree: number,
  quotient: AbelianQuotient,
  exponent: number,
  meter: Meter,
): Solver {
  const { length } = quotient.moduli, width = length + generators.length;
  meter.allocate(64 * width + degree * pointWidth(degree));
  const span = new Span(quotient.moduli, generators.map(() => exponent));
  const carrying = (element: Element, meter: Meter): Int32Array => {
    meter.work(4 * degree + width);
    return vectorOf(quotient, toDense(element, degree), generators.length);
  };
  generators.forEach((element, label) =>
    span.add(carrying(element, meter).fill(1, length + label, length + label + 1), meter)
  );
  // The member, times each generator to the power that is left, is the identity.
  return (member, meter) => {
    meter.allocate(8 * (width + generators.length));
    // Entries modulo 2 are packed as bits.
    meter.work(span.rank * (exponent === 2 ? width + 31 >> 5 : width));
    const powers = new Int32Array(2 * generators.length);
    span.remainder(carrying(member, meter)).subarray(length).forEach((left, generator) => {
      powers[2 * generator] = generator;
      powers[2 * generator + 1] = 2 * left < exponent ? -left : exponent - left;
    });
    return powers;
  };
}
