// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Partition } from "../partition.ts";
import type { OrbitRefiner } from "./orbits.ts";
import type { Refiner } from "./refiner.ts";

/** A longer orbit is left to the usual choice of cells. */
const MAX_LENGTH = 32;

/**
 * Splits nothing, but touches the shortest orbit of the present stabiliser. That is the rest of the
 * block which was last begun: blocks that are searched in turn add their costs, and else multiply them.
 */
export function touchShortOrbit(group: OrbitRefiner): Refiner {
  return {
    refine(partition: Partition): boolean {
      const { images, stabilizer: { orbitOf, others } } = group.descent;
      let root = -1;
      for (let point = 0; point < others.length; point++) {
        if (others[point] > 0 && others[point] < (others[root] ?? MAX_LENGTH)) root = point;
      }
      for (let point = 0; root >= 0 && point < images.length; point++) {
        if (orbitOf[images[point]] === root) partition.mark(group.offset + point, 0);
      }
      partition.split();
      return true;
    },
  };
}
