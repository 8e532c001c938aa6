import { type Command, JSON_FLAG } from "../command.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup, renumbered } from "../group_input.ts";
import { readPoint } from "../input.ts";

export const orbits: Command = {
  usage: "FILE... [--point POINT]",
  summary: "Print the orbits, one on each line",
  flags: groupFlags({ point: ["POINT", "Only the orbit of this point"], ...JSON_FLAG }),
  run(context) {
    const { flags, output } = context;
    const { input, group } = readGroup(context);
    const point = readPoint(flags, input);
    const orbits = (point === undefined ? group.orbits() : [group.orbit(point)])
      .map((orbit) => renumbered(orbit, input).sort((a, b) => a - b));
    if (flags.has("json")) output.json({ base: input.base, orbits });
    else for (const orbit of orbits) output.line(orbit.join(" "));
  },
};
