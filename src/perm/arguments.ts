import { show } from "../common/checks.ts";
import { checkComparator, type Comparator } from "../common/lexicographic.ts";
import type { Prng, RandomOptions } from "../common/random.ts";

/**
 * A caller's comparator, made to throw unless it returns a number. A predicate such as `a < b`
 * would otherwise give a wrong order in silence.
 */
export function strictComparator<T>(compare: Comparator<T>, action: string): Comparator<T> {
  checkComparator(compare, action);
  return (a, b) => {
    // Spares `a - b` from subtracting one infinity from another.
    const sign = a === b ? 0 : compare(a, b);
    if (typeof sign === "number" && !Number.isNaN(sign)) return sign;
    throw new TypeError(`Cannot ${action}: the comparator returned ${show(sign)}, not a number`);
  };
}

/** The options. Throws for a bare value in their place, which would otherwise be ignored. */
export function checkedOptions<O extends object>(options: O, action: string): O {
  if (typeof options === "object" && options !== null && !Array.isArray(options)) return options;
  throw new TypeError(`Cannot ${action}: ${show(options)} is not an options object`);
}

/** The source of randomness that the options name. */
export function prngOf(options: RandomOptions, action: string): Prng {
  const { prng = Math.random } = checkedOptions(options, action);
  if (typeof prng === "function") return prng;
  throw new TypeError(`Cannot ${action}: prng ${show(prng)} is not a function`);
}
