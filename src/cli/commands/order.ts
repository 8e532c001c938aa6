import { type Command, JSON_FLAG } from "../command.ts";
import { readCore } from "../core_input.ts";
import { groupFlags } from "../group_flags.ts";

export const order: Command = {
  usage: "FILE...",
  summary: "Print the number of elements of the group",
  flags: groupFlags(JSON_FLAG),
  run(context) {
    const order = readCore(context).core.order();
    if (context.flags.has("json")) context.output.json({ order });
    else context.output.line(String(order));
  },
};
