import { coreOf } from "../../group/perm_group.ts";
import type { Command } from "../command.ts";
import { CommandError } from "../errors.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup } from "../group_input.ts";
import { namesOf, readPoint } from "../input.ts";
import { drawAction, drawChain, drawTree } from "../pictures.ts";

export const dot: Command = {
  usage: "FILE... [--kind tree|action|chain]",
  summary: "Draw a Schreier tree, the action graph or the stabiliser chain for Graphviz",
  flags: groupFlags({
    kind: ["KIND", "tree (the default), action or chain"],
    point: [
      "POINT",
      "The root of the tree (default: the first that moves), or the one orbit to draw",
    ],
    paths: ["", "Show at each point of a tree the word that leads to it"],
  }),
  run(context) {
    const { flags, output } = context;
    const kind = flags.choice("kind", ["tree", "action", "chain"]) ?? "tree";
    if (kind === "chain" && flags.has("point")) {
      throw new CommandError("a chain takes its first points from --base-prefix, not --point");
    }
    if (kind === "action" && flags.has("paths")) {
      throw new CommandError("the action graph has no --paths");
    }
    const { input, group } = readGroup(context);
    const point = readPoint(flags, input);
    const style = { base: input.base, names: namesOf(input), showPaths: flags.has("paths") };
    const action = "draw a picture", draw = kind === "action" ? drawAction : drawTree;
    const picture = coreOf(group, action)
      .ask(
        action,
        undefined,
        () => kind === "chain" ? drawChain(group, style) : draw(group, point, style),
      );
    output.line(String(picture).trimEnd());
  },
};
