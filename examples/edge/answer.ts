import { parseGenerators, parsePerm, PermGroup, type Strategy } from "@schreier/core";
import { LIMITS } from "./limits.ts";
import type { Question, Written } from "./question.ts";
import { blaming } from "./refusal.ts";

export interface Answer {
  /** In digits, since a JSON number would be rounded. */
  readonly order: string;
  readonly degree: number;
  /** The number of the first point, in the question and in the orbits. */
  readonly base: 0 | 1;
  readonly orbits: number[][];
  /** Whether each of the elements is a member. */
  readonly contains: boolean[];
  readonly strategy: Strategy;
}

function textOf(written: Written): string {
  return typeof written === "string" ? written : JSON.stringify(written);
}

export function answer(question: Question): Answer {
  const generators = blaming(
    "generators",
    () => parseGenerators(textOf(question.generators), { ...LIMITS.parsing, base: question.base }),
  );
  const { base, degree } = generators;
  const elements = question.elements.map((element, i) =>
    blaming(`elements[${i}]`, () => parsePerm(textOf(element), { ...LIMITS.parsing, base }))
  );
  const group = new PermGroup(generators, LIMITS.group);
  return blaming("generators", () => ({
    order: String(group.order()),
    degree,
    base,
    orbits: group.orbits().map((orbit) => orbit.map((point) => point + base)),
    contains: elements.map((element) => group.contains(element)),
    strategy: group.strategy,
  }));
}
