// Words are sought in the smallest groups that the structure offers: on letters, in each independent
// factor, or by linear algebra where the group is abelian.

import { gcd } from "../../common/divisors.ts";
import type { PointArray } from "../../common/points.ts";
import { abelianize, vectorOf } from "../abelian/quotient.ts";
import { Span } from "../abelian/span.ts";
import type { AbelianQuotient, Chain, Job } from "../chain.ts";
import { Cells } from "../kinds/cells.ts";
import { InducedChain } from "../kinds/induced_chain.ts";
import { type Element, toDense } from "../moves.ts";
import { splitFactors } from "../recognition/factors.ts";
import type { Factoring } from "./letter.ts";
import { tabulateWords } from "./word_table.ts";

/** Linear algebra writes each exponent out, so it serves groups in which none can pass this. */
const MAX_EXPONENT = 2 ** 10;

/** Does all the searching that words in these generators of a chain's group need. */
export function prepareWords(generators: readonly Element[], chain: Chain, job: Job): Factoring {
  const { degree } = chain, { meter } = job;
  const factors = splitFactors(generators, degree, meter);
  if (factors) {
    const cells = new Cells(degree, factors.map(({ points }) => points));
    const parts = factors.map(({ generators, points }) =>
      prepareWords(generators, job.build(generators, points.length), job)
    );
    return (member) =>
      factors.flatMap(({ generators, labels }, cell) => {
        const local = generators[0].slice();
        cells.within(member, cell, local);
        return parts[cell](local).map(({ generator, inverse }) => ({
          generator: labels[generator],
          inverse,
        }));
      });
  }
  const dense = generators.map((element) => toDense(element, degree, meter));
  if (chain instanceof InducedChain) {
    const project = (images: PointArray) => chain.spelling.project(images)!;
    const onLetters = prepareWords(dense.map(project), chain.parts[0], job);
    return (member) => onLetters(project(member));
  }
  const quotient = chain.parts && abelianize(chain, job);
  if (quotient?.order === chain.order) {
    const exponent = quotient.moduli.reduce((a, b) => a > MAX_EXPONENT ? a : a * b / gcd(a, b));
    if (exponent <= MAX_EXPONENT) return solveLinearly(dense, quotient, exponent, job);
  }
  meter.phase = "factoring";
  return tabulateWords(dense, chain, meter);
}

function solveLinearly(
  generators: readonly PointArray[],
  quotient: AbelianQuotient,
  exponent: number,
  { meter }: Job,
): Factoring {
  const { length } = quotient.moduli,
    span = new Span(quotient.moduli, generators.map(() => exponent));
  const carrying = (member: PointArray) => vectorOf(quotient, member, generators.length);
  generators.forEach((images, label) =>
    span.add(carrying(images).fill(1, length + label, length + label + 1), meter)
  );
  // The member, times each generator to the power that is left, is the identity.
  return (member) =>
    [...span.remainder(carrying(member)).subarray(length)].flatMap((left, generator) => {
      const inverse = 2 * left < exponent;
      return Array.from(
        { length: inverse ? left : exponent - left },
        () => ({ generator, inverse }),
      );
    });
}
