/** A table of text, ready to print. */
export interface Grid {
  readonly title: string;
  /** The first line is the header, and the first column holds the names of the rows. */
  readonly lines: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

/** Paragraphs and tables. */
export type Page = readonly (string | Grid)[];

/** Pads the first column on the right and the others on the left. */
function align(lines: Grid["lines"]): string[][] {
  const widths = lines[0].map((_, i) => Math.max(3, ...lines.map((line) => line[i].length)));
  return lines.map((line) =>
    line.map((text, i) => i === 0 ? text.padEnd(widths[i]) : text.padStart(widths[i]))
  );
}

/** For a terminal. */
export function toText(page: Page): string {
  return page.map((part) => {
    if (typeof part === "string") return `${part}\n`;
    const [header, ...body] = align(part.lines).map((line) => line.join("   "));
    const lines = [part.title, header, "─".repeat(header.length), ...body, ...part.notes];
    return lines.map((line) => `${line.trimEnd()}\n`).join("");
  }).join("\n");
}

export function toMarkdown(page: Page): string {
  const escape = (text: string) => text.replace(/[\\`*_[\]<|&~]/g, "\\$&").replace(/\s+/g, " ");
  return page.flatMap((part) => {
    if (typeof part === "string") return [escape(part)];
    const [header, ...body] = align(part.lines.map((line) => line.map(escape)));
    const rule = header.map(({ length }, i) => "-".repeat(length - 1) + (i === 0 ? "-" : ":"));
    const table = [header, rule, ...body].map((line) => `| ${line.join(" | ")} |`).join("\n");
    return [`### ${escape(part.title)}`, table, ...part.notes.map(escape)];
  }).join("\n\n") + "\n";
}
