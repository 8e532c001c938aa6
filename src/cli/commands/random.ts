import { seededPrng } from "../../common/random.ts";
import type { Command } from "../command.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup, renumbered } from "../group_input.ts";

export const random: Command = {
  usage: "FILE... [--count N] [--seed N]",
  summary: "Print uniform random elements, one on each line",
  flags: groupFlags({
    count: ["N", "How many (default: 1)"],
    seed: ["N", "Draw the same ones each time; below 2^32"],
    json: ["", "Print each as a JSON list of images"],
  }),
  run(context) {
    const { flags, output } = context;
    const count = flags.integer("count") ?? 1, seed = flags.integer("seed", 2 ** 32 - 1);
    const prng = seed === undefined ? Math.random : seededPrng(seed);
    const { input, group } = readGroup(context);
    for (let i = 0; i < count; i++) {
      const element = group.random({ prng });
      if (flags.has("json")) output.json(renumbered(element.toArray(), input));
      else output.line(element.toString({ base: input.base }));
    }
  },
};
