// Groups of at most 16 points, from formulas. It reads no file, so the playground runs it too.

import { seededPrng } from "../../src/common/random.ts";
import { mathieuGroup, perm16Traits, PermGroup, SchreierSims } from "../../src/group/mod.ts";
import { Perm16 } from "../../src/packed/mod.ts";
import { Perm } from "../../src/perm/mod.ts";
import { disguise, type Formula, onSubsets, symmetric, wreath } from "../groups/families.ts";
import { programEntry } from "../peers/program.ts";
import type { Context, Suite, Table } from "../suite.ts";
import { type LazyRows, onEachStrategy, tableOf } from "./packed_rows.ts";

/** The affine maps of four bits: add 1, rotate the bits, add bit 0 to bit 1. */
function affine(): Formula {
  const maps = [(x: number) => x ^ 1, (x: number) => (x << 1 | x >> 3) & 15];
  maps.push((x) => x ^ (x & 1) << 1);
  const generators = maps.map((map) => Perm.from(Array.from({ length: 16 }, (_, x) => map(x))));
  return { generators, order: 16n * 15n * 14n * 12n * 8n };
}

const GROUPS: Record<string, () => Formula> = {
  "M12": () => ({ generators: mathieuGroup(12).generators(), order: 95040n }),
  "AGL(4,2)": affine,
  "S6 on pairs": () => onSubsets(symmetric(6), 2),
  "S4 wr S4": () => wreath(symmetric(4), symmetric(4)),
  "S2 wr S8": () => wreath(symmetric(2), symmetric(8)),
  "S16": () => symmetric(16),
};

/** Ways from generators to the order. Each has its input in its own type. */
const WAYS: Record<string, (generators: readonly Perm[]) => () => bigint> = {
  "SchreierSims on Perm16"(generators) {
    const packed = generators.map((perm) => Perm16.from(perm)), traits = perm16Traits();
    return () => {
      const group = new SchreierSims(traits);
      for (const element of packed) group.addGenerator(element);
      return group.size();
    };
  },
  "PermGroup": (generators) => () => new PermGroup(generators).order(),
};

function tableFor(way: string, context: Context): Table {
  const rows: LazyRows = {};
  for (const [name, make] of Object.entries(GROUPS)) {
    rows[name] = ({ seed }) => {
      const group = disguise(make(), 6, seededPrng(seed));
      const own = onEachStrategy({ run: WAYS[way](group.generators), answer: String });
      const peers = context.programs.map((program) => programEntry(program, group, context));
      return { expected: String(group.order), entries: [...own, ...peers] };
    };
  }
  return tableOf(`${way}: from generators to the order`, "reference", rows, context);
}

export const suite: Suite = {
  name: "sixteen",
  description: "The orders of groups of up to 16 points, by SchreierSims and by PermGroup",
  tables: (context) => Object.keys(WAYS).map((way) => tableFor(way, context)),
};
