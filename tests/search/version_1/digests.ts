// Short digests of the images of each kind of structure under each group. As a script it prints
// them all: see tests/data/search/README.md.

import { canonicalImage, LimitError, minimalImage, Perm, PermGroup } from "@schreier/core";
import { dice, hash, range, renumbered } from "./formulas.ts";
import { GROUPS } from "./groups.ts";
import { OWN_STRUCTURES, structuresFor } from "./structures.ts";

/** Stands for an image that takes too long to be in a test. */
const LEFT_OUT = "----";

/** The generators of a group, on points that are shuffled for about half of the names. */
export function generatorsOf(name: string): number[][] {
  const below = dice(name), generators = GROUPS[name](below);
  return below(2) === 0 ? generators : renumbered(generators, below);
}

/** The questions for a group: each a label, and a function that gives the digest of its image. */
function questionsOf(name: string, generators: number[][]) {
  const question = (
    find,
    kind,
    draw,
  ) => [`${find.name} of "${kind}" under "${name}"`, (group, limits) => {
    const structure = draw(dice(`${name} ${kind}`));
    if (structure.perm) structure.perm = Perm.from(structure.perm);
    const text = JSON.stringify(find(group, structure, limits).image);
    return (hash(text) % 36 ** 4).toString(36).padStart(4, "0");
  }];
  if (name in OWN_STRUCTURES) {
    const [count, draw] = OWN_STRUCTURES[name];
    return range(count).map((i) => question(canonicalImage, i, (below) => draw(i, below)));
  }
  const ofKind = (find) => (kind) =>
    question(find, kind, (below) => structuresFor(generators, below)[kind]());
  return [
    ...Object.keys(structuresFor(generators)).map(ofKind(canonicalImage)),
    ...["few", "all of a colouring"].map(ofKind(minimalImage)),
  ];
}

/** The questions whose images differ from the stored ones, and how many were asked. */
export function compareImages(groupOf, isChosen = (_index: number) => true) {
  const file = new URL("../../data/search/images-1.tsv", import.meta.url);
  const rows = Deno.readTextFileSync(file).trim().split(/\r?\n/).map((row) => row.split("\t"));
  const changed: string[] = [];
  let asked = 0;
  for (const [name, text] of rows.filter((_, index) => isChosen(index))) {
    const generators = generatorsOf(name), group = groupOf(generators), stored = text.split(" ");
    questionsOf(name, generators).forEach(([label, digestOf], i) => {
      if (stored[i] === LEFT_OUT) return;
      asked++;
      if (digestOf(group) !== stored[i]) changed.push(label);
    });
  }
  return { changed, asked };
}

export function groupOf(generators: number[][], options = {}): PermGroup {
  return new PermGroup(generators.map((images) => Perm.from(images)), options);
}

if (import.meta.main) {
  for (const name of Object.keys(GROUPS)) {
    const generators = generatorsOf(name), group = groupOf(generators);
    // These do the work that all searches share.
    for (const structure of [{ edges: [] }, { tuple: [] }]) canonicalImage(group, structure);
    const digests = questionsOf(name, generators).map(([, digestOf]) => {
      try {
        return digestOf(group, { maxWork: 1e6 });
      } catch (error) {
        if (error instanceof LimitError) return LEFT_OUT;
        throw error;
      }
    });
    console.log(`${name}\t${digests.join(" ")}`);
  }
}
