// The groups of tests/data/groups, whose answers GAP computed.

import { Perm } from "@schreier/core/perm";

const DATA = new URL("../data/groups/", import.meta.url);

/** A line of small.jsonl. */
export interface SmallGroup {
  /** Names the line in a failure. */
  name: string;
  degree: number;
  generators: Perm[];
  order: bigint;
  members: Perm[];
  nonMembers: Perm[];
  orbits: number[][];
  primitive: boolean;
  stabilizerOf0: bigint;
  derivedOrder: bigint;
  solvable: boolean;
  other: Perm[];
  intersectionOrder: bigint;
}

function readData(file: string): string {
  return Deno.readTextFileSync(new URL(file, DATA)).trim();
}

/** The 240 groups of small.jsonl. */
export function smallGroups(): SmallGroup[] {
  return readData("small.jsonl").split("\n").map((line, index) => {
    const group = JSON.parse(line);
    for (const key of ["generators", "members", "nonMembers", "other"]) {
      group[key] = group[key].map((images: number[]) => Perm.from(images));
    }
    for (const key of ["order", "stabilizerOf0", "derivedOrder", "intersectionOrder"]) {
      group[key] = BigInt(group[key]);
    }
    return { name: `small.jsonl line ${index + 1}`, ...group };
  });
}

/** A group of orders.tsv, such as "cube3", read without the library's parser. */
export function namedGroup(name: string): { degree: number; generators: Perm[]; order: bigint } {
  const rows = readData("orders.tsv").split("\n").map((line) => line.split("\t"));
  const [, degree, , order] = rows.find((row) => row[0] === name)!;
  const products = readData(`${name}.g`).replace(/[\s\\]/g, "").match(/(\([\d,]+\))+/g)!;
  const generators = products.map((product) => {
    const cycles = product.slice(1, -1).split(")(");
    return Perm.fromCycles(cycles.map((cycle) => cycle.split(",").map((p) => +p - 1)), +degree);
  });
  return { degree: +degree, generators, order: BigInt(order) };
}
