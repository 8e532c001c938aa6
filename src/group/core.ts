import { Builder } from "../chain/build.ts";
import type { Chain, Hints, Job, Method, Premise } from "../chain/chain.ts";
import { withBase } from "../chain/kinds/table_chain.ts";
import { type Element, isDense, lengthOf } from "../chain/moves.ts";
import { smallOrder } from "../chain/table/small_order.ts";
import { checkedLimits, GRACE, type Limits, Meter } from "../common/meter.ts";
import { pointWidth } from "../common/points.ts";
import { MAX_SMALL_DEGREE } from "../kernels/small_chain.ts";

/** What a `PermGroup` holds. Its methods, and the functions of a group, work on this. */
export class Core {
  readonly degree: number;
  readonly generators: readonly Element[];
  readonly limits: Limits;
  readonly method: Method;
  readonly hints: Hints;
  /** What was taken on trust in finding the generators, and the order or chain that came with them. */
  premise?: Premise;
  /** The chain as it was proven, and as it is once it has levels on the base that was asked for. */
  #proven?: Chain;
  #chain?: Chain;
  /** Whether the chain was stopped at this group's own `knownOrder`. */
  #isCutShort = false;
  #order?: bigint;
  readonly #bytes: number;

  constructor(
    degree: number,
    generators: readonly Element[],
    limits: Limits,
    method: Method,
    hints: Hints,
    proven?: Chain,
  ) {
    this.degree = degree;
    this.generators = generators;
    this.limits = limits;
    this.method = method;
    this.hints = hints;
    this.#proven = proven;
    if (hints.exact === "proven") this.#order = hints.ceiling;
    let images = 0;
    for (const element of generators) images += (isDense(element) ? 1 : 2) * lengthOf(element);
    this.#bytes = images * pointWidth(degree);
  }

  /** Answers a question under its limits. Its bytes start with those of the generators. */
  ask<T>(action: string, limits: Limits | undefined, answer: (job: Job) => T): T {
    const meter = new Meter(action, limits ? checkedLimits(limits, this.limits) : this.limits);
    meter.allocate(this.#bytes);
    return meter.during(answer, new Builder(this.method, meter, this.premise));
  }

  /**
   * Answers a question that takes no limits, under the group's. Its caller has no way to raise
   * those, so a cheap one always goes through.
   */
  use<T>(action: string, answer: (meter: Meter) => T): T {
    const meter = new Meter(action, this.limits, GRACE);
    return meter.during(answer, meter);
  }

  /**
   * A chain for the order, members and random elements, which `job` builds if need be. The job then
   * rests on whatever the chain does.
   */
  proven(job?: Job): Chain {
    if (job === undefined) {
      return this.#proven ?? this.ask("find the order", undefined, (job) => this.proven(job));
    }
    this.#lendTo(job);
    if (this.#proven === undefined) {
      // A base that the engine did not choose can make a proof slow, so it comes after that.
      const waits = this.method.isRandomized && this.degree > MAX_SMALL_DEGREE;
      const hints = waits && this.hints.prefix?.length ? { ...this.hints, prefix: [] } : this.hints;
      this.#proven = job.build(this.generators, this.degree, hints);
      this.#isCutShort = this.#proven.proof.includes("known-order");
    }
    if (this.#isCutShort) job.trust("knownOrder");
    return this.#proven;
  }

  /** The same for any question, on a base that starts as the options ask. */
  built(job?: Job): Chain {
    if (job === undefined) {
      return this.#chain ?? this.ask("find the order", undefined, (job) => this.built(job));
    }
    const proven = this.proven(job);
    return this.#chain ??= withBase(proven.settled ?? proven, this.hints.prefix ?? [], job);
  }

  /** The arguments that prove the order, and `"known-order"` if anything under them is trusted. */
  proof(): string[] {
    const trusted = this.premise === "knownOrder" ? ["known-order"] : [];
    return [...new Set([...this.proven().proof, ...trusted])];
  }

  /** The order, if it takes no work. */
  get knownOrder(): bigint | undefined {
    return this.#proven?.order ?? this.#order;
  }

  /**
   * The order. Under limits of its own it builds the chain, for the later questions that take none.
   */
  order(limits?: Limits): bigint {
    const { degree, generators, hints, method, knownOrder } = this;
    if (limits === undefined && knownOrder !== undefined) return knownOrder;
    return this.ask("find the order", limits, (job) => {
      if (hints.exact === "proven") return this.#order!;
      // The group's own limits might not afford the levels later.
      if (limits && (this.limits.maxWork ?? this.limits.maxBytes) !== undefined) this.built(job);
      if (!limits && degree <= MAX_SMALL_DEGREE && !hints.prng && generators.every(isDense)) {
        const order = smallOrder(generators, degree, method.kernels, job.meter);
        // Building the chain refuses a wrong `knownOrder`.
        if (order === (hints.ceiling ?? order)) return this.#order = order;
      }
      return this.proven(job).order;
    });
  }

  /** The generators, on which `job` then rests. */
  generatorsFor(job: Job): readonly Element[] {
    this.#lendTo(job);
    return this.generators;
  }

  #lendTo(job: Job): void {
    if (this.premise) job.trust(this.premise);
  }
}
