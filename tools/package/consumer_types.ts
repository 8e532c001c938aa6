// Type-checked in a project that has installed the package.

import { PermGroup } from "@schreier/core";
import { main } from "@schreier/core/cli";
import { permutations } from "@schreier/core/enumerate";
import { parseGenerators } from "@schreier/core/formats";
import type { Forest } from "@schreier/core/graph";
import { permTraits, SchreierSims } from "@schreier/core/group";
import { getStrategy, type Strategy } from "@schreier/core/kernels";
import { Perm16, Perm16Array } from "@schreier/core/packed";
import { Perm } from "@schreier/core/perm";

const group = new PermGroup([...parseGenerators("(1,2,3)"), Perm.from([1, 0])]);

export const order: bigint = group.order();
export const tree: Forest = group.schreierTree(0);
export const isNew: boolean = new SchreierSims(permTraits(3)).addGenerator(group.random());
export const words: string[][] = [...permutations(["a", "b"])];
export const packed: Perm16 = Perm16Array.from([Perm16.from([1, 0])]).get(0);
export const strategy: Strategy = getStrategy();
export const status: number = main(["--version"]);

// @ts-expect-error: a list of images is no Perm. This line would pass if the types were lost.
group.contains([1, 0]);

// Traits may be copied for points of another type.
export const named = new SchreierSims<Perm, string>({
  ...permTraits(3),
  act: (point, perm) => String(perm.get(Number(point))),
  domain: () => ["0", "1"],
  isPoint: (point) => /^[0-2]$/.test(point),
});
