// The process that times cubing.js on one group.

import { loadGenerators } from "../groups/data.ts";
import { reportTimes } from "../harness/contestant_side.ts";
import { importPeer } from "./npm.ts";

interface PuzzleGeometry {
  getPuzzleGeometryByName(name: string): { getMovesAsPerms(): object[] };
  schreierSims(generators: object[], log: (line: string) => void): bigint;
}

const { group, budgetMs }: { group: string; budgetMs: number } = JSON.parse(Deno.args[0]);
const cubing = (await importPeer<PuzzleGeometry>("cubing/puzzle-geometry"))!;

// Its class of permutations is not exported, but a puzzle's moves are of that class.
const [move] = cubing.getPuzzleGeometryByName("2x2x2").getMovesAsPerms();
const CubingPerm = move.constructor as new (images: number[]) => object;
const generators = loadGenerators(group).map((perm) => new CubingPerm(perm.toArray()));

await reportTimes(() => cubing.schreierSims(generators, () => {}), budgetMs);
