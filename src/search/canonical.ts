import type { Chain, Job } from "../chain/chain.ts";
import type { PointArray } from "../common/points.ts";
import { ElementTable } from "./element_table.ts";
import { greatestElement } from "./greatest_leaf.ts";
import { isColoring, type Shape } from "./shape.ts";

/**
 * An element that takes a structure to its canonical image. Users store those images: a change to
 * anything that this reaches, from the choice of letters to a hash, needs a new version.
 */
export function canonicalElement(chain: Chain, shape: Shape, job: Job): PointArray {
  const table = isColoring(shape) ? ElementTable.of(chain, job) : undefined;
  return table?.least(shape) ?? greatestElement(chain, shape, job);
}
