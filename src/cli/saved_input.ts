// A saved group as a file of the command. Its labels keep what the text that it came from said
// beyond mathematics: the number of the first point, and the names of the generators.

import { fitImages, isDense, toDense } from "../chain/moves.ts";
import { ParseError } from "../common/errors.ts";
import { Meter } from "../common/meter.ts";
import { checkMaxDegree, checkMaxEntries, type Settings } from "../formats/options.ts";
import { type Contents, isSavedGroup } from "../group/saved/contents.ts";
import { decodeGroup, savedFault } from "../group/saved/decode.ts";
import { LOAD } from "../group/saved/load.ts";
import { adoptImages, Perm } from "../perm/perm.ts";
import type { Context } from "./command.ts";
import { CommandError } from "./errors.ts";
import { limitsOf } from "./group_flags.ts";
import { blamed, type Input, nameOf } from "./input.ts";

type Labels = Pick<Input, "base" | "names">;

/** The labels to save beside a group. */
export function encodeLabels({ base, names }: Labels): Uint8Array {
  return new TextEncoder().encode(JSON.stringify({ base, names }));
}

function decodeLabels({ labels, generators }: Contents): Labels {
  if (labels.length === 0) return { base: 1, names: generators.map(() => undefined) };
  try {
    const { base, names } = JSON.parse(new TextDecoder().decode(labels));
    const nameOf = (i: number) => typeof names[i] === "string" ? names[i] : undefined;
    if (base === 0 || base === 1) return { base, names: generators.map((_, i) => nameOf(i)) };
  } catch {
    // As for any other labels that the command did not write.
  }
  throw savedFault("has labels that cannot be read");
}

/** Runs `work`, whose errors then name the file. */
export function blamingSaved<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ParseError
      ? new CommandError(`${nameOf(path)}: ${error.reason}`)
      : blamed(error, nameOf(path));
  }
}

/** The contents, and the generators as those of a text are given: all as `Perm` if `inFull`. */
export function readSaved(
  context: Context,
  path: string,
  bytes: Uint8Array,
  settings: Settings,
  inFull: boolean,
): { generators: Input; contents: Contents } {
  return blamingSaved(path, () => {
    if (settings.format ?? settings.moves) {
      throw new CommandError("this is a saved group, to which --format and --moves do not apply");
    }
    const contents = decodeGroup(bytes, new Meter(LOAD, limitsOf(context)));
    const { degree = contents.degree } = settings, count = contents.generators.length;
    const most = Math.max(degree, contents.degree), expands = inFull || degree !== contents.degree;
    const inImages = expands ? count : contents.generators.filter(isDense).length;
    checkMaxDegree(most, settings);
    checkMaxEntries(most * inImages, most, count, settings);
    const perms = contents.generators.map((element, i) => {
      if (!expands && !isDense(element)) return element;
      const images = fitImages(toDense(element, contents.degree), degree);
      if (images) return adoptImages(images);
      throw new CommandError(`generator ${i + 1} moves a point past --degree ${degree}`);
    });
    const { base, names } = decodeLabels(contents);
    const facts = {
      degree,
      names,
      format: "saved",
      base: settings.base ?? base,
      notes: [],
    } as const;
    return { generators: Object.assign(perms, facts), contents };
  });
}

/** The bytes of a file; or for a saved group, the images of its generators as JSON. */
export function asText(
  context: Context,
  path: string,
  bytes: Uint8Array,
  settings: Settings,
): Uint8Array | string {
  if (!isSavedGroup(bytes)) return bytes;
  const { generators } = readSaved(context, path, bytes, {
    ...settings,
    format: undefined,
    moves: undefined,
  }, true);
  const perms = generators.length > 0 ? generators as Perm[] : [Perm.identity(generators.degree)];
  return JSON.stringify(
    perms.map((perm) => perm.toArray().map((image) => image + generators.base)),
  );
}
