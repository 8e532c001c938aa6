// From files to what a group holds. It leaves out `PermGroup`, and so the searches, which `order`
// does without.

import { toSparse } from "../chain/moves.ts";
import { type Part, readSparingly } from "../formats/generators.ts";
import { harmless } from "../formats/text/fault.ts";
import type { Core } from "../group/core.ts";
import { coreOfElements, type PermGroupOptions } from "../group/options.ts";
import { type Contents, isSavedGroup } from "../group/saved/contents.ts";
import { loadCore } from "../group/saved/load.ts";
import { imagesOf, Perm } from "../perm/perm.ts";
import type { Context } from "./command.ts";
import { CommandError } from "./errors.ts";
import { limitsOf } from "./group_flags.ts";
import { type Input, inputPaths, nameOf, readInput, readPoints } from "./input.ts";
import { asText, blamingSaved, readSaved } from "./saved_input.ts";

/** With any of these a saved group gives only its generators. */
const FRESH_FLAGS = ["degree", "algorithm", "base-prefix", "known-order"];

/** Reads the generators and makes their core. It has done no work, unless to check the input. */
export function readCore(context: Context): { input: Input; core: Core } {
  const { flags } = context;
  const options = {
    strategy: flags.choice("strategy", ["simd", "swar", "reference"]),
    algorithm: flags.choice("algorithm", ["randomized", "deterministic"]),
    ...limitsOf(context),
  };
  const knownOrder = flags.bigint("known-order");
  const { generators: input, parts, contents } = readFiles(context), { degree } = input;
  if (contents && !FRESH_FLAGS.some((name) => flags.has(name))) {
    const load = () => loadCore(contents, { ...options, verify: flags.has("verify") });
    return { input, core: blamingSaved(inputPaths(context)[0], load) };
  }
  const base = readPoints(flags, "base-prefix", input);
  const core = coreOf(input, { ...options, knownOrder, base, degree });
  // The check must not rest on an order that is trusted.
  const isSame = parts.length === 1 && knownOrder === undefined;
  report(
    context,
    parts,
    ({ start, end }) => isSame ? core : coreOf(input.slice(start, end), { ...options, degree }),
  );
  return { input, core };
}

/** Reads the generators in full, for a command that needs no group. */
export function readPerms(context: Context): Perm[] {
  const { generators, parts } = readFiles(context, Infinity);
  const options = { ...limitsOf(context), degree: generators.degree };
  report(context, parts, ({ start, end }) => coreOf(generators.slice(start, end), options));
  return generators as Perm[];
}

/** The generators of all files, and the contents of a saved group if that is all there is. */
function readFiles(
  context: Context,
  sparsity?: number,
): { generators: Input; parts: Part[]; contents?: Contents } {
  const paths = inputPaths(context);
  return readInput(context, (inputs, settings, blame) => {
    if (inputs.length === 1 && isSavedGroup(inputs[0])) {
      return {
        ...readSaved(context, paths[0], inputs[0], settings, sparsity === Infinity),
        parts: [],
      };
    }
    const texts = inputs.map((bytes, i) => asText(context, paths[i], bytes, settings));
    return readSparingly(texts, settings, blame, sparsity);
  });
}

function coreOf(generators: readonly Input[number][], options: PermGroupOptions): Core {
  return coreOfElements(
    generators.map((x) => x instanceof Perm ? toSparse(imagesOf(x)) ?? imagesOf(x) : x),
    options,
  );
}

/**
 * Prints what was assumed of each file. Throws if the order that one states shows it to be wrong.
 */
function report(
  context: Context,
  parts: readonly Part[],
  coreFor: (part: Part) => Core,
): void {
  const files = inputPaths(context).map(nameOf);
  parts.forEach((part, i) => {
    if (!part.stated) return;
    const { order, line } = part.stated, found = String(coreFor(part).order());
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
