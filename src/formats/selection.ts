// Which of the values in a text are its generators.

import { Fault, locate, ONLY_NAMED } from "./fault.ts";
import { asGenerators, asGroup } from "./meanings.ts";
import type { Reader } from "./reader.ts";
import type { Group, Term, Value } from "./values.ts";

/** What the statements of a text hold. */
export interface Findings {
  /** The groups, lists and permutations, in order. */
  readonly values: Value[];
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
export interface Selection {
  readonly group: Group;
  /** Further groups, which must have the same generators. */
  readonly repeats: readonly Group[];
  /** Printed permutations, which are generators only if they are new. */
  readonly echoes: readonly Term[];
}

/** A group names its generators. Without one, every permutation in the text is a generator. */
export function selectGenerators(reader: Reader, findings: Findings): Selection {
  const { values, echoes, listed, degree, doubt } = findings;
  const given = echoes.size === 0 ? values : values.filter((value) => !echoes.has(value));
  const [group, ...repeats] = values.filter((value) => value.kind === "group");
  if (group) {
    const stray = given.find((value) => value.kind !== "group" && value.name === undefined);
    if (stray) {
      throw conflict(reader, stray, "stands outside the group", group, "move it in or remove it");
    }
    const stated = degree === undefined || group.size > 0
      ? group
      : asGroup(reader, [group], group.at, degree);
    return {
      group: stated,
      repeats: repeats.filter(({ items }) => items !== group.items),
      echoes: [],
    };
  }
  if (doubt) throw doubt;
  const rest = given.filter((value) => value.name === undefined || !listed.has(value.name));
  const list = rest.find((value) =>
    value.kind === "list" && (value.name !== undefined || listed.size > 0)
  );
  const other = list && rest.find((value) => value !== list);
  if (other) {
    throw conflict(reader, other, "is not in the list", list, "name the generators in Group(…)");
  }
  const all = asGroup(reader, rest, 0, degree);
  if (all.items.length === 0) {
    const isNamed = /group\b|\b(sym|alt)\(/i.test(reader.text);
    throw new Fault(isNamed ? ONLY_NAMED : "no generators found", 0);
  }
  return { group: all, repeats: [], echoes: list ? [] : asGenerators(reader, [...echoes]) };
}

/** The fault of a value that does not agree with another. */
export function conflict(
  reader: Reader,
  value: Value,
  problem: string,
  other: Value,
  remedy: string,
): Fault {
  return new Fault(
    `this ${problem} of line ${locate(reader.text, other.at)[0]}; ${remedy}`,
    value.at,
  );
}
