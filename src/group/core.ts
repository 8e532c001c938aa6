import { Builder } from "../chain/build.ts";
import type { Chain, Hints, Job } from "../chain/chain.ts";
import type { Method } from "../chain/construction.ts";
import { checkedLimits, type Limits, Meter } from "../common/meter.ts";
import { type Element, fitImages, isDense, lengthOf, toDense, toSparse } from "../chain/moves.ts";
import { MAX_SMALL_DEGREE } from "../chain/table/small_degree.ts";
import { smallOrder } from "../chain/table/small_order.ts";
import { type PointArray, pointWidth } from "../common/points.ts";

/** Generators, with an order or a chain that is proven already. */
export type Known =
  | { readonly generators: readonly Element[]; readonly order: bigint; readonly chain?: undefined }
  | { readonly generators?: readonly Element[]; readonly chain: Chain };

/** What a `PermGroup` holds. Its methods, and the functions of a group, work on this. */
export class Core {
  readonly degree: number;
  readonly generators: readonly Element[];
  readonly limits: Limits;
  readonly method: Method;
  readonly hints: Hints;
  /** Once it is built. */
  chain?: Chain;
  #order?: bigint;

  constructor(
    degree: number,
    generators: readonly Element[],
    limits: Limits,
    method: Method,
    hints: Hints,
  ) {
    this.degree = degree;
    this.generators = generators;
    this.limits = limits;
    this.method = method;
    this.hints = hints;
    if (hints.exact === "proven") this.#order = hints.ceiling;
  }

  /** That of a group with these settings, on `degree` points that hold all that it moves. */
  derive(known: Known, degree: number): Core {
    const { chain, generators = chain!.generators(0) } = known;
    const elements = generators.map((x) => isDense(x) ? toSparse(x) ?? fitImages(x, degree)! : x);
    const hints = known.chain ? {} : { ceiling: known.order, exact: "proven" } as const;
    const core = new Core(degree, elements, this.limits, this.method, hints);
    core.chain = chain;
    return core;
  }

  /** The means of a new question, whose bytes start with those of the generators. */
  job(action: string, limits?: Limits): Job {
    const meter = new Meter(action, limits ? checkedLimits(limits, this.limits) : this.limits);
    let images = 0;
    for (const element of this.generators) images += (isDense(element) ? 1 : 2) * lengthOf(element);
    meter.allocate(images * pointWidth(this.degree));
    return new Builder(this.method, meter);
  }

  /** The chain, which `job` builds if need be. */
  built(job?: Job): Chain {
    return this.chain ??= (job ?? this.job("find the order"))
      .build(this.generators, this.degree, this.hints);
  }

  /** The order, if it takes no work. */
  get knownOrder(): bigint | undefined {
    return this.chain?.order ?? this.#order;
  }

  /** The order. Under limits of its own it builds the chain, which later questions might not afford. */
  order(limits?: Limits): bigint {
    if (limits !== undefined) {
      const job = this.job("find the order", limits);
      return this.hints.exact === "proven" ? this.#order! : this.built(job).order;
    }
    const { degree, generators, hints, method, knownOrder } = this;
    if (knownOrder !== undefined) return knownOrder;
    const job = this.job("find the order");
    const isSmall = degree <= MAX_SMALL_DEGREE && hints.ceiling === undefined && !hints.prng;
    if (!isSmall || !generators.every(isDense)) return this.built(job).order;
    return this.#order = smallOrder(generators, degree, method.kernels, job.meter);
  }

  /** A chain on `degree` points, which are at least the group's. */
  builtOn(degree: number, job: Job): Chain {
    const chain = this.built(job);
    if (degree === this.degree) return chain;
    const generators = this.generators.map((x) => isDense(x) ? fitImages(x, degree)! : x);
    return job.build(generators, degree, { ceiling: chain.order, exact: "proven" });
  }

  /** The generators with all their images, which are not to be written to. */
  denseGenerators(job?: Job): PointArray[] {
    return this.generators.map((element) => toDense(element, this.degree, job?.meter));
  }
}
