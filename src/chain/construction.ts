import type { PointArray } from "../common/points.ts";
import { seededPrng } from "../common/random.ts";
import type { Chain, Hints, Job } from "./chain.ts";
import { TableChain } from "./kinds/table_chain.ts";
import { JordanTest } from "./proofs/jordan.ts";
import { Verifier } from "./proofs/verifier.ts";
import { recognize } from "./recognition/recognize.ts";
import { inShortestOrbit } from "./table/base_choice.ts";
import { RandomElements } from "./table/random_elements.ts";
import { partition } from "./table/schreier_forest.ts";
import { completeInKernel, MAX_SMALL_DEGREE } from "./table/small_degree.ts";
import type { Space } from "./table/space.ts";
import { Tower } from "./table/tower.ts";

/** How a chain is built, whatever its group. */
export interface Method {
  readonly kernels: Job["kernels"];
  readonly isRandomized: boolean;
  /** The bytes that explicit transversals may take. */
  readonly tableBudget: number;
}

/** The numbers of levels at which a table is put aside to look for structure. */
const LONG_BASES = [10, 40];
/** Up to this degree any table is quick. */
const MAX_PLAIN_DEGREE = 56;
/** Below this degree a table is quick even as a part of something larger. */
const MIN_RECOGNIZED_DEGREE = 12;
/** With more generators than this, structure is looked for before they are copied. */
const MANY_GENERATORS = 32;
/** The most random elements in a row that must sift before a tower is taken to be complete. */
const MAX_PATIENCE = 12;

/** Makes one chain: a lower bound from random elements, then the cheapest proof. */
export function construct(
  generators: PointArray[],
  space: Space,
  { isRandomized, tableBudget }: Method,
  hints: Hints,
  job: Job,
): Chain {
  const { prefix = [], prng = seededPrng(1), ceiling, exact, supply, recognition } = hints;
  const { degree, scratch, meter } = space;
  const tower = new Tower(space, tableBudget), verifier = new Verifier(tower);
  const least = recognition === "first" ? MIN_RECOGNIZED_DEGREE : MAX_PLAIN_DEGREE + 1;
  /** The lengths of base at which structure is still to be looked for. */
  let attempts = recognition === "never" || !isRandomized || degree < least ? [] : LONG_BASES;
  /** What structure has given: a chain without a table, or a bound on the order. */
  let found: Chain | undefined, bound: bigint | undefined;
  let random: RandomElements | undefined, jordan: JordanTest | undefined;

  /** Looks for structure, if an attempt is left. */
  function lookForStructure(): void {
    if (attempts.length === 0) return;
    attempts = attempts.slice(1);
    const result = recognize(generators, prng, job);
    // A bound shows that the blocks were found, and are not the whole story.
    if (typeof result === "bigint") [bound, attempts] = [result, []];
    else found = result?.rebase(prefix, job);
  }

  function draw(): number {
    const perm = random!.next();
    if (jordan?.accepts(perm)) found = jordan.chain(generators, prefix);
    return perm;
  }

  /** Sifts an element of the group, and keeps what is left of it. True if anything was. */
  function absorb(perm: number, from: number): boolean {
    if (tower.sift(space.evaluate([perm], scratch))) return false;
    verifier.changed(tower.add(scratch, from));
    return true;
  }

  const isAtCeiling = () => ceiling !== undefined && tower.size >= ceiling;

  /** Goes on until the tower is probably complete. The first level has all of the group already. */
  function siftRandomElements(): void {
    for (let streak = 0; random && !found;) {
      const isFull = isAtCeiling(), { length } = tower.levels;
      // The word of the user gets a few chances to be contradicted.
      if ((isFull && exact !== "trusted") || tower.size === bound) return;
      if (length - prefix.length >= attempts[0]) lookForStructure();
      // A gap costs a new verification, which is the dearer the longer the base is.
      const patience = exact && !isFull ? Infinity : 3 + (length >> 2);
      if (found || streak >= Math.min(patience, MAX_PATIENCE)) return;
      streak = absorb(draw(), 1) ? 0 : streak + 1;
      tower.compress(0, 0);
    }
  }

  /** Adds the next generator of the supply, if there is one. */
  function takeSupply(): boolean {
    const images = random && supply?.((images) => tower.sift(space.write(scratch, images)));
    if (images === undefined) return false;
    generators.push(images);
    const perm = space.write(space.allocatePerm(), images);
    absorb(perm, 0);
    random!.add(perm);
    // The group may have new orbits.
    jordan = bound = undefined;
    return true;
  }

  const hasMany = generators.length > MANY_GENERATORS;
  if (hasMany) lookForStructure();
  if (found) return found;
  const perms = generators.map((images) => space.write(space.allocatePerm(), images));
  const mark = space.top, orbits = partition(space, perms), firstPoint = inShortestOrbit(orbits);
  if (isRandomized) jordan = JordanTest.for(orbits);
  space.top = mark;
  if (isRandomized && firstPoint >= 0) {
    random = new RandomElements(space, perms, prng);
    for (let i = 0; !found && (i < 10 + 2 * perms.length || jordan?.isPromising); i++) draw();
    if (!found && !hasMany && recognition === "first") lookForStructure();
    if (found) return found;
  }
  if (degree <= MAX_SMALL_DEGREE) {
    completeInKernel(tower, perms, prefix);
    return new TableChain(tower, []);
  }

  for (const point of prefix) tower.addLevel(point);
  if (prefix.length === 0 && firstPoint >= 0) tower.addLevel(firstPoint);
  meter.track(tower);
  for (const perm of perms) absorb(perm, 0);
  for (;;) {
    meter.phase = "building";
    siftRandomElements();
    if (found) return found;
    if (isAtCeiling()) {
      return new TableChain(tower, [exact === "trusted" ? "known-order" : "upper-bound"]);
    }
    if (takeSupply()) continue;
    meter.phase = "proving";
    if (bound === tower.size) return new TableChain(tower, ["upper-bound"]);
    if (verifier.run()) return new TableChain(tower, [...verifier.proof]);
  }
}
