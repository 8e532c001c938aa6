import { pointWidth } from "../common/points.ts";
import type { Kernels } from "../kernels/kernels.ts";
import type { Chain, Hints, Job, Method, Premise } from "./chain.ts";
import { construct } from "./construction.ts";
import { TableChain } from "./kinds/table_chain.ts";
import { type Meter, runningMeter } from "../common/meter.ts";
import { allDense, countSparse, type Element } from "./moves.ts";
import { byFactors } from "./reductions/factors.ts";
import { DECLINED, Problem } from "./reductions/reduction.ts";
import { Space } from "./table/space.ts";

/** The work that setting up is worth, for each generator. It tells where many tiny chains are built. */
const SET_UP_WORK = 128;

/** Makes proven chains under one method and one meter. */
export class Builder implements Job {
  readonly kernels: Kernels;
  premise?: Premise;
  readonly #method: Method;
  readonly #meter?: Meter;

  /** Without a meter of its own, it counts on the running one. */
  constructor(method: Method, meter?: Meter, premise?: Premise) {
    this.kernels = method.kernels;
    this.premise = premise;
    this.#method = method;
    this.#meter = meter;
  }

  get meter(): Meter {
    return this.#meter ?? runningMeter();
  }

  get tableBudget(): number {
    return this.#method.tableBudget;
  }

  trust(premise: Premise): void {
    if (this.premise !== "knownOrder") this.premise = premise;
  }

  contradiction(): Error {
    const problem = "the orders that follow from it contradict each other";
    if (this.premise === "knownOrder") {
      return new RangeError(`Cannot use knownOrder: it is too small, for ${problem}`);
    }
    const start = `Cannot ${this.meter.action}`;
    return this.premise === "act"
      ? new RangeError(`${start}: act is not an action, for ${problem}`)
      : new Error(
        `${start}: two proven orders contradict each other, which is a fault in schreier`,
      );
  }

  build(generators: readonly Element[], degree: number, hints: Hints = {}): Chain {
    this.meter.work(SET_UP_WORK * (8 + generators.length));
    const outcome = hints.recognition === "never"
      ? DECLINED
      : byFactors(new Problem(generators, degree, hints, this));
    const chain = outcome.kind === "reduced"
      ? outcome.chain.rebase(hints.prefix ?? [], this)
      : this.#construct(generators, degree, hints);
    const { ceiling, exact } = hints;
    if (ceiling === undefined || (exact ? chain.order === ceiling : chain.order <= ceiling)) {
      return chain;
    }
    if (exact !== "trusted") throw this.contradiction();
    const found = `${chain.order > ceiling ? "at least " : ""}${chain.order}`;
    throw new RangeError(`Cannot use knownOrder: ${ceiling} was expected, but it is ${found}`);
  }

  later(): Job {
    return new Builder(this.#method, undefined, this.premise);
  }

  #construct(generators: readonly Element[], degree: number, hints: Hints): Chain {
    const expanded = countSparse(generators) * degree * pointWidth(degree);
    // A table, or the search for structure, will copy them once more.
    this.meter.fit(2 * expanded);
    const dense = allDense(generators, degree, this.meter);
    const space = new Space(this.kernels, degree);
    let chain: Chain | undefined;
    space.enter(this.meter);
    try {
      space.format();
      return chain = construct(dense, space, this.#method, hints, this);
    } finally {
      space.leave(chain instanceof TableChain);
      this.meter.allocate(-expanded);
    }
  }
}
