import { runningMeter } from "../../common/meter.ts";
import { action as actionOf, type PermGroup } from "../../group/mod.ts";
import { coreOf } from "../../group/perm_group.ts";
import { Perm } from "../../perm/perm.ts";
import { itemBytes } from "../../search/actions/domain.ts";
import { type Command, JSON_FLAG } from "../command.ts";
import { CommandError, quoted } from "../errors.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup, renumbered } from "../group_input.ts";
import { readPoints } from "../input.ts";

export const action: Command = {
  usage: "FILE... --on WHAT",
  summary: "Print the generators as they act on sets, tuples or blocks",
  flags: groupFlags({
    on: ["WHAT", "K-sets or K-tuples of distinct points, such as 2-sets; or blocks"],
    point: ["POINTS", "One set, tuple or block, such as 1,2: act on its orbit alone"],
    ...JSON_FLAG,
  }),
  run(context) {
    const { flags, output } = context, on = flags.text("on");
    if (on === undefined) throw new CommandError("say what to act on, as in --on 2-sets");
    const match = /^(?:([1-9]\d*)-(set|tuple)|block)s?$/.exec(on.toLowerCase());
    if (match === null) {
      throw new CommandError(`--on ${quoted(on)} is not such as 2-sets, 3-tuples or blocks`);
    }
    const { input, group } = readGroup(context), { base } = input;
    const given = readPoints(flags, "point", input);
    const kind = match[2] ?? "block", size = Number(match[1]), isOrdered = kind === "tuple";
    let lists: Iterable<number[]>;
    if (kind === "block") lists = given ? [given] : firstBlocks(group);
    else if (given && given.length !== size) {
      throw new CommandError(`--on ${on} needs ${size} in --point, which has ${given.length}`);
    } else if (size > group.degree) {
      throw new CommandError(`there are no ${size}-${kind}s of ${group.degree} points`);
    } else lists = given ? [given] : allLists(group, size, isOrdered);

    function* seeds(): Generator<{ set?: number[]; tuple?: number[] }> {
      for (const list of lists) yield isOrdered ? { tuple: list } : { set: list };
    }
    const { domain, image } = actionOf(group, seeds());
    const items = domain.map(({ set, tuple }) => renumbered((set ?? tuple)!, input));
    if (kind === "block" && new Set(items.flat()).size < items.length * items[0].length) {
      throw new CommandError(`--point ${flags.text("point")} is no block, for its images overlap`);
    }
    const degree = image.degree, order = image.order(), generators = image.generators();
    if (generators.length === 0) generators.push(Perm.identity(degree));
    if (flags.has("json")) {
      const images = generators.map((perm) => renumbered(perm.toArray(), input));
      return output.json({ base, degree, order, domain: items, generators: images });
    }
    // Every command reads this back, with its degree and its base.
    output.line(`# The action on these ${kind}s has order ${order}`);
    items.forEach((item, i) => output.line(`# ${i + base}: ${item.join(" ")}`));
    output.line(`degree = ${degree}`);
    if (base === 0) output.line("base = 0");
    for (const perm of generators) output.line(perm.toString({ base }));
  },
};

/** The system with the smallest blocks. */
function firstBlocks(group: PermGroup): number[][] {
  if (!group.isTransitive()) {
    throw new CommandError("the group is not transitive; give one block, as in --point 1,2");
  }
  const [blocks] = group.blockSystems();
  if (blocks === undefined) throw new CommandError("the group is primitive, so it has no blocks");
  return blocks;
}

/** All lists of `size` distinct points, ascending unless ordered, in lexicographic order. */
function* allLists(group: PermGroup, size: number, isOrdered: boolean): Generator<number[]> {
  const { degree, generators } = coreOf(group, "make an action"), list: number[] = [];
  let count = 1;
  for (let i = 0; i < (isOrdered ? size : Math.min(size, degree - size)); i++) {
    count *= (degree - i) / (isOrdered ? 1 : i + 1);
  }
  // The action draws these, so they are refused at once if they cannot fit under its limits.
  runningMeter().fit(count * itemBytes(size, generators.length));
  // Without recursion, since a set may hold nearly all the points.
  for (let point = 0;;) {
    if (list.length === size) yield list.slice();
    while (isOrdered && list.includes(point)) point++;
    const end = isOrdered ? degree : degree - size + list.length + 1;
    if (list.length < size && point < end) {
      list.push(point);
      point = isOrdered ? 0 : point + 1;
    } else if (list.length > 0) point = list.pop()! + 1;
    else return;
  }
}
