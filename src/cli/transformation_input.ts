import { checkMaxEntries } from "../formats/options.ts";
import { decodeText } from "../formats/text/decode.ts";
import { type ParsedTransformations, readTransformations } from "../formats/transformations.ts";
import type { Context } from "./command.ts";
import { CommandError } from "./errors.ts";
import { blamed, inputPaths, nameOf, readBytes, settingsFrom } from "./input.ts";
import { asText } from "./saved_input.ts";

/** The transformations or partial permutations in the input, extended to one degree. */
export function readTransformationInput(context: Context): ParsedTransformations {
  const settings = settingsFrom(context.flags);
  const parts = inputPaths(context).map((path) => {
    const bytes = asText(context, path, readBytes(context, path, settings), {
      ...settings,
      base: settings.base ?? 1,
    });
    let text = "";
    try {
      return readTransformations(text = decodeText(bytes, settings), settings);
    } catch (error) {
      throw blamed(error, nameOf(path), text);
    }
  });
  const all = parts.flatMap(({ generators }) => generators);
  if (all.some(({ constructor }) => constructor !== all[0].constructor)) {
    throw new CommandError("the generators are both transformations and partial permutations");
  }
  const degree = all.reduce((most, { degree }) => Math.max(most, degree), 0);
  checkMaxEntries(degree * all.length, degree, all.length, settings);
  const generators = all.map((generator) => generator.extend(degree));
  return { generators, isMonoid: parts.some(({ isMonoid }) => isMonoid) };
}
