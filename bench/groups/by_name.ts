import type { Perm } from "../../src/perm/mod.ts";
import { loadGenerators } from "./data.ts";
import { familyGroup } from "./families.ts";
import { literatureGroup } from "./literature.ts";

/** The generators of a benchmark group, of one with structure or of one from the literature. */
export function generatorsOf(name: string): readonly Perm[] {
  return (familyGroup(name) ?? literatureGroup(name))?.generators ?? loadGenerators(name);
}
