import { LimitError } from "../../common/errors.ts";
import { type ChainKernels, HEADER_BYTES } from "../../kernels/chain_kernels.ts";
import type { Kernels } from "../../kernels/kernels.ts";
import { type Meter, UNLIMITED } from "../../common/meter.ts";

/** A kernel memory that arenas take turns in. */
interface Seat {
  kernels: ChainKernels;
  owner?: Arena;
  /** When its owner last came back; 0 if never, for then the owner is probably garbage. */
  turn: number;
}

/** The shared seats of each strategy. */
const sharedSeats = new Map<Kernels, Seat[]>();

/** Arenas that keep coming back, as in a search, get up to this many seats before they take turns. */
const MAX_SEATS = 6;
/** A memory that grew past this is no longer shared, so that it dies with its arena. */
const MAX_SHARED_BYTES = 2 ** 24;
/** An arena of this size is not copied to and fro: on its return it gets a memory to itself. */
const MIN_PRIVATE_BYTES = 2 ** 20;
/** Addresses are signed 32-bit integers, and a memory grows a little ahead of need. */
const MAX_ADDRESS = 2 ** 31 - 2 ** 23;

let turns = 0;

/**
 * Flat memory that is handed out like a stack, and needs no freeing.
 *
 * A WebAssembly memory is slow to make and never shrinks, so arenas share one. Each starts at
 * address 0, and one that finds the seat taken copies the owner's bytes out to an ordinary array,
 * which the garbage collector treats like any other. All use lies between `enter` and `leave`.
 */
export class Arena {
  kernels!: ChainKernels;
  meter: Meter = UNLIMITED;
  /** The first free address. Setting it back releases what was allocated since. */
  top: number = HEADER_BYTES;
  readonly #seats: Seat[];
  readonly #strategy: Kernels;
  #seat?: Seat;
  #parked?: Uint8Array;
  #isInUse = false;
  /** The highest address that the meter and the memory have been asked for. */
  #granted = 0;

  constructor(strategy: Kernels) {
    this.#strategy = strategy;
    if (!sharedSeats.has(strategy)) sharedSeats.set(strategy, []);
    this.#seats = sharedSeats.get(strategy)!;
  }

  /** Makes the arena resident, and charges what follows to `meter`. */
  enter(meter: Meter = UNLIMITED): void {
    const isNew = this.#seat === undefined && this.#parked === undefined;
    if (this.#seat === undefined) this.#takeSeat();
    this.#seat!.turn = isNew ? 0 : ++turns;
    this.#isInUse = true;
    this.meter = meter;
    this.#granted = this.top;
  }

  /** Lets other arenas have the seat. Unless `keep`, this one is not used again. */
  leave(keep: boolean = true): void {
    this.meter.allocate((keep ? this.top : HEADER_BYTES) - this.#granted);
    this.meter = UNLIMITED;
    this.#isInUse = false;
    const seat = this.#seat!;
    if (!keep) [seat.owner, seat.turn] = [undefined, 0];
    const size = seat.kernels.bytes.length;
    if (size <= MAX_SHARED_BYTES || !this.#seats.includes(seat)) return;
    this.#seats.splice(this.#seats.indexOf(seat), 1);
    if (keep && this.top < size / 4) this.#park();
  }

  /** Runs `work` between `enter` and `leave`. */
  use<T>(work: () => T, meter?: Meter): T {
    this.enter(meter);
    try {
      return work();
    } finally {
      this.leave();
    }
  }

  /** The address of `size` new bytes, which may hold anything. */
  allocate(size: number): number {
    const address = this.top;
    const top = address + Math.ceil(size / 16) * 16;
    if (top > this.#granted) this.#grant(top);
    this.top = top;
    return address;
  }

  /** Runs when `kernels` or its views are new. */
  protected onMove(): void {}

  #grant(top: number): void {
    if (top > MAX_ADDRESS) {
      throw new LimitError("Cannot hold a chain of over 2 GB", "maxBytes", MAX_ADDRESS, "");
    }
    this.meter.allocate(top - this.#granted);
    this.#granted = top;
    if (top <= this.kernels.bytes.length) return;
    this.kernels = this.#seat!.kernels = this.kernels.reserve(top);
    this.onMove();
  }

  #takeSeat(): void {
    const isShared = this.top < MIN_PRIVATE_BYTES;
    let seat: Seat | undefined;
    for (const other of isShared ? this.#seats : []) {
      if (other.owner && other.owner.#isInUse) continue;
      if (seat === undefined || other.turn < seat.turn) seat = other;
    }
    if (seat === undefined || (seat.owner && this.#parked && this.#seats.length < MAX_SEATS)) {
      seat = { kernels: this.#strategy.createChainKernels(), turn: 0 };
      if (isShared) this.#seats.push(seat);
    }
    if (seat.owner) seat.owner.#park();
    seat.kernels = seat.kernels.reserve(this.top);
    if (this.#parked) seat.kernels.bytes.set(this.#parked);
    this.#parked = undefined;
    seat.owner = this;
    this.#seat = seat;
    this.kernels = seat.kernels;
    this.onMove();
  }

  #park(): void {
    this.#parked = this.kernels.bytes.slice(0, this.top);
    this.#seat = undefined;
    this.kernels = NO_KERNELS;
    this.onMove();
  }
}

/** What a parked arena has, so that it keeps no memory alive. */
const NO_KERNELS = {} as ChainKernels;
