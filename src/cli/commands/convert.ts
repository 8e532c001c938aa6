import { OUTPUT_FORMATS } from "../../formats/options.ts";
import { formatGenerators } from "../../formats/writers/format_generators.ts";
import type { Command } from "../command.ts";
import { CommandError } from "../errors.ts";
import { readPerms } from "../core_input.ts";
import { LIMIT_FLAGS } from "../group_flags.ts";
import { READING_FLAGS } from "../input.ts";

const FORMS = OUTPUT_FORMATS.join(", ");

export const convert: Command = {
  usage: "FILE... --to FORM",
  summary: "Write the generators for another system",
  flags: {
    Options: { to: ["FORM", FORMS], json: ["", "The same as --to json"] },
    Reading: READING_FLAGS,
    "Checking a stated order": LIMIT_FLAGS,
  },
  run(context) {
    const { flags, output } = context;
    const format = flags.choice("to", OUTPUT_FORMATS) ?? (flags.has("json") ? "json" : undefined);
    if (format === undefined) throw new CommandError(`give the form to write with --to: ${FORMS}`);
    if (flags.has("json") && format !== "json") {
      throw new CommandError(`--json contradicts --to ${format}`);
    }
    output.text(formatGenerators(readPerms(context), format));
  },
};
