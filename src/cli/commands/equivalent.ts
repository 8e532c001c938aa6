import { type Command, JSON_FLAG } from "../command.ts";
import { CommandError } from "../errors.ts";
import { groupFlags, limitsOf } from "../group_flags.ts";
import { checkOneStandardInput } from "../input.ts";
import {
  DIRECTED_FLAG,
  kindOf,
  readScope,
  SEARCH_FLAGS,
  structureInFile,
  structureInFlag,
} from "../search_input.ts";

const SIDES = ["from", "to"];

export const equivalent: Command = {
  usage: "FILE... --from STRUCTURE --to STRUCTURE",
  summary: "Print an element that takes one structure to another, or no (exit 1)",
  flags: groupFlags({
    "from": ["STRUCTURE", 'Such as 1,2,5 or {"edges":[[1,2],[2,3]]}'],
    "to": ["STRUCTURE", "Another, with the same keys"],
    "from-file": ["FILE", "A file that holds the first, instead"],
    "to-file": ["FILE", "A file that holds the second, instead"],
    ...SEARCH_FLAGS,
    ...DIRECTED_FLAG,
    ...JSON_FLAG,
  }),
  run(context) {
    const { flags, output } = context, kind = kindOf(flags);
    const lacking = SIDES.find((side) => flags.has(side) === flags.has(`${side}-file`));
    if (lacking) {
      throw new CommandError(
        `give one structure, as in --${lacking} 1,2 or with --${lacking}-file`,
      );
    }
    checkOneStandardInput(flags, flags.text("from-file"), flags.text("to-file"));
    const { reading, groupFor } = readScope(context);
    const [from, to] = SIDES.map((side) =>
      flags.has(side)
        ? structureInFlag(flags, side, kind, reading)
        : structureInFile(context, flags.text(`${side}-file`)!, kind, reading)
    );
    const { base } = from;
    if (to.base !== base) {
      throw new CommandError(
        `the points of one count from ${base}, and of the other from ${to.base}; give --base`,
      );
    }
    const element = from.degree === to.degree
      ? groupFor(from).transporter(from.structure, to.structure, limitsOf(context))
      : undefined;
    if (flags.has("json")) {
      const images = element?.toArray().map((point) => point + base) ?? null;
      output.json({ base, equivalent: element !== undefined, element: images });
    } else output.line(element?.toString({ base }) ?? "no");
    if (element === undefined) return 1;
  },
};
