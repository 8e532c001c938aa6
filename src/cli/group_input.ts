// The group that a command asks about.

import { toSparse } from "../chain/moves.ts";
import {
  type ParsedGenerators,
  type ParsedSparingly,
  type Part,
  readSparingly,
} from "../formats/generators.ts";
import { harmless } from "../formats/text/fault.ts";
import type { Limits } from "../group/mod.ts";
import { groupOfElements, type PermGroup } from "../group/perm_group.ts";
import { imagesOf, Perm } from "../perm/perm.ts";
import type { Command, Context } from "./command.ts";
import { CommandError } from "./errors.ts";
import type { FlagTable } from "./flags.ts";
import {
  inputPaths,
  nameOf,
  type Numbering,
  READING_FLAGS,
  readInput,
  readPoints,
} from "./input.ts";

export const LIMIT_FLAGS: FlagTable = {
  "max-work": ["N", "The most point images to compute (default: no limit)"],
  "max-bytes": ["N", "The most memory for the group (default: 2^30)"],
};

export const COMPUTING_FLAGS: FlagTable = {
  "strategy": ["NAME", "simd (the default where it runs), swar or reference"],
  "algorithm": ["NAME", "randomized (the default) or deterministic; both prove the result"],
  "base-prefix": ["POINTS", "The first points of the stabiliser chain, such as 3,1,2"],
  "known-order": ["N", "The order, which is trusted and ends the work early"],
  ...LIMIT_FLAGS,
};

/** The flags of a command that reads a group, after its own. */
export function groupFlags(own: FlagTable): Command["flags"] {
  return { Options: own, Reading: READING_FLAGS, Computing: COMPUTING_FLAGS };
}

/** The limits that the flags set, and progress on a terminal. */
export function limitsOf({ flags, output }: Context): Limits {
  return {
    maxWork: flags.integer("max-work"),
    maxBytes: flags.integer("max-bytes"),
    onProgress: output.progress(),
  };
}

/** Reads the generators and makes their group. It has done no work, unless to check the input. */
export function readGroup(context: Context): { input: ParsedSparingly; group: PermGroup } {
  const { flags } = context;
  const options = {
    strategy: flags.choice("strategy", ["simd", "swar", "reference"]),
    algorithm: flags.choice("algorithm", ["randomized", "deterministic"]),
    ...limitsOf(context),
  };
  const knownOrder = flags.bigint("known-order");
  const { generators: input, parts } = readInput(context, readSparingly), { degree } = input;
  const base = readPoints(flags, "base-prefix", input);
  const group = groupOf(input, { ...options, knownOrder, base, degree });
  // The check must not rest on an order that is trusted.
  const isSame = parts.length === 1 && knownOrder === undefined;
  report(
    context,
    parts,
    ({ start, end }) => isSame ? group : groupOf(input.slice(start, end), { ...options, degree }),
  );
  return { input, group };
}

/** Reads the generators in full, for a command that needs no group. */
export function readPerms(context: Context): ParsedGenerators {
  const { generators, parts } = readInput(
    context,
    (inputs, settings, blame) => readSparingly(inputs, settings, blame, Infinity),
  );
  const options = { ...limitsOf(context), degree: generators.degree };
  report(context, parts, ({ start, end }) => groupOf(generators.slice(start, end), options));
  return generators as ParsedGenerators;
}

function groupOf(
  generators: readonly ParsedSparingly[number][],
  options: Parameters<typeof groupOfElements>[1],
): PermGroup {
  return groupOfElements(
    generators.map((x) => x instanceof Perm ? toSparse(imagesOf(x)) ?? imagesOf(x) : x),
    options,
  );
}

/** Prints what was assumed of each file. Throws if the order that one states shows it to be wrong. */
function report(
  context: Context,
  parts: readonly Part[],
  groupFor: (part: Part) => PermGroup,
): void {
  const files = inputPaths(context).map(nameOf);
  parts.forEach((part, i) => {
    if (!part.stated) return;
    const { order, line } = part.stated, found = String(groupFor(part).order());
    if (found === order) return;
    throw new CommandError(
      `${files[i]}: line ${line} states the order ${harmless(order, 60)}, but the printed ` +
        `generators give ${harmless(found, 60)}; print all the generators, and paste only those`,
    );
  });
  parts.forEach(({ notes }, i) => {
    for (const note of notes) context.output.note(`${files[i]}: ${note}`);
  });
}

/** 0-based points in the numbering of the input. */
export function renumbered(points: readonly number[], { base }: Numbering): number[] {
  return points.map((point) => point + base);
}
