// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Chain, Job } from "../chain/chain.ts";
import type { PointArray } from "../common/points.ts";
import { Backtrack } from "./backtrack.ts";
import { orderComponents } from "./components.ts";
import { Frame } from "./frame.ts";
import { keeping, pose } from "./problems.ts";
import type { OrbitRefiner } from "./refiners/orbits.ts";
import type { Shape } from "./shape.ts";

/** The element of the greatest leaf, which takes all structures of an orbit to one image. */
export function greatestElement(chain: Chain, shape: Shape, job: Job): PointArray {
  const frame = Frame.of(chain, job), problem = pose(frame, keeping(shape), job);
  if (frame.isFull) orderComponents(problem, job);
  const group = frame.isFull ? frame : problem.refiners[1] as OrbitRefiner;
  let element!: PointArray;
  new Backtrack(problem, job.meter, () => element = group.elementAt(problem.partition)).run();
  return frame.spelling?.lift(element) ?? element;
}
