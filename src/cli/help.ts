import type { Command, Commands } from "./command.ts";

const WIDTH = 80;

/** Two columns, the second wrapped. */
function columns(rows: readonly (readonly [string, string])[], indent: number): string {
  const line = new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)`, "g");
  return rows.map(([left, right]) =>
    `  ${left}`.padEnd(indent) + right.match(line)!.join(`\n${" ".repeat(indent)}`)
  ).join("\n");
}

const FILES = `A FILE holds generators from GAP, Magma, Sage, SymPy, Mathematica or the
MeatAxe, or as JSON, a table or lines of cycles; or it is a saved group. The
file - is standard input.`;

/** The help of the whole program. */
export function overview(commands: Commands): string {
  const rows = Object.entries(commands).map(([name, { summary }]) => [name, summary] as const);
  return `Usage: schreier COMMAND [FILE...] [OPTION...]

Exact answers about a permutation group, from its generators.

Commands:
${columns(rows, 17)}

Options:
  -h, --help     Show this, or after a command its options
  -V, --version  Show the version

${FILES}

Examples:
  echo "(1,2,3), (3,4)" | schreier order -
  schreier contains rubik.g --element "(1,2)"

Exit status: 0 for success or yes, 1 for no, 2 for an error.`;
}

/** The help of one command. */
export function helpOf(name: string, { usage, summary, flags, files = FILES }: Command): string {
  const sections = Object.entries(flags).map(([heading, table]) => {
    const rows = Object.entries(table).map(([flag, [value, help]]) =>
      [`--${flag} ${value}`, help] as const
    );
    return `${heading}:\n${columns(rows, 24)}`;
  });
  const notes = usage.startsWith("FILE") ? [files] : [];
  return [`Usage: schreier ${name} ${usage}`, `${summary}.`, ...sections, ...notes].join("\n\n");
}
