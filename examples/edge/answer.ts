import { parseGenerators, parsePerm, PermGroup, type Strategy } from "@schreier/core";
import { type CanonicalForm, canonicalForm } from "./canonical.ts";
import type { RequestLimits } from "./limits.ts";
import { type Question, textOf } from "./question.ts";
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
  /** Of the structure, if the question has one. */
  readonly canonical?: CanonicalForm;
  /** What was assumed of the generators' text, if anything was. */
  readonly notes?: readonly string[];
  readonly strategy: Strategy;
}

export function answer(question: Question, limits: RequestLimits): Answer {
  const generators = blaming(
    "generators",
    () => parseGenerators(textOf(question.generators), { ...limits.parsing, base: question.base }),
  );
  const { base, degree, notes } = generators;
  const elements = question.elements.map((element, i) =>
    blaming(`elements[${i}]`, () => parsePerm(textOf(element), { ...limits.parsing, base }))
  );
  const group = new PermGroup(generators, limits.group);
  const facts = blaming("generators", () => ({
    order: String(group.order()),
    degree,
    base,
    orbits: group.orbits().map((orbit) => orbit.map((point) => point + base)),
    contains: elements.map((element) => group.contains(element)),
    strategy: group.strategy,
  }));
  const { structure } = question;
  const canonical = structure && blaming("structure", () => canonicalForm(group, structure, base));
  return { ...facts, canonical, notes: notes.length > 0 ? notes : undefined };
}
