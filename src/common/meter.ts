import { checkFunction, show } from "./checks.ts";
import { LimitError } from "./errors.ts";
import { checkedOptions } from "./options.ts";

/** How far a long computation has come. */
export interface Progress {
  /** Building a chain, proving it, searching by backtrack, or finding short words. */
  readonly phase: "building" | "proving" | "searching" | "factoring";
  /** The work done so far, in images of points. */
  readonly work: number;
  /** The bytes taken so far. */
  readonly bytes: number;
  /** The size so far of the first chain that this question builds, and so of its group; else 1. */
  readonly lowerBound: bigint;
}

/** What one question to a group may cost. Past a limit it throws `LimitError`. */
export interface Limits {
  /** The most work, in images of points; a core does 10^8 to 10^9 a second. Default: no limit. */
  readonly maxWork?: number;
  /** The most bytes, the generators' among them. Default: 2^30. A chain cannot pass 2^31 - 2^23. */
  readonly maxBytes?: number;
  /** Called when work starts and every few milliseconds of it. Returning false stops the work. */
  readonly onProgress?: (progress: Progress) => boolean | void;
}

/** The default of `maxBytes`. */
export const DEFAULT_MAX_BYTES = 2 ** 30;

/** The work and the bytes that a method without limits of its own may always take. */
export const GRACE = 2 ** 20;

const REPORT_INTERVAL = 2 ** 22;

/** `limits`, with `defaults` where it is silent. Throws if one is not of its kind. */
export function checkedLimits(limits: Limits, defaults: Limits = {}): Limits {
  const {
    maxWork = defaults.maxWork,
    maxBytes = defaults.maxBytes,
    onProgress = defaults.onProgress,
  } = checkedOptions(limits, "read options", ["maxWork", "maxBytes", "onProgress"]);
  checkLimit(maxWork, "maxWork");
  checkLimit(maxBytes, "maxBytes");
  if (onProgress !== undefined) checkFunction(onProgress, "report progress", "onProgress");
  return { maxWork, maxBytes, onProgress };
}

function checkLimit(limit: number | undefined, name: string): void {
  if (limit === undefined || (typeof limit === "number" && limit >= 0)) return;
  const Fault = typeof limit === "number" ? RangeError : TypeError;
  throw new Fault(`Cannot set a limit: ${name} ${show(limit)} is not a number of at least 0`);
}

/** What ends an attempt. */
const OUT_OF_WORK = Symbol();

let running: Meter | undefined;

/**
 * The meter of the question that is being answered. A chain outlives the question that built it, so
 * this is where it counts the work that it has put off.
 */
export function runningMeter(): Meter {
  return running ?? UNLIMITED;
}

/** Counts the work and the bytes of one question, and enforces its limits. */
export class Meter {
  phase: Progress["phase"] = "building";
  /** The size so far of the first chain of the question. Later ones are for parts. */
  lowerBound?: () => bigint;
  readonly action: string;
  readonly #maxWork: number;
  readonly #maxBytes: number;
  readonly #onProgress: Limits["onProgress"];
  readonly #grace: number;
  #work = 0;
  #bytes = 0;
  #checkpoint: number;
  /** The count of work at which the innermost attempt ends. */
  #deadline = Infinity;

  /** `action` completes "Cannot …" in a message. No limit is felt below `grace` work and bytes. */
  constructor(action: string, limits: Limits = {}, grace: number = 0) {
    this.action = action;
    this.#maxWork = limits.maxWork ?? Infinity;
    this.#maxBytes = limits.maxBytes ?? DEFAULT_MAX_BYTES;
    this.#onProgress = limits.onProgress;
    this.#checkpoint = this.#grace = grace;
  }

  /** Calls `answer` with this as the running meter. */
  during<A, T>(answer: (argument: A) => T, argument: A): T {
    const outer = running;
    running = this;
    try {
      return answer(argument);
    } finally {
      running = outer;
    }
  }

  /** The work so far. */
  get spent(): number {
    return this.#work;
  }

  /** Counts `amount` images of points. */
  work(amount: number): void {
    this.#work += amount;
    if (this.#work > this.#checkpoint) this.#report();
  }

  #report(): void {
    const work = this.#work;
    if (work > this.#deadline) throw OUT_OF_WORK;
    if (work <= this.#grace) return void (this.#checkpoint = Math.min(this.#grace, this.#deadline));
    if (work > this.#maxWork) {
      const problem = `Cannot ${this.action}: it takes more work than the limit`;
      throw new LimitError(problem, "maxWork", this.#maxWork);
    }
    this.#checkpoint = Math.min(work + REPORT_INTERVAL, this.#maxWork, this.#deadline);
    if (this.#onProgress === undefined) return;
    const lowerBound = this.lowerBound?.() ?? 1n;
    if (this.#onProgress({ phase: this.phase, work, bytes: this.#bytes, lowerBound }) === false) {
      throw new LimitError(`Cannot ${this.action}: onProgress stopped it`, "onProgress", work, "");
    }
  }

  /**
   * Runs a way to an answer that is not the only one. If it takes more than `allowance` of work, or
   * more bytes than there are, it is dropped: its bytes are given back, and its work is not.
   */
  attempt<T>(allowance: number, work: () => T): T | undefined {
    const outer = this.#deadline, bytes = this.#bytes;
    this.#deadline = Math.min(outer, this.#work + allowance);
    this.#checkpoint = Math.min(this.#checkpoint, this.#deadline);
    try {
      return work();
    } catch (error) {
      const isOurs = error === OUT_OF_WORK
        ? this.#work <= outer
        : error instanceof LimitError && error.option === "maxBytes";
      if (!isOurs) throw error;
      this.#bytes = bytes;
    } finally {
      this.#deadline = outer;
    }
  }

  /** Runs `work`, whose bytes are given back when it ends. */
  borrowing<T>(work: () => T): T {
    const bytes = this.#bytes, result = work();
    this.#bytes = bytes;
    return result;
  }

  /** Counts bytes that are about to be taken or, if negative, were given back. */
  allocate(bytes: number): void {
    if (bytes > 0) this.fit(bytes);
    this.#bytes += bytes;
  }

  /** Throws unless there is room for bytes that are needed for a moment, or not yet. */
  fit(bytes: number): void {
    const total = this.#bytes + bytes;
    if (total <= this.#maxBytes || total <= this.#grace) return;
    const least = Math.ceil(Math.min(total, Number.MAX_SAFE_INTEGER));
    const problem = `Cannot ${this.action}: it needs at least ${least} bytes`;
    throw new LimitError(problem, "maxBytes", this.#maxBytes);
  }

  /**
   * Counts a product, power or quotient of big integers, of which the largest has so many bits.
   * Fast multiplication halves them again and again, in eight times their room.
   */
  bigint(bits: number): void {
    const words = bits / 64;
    this.fit(bits);
    this.work(Math.ceil(words * Math.log2(2 + words) ** 2));
  }
}

/** The items of a lazy answer, each made with `meter` as the running one. */
export function* lazily<T>(items: Iterator<T>, meter: Meter): Generator<T, undefined> {
  for (let step; !(step = meter.during((items) => items.next(), items)).done;) yield step.value;
}

/** Counts what no question does. */
export const UNLIMITED: Meter = /* @__PURE__ */ new Meter("use a chain", { maxBytes: Infinity });
