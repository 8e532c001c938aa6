import { type Element, formatCycles, toDense } from "../chain/moves.ts";
import { coreOf, type PermGroup } from "../group/perm_group.ts";
import type { Context } from "./command.ts";

/**
 * Prints the order and the generators of a group, so that every command reads them back with their
 * degree and base. The text costs only what the generators move, and JSON expands one at a time.
 */
export function printSubgroup(
  { flags, output }: Context,
  group: PermGroup,
  base: 0 | 1,
  title: string,
  fields: object = {},
): void {
  const { degree } = group, order = String(group.order());
  const found = coreOf(group, "print a group").generators;
  const generators: readonly Element[] = found.length > 0 ? found : [{ points: [], images: [] }];
  if (flags.has("json")) {
    output.text(
      `${JSON.stringify({ base, degree, ...fields, order }).slice(0, -1)},"generators":[`,
    );
    generators.forEach((element, i) => {
      const images = Array.from(toDense(element, degree), (point) => point + base);
      output.text(`${i > 0 ? "," : ""}[${images}]`);
    });
    return output.line("]}");
  }
  output.line(`# ${title} has order ${order}`);
  output.line(`degree = ${degree}`);
  if (base === 0) output.line("base = 0");
  for (const element of generators) output.line(formatCycles(element, base));
}
