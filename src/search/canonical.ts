// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Chain, Job } from "../chain/chain.ts";
import type { PointArray } from "../common/points.ts";
import { ElementTable } from "./element_table.ts";
import { greatestElement } from "./greatest_leaf.ts";
import { isColoring, type Shape } from "./shape.ts";

/** An element that takes a structure to its canonical image. */
export function canonicalElement(chain: Chain, shape: Shape, job: Job): PointArray {
  const table = isColoring(shape) ? ElementTable.of(chain, job) : undefined;
  return table?.least(shape) ?? greatestElement(chain, shape, job);
}
