import { isBareHeader } from "../../formats/graphs/six_bits.ts";
import { canonicalImage, minimalImage } from "../../group/mod.ts";
import { type Command, JSON_FLAG } from "../command.ts";
import { CommandError } from "../errors.ts";
import { groupFlags, limitsOf } from "../group_flags.ts";
import { checkOneStandardInput } from "../input.ts";
import { forEachLine } from "../lines.ts";
import { kindOf, readScope, SEARCH_FLAGS } from "../search_input.ts";
import { readLine, toPlain } from "../structures.ts";

export const canonical: Command = {
  usage: "FILE... [--lines FILE]",
  summary: "For the structure on each line, print one image that its whole orbit shares",
  flags: groupFlags({
    lines: ["FILE", "The structures (default: standard input)"],
    ...SEARCH_FLAGS,
    minimal: ["", "The least image of a set, a tuple or colours, which can take far longer"],
    ...JSON_FLAG,
  }),
  run(context) {
    const { flags, output, system } = context, kind = kindOf(flags);
    if (!flags.has("lines") && system.isTerminal("stdin")) {
      throw new CommandError("give the structures on standard input, or with --lines");
    }
    const path = flags.text("lines") ?? "-";
    checkOneStandardInput(flags, path);
    const { reading, groupFor } = readScope(context), limits = limitsOf(context);
    const represent = flags.has("minimal") ? minimalImage : canonicalImage;
    forEachLine(context, path, (line) => {
      // An empty line is the empty set, and "#" may be a colour.
      if (
        line === "" ? kind === "colors" || kind === "graph" : line[0] === "#" && kind !== "colors"
      ) {
        return;
      }
      if (kind === "graph" && isBareHeader(line)) return;
      const given = readLine(line, kind, reading), { base } = given;
      const { image, element } = represent(groupFor(given), given.structure, limits);
      if (!flags.has("json")) return output.line(given.write(image));
      const images = element.toArray().map((point) => point + base);
      output.json({ base, image: toPlain(image, base), element: images });
    });
  },
};
