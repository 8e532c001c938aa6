// Questions about commutators: whether there are any, what they generate, and whether that ends.

import type { Meter } from "../../common/meter.ts";
import { identityPoints } from "../../common/points.ts";
import { UnionFind } from "../../common/union_find.ts";
import { abelianize } from "../abelian/quotient.ts";
import { Span } from "../abelian/span.ts";
import { type Chain, denseGenerators, type Job } from "../chain.ts";
import { NormalChain } from "../kinds/normal_chain.ts";
import { SuffixChain } from "../kinds/suffix_chain.ts";
import type { Element } from "../moves.ts";
import { commutatorClosure } from "./closure.ts";
import { type MovesByPoint, movesByPoint } from "./moves_by_point.ts";

/** The orbit of `root`, whose points are then marked in `isSeen`. */
function markOrbit({ starts, images }: MovesByPoint, root: number, isSeen: Uint8Array): number[] {
  const orbit = [root];
  isSeen[root] = 1;
  for (const point of orbit) {
    for (let i = starts[point]; i < starts[point + 1]; i++) {
      if (isSeen[images[i]] === 0) orbit.push(images[i]);
      isSeen[images[i]] = 1;
    }
  }
  return orbit;
}

/**
 * Whether the generators commute. A transitive abelian group is its own centraliser; so on each
 * orbit it is enough that those commute with all which enlarge the orbit of one point.
 */
export function areCommuting(
  generators: readonly Element[],
  degree: number,
  meter: Meter,
): boolean {
  return meter.borrowing(() => {
    const moves = movesByPoint(generators, degree, meter), { starts, labels, images } = moves;
    meter.allocate(20 * degree);
    const reached = new UnionFind(degree), action = identityPoints(degree);
    const isSeen = new Uint8Array(degree);
    /** Whether each generator takes the image of a point under `action` to that of its own image. */
    const commutesAt = (point: number): boolean => {
      const shift = starts[action[point]] - starts[point];
      if (starts[action[point] + 1] - starts[point + 1] !== shift) return false;
      for (let i = starts[point]; i < starts[point + 1]; i++) {
        if (labels[i + shift] !== labels[i] || images[i + shift] !== action[images[i]]) {
          return false;
        }
      }
      return true;
    };
    for (let root = 0; root < degree; root++) {
      if (isSeen[root] === 1 || starts[root] === starts[root + 1]) continue;
      const orbit = markOrbit(moves, root, isSeen);
      for (let entry = starts[root]; entry < starts[root + 1]; entry++) {
        if (reached.find(images[entry]) === reached.find(root)) continue;
        meter.work(4 * orbit.length * (starts[root + 1] - starts[root]));
        for (const point of orbit) {
          // Commuting generators move all points of an orbit or none, so each has one place in all.
          const own = starts[point] + entry - starts[root];
          if (own >= starts[point + 1] || labels[own] !== labels[entry]) return false;
          reached.join(point, action[point] = images[own]);
        }
        if (!orbit.every(commutesAt)) return false;
      }
    }
    return true;
  });
}

/** A stabiliser with at least this many levels may have a structure of its own to be found. */
const LONG_BASE = 10;

/** A chain that shows the group's structure, where this one was cut out of a larger group's. */
function withStructure(chain: Chain, job: Job): Chain {
  const isCut = chain instanceof SuffixChain ||
    (chain instanceof NormalChain && !chain.abelianize());
  if (!isCut || chain.base.length < LONG_BASE) return chain;
  return job.build(chain.generators(0), chain.degree, { ceiling: chain.order, exact: "proven" });
}

/** The chain of the derived subgroup. */
export function derivedSubgroup(group: Chain, job: Job): Chain {
  const chain = withStructure(group, job), quotient = chain.parts && abelianize(chain, job);
  if (!quotient) {
    return commutatorClosure({ generators: denseGenerators(chain, 0, job), chain }, job).chain;
  }
  if (quotient.order === 1n) return chain;
  const span = new Span(quotient.moduli);
  return new NormalChain(chain, { quotient, span, proof: chain.proof, sharesDerived: false }, job);
}

/** Whether the derived series ends in the trivial group. */
export function isSolvable(chain: Chain, job: Job): boolean {
  for (chain = chain.parts ? chain : withStructure(chain, job); chain.order > 1n;) {
    if (chain.parts) return chain.parts.every((part) => isSolvable(part, job));
    const derived = derivedSubgroup(chain, job);
    if (derived.order === chain.order) return false;
    chain = derived;
  }
  return true;
}
