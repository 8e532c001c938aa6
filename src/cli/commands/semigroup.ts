import { PPerm } from "../../perm/pperm.ts";
import { Semigroup } from "../../semigroup/mod.ts";
import { type Command, JSON_FLAG } from "../command.ts";
import type { FlagTable } from "../flags.ts";
import { COMPUTING_FLAGS } from "../group_flags.ts";
import { READING_FLAGS } from "../input.ts";
import { readTransformationInput } from "../transformation_input.ts";

function some(table: FlagTable, ...names: string[]): FlagTable {
  return Object.fromEntries(names.map((name) => [name, table[name]]));
}

/** As in GAP, the identity of partial permutations keeps to the points that they involve. */
function partialIdentityOf(generators: readonly unknown[]): PPerm | undefined {
  const maps = generators.filter((map) => map instanceof PPerm);
  if (maps.length === 0) return undefined;
  const points = new Set(maps.flatMap((map) => map.domain().concat(map.image())));
  return PPerm.fromDomain([...points], [...points], maps[0].degree);
}

export const semigroup: Command = {
  usage: "FILE... [--monoid] [--size]",
  summary: "Count the elements, idempotents and Green's classes of a semigroup",
  files: `A FILE holds transformations or partial permutations as GAP prints them, or
lists or rows of images. The file - is standard input.`,
  flags: {
    Options: {
      monoid: ["", "Count the identity even if no product gives it"],
      size: ["", "Print only the size, which takes far less time and memory"],
      ...JSON_FLAG,
    },
    Reading: {
      base: ["0|1", "The number of the first point (default: 1)"],
      ...some(READING_FLAGS, "max-input-size", "max-degree", "max-entries", "max-nesting"),
    },
    Computing: {
      ...some(COMPUTING_FLAGS, "strategy", "max-work"),
      "max-bytes": ["N", "The most memory for the semigroup (default: 2^30)"],
    },
  },
  run(context) {
    const { flags, output } = context;
    const options = {
      strategy: flags.choice("strategy", ["simd", "swar", "reference"]),
      maxWork: flags.integer("max-work"),
      maxBytes: flags.integer("max-bytes"),
      onProgress: output.progress(),
    };
    const { generators, isMonoid } = readTransformationInput(context);
    const monoid = isMonoid || flags.has("monoid");
    const identity = monoid ? partialIdentityOf(generators) : undefined;
    const elements = new Semigroup(generators, { ...options, monoid, identity });
    const size = elements.size();
    if (flags.has("size")) {
      return flags.has("json") ? output.json({ size }) : output.line(`${size}`);
    }
    const [R, L, H, D] = (["R", "L", "H", "D"] as const).map((relation) =>
      BigInt(elements.greenClassCount(relation))
    );
    let idempotents = 0n;
    for (const _ of elements.idempotents()) idempotents++;
    const facts = {
      degree: generators[0].degree,
      generators: generators.length,
      size,
      idempotents,
    };
    if (flags.has("json")) return output.json({ ...facts, classes: { R, L, H, D } });
    const rows = { ...facts, "R-classes": R, "L-classes": L, "H-classes": H, "D-classes": D };
    for (const [label, value] of Object.entries(rows)) output.line(`${label}:`.padEnd(13) + value);
  },
};
