import { conjugacyClasses } from "../../group/classes.ts";
import { cycleTypeOf } from "../../group/counting/cycle_type.ts";
import { imagesOf } from "../../perm/perm.ts";
import { type Command, JSON_FLAG } from "../command.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup, renumbered } from "../group_input.ts";

export const classes: Command = {
  usage: "FILE...",
  summary: "Print a table of the conjugacy classes",
  flags: groupFlags(JSON_FLAG),
  run(context) {
    const { flags, output } = context, { input, group } = readGroup(context), { base } = input;
    const rows = conjugacyClasses(group).map(({ representative, size }) => (
      {
        order: representative.order(),
        size,
        cycles: cycleTypeOf(imagesOf(representative)),
        representative,
      }
    )).sort((a, b) => Number(a.order - b.order));
    if (flags.has("json")) {
      const classes = rows.map((row) => (
        { ...row, representative: renumbered(row.representative.toArray(), input) }
      ));
      return output.json({ base, classes });
    }
    const cells = rows.map(({ order, size, cycles }) => [
      String(order),
      String(size),
      cycles.map(([length, count]) => count === 1 ? length : `${length}^${count}`).join(" "),
    ]);
    const heads = ["order", "size", "cycles"];
    const widths = heads.map((head, i) =>
      cells.reduce((most, row) => Math.max(most, row[i].length), head.length)
    );
    const print = ([order, size, cycles]: string[], last: string): void =>
      output.line(
        [order.padStart(widths[0]), size.padStart(widths[1]), cycles.padEnd(widths[2]), last].join(
          "  ",
        ),
      );
    print(heads, "representative");
    rows.forEach(({ representative }, i) => print(cells[i], representative.toString({ base })));
  },
};
