import type { Meter } from "../../common/meter.ts";
import type { PointArray } from "../../common/points.ts";
import { UnionFind } from "../../common/union_find.ts";
import type { Chain } from "../chain.ts";
import { joinMoves } from "./orbits.ts";

/**
 * Transversal elements, from the last level up to `from`, of which those at a depth and below
 * generate that level: each joins the base point to a part of its orbit that the others do not reach.
 */
export function* strongGenerators(
  chain: Chain,
  from: number,
  meter: Meter,
): Generator<{ depth: number; images: PointArray }> {
  const orbits = new UnionFind(chain.degree);
  for (let depth = chain.base.length - 1; depth >= from; depth--) {
    const root = chain.base[depth];
    meter.work(4 * chain.orbitLengths[depth]);
    for (const point of chain.orbit(depth).reverse()) {
      if (orbits.sizeOf(root) === chain.orbitLengths[depth]) break;
      if (orbits.find(point) === orbits.find(root)) continue;
      meter.work(8 * chain.degree);
      const images = chain.toBasePoint(depth, point);
      joinMoves(orbits, images);
      yield { depth, images };
    }
  }
}
