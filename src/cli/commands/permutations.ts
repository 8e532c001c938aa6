import { distinctPermutationCursor, permutationCursor } from "../../enumerate/mod.ts";
import type { Command } from "../command.ts";
import { CommandError } from "../errors.ts";

export const permutations: Command = {
  usage: "ITEM...",
  summary: "List the arrangements of the items, one on each line",
  flags: {
    Options: {
      distinct: ["", "Treat equal items as alike, so that no line repeats"],
      length: ["K", "Arrange K of the items (default: all)"],
      start: ["RANK", "Begin at this rank, counted from 0"],
      end: ["RANK", "Stop before this rank"],
      count: ["", "Print only how many there are"],
      json: ["", "Print each as a JSON list"],
    },
  },
  run({ flags, output }) {
    const start = flags.bigint("start") ?? 0n, end = flags.bigint("end");
    if (end !== undefined && end < start) throw new CommandError("--end is less than --start");
    const isJson = flags.has("json");
    const items = flags.operands.map((item) => isJson ? JSON.stringify(item) : item);
    const makeCursor = flags.has("distinct") ? distinctPermutationCursor : permutationCursor;
    const cursor = makeCursor(items, { length: flags.integer("length"), start, end });
    if (flags.has("count")) {
      const count = cursor.remaining();
      return isJson ? output.json({ count }) : output.line(String(count));
    }
    while (cursor.advance()) {
      output.line(isJson ? `[${cursor.current.join(",")}]` : cursor.current.join(" "));
    }
  },
};
