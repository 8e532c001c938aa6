import { GRAPH_FORMATS } from "../../formats/graphs/graph.ts";
import { isBareHeader } from "../../formats/graphs/six_bits.ts";
import { automorphismGroup } from "../../group/mod.ts";
import { type Command, JSON_FLAG } from "../command.ts";
import { CommandError } from "../errors.ts";
import { LIMIT_FLAGS, limitsOf } from "../group_flags.ts";
import { READING_FLAGS } from "../input.ts";
import { forEachLine } from "../lines.ts";
import { DIRECTED_FLAG, readingOf, structureInFile } from "../search_input.ts";
import { type Given, readLine } from "../structures.ts";
import { printSubgroup } from "../subgroup_output.ts";

export const automorphisms: Command = {
  usage: "GRAPH",
  summary: "Print the order and generators of the automorphism group of a graph",
  flags: {
    Options: {
      each: ["", "Read a graph from each line, and print its order or its JSON"],
      ...JSON_FLAG,
    },
    Reading: {
      "format": ["FORM", `The form of the file GRAPH: ${GRAPH_FORMATS.join(", ")}`],
      ...DIRECTED_FLAG,
      "base": READING_FLAGS.base,
      "degree": ["N", "The number of vertices of an edge list (default: as needed)"],
      "max-input-size": READING_FLAGS["max-input-size"],
      "max-degree": READING_FLAGS["max-degree"],
    },
    Computing: LIMIT_FLAGS,
  },
  run(context) {
    const { flags, output, system } = context, { operands } = flags;
    if (operands.length > 1 || (operands.length === 0 && system.isTerminal("stdin"))) {
      throw new CommandError("name one file with a graph, or - for standard input");
    }
    const [path = "-"] = operands, limits = limitsOf(context);
    const reading = { ...readingOf(flags), format: flags.choice("format", GRAPH_FORMATS) };
    const answer = ({ degree, base, structure }: Given) => {
      const group = automorphismGroup(degree, structure, limits);
      if (flags.has("each") && !flags.has("json")) output.line(String(group.order()));
      else printSubgroup(context, group, base, "The automorphism group");
    };
    if (!flags.has("each")) return answer(structureInFile(context, path, "graph", reading));
    forEachLine(context, path, (line) => {
      if (line === "" || line[0] === "#" || isBareHeader(line)) return;
      answer(readLine(line, "graph", reading));
    });
  },
};
