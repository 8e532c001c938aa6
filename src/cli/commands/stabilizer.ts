import { type Command, JSON_FLAG } from "../command.ts";
import { CommandError } from "../errors.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup, renumbered } from "../group_input.ts";
import { checkOneStandardInput, readPoints } from "../input.ts";
import { DIRECTED_FLAG, readingOf, structureInFile, structureInFlag } from "../search_input.ts";
import { printSubgroup } from "../subgroup_output.ts";

const SUBJECTS = ["point", "set", "colors", "graph", "structure"];

export const stabilizer: Command = {
  usage: "FILE... --point POINTS | --set POINTS | ...",
  summary: "Print the subgroup that keeps points, a set, colours or a graph",
  flags: groupFlags({
    point: ["POINTS", "The point to fix, or several such as 1,2"],
    set: ["POINTS", "Points to keep as a set"],
    colors: ["COLORS", "A colour for each point, such as red,red,blue or xxo"],
    graph: ["FILE", "A graph on the points, in a form that automorphisms reads"],
    ...DIRECTED_FLAG,
    structure: ["JSON", 'Any structure, such as {"sets":[[1,2],[3,4]]}'],
    ...JSON_FLAG,
  }),
  run(context) {
    const { flags } = context, subjects = SUBJECTS.filter((name) => flags.has(name));
    if (subjects.length === 0) {
      throw new CommandError("give what to keep, as in --point 1,2, --set, --colors or --graph");
    }
    checkOneStandardInput(flags, flags.text("graph"));
    const { input, group } = readGroup(context), reading = readingOf(flags, input);
    const fixed = readPoints(flags, "point", input);
    const parts = subjects.map((name) =>
      name === "point"
        ? { tuple: fixed }
        : name === "graph"
        ? structureInFile(context, flags.text(name)!, name, reading).structure
        : structureInFlag(flags, name, name === "colors" ? name : "set", reading).structure
    );
    const keys = parts.flatMap(Object.keys), twice = keys.find((key, i) => keys.indexOf(key) < i);
    if (twice) throw new CommandError(`two options give the key ${twice}`);
    const subgroup = group.stabilizer(Object.assign({}, ...parts));
    const points = fixed && renumbered(fixed, input);
    const title = `The stabiliser${points && parts.length === 1 ? ` of ${points.join(", ")}` : ""}`;
    printSubgroup(context, subgroup, input.base, title, { points });
  },
};
