import { resolve } from "node:path";
import { saveCore } from "../../group/saved/save.ts";
import type { Command } from "../command.ts";
import { readCore } from "../core_input.ts";
import { CommandError } from "../errors.ts";
import { groupFlags } from "../group_flags.ts";
import { encodeLabels } from "../saved_input.ts";

export const save: Command = {
  usage: "FILE... --output PATH",
  summary: "Write the group with its chain, for any command to read quickly",
  flags: groupFlags({ output: ["PATH", "The file to write (default: standard output)"] }),
  run(context) {
    const { flags, output, system } = context, path = flags.text("output") ?? "-";
    if (path === "-" && system.isTerminal("stdout")) {
      throw new CommandError("a saved group is binary: name a file with --output, or redirect it");
    }
    if (path !== "-" && flags.operands.some((operand) => resolve(operand) === resolve(path))) {
      throw new CommandError(`--output ${path} is also an input, which would be lost`);
    }
    const { input, core } = readCore(context), bytes = saveCore(core, encodeLabels(input));
    output.eraseProgress();
    if (path === "-") system.write(bytes);
    else system.writeFile(path, bytes);
  },
};
