// Which of the values in a text are its generators.

import { Fault, locate, ONLY_NAMED, quoted } from "../text/fault.ts";
import { strayPoints } from "../text/prose.ts";
import { asGenerators, asGroup } from "./coercions.ts";
import type { Parser } from "./parser.ts";
import type { Group, Term, Value } from "./terms.ts";

/** What the statements of a text hold. */
export interface Findings {
  /** The groups, lists and permutations, in order. */
  values: Value[];
  /** Those that a system printed in answer to a definition. */
  readonly echoes: Set<Value>;
  /** The names that went into a list. */
  readonly listed: Set<string>;
  /** The degree that a line such as `degree = 11` states. */
  degree?: number;
  /** A doubt that matters only if no group says which permutations are the generators. */
  doubt?: Fault;
}

/** The generators of a text, and what must agree with them once they are evaluated. */
export interface Choice {
  readonly group: Group;
  /** Further groups, which must have the same generators. */
  readonly repeats?: readonly Group[];
  /** Printed permutations, which are generators only if they are new. */
  readonly echoes?: readonly Term[];
}

/** A group names its generators. Without one, every permutation in the text is a generator. */
export function chooseGenerators(parser: Parser, findings: Findings): Choice {
  const { values, echoes, listed, degree } = findings;
  const given = echoes.size === 0 ? values : values.filter((value) => !echoes.has(value));
  const [group, ...repeats] = values.filter((value) => value.kind === "group");
  if (group) {
    const stray = given.find((value) => value.kind !== "group" && value.name === undefined);
    if (stray) {
      throw conflict(parser, stray, "stands outside the group", group, "move it in or remove it");
    }
    const stated = degree === undefined || group.size > 0
      ? group
      : asGroup(parser, [group], group.at, degree);
    // A group under a further name is the same group.
    const seen = new Set([group.items]);
    return {
      group: stated,
      repeats: repeats.filter(({ items }) => !seen.has(items) && seen.add(items)),
    };
  }
  const rest = given.filter((value) =>
    value.name === undefined ||
    !(listed.has(value.name) || (listed.size > 0 && isFamilyOfSets(parser, value)))
  );
  const list = rest.find((value) =>
    value.kind === "list" && (value.name !== undefined || listed.size > 0)
  );
  const other = list && rest.find((value) => value !== list);
  if (other) {
    throw conflict(parser, other, "is not in the list", list, "name the generators in Group(…)");
  }
  // Among bare cycles, a word and some numbers are more likely a note than a generator.
  const row = parser.format === "table" &&
    rest.find(({ kind, name }) => kind === "numbers" && name);
  if (row && rest.some(({ kind, name }) => kind !== "numbers" && !name)) throw strayPoints(row.at);
  const all = asGroup(parser, rest, 0, degree);
  if (all.items.length === 0) {
    const isNamed = /group\b|\b(sym|alt)\(/i.test(parser.text);
    throw new Fault(isNamed ? ONLY_NAMED : "no generators found", 0);
  }
  return { group: all, echoes: list ? [] : asGenerators(parser, [...echoes]) };
}

/** Whether it is a list of ascending lists. As images, those would move nothing. */
function isFamilyOfSets(parser: Parser, value: Value): boolean {
  const { points } = parser;
  return value.kind === "list" && value.items.every((item) => {
    if (item.kind !== "numbers" || item.name !== undefined) return false;
    // One list may have many names.
    parser.spend(item.size + 8, value.at);
    return points.subarray(item.start + 1, item.end - 1)
      .every((point, i) => point > points[item.start + i]);
  });
}

/** The fault of a value that does not agree with another. */
export function conflict(
  parser: Parser,
  value: Value,
  problem: string,
  other: Value,
  remedy: string,
): Fault {
  const [line] = locate(parser.text, other.at), name = other.name ? `, ${quoted(other.name)}` : "";
  const reason = `${quoted(value.name) ?? "this"} ${problem} of line ${line}${name}`;
  return new Fault(`${reason}; ${remedy}`, value.at);
}
