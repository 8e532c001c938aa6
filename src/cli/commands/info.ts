import { factorize } from "../../common/divisors.ts";
import { type Command, JSON_FLAG } from "../command.ts";
import { groupFlags } from "../group_flags.ts";
import { readGroup, renumbered } from "../group_input.ts";
import { namesOf } from "../input.ts";

/** The lengths of the orbits, longest first, with repeats counted: `24, 1 (3 times)`. */
function describeLengths(orbits: readonly number[][]): string {
  const counts = new Map<number, number>();
  for (const { length } of orbits) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => b - a)
    .map(([length, count]) => count > 1 ? `${length} (${count} times)` : length).join(", ");
}

export const info: Command = {
  usage: "FILE...",
  summary: "Describe the input, and the order, orbits and stabiliser chain of the group",
  flags: groupFlags(JSON_FLAG),
  run(context) {
    const { input, group } = readGroup(context);
    const { format, base, degree } = input;
    const basicOrbitLengths = group.basicOrbitLengths();
    const facts = {
      format,
      base,
      degree,
      generatorNames: namesOf(input),
      order: group.order(),
      factorization: factorize(basicOrbitLengths),
      orbits: group.orbits().map((orbit) => renumbered(orbit, input)),
      transitive: group.isTransitive(),
      primitive: group.isPrimitive(),
      basePoints: renumbered(group.base(), input),
      basicOrbitLengths,
      proof: group.proof(),
    };
    if (context.flags.has("json")) return context.output.json(facts);
    const powers = facts.factorization.map(([p, exponent]) =>
      exponent > 1 ? `${p}^${exponent}` : p
    );
    const hasNames = input.names.some((name) => name !== undefined);
    const rows = {
      "read as": `${format}, ${base}-based`,
      "degree": degree,
      "generators": `${input.length}${hasNames ? ` (${facts.generatorNames.join(", ")})` : ""}`,
      "order": facts.order,
      "factorisation": powers.join(" * ") || 1,
      "orbits": facts.orbits.length,
      "orbit lengths": describeLengths(facts.orbits),
      "transitive": facts.transitive ? "yes" : "no",
      "primitive": facts.primitive ? "yes" : "no",
      "base points": facts.basePoints.join(", "),
      "basic orbit lengths": basicOrbitLengths.join(", "),
      "proof": facts.proof.join("; "),
    };
    for (const [label, value] of Object.entries(rows)) {
      context.output.line(`${label}:`.padEnd(21) + (value === "" ? "none" : value));
    }
  },
};
