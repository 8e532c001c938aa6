// The worker that answers questions about a group and a colouring.

import { canonicalImage, countColorings } from "@schreier/core";
import { factorize } from "../../../src/common/divisors.ts";
import { serve } from "./protocol.ts";
import { readGroup } from "./reading.ts";

/** Without colours, it asks for the facts. Points past the end of `colors` have colour 0. */
export interface GroupRequest {
  readonly text: string;
  readonly colors?: readonly number[];
}

/** Points are numbered as in the text. Large numbers are digits, which take long to write out. */
export interface Facts {
  readonly format: string;
  readonly base: 0 | 1;
  readonly degree: number;
  readonly generatorCount: number;
  readonly notes: readonly string[];
  readonly strategy: string;
  readonly order: string;
  readonly factors: [prime: number, exponent: number][];
  readonly orbits: number[][];
  readonly basePoints: number[];
  readonly orbitLengths: number[];
  readonly proof: string[];
}

/** One answer, sent as soon as it is known. */
export interface GroupPart {
  readonly facts?: Facts;
  readonly stabilizer?: string;
  readonly image?: number[];
  readonly count?: string;
}

function factsOf(text: string): Facts {
  const { input: { format, base, degree, length, notes }, group } = readGroup(text);
  const renumber = (points: number[]) => points.map((point) => point + base);
  return {
    format,
    base,
    degree,
    generatorCount: length,
    notes,
    strategy: group.strategy,
    order: String(group.order()),
    factors: factorize(group.basicOrbitLengths()),
    orbits: group.orbits().map(renumber),
    basePoints: renumber(group.base()),
    orbitLengths: group.basicOrbitLengths(),
    proof: group.proof(),
  };
}

function* coloringParts(text: string, given: readonly number[]): Iterable<GroupPart> {
  const { group } = readGroup(text);
  const colors = Array.from({ length: group.degree }, (_, point) => given[point] ?? 0);
  const counts = [...new Set(colors)].map((color) => colors.filter((c) => c === color).length);
  if (counts.length < 2) {
    // Every element keeps a single colour, so a large group needs no search to start with.
    return yield { stabilizer: String(group.order()), image: colors, count: "1" };
  }
  yield { stabilizer: String(group.stabilizer({ colors }).order()) };
  yield { image: canonicalImage(group, { colors }).image.colors.map(Number) };
  yield { count: String(countColorings(group, counts)) };
}

serve<GroupRequest, GroupPart>(({ text, colors }) =>
  colors ? coloringParts(text, colors) : [{ facts: factsOf(text) }]
);
