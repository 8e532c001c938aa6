import { type Hints, type Method, tableBudgetOf } from "../chain/chain.ts";
import type { Element } from "../chain/moves.ts";
import { toBigInt } from "../common/bigint_checks.ts";
import { checkFunction, show } from "../common/checks.ts";
import { checkedLimits, type Limits } from "../common/meter.ts";
import { checkedOptions } from "../common/options.ts";
import type { Prng } from "../common/random.ts";
import { isIterable } from "../common/sequences.ts";
import type { Strategy } from "../kernels/kernels.ts";
import { active, kernelsOf } from "../kernels/strategy.ts";
import type { Perm } from "../perm/perm.ts";
import { checkedPoints } from "../search/check_structure.ts";
import { Core } from "./core.ts";
import { copyGenerators } from "./generators.ts";

/** Options of a `PermGroup`. Its limits apply to each question, and to the groups made from it. */
export interface PermGroupOptions extends Limits {
  /** The number of points. Default: the largest degree of a generator. */
  readonly degree?: number;
  /** Distinct points that the base starts with, even where they are redundant. */
  readonly base?: Iterable<number>;
  /**
   * The order, which lets the work stop early. It is **trusted**: a value that is too large always
   * throws `RangeError`, but one that is too small may go unnoticed and make answers wrong.
   */
  readonly knownOrder?: bigint | number;
  /** Whether random elements speed up the work, as by default. Both prove their answers. */
  readonly algorithm?: "randomized" | "deterministic";
  /** The kernels to use. Default: the current strategy. */
  readonly strategy?: Strategy;
  /** The source of the random elements. Default: a seeded one, so that runs repeat. */
  readonly prng?: Prng;
}

const ACTION = "make a group";
const OPTIONS = ["degree", "base", "knownOrder", "algorithm", "strategy", "prng"] as const;

/** What a group holds, from a caller's arguments. Throws if they cannot be read. */
export function coreFrom(generators: Iterable<Perm>, options: PermGroupOptions): Core {
  const limits = checkedLimits(options);
  const { degree, elements } = copyGenerators(generators, ACTION, options.degree);
  return new Core(degree, elements, limits, methodOf(options), hintsOf(options, degree));
}

/**
 * The same for generators which are checked, and on `options.degree` points. It takes them over.
 */
export function coreOfElements(elements: readonly Element[], options: PermGroupOptions): Core {
  const { degree, limits, method, hints } = coreFrom([], options);
  return new Core(degree, elements, limits, method, hints);
}

/** The method that the options ask for. Throws if they cannot be read. */
export function methodOf(options: PermGroupOptions): Method {
  const { algorithm = "randomized", strategy, maxBytes } = checkedOptions(
    options,
    ACTION,
    OPTIONS,
  );
  if (algorithm !== "randomized" && algorithm !== "deterministic") {
    throw new RangeError(
      `Cannot ${ACTION}: algorithm ${show(algorithm)} is not randomized or deterministic`,
    );
  }
  const kernels = strategy === undefined ? active : kernelsOf(strategy);
  return {
    kernels,
    isRandomized: algorithm === "randomized",
    tableBudget: tableBudgetOf(maxBytes),
  };
}

/** What the options say of the chain. Throws if they cannot be read. */
function hintsOf({ base, knownOrder, prng }: PermGroupOptions, degree: number): Hints {
  if (prng !== undefined) checkFunction(prng, ACTION, "prng");
  const prefix = base === undefined
    ? []
    : checkedPoints(listOf(base), degree, ACTION, "base point");
  if (base !== undefined && new Set(prefix).size < prefix.length) {
    const repeated = prefix.find((point, i) => prefix.indexOf(point) < i);
    throw new RangeError(`Cannot ${ACTION}: base point ${repeated} stands twice`);
  }
  if (knownOrder === undefined) return { prefix, prng };
  const ceiling = toBigInt(knownOrder, ACTION, "knownOrder");
  if (ceiling < 1n) throw new RangeError(`Cannot ${ACTION}: knownOrder ${ceiling} is not positive`);
  return { prefix, prng, ceiling, exact: "trusted" };
}

/** A point or several, as something to iterate. */
export function listOf(points: number | Iterable<number>): Iterable<number> {
  return isIterable(points) ? points : [points];
}
