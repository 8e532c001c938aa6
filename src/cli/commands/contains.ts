import { type Command, JSON_FLAG } from "../command.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup } from "../group_input.ts";
import { ELEMENT_FLAGS, readElement, requireElement } from "../input.ts";

export const contains: Command = {
  usage: "FILE... --element PERM",
  summary: "Say whether a permutation is in the group: yes (exit 0) or no (exit 1)",
  flags: groupFlags({ ...ELEMENT_FLAGS, ...JSON_FLAG }),
  run(context) {
    const { flags, output } = context;
    requireElement(flags);
    const { input, group } = readGroup(context);
    const contains = group.contains(readElement(context, input));
    if (flags.has("json")) output.json({ contains });
    else output.line(contains ? "yes" : "no");
    if (!contains) return 1;
  },
};
