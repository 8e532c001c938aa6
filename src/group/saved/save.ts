// Strong generators are worth their bytes where a new process reads them in half the time that it
// would take to find the chain again. The figures are nanoseconds, fitted on the suite `saved`; none
// of them can change an answer.

import type { Chain, Job } from "../../chain/chain.ts";
import { toSparse } from "../../chain/moves.ts";
import { strongGenerators } from "../../chain/queries/strong_generators.ts";
import type { StrongSet } from "../../chain/table/strong_set.ts";
import type { Limits } from "../../common/meter.ts";
import { MAX_SMALL_DEGREE } from "../../kernels/small_chain.ts";
import type { Core } from "../core.ts";
import { encodeGroup } from "./encode.ts";

export const SAVE = "save a group";

/** Reading: each image of a strong generator, and each pair of one and a point of an orbit. */
const IMAGE_TIME = 10, PAIR_TIME = 3;
/** Finding: a unit of work before and after the code is compiled, and the time that this takes. */
const COLD_TIME = 40, WARM_TIME = 2, COMPILING_TIME = 3e7;

/** The bytes of a group, with the command's labels. */
export function saveCore(core: Core, labels: Uint8Array, limits?: Limits): Uint8Array {
  const { degree, generators, hints: { prefix = [] } } = core;
  return core.ask(SAVE, limits, (job) => {
    const { order } = core.proven(job), strongSet = strongSetToSave(core, job);
    return encodeGroup({ degree, order, generators, prefix, strongSet, labels }, job.meter);
  });
}

/** Undefined if the group is better found again, or if there is no room for its levels. */
function strongSetToSave(core: Core, job: Job): StrongSet | undefined {
  const { degree, generators } = core, { meter } = job;
  if (degree <= MAX_SMALL_DEGREE) return undefined;
  return meter.attempt(Infinity, () => {
    const chain = core.built(job), { base, orbitLengths } = chain;
    const time = 2 * timeToRead(chain);
    const allowance = Math.max(time / COLD_TIME, (time - COMPILING_TIME) / WARM_TIME);
    const isQuicker = meter.attempt(
      allowance,
      () => meter.borrowing(() => job.build(generators, degree)),
    );
    if (chain.order === 1n || isQuicker) return undefined;
    const elements = [];
    for (const { images } of strongGenerators(chain, 1, meter)) {
      meter.allocate(images.byteLength);
      elements.push(toSparse(images) ?? images);
    }
    return { base, orbitLengths, elements };
  });
}

/** Each level has about one strong generator, and uses all those below. */
function timeToRead({ degree, orbitLengths }: Chain): number {
  const levels = orbitLengths.length;
  const pairs = orbitLengths.reduce((sum, length, depth) => sum + length * (levels - depth), 0);
  return IMAGE_TIME * levels * degree + PAIR_TIME * pairs;
}
