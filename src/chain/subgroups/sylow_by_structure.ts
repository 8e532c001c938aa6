// Sylow subgroups with no search. That of a symmetric group is a product of iterated wreath
// products of cyclic groups; that of a wreath product is the wreath product of those of its parts;
// and that of a normal subgroup is its intersection with one of the whole group.

import { bitsOfFactorial } from "../../common/bits.ts";
import { factorial } from "../../common/factorial.ts";
import { identityPoints } from "../../common/points.ts";
import { shiftedImages } from "../../perm/constructions.ts";
import { isEven } from "../../perm/cycles.ts";
import { Span } from "../abelian/span.ts";
import type { AbelianQuotient, Chain, Job } from "../chain.ts";
import { Cells } from "../kinds/cells.ts";
import { InducedChain } from "../kinds/induced_chain.ts";
import { NormalChain } from "../kinds/normal_chain.ts";
import { type CellClass, type Wreath, WreathChain, wreathOf } from "../kinds/wreath_chain.ts";
import { findOrbits } from "../queries/orbits.ts";
import { localChain } from "../recognition/local_chain.ts";
import { primePart } from "./prime_parts.ts";

/** Gives the chain of a Sylow subgroup of a part, whose order the prime divides. */
type SylowOf = (part: Chain) => Chain;

/** A Sylow subgroup for a prime that divides the order, if the structure of the chain tells one. */
export function sylowByStructure(
  chain: Chain,
  prime: number,
  sylowOf: SylowOf,
  job: Job,
): Chain | undefined {
  chain = chain.settled ?? chain;
  if (chain instanceof WreathChain) return ofWreath(chain.wreath, prime, sylowOf, job);
  if (chain instanceof NormalChain) return ofNormal(chain, prime, sylowOf(chain.parts[0]), job);
  if (chain instanceof InducedChain) {
    return new InducedChain(sylowOf(chain.parts[0]), chain.spelling, job);
  }
  const depth = chain.orbitLengths.findIndex((length) => length > 1);
  const count = chain.orbitLengths[depth];
  if (chain.order >> BigInt(count - 2) === 0n) return undefined;
  job.meter.bigint(bitsOfFactorial(count));
  const all = factorial(count), isAlternating = 2n * chain.order === all;
  if (!isAlternating && chain.order !== all) return undefined;
  const moved = findOrbits(chain.generators(0), chain.degree).orbits.filter((x) => x.length > 1);
  if (moved.length > 1) return undefined;
  const sylow = ofSymmetric(moved[0], chain.degree, prime, job);
  if (!isAlternating || prime > 2) return sylow;
  const quotient: AbelianQuotient = {
    moduli: [2],
    order: 2n,
    addTo: (member, vector, offset) => vector[offset] += isEven(member) ? 0 : 1,
  };
  const condition = { quotient, span: new Span([2]), proof: chain.proof, sharesDerived: false };
  return new NormalChain(sylow, condition, job);
}

/** The direct product of groups, each on its own list of points. */
function product(degree: number, lists: readonly number[][], locals: readonly Chain[]): Chain {
  const classes = locals.map((local, start) => ({ start, end: start + 1, local }));
  return wreathOf(new Cells(degree, lists), classes, undefined, "direct-product");
}

function ofSymmetric(points: readonly number[], degree: number, prime: number, job: Job): Chain {
  job.meter.allocate(32 * degree);
  job.meter.work(32 * degree);
  const cycle = shiftedImages(identityPoints(prime), 1);
  const top = localChain([cycle], prime, job, { ceiling: BigInt(prime), exact: "proven" });
  const towers = [top];
  for (let size = prime; size * prime <= points.length; size *= prime) {
    const blocks = Array.from(
      cycle,
      (_, i) => Array.from({ length: size }, (_, j) => i * size + j),
    );
    const classes = [{ start: 0, end: prime, local: towers[0] }];
    towers.unshift(wreathOf(new Cells(size * prime, blocks), classes, top, "wreath-product"));
  }
  const lists: number[][] = [], locals: Chain[] = [];
  let used = 0;
  for (const tower of towers) {
    while (used + tower.degree <= points.length) {
      lists.push(points.slice(used, used += tower.degree));
      locals.push(tower);
    }
  }
  return product(degree, lists, locals);
}

function ofWreath(wreath: Wreath, prime: number, sylowOf: SylowOf, job: Job): Chain {
  const { cells, classes, top } = wreath, { degree } = cells;
  job.meter.allocate(32 * degree);
  job.meter.work(32 * degree);
  const isDivisible = ({ order }: Chain) => order % BigInt(prime) === 0n;
  const pointsOf = (cell: number) =>
    Array.from(cells.points.subarray(cells.starts[cell], cells.starts[cell + 1]));
  const parts = classes.flatMap(({ start, end, local }) =>
    new Array<Chain>(end - start).fill(local)
  );
  if (top === undefined || !isDivisible(top)) {
    const kept = [...parts.keys()].filter((cell) => isDivisible(parts[cell]));
    return product(degree, kept.map(pointsOf), kept.map((cell) => sylowOf(parts[cell])));
  }
  // The cells are numbered anew, so that each orbit of the new top group is one class.
  const outer = sylowOf(top), { orbits } = findOrbits(outer.generators(0), cells.count);
  const locals = new Map([...new Set(parts)].map((part) => [
    part,
    // A cell needs a base point, for the top group to move.
    isDivisible(part) ? sylowOf(part) : job.build([], part.degree, { prefix: [0] }),
  ]));
  const order = orbits.flat(), numbers = new Array<number>(cells.count);
  order.forEach((cell, number) => numbers[cell] = number);
  const split = orbits.map(({ 0: cell, length }): CellClass => (
    { start: numbers[cell], end: numbers[cell] + length, local: locals.get(parts[cell])! }
  ));
  const renamed = product(cells.count, [numbers], [outer]);
  return wreathOf(new Cells(degree, order.map(pointsOf)), split, renamed, "wreath-product");
}

/** `outer` is a Sylow subgroup of the whole group, so its image is that of the abelian quotient. */
function ofNormal({ condition }: NormalChain, prime: number, outer: Chain, job: Job): Chain {
  const { moduli } = condition.quotient, order = primePart(condition.quotient.order, prime);
  const span = new Span(moduli);
  for (let i = 0; i < condition.span.rank; i++) {
    const row = condition.span.row(i);
    span.add(row.map((entry, column) => moduli[column] % prime === 0 ? entry : 0), job.meter);
  }
  if (span.order === order) return outer;
  const quotient = { ...condition.quotient, order };
  return new NormalChain(outer, { ...condition, quotient, span, sharesDerived: false }, job);
}
