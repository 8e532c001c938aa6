import { type Command, JSON_FLAG } from "../command.ts";
import { groupFlags, readGroup } from "../group_input.ts";

export const order: Command = {
  usage: "FILE...",
  summary: "Print the number of elements of the group",
  flags: groupFlags(JSON_FLAG),
  run(context) {
    const order = readGroup(context).group.order();
    if (context.flags.has("json")) context.output.json({ order });
    else context.output.line(String(order));
  },
};
