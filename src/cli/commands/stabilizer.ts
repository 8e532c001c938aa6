import { Perm } from "../../perm/perm.ts";
import { type Command, JSON_FLAG } from "../command.ts";
import { CommandError } from "../errors.ts";
import { groupFlags, readGroup, renumbered } from "../group_input.ts";
import { readPoints } from "../input.ts";

export const stabilizer: Command = {
  usage: "FILE... --point POINTS",
  summary: "Print the order and generators of the subgroup that fixes some points",
  flags: groupFlags({
    point: ["POINTS", "The point to fix, or several such as 1,2"],
    ...JSON_FLAG,
  }),
  run(context) {
    const { flags, output } = context;
    if (!flags.has("point")) throw new CommandError("give the points to fix, as in --point 1,2");
    const { input, group } = readGroup(context);
    const { base, degree } = input;
    const fixed = readPoints(flags, "point", input)!;
    const subgroup = group.stabilizer(fixed);
    const points = renumbered(fixed, input), order = subgroup.order();
    const generators = subgroup.generators();
    if (generators.length === 0) generators.push(Perm.identity(degree));
    if (flags.has("json")) {
      const images = generators.map((perm) => renumbered(perm.toArray(), input));
      return output.json({ base, degree, points, order, generators: images });
    }
    // Every command reads this back, with its degree and its base.
    output.line(`# The stabiliser of ${points.join(", ")} has order ${order}`);
    output.line(`degree = ${degree}`);
    if (base === 0) output.line("base = 0");
    for (const perm of generators) output.line(perm.toString({ base }));
  },
};
