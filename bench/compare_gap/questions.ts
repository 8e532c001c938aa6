import { LimitError } from "../../src/common/errors.ts";
import { PermGroup } from "../../src/group/mod.ts";
import type { Strategy } from "../../src/kernels/mod.ts";
import { Perm } from "../../src/perm/mod.ts";

/** What answers.g prints. */
export interface Case {
  readonly kind: string;
  readonly degree: number;
  readonly generators: number[][];
  /** The generators of the group to intersect with. */
  readonly other: number[][];
  /** The elements to test for membership. */
  readonly tests: number[][];
  readonly answers: Readonly<Record<string, string>>;
}

/** How this library is to work. */
export interface Method {
  readonly strategy: Strategy;
  readonly algorithm: "randomized" | "deterministic";
  readonly maxWork: number;
}

const toPerms = (lists: number[][]) => lists.map((images) => Perm.from(images));

export const QUESTIONS: Record<
  string,
  (group: PermGroup, other: PermGroup, tests: Perm[]) => unknown
> = {
  order: (group) => group.order(),
  membership: (group, _, tests) => tests.map((element) => group.contains(element)),
  stabilizer: (group) => group.stabilizer(0).order(),
  derivedSubgroup: (group) => group.derivedSubgroup().order(),
  isSolvable: (group) => group.isSolvable(),
  isPrimitive: (group) => group.isPrimitive(),
  transitivity: (group) => group.transitivity(),
  intersection: (group, other) => group.intersection(other).order(),
};

/** Asks one group the questions in turn. Returns a line for each disagreement and each limit met. */
export function compareCase(
  { degree, generators, other, tests, answers }: Case,
  questions: readonly string[],
  method: Method,
): { faults: string[]; limited: string[] } {
  const [group, second] = [generators, other]
    .map((lists) => new PermGroup(toPerms(lists), { degree, ...method }));
  const faults: string[] = [];
  const limited: string[] = [];
  for (const question of questions) {
    let answer: string;
    try {
      answer = String(QUESTIONS[question](group, second, toPerms(tests)));
    } catch (error) {
      if (error instanceof LimitError) {
        limited.push(question);
        continue;
      }
      answer = String(error);
    }
    if (answer !== answers[question]) {
      faults.push(`${question}: GAP says ${answers[question]}, and we say ${answer}`);
    }
  }
  return { faults, limited };
}

/** The input of a case, as statements to paste into GAP. */
export function describeCase({ generators, other, tests }: Case): string[] {
  return [
    `group := Group([${toPerms(generators).join(", ")}]);`,
    `other := Group([${toPerms(other).join(", ")}]);`,
    `tests := [${toPerms(tests).join(", ")}];`,
  ];
}
