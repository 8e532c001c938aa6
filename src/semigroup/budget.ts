import { type Limits, Meter } from "../common/meter.ts";

/** What a semigroup has found so far. */
export interface Holdings {
  /** The number of elements. */
  readonly size: bigint;
  /** The bytes that it keeps between questions. */
  readonly bytes: number;
}

/** The meter of one question. What earlier questions left behind counts toward `maxBytes`. */
export class Budget extends Meter {
  readonly #holdings: Holdings;
  #charged = 0;

  /** `action` completes "Cannot …" in a message. */
  constructor(action: string, limits: Limits, holdings: Holdings) {
    super(action, limits);
    this.#holdings = holdings;
    this.lowerBound = () => holdings.size;
  }

  /** Throws unless there is room for `extra` bytes beside those that are kept. */
  need(extra: number): void {
    const total = this.#holdings.bytes + extra;
    this.allocate(total - this.#charged);
    this.#charged = total;
  }
}
