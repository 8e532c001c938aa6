import type { Chain, Job } from "../chain/chain.ts";
import { divide } from "../chain/kinds/stepped_chain.ts";
import { identityPoints, type PointArray } from "../common/points.ts";
import { invert, multiply } from "../perm/images.ts";
import { greatestElement } from "./greatest_leaf.ts";
import { keyOfShape, moveShape, type Shape } from "./shape.ts";

/** An element that takes each of some points to the one in its place among as many others. */
export function transportPoints(
  whole: Chain,
  sources: readonly number[],
  targets: readonly number[],
  job: Job,
): PointArray | undefined {
  const wanted = new Map(sources.map((source, i) => [source, targets[i]]));
  const chain = whole.rebase([...wanted.keys()], job), inverse = identityPoints(chain.degree);
  for (const [depth, target] of [...wanted.values()].entries()) {
    job.meter.work(4 * chain.degree);
    if (!chain.inOrbit(depth, inverse[target])) return undefined;
    divide(inverse, chain, depth, inverse[target]);
  }
  return targets.every((target, i) => inverse[target] === sources[i]) ? invert(inverse) : undefined;
}

/** An element that takes one structure to another, by way of their greatest leaves. */
export function transportShape(
  chain: Chain,
  from: Shape,
  to: Shape,
  job: Job,
): PointArray | undefined {
  const [there, back] = [from, to].map((shape) =>
    job.meter.borrowing(() => greatestElement(chain, shape, job))
  );
  const element = multiply(there, invert(back));
  return keyOfShape(moveShape(from, element)) === keyOfShape(to) ? element : undefined;
}
