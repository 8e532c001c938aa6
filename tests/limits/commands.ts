// A run of each command that has limits, as its arguments and its standard input.

import { formatCycles } from "../../src/chain/moves.ts";

const range = (n: number) => [...Array(n).keys()];

/** The commands that read a group, whose text is their input. */
export function groupCommands(degree: number, generators) {
  const cycles = generators.map((moves) => formatCycles(moves, 1)), element = cycles.at(-1) ?? "()";
  const lines = [
    "order",
    `contains --element ${element}`,
    "info",
    "orbits",
    "stabilizer --point 1",
    "stabilizer --set 1,3",
    "action --on 2-sets",
    "action --on blocks",
    "equivalent --from 1,2 --to 3,5",
    "classes",
    "colorings --colors 1e99 --count",
    "colorings --colors 2",
    "random",
    "save",
    `factor --element ${element}`,
    "dot --kind tree --paths",
    "dot --kind action",
    "dot --kind chain",
  ];
  const text = [`degree = ${degree}`, "()", ...cycles].join("\n");
  return lines.map((line) => [`${line} --max-entries 1e9`.split(" "), text]);
}

export function otherCommands() {
  const cycle = (n: number) => `(${range(n).map((x) => x + 1)})`;
  const map = (...start: number[]) => range(12).map((x) => start[x] ?? x + 1).join(" ");
  return [
    ["automorphisms", "p edge 800000 0"],
    ["automorphisms --each", ":~~??BBS?\n"],
    ...["info", "orbits", "dot", "stabilizer --set 1", "colorings --colors 2"].map((
      line,
    ) => [line, "(1,9000000)"]),
    ["action --on 8-sets", `${cycle(26)}, (1,2)`],
    ["action --on 5-tuples", `${cycle(20)}, (1,2)`],
    ["canonical --symmetric --degree 3000000", "1 2 3\n"],
    ["equivalent --symmetric --degree 3000000 --from 1,2 --to 3,4", ""],
    ["semigroup", [map(2, 1), map(2), map(...range(11).map((x) => x + 2), 1)].join("\n")],
  ].map(([line, input]) => [line.split(" "), input]);
}
