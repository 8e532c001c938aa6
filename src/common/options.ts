import { checkFunction, checkInteger, show } from "./checks.ts";
import type { Prng, RandomOptions } from "./random.ts";

/** The options. Throws for a bare value in their place, which would otherwise be ignored. */
export function checkedOptions<O extends object>(
  options: O,
  action: string,
  expected: string = "an options object",
): O {
  if (typeof options === "object" && options !== null && !Array.isArray(options)) return options;
  throw new TypeError(`Cannot ${action}: ${show(options)} is not ${expected}`);
}

/** The source of randomness that the options name. */
export function prngOf(options: RandomOptions, action: string): Prng {
  const { prng = Math.random } = checkedOptions(options, action);
  checkFunction(prng, action, "prng");
  return prng;
}

/** The number of the first point in text. Throws unless it is 0 or 1. */
export function textBase(options: { readonly base?: 0 | 1 }, action: string): number {
  const { base = 1 } = checkedOptions(options, action);
  checkInteger(base, 0, 1, action, "base");
  return base;
}
