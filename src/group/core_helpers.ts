// What only some questions need of a group's core, and so is no method of it.

import type { Chain, Job } from "../chain/chain.ts";
import { allDense, type Element, fitImages, isDense, toSparse } from "../chain/moves.ts";
import { type PointArray, pointWidth } from "../common/points.ts";
import { Core } from "./core.ts";

/** Generators, with an order or a chain that is proven already. */
export type Known =
  | { readonly generators: readonly Element[]; readonly order: bigint; readonly chain?: undefined }
  | { readonly generators?: readonly Element[]; readonly chain: Chain };

/** What a group holds that `job` has found, on `degree` points that hold all that it moves. */
export function derive({ limits, method }: Core, known: Known, degree: number, job: Job): Core {
  const { chain, generators = chain!.generators(0) } = known;
  const elements = generators.map((x) => isDense(x) ? toSparse(x) ?? fitImages(x, degree)! : x);
  const hints = known.chain ? {} : { ceiling: known.order, exact: "proven" } as const;
  const core = new Core(degree, elements, limits, method, hints, chain);
  core.premise = job.premise;
  return core;
}

/** A group's chain on `degree` points, which hold all that it moves. */
export function builtOn(core: Core, degree: number, job: Job): Chain {
  const chain = core.built(job);
  if (degree === core.degree) return chain;
  const generators = core.generators.map((element) => {
    if (!isDense(element)) return element;
    job.meter.allocate(degree * pointWidth(degree));
    return fitImages(element, degree)!;
  });
  return job.build(generators, degree, { ceiling: chain.order, exact: "proven" });
}

/** A group's generators with all their images, which are not to be written to. */
export function generatorImages(core: Core, job: Job): PointArray[] {
  return allDense(core.generatorsFor(job), core.degree, job.meter);
}
