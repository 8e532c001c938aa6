import type { Chain, Job } from "../chain/chain.ts";
import type { PointArray } from "../common/points.ts";
import { multiply } from "../perm/images.ts";
import { Backtrack } from "./backtrack.ts";
import { ElementTable } from "./element_table.ts";
import { Frame, isSymmetric } from "./frame.ts";
import { Graph } from "./graph.ts";
import { Partition } from "./partition.ts";
import { keeping } from "./problems.ts";
import { LeastColorsRefiner } from "./refiners/least_colors.ts";
import { moveShape, rankColors, setAsColors, type Shape } from "./shape.ts";
import { descend, Stabilizer, startAt } from "./stabilizers.ts";
import { findSubgroup } from "./subgroup.ts";

/** An element that gives the least tuple; among those, the least set; and then the least colours. */
export function minimalElement(chain: Chain, shape: Shape, job: Job): PointArray {
  const table = ElementTable.of(chain, job);
  if (table !== undefined) return table.least(shape);
  const { degree, tuple = [], set, colors } = shape, frame = Frame.of(chain, job);
  if (set && colors) {
    const first = minimalElement(chain, { degree, tuple, set }, job),
      moved = moveShape(shape, first);
    const { generators, order } = findSubgroup(
      frame,
      keeping({ ...moved, colors: undefined }),
      job,
    );
    const stabilizer = job.build(generators, degree, { ceiling: order, exact: "proven" });
    return multiply(
      first,
      minimalElement(stabilizer, { degree, colors: moved.colors }, job),
    );
  }
  const ranks = set ? setAsColors(set, degree) : colors && rankColors(colors);
  if (isSymmetric(frame)) {
    // Each orbit is sorted on its own.
    const positions = Int32Array.from(ranks ?? { length: degree });
    [...new Set(tuple)].forEach((point, place) => positions[point] = place - degree);
    return frame.elementAt({ positions });
  }
  let start = startAt(Stabilizer.of(chain, job));
  for (const point of tuple) start = descend(start, point, job);
  if (ranks === undefined) return start.images;
  const refiner = new LeastColorsRefiner(start, ranks, job);
  const partition = new Partition(new Graph(degree), job.meter);
  const problem = {
    partition,
    refiners: [refiner],
    target: () => refiner.state.target,
    isSparse: false,
  };
  let element!: PointArray;
  new Backtrack(problem, job.meter, () => element = refiner.state.images.slice()).run();
  return element;
}
