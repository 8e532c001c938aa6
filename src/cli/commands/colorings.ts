import { countColorings, distinctColorings } from "../../group/colorings.ts";
import type { Command } from "../command.ts";
import { CommandError, quoted } from "../errors.ts";
import type { Flags } from "../flags.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup } from "../group_input.ts";

/** How long a line may wait in the buffer while later ones come. */
const FLUSH_MS = 200;

export const colorings: Command = {
  usage: "FILE... (--colors N | --content COUNTS)",
  summary: "List or count the colourings of the points, up to symmetry",
  flags: groupFlags({
    colors: ["N", "Use any of N colours, numbered from 0"],
    content: ["COUNTS", "How many points have each colour, such as 2,2,4"],
    count: ["", "Print only how many there are"],
    part: ["I", "List only this share, counted from 0"],
    parts: ["N", "The number of shares"],
    json: ["", "Print each as JSON"],
  }),
  run(context) {
    const { flags, output, system } = context, palette = readPalette(flags);
    const part = flags.integer("part"), parts = flags.integer("parts"), isJson = flags.has("json");
    if (flags.has("part") !== flags.has("parts")) {
      throw new CommandError("give --part and --parts together, as in --part 0 --parts 4");
    }
    if (flags.has("count") && flags.has("part")) {
      throw new CommandError("--count counts all colourings, so it takes no --part");
    }
    const { group } = readGroup(context);
    if (flags.has("count")) {
      const count = countColorings(group, palette);
      return isJson ? output.json({ count }) : output.line(String(count));
    }
    let due = 0;
    for (const coloring of distinctColorings(group, palette, { part, parts })) {
      if (isJson) output.json(coloring);
      else output.line(`${coloring.colors.join(" ")}\t${coloring.orbitSize}`);
      if (system.now() < due) continue;
      output.flush();
      due = system.now() + FLUSH_MS;
    }
  },
};

function readPalette(flags: Flags): bigint | number[] {
  const content = flags.text("content");
  if (flags.has("colors") === flags.has("content")) {
    throw new CommandError(
      "give either --colors, as in --colors 3, or --content, as in --content 2,4",
    );
  }
  if (content === undefined) return flags.bigint("colors")!;
  const counts = content.trim().split(/\s*,\s*|\s+/);
  if (counts.every((count) => /^\d+$/.test(count))) return counts.map(Number);
  throw new CommandError(
    `--content ${quoted(content)} is not a list of whole numbers, such as 2,4`,
  );
}
