// How a group is put together. Each answer is proven by comparing orders or by testing members, so
// it holds whatever generators and numbering the group came with.

import { type Chain, denseGenerators, type Job } from "../../chain/chain.ts";
import type { Cells } from "../../chain/kinds/cells.ts";
import type { Spelling } from "../../chain/letters/spelling.ts";
import { isIdentity } from "../../perm/images.ts";
import { relabel } from "../../chain/moves.ts";
import { blockTower } from "../../chain/queries/blocks.ts";
import { findOrbits } from "../../chain/queries/orbits.ts";
import { findEnvelope } from "../../chain/recognition/envelope.ts";
import { splitFactors } from "../../chain/reductions/factors.ts";
import { bitsOfFactorial } from "../../common/bits.ts";
import { factorial } from "../../common/factorial.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { Frame } from "../../search/frame.ts";

/** The symmetric or alternating group on all points. */
export interface Giant {
  readonly kind: "giant";
  readonly isAlternating: boolean;
}

/** A direct product of groups on the places of disjoint `points`. Any other point is fixed. */
export interface Product {
  readonly kind: "product";
  readonly factors: readonly { readonly points: readonly number[]; readonly group: Decomposed }[];
  readonly fixedCount: number;
}

/** A transitive wreath product. */
export interface Wreath {
  readonly kind: "wreath";
  readonly cells: Cells;
  readonly local: Decomposed;
  readonly top: Decomposed;
}

/** A group that has a faithful action on fewer letters. */
export interface Induced {
  readonly kind: "induced";
  readonly spelling: Spelling;
  readonly letters: Decomposed;
}

export type Decomposed =
  & { readonly chain: Chain }
  & (Giant | Product | Wreath | Induced | { readonly kind: "plain" });

/** Up to this order it is quicker to look at each element than to look for structure. */
const MAX_PLAIN_ORDER = 2000n;

const known = /* @__PURE__ */ new WeakMap<Chain, Decomposed>();

export function decomposeGroup(chain: Chain, job: Job): Decomposed {
  if (!known.has(chain)) known.set(chain, findDecomposition(chain, job));
  return known.get(chain)!;
}

function findDecomposition(chain: Chain, job: Job): Decomposed {
  const { degree, order } = chain;
  if (order === 1n) return { kind: "product", chain, factors: [], fixedCount: degree };
  // The shift spares the factorial for most groups.
  if (order >> BigInt(degree - 2) > 0n) {
    job.meter.bigint(bitsOfFactorial(degree));
    const all = factorial(degree);
    if (2n * order >= all && findOrbits(chain.generators(0), degree).orbits.length === 1) {
      return { kind: "giant", chain, isAlternating: order < all };
    }
  }
  if (order <= MAX_PLAIN_ORDER) return { kind: "plain", chain };
  const { orbits } = findOrbits(chain.generators(0), degree);
  const product = orbits.length > 1 ? findProduct(chain, orbits, job) : undefined;
  if (product) return { ...product, chain };
  // No structure is worth more than a table that is about as long as a permutation.
  if (order <= 4 * degree) return { kind: "plain", chain };
  const { spelling } = Frame.of(chain, job);
  if (spelling && spelling.letterCount < degree) {
    const actions = denseGenerators(chain, 0, job).map((images) => spelling.project(images)!);
    const letters = job.build(actions, spelling.letterCount, { ceiling: order, exact: "proven" });
    return { kind: "induced", chain, spelling, letters: decomposeGroup(letters, job) };
  }
  const wreath = orbits.length === 1 ? findWreath(chain, job) : undefined;
  return wreath ? { ...wreath, chain } : { kind: "plain", chain };
}

/** Some points split off if the group holds what each generator does on them alone. */
function findProduct(chain: Chain, orbits: readonly number[][], job: Job): Product | undefined {
  const { degree } = chain, moved = orbits.filter(({ length }) => length > 1);
  const apart = splitFactors(chain.generators(0), degree, job.meter) ?? [];
  let pieces: { points: readonly number[]; generators: readonly PointArray[] }[] = apart;
  if (apart.length < 2) {
    const generators = denseGenerators(chain, 0, job), places = new Int32Array(degree);
    const splitsOff = (orbit: number[]): boolean =>
      generators.every((images) => {
        job.meter.work(degree * (chain.base.length + 1));
        const part = identityPoints(degree);
        for (const point of orbit) part[point] = images[point];
        return chain.contains(part);
      });
    const sets: number[][] = [], bound: number[][] = [];
    for (const orbit of moved) (splitsOff(orbit) ? sets : bound).push(orbit);
    if (bound.length > 0) sets.push(bound.flat());
    if (sets[0].length === degree) return undefined;
    pieces = sets.map((points) => {
      points.forEach((point, place) => places[point] = place);
      const actions = generators.map((images) => relabel(images, points, places));
      return { points, generators: actions.filter((images) => !isIdentity(images)) };
    });
  }
  const hints = pieces.length === 1 ? { ceiling: chain.order, exact: "proven" as const } : {};
  const factors = pieces.map(({ points, generators }) => (
    { points, group: decomposeGroup(job.build(generators, points.length, hints), job) }
  ));
  return { kind: "product", factors, fixedCount: orbits.length - moved.length };
}

/** Any block of a wreath product holds a cell or lies in one, so every tower meets the cells. */
function findWreath(chain: Chain, job: Job): Wreath | undefined {
  const generators = denseGenerators(chain, 0, job);
  const anchor = { root: chain.base[0], stabilizer: chain.generators(1) };
  for (const { orbits: [block] } of blockTower(generators, anchor, job.meter)) {
    const count = BigInt(chain.degree / block.length);
    if (count === 1n || chain.order % BigInt(block.length) ** count !== 0n) continue;
    const { cells, classes: [{ local }], top } = findEnvelope(generators, [block], job);
    if (local.order ** count * top!.order !== chain.order) continue;
    return {
      kind: "wreath",
      cells,
      local: decomposeGroup(local, job),
      top: decomposeGroup(top!, job),
    };
  }
}
