// The one search loop: individualise and refine, after Leon and after McKay and Piperno.
//
// A node is a refined partition, and its children each set one vertex of a target cell apart. Every
// symmetry takes the tree to itself. So the symmetries are the maps from one leaf, the reference, to
// the leaves that are like it; and the greatest leaf, by trace and then by certificate, is canonical.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import { compareLists } from "../common/lexicographic.ts";
import type { Meter } from "../common/meter.ts";
import { Candidate } from "./candidate.ts";
import type { Checkpoint, Partition } from "./partition.ts";
import type { Refiner } from "./refiners/refiner.ts";
import { Symmetries } from "./symmetries.ts";
import type { TargetRule } from "./targets.ts";
import { Trace } from "./trace.ts";

/** What to search. */
export interface Problem {
  readonly partition: Partition;
  /** The cheapest first. When one splits a cell, those before it run again. */
  readonly refiners: readonly Refiner[];
  readonly target: TargetRule;
  /** Whether symmetries that move few vertices are likely, and so worth guessing above the leaves. */
  readonly isSparse: boolean;
  /** Whether it pays to look for a rare first path, which few branches can follow for long. */
  readonly wantsRarePath?: boolean;
}

/** A node on the present path. */
interface Node {
  readonly cell: number;
  readonly checkpoint: Checkpoint;
  readonly traceLength: number;
  /** How many symmetries had been found before it. */
  readonly known: number;
  /** The children so far; the last is on the present path. */
  readonly tried: number[];
  /** The child on the path to the reference leaf, if that passes here. */
  reference: number;
  /** The children that are left, once they are listed. */
  pending?: number[];
  /** The orbits of the tried children, as they were when this many symmetries were known. */
  covered?: { readonly known: number; readonly leaders: Set<number> };
}

/** About the bytes of a node, with its checkpoint, its lists and its part of the trace. */
const NODE_BYTES = 600;

/** A few children are looked for in place, so that a large cell with one orbit is never listed. */
const UNLISTED_CHILDREN = 4;

/** The sizes of cell whose children are compared, and how many alike end that. */
const MIN_SCOUTED = 32, MAX_SCOUTED = 128, ALIKE_CHILDREN = 3;

/** After this many references, children are compared before one is followed. */
const MANY_ADOPTIONS = 12;
/** How far from its own depth a node looks for a choice of the reference. */
const NEARBY_CHOICES = 32;

/** One run over the tree of a problem. */
export class Backtrack {
  readonly symmetries: Symmetries;
  /** If the first leaf is kept, the lengths of the basic orbits of the symmetries. */
  readonly orbitLengths: number[] = [];
  readonly #problem: Problem;
  readonly #partition: Partition;
  readonly #trace: Trace;
  readonly #meter: Meter;
  readonly #onGreatest?: () => void;
  readonly #path: Node[] = [];
  /** The greatest length that the path has had. */
  #deepest = 0;
  /** How many nodes of the path lie on the way to the reference leaf. */
  #shared = 0;
  #reference?: Int32Array;
  /** The children on the way to the reference leaf, and how many leaves have been the reference. */
  #choices: number[] = [];
  #adoptions = 0;
  #certificates?: ArrayLike<number>[];
  #candidate?: Candidate;
  /** How many vertices must be single before the next guess, unless nothing nearby is left to split. */
  #nextGuess = 0;
  #awaitsLull = true;

  /** With `onGreatest` it seeks the greatest leaf, and calls that at each that is so far. */
  constructor(problem: Problem, meter: Meter, onGreatest?: () => void) {
    this.#problem = problem;
    this.#partition = problem.partition;
    this.#trace = new Trace(onGreatest !== undefined);
    this.#meter = meter;
    this.#onGreatest = onGreatest;
    this.symmetries = new Symmetries(problem.partition.domain, meter);
  }

  run(): this {
    this.#meter.phase = "searching";
    this.#refine();
    do this.#visit(); while (this.#advance());
    return this;
  }

  #refine(): boolean {
    const partition = this.#partition, { refiners } = this.#problem;
    for (let i = 0; i < refiners.length && (i === 0 || !partition.isDiscrete);) {
      const before = partition.cellCount;
      if (!refiners[i].refine(partition, this.#trace)) return false;
      i = i > 0 && partition.cellCount > before ? 0 : i + 1;
    }
    return true;
  }

  /** Deals with a node that is refined and as good as the reference. */
  #visit(): void {
    const partition = this.#partition, trace = this.#trace, cell = this.#problem.target(partition);
    if (cell >= 0) {
      if (!trace.isLeading && this.#isTimeToGuess() && this.#trySymmetry()) return;
      const known = this.symmetries.generators.length, checkpoint = partition.save();
      if (this.#path.length === this.#deepest) {
        this.#meter.allocate(NODE_BYTES);
        this.#deepest++;
      }
      this.#path.push({
        cell,
        checkpoint,
        traceLength: trace.length,
        known,
        tried: [],
        reference: -1,
      });
    } else if (trace.isLeading) this.#adopt();
    else if (trace.isComplete && !this.#trySymmetry() && this.#onGreatest) {
      const certificates = this.#certify();
      const order = certificates.map((own, i) => compareLists(own, this.#certificates![i])).find(
        Boolean,
      );
      if (order !== undefined && order > 0) this.#adopt();
    }
  }

  /** Goes to the next node that is as good as the reference. False if there is none. */
  #advance(): boolean {
    const path = this.#path, partition = this.#partition;
    while (path.length > 0) {
      const node = path.at(-1)!, isShared = path.length <= this.#shared;
      partition.restore(node.checkpoint);
      this.#trace.length = node.traceLength;
      this.#meter.work(200);
      const child = isShared ? this.#nextSharedChild(node) : this.#nextChild(node);
      if (child === undefined) {
        if (isShared) {
          this.orbitLengths.push(this.symmetries.orbitsSince(node.known).sizeOf(node.reference));
          this.#shared--;
        }
        path.pop();
        continue;
      }
      if (isShared) {
        this.#nextGuess = 0;
        this.#awaitsLull = true;
      }
      node.tried.push(child);
      if (this.#enter(child)) return true;
    }
    return false;
  }

  /** Sets a child of the last node apart, and refines. */
  #enter(child: number): boolean {
    for (const refiner of this.#problem.refiners) refiner.enter?.(this.#path.length);
    this.#partition.mark(child, 0);
    this.#partition.split();
    return this.#refine();
  }

  /** The traces of some children of a leading node, up to the first leaf, each with its children. */
  #scout(node: Node): { trace: number[]; children: number[] }[] {
    const kinds = new Map<string, { trace: number[]; children: number[] }>();
    for (const [i, child] of this.#listCell(node).slice(0, MAX_SCOUTED).entries()) {
      if (i === ALIKE_CHILDREN && kinds.size === 1 && !this.#onGreatest) break;
      this.#enter(child);
      const isLeaf = this.#partition.isDiscrete, trace = this.#trace.retract(node.traceLength);
      this.#partition.restore(node.checkpoint);
      if (isLeaf) return [{ trace, children: [child] }];
      const key = String(trace);
      if (!kinds.get(key)?.children.push(child)) kinds.set(key, { trace, children: [child] });
    }
    return [...kinds.values()];
  }

  /** The order of children changes no result, but may change the size of the search exponentially. */
  #firstChild(node: Node): number {
    const { vertices, sizes, cellOf } = this.#partition, { cell } = node;
    if (this.#trace.isLeading && this.#problem.isSparse && this.#adoptions >= MANY_ADOPTIONS) {
      // All that is found below a lesser child would have to be found again.
      return this.#scout(node).reduce((a, b) => compareLists(b.trace, a.trace) > 0 ? b : a)
        .children[0];
    }
    if (
      this.#trace.isLeading && this.#problem.wantsRarePath && !this.#onGreatest &&
      sizes[cell] >= MIN_SCOUTED
    ) {
      return this.#scout(node).reduce((a, b) => b.children.length < a.children.length ? b : a)
        .children[0];
    }
    // The known symmetries fix the choices of the reference, and so a path that keeps close to those.
    const choices = this.#choices, start = Math.max(0, this.#path.length - 1 - NEARBY_CHOICES);
    const end = Math.min(choices.length, start + 2 * NEARBY_CHOICES);
    for (let i = start; i < end; i++) if (cellOf[choices[i]] === cell) return choices[i];
    return vertices[cell + sizes[cell] - 1];
  }

  #listCell({ cell }: Node): number[] {
    const { vertices, sizes } = this.#partition;
    const list: number[] = [];
    for (let i = cell; i < cell + sizes[cell]; i++) list.push(vertices[i]);
    return list;
  }

  #nextChild(node: Node): number | undefined {
    const partition = this.#partition, { tried } = node;
    if (tried.length === 0) return this.#firstChild(node);
    node.pending ??= this.symmetries.representatives(this.#listCell(node), tried[0], partition);
    return node.pending.pop();
  }

  /** A child in a new orbit of the symmetries found below a node of the reference path. */
  #nextSharedChild(node: Node): number | undefined {
    const { vertices, sizes } = this.#partition, { cell, tried } = node;
    const orbits = this.symmetries.orbitsSince(node.known),
      known = this.symmetries.generators.length;
    if (orbits.sizeOf(node.reference) === sizes[cell]) return undefined;
    if (node.covered?.known !== known) {
      node.covered = { known, leaders: new Set(tried.map((child) => orbits.find(child))) };
    }
    const { leaders } = node.covered;
    const isNew = (child: number) => leaders.size < leaders.add(orbits.find(child)).size;
    if (node.pending === undefined && tried.length < UNLISTED_CHILDREN) {
      for (let i = cell + sizes[cell] - 1; i >= cell; i--) {
        if (isNew(vertices[i])) return vertices[i];
      }
      return undefined;
    }
    const pending = node.pending ??= this.#listCell(node);
    while (pending.length > 0 && !isNew(pending.at(-1)!)) pending.pop();
    return pending.pop();
  }

  /** Makes the present leaf the reference. */
  #adopt(): void {
    const path = this.#path;
    this.#trace.isLeading = false;
    this.#onGreatest?.();
    if (path.length === 0) return;
    this.#meter.work(this.#partition.size);
    this.#reference = this.#partition.vertices.slice();
    if (this.#onGreatest) this.#certificates = this.#certify();
    this.#choices = path.map((node) => node.reference = node.tried.at(-1)!);
    this.#adoptions++;
    this.#shared = path.length;
  }

  #certify(): ArrayLike<number>[] {
    return this.#problem.refiners.map((refiner) => refiner.certificate?.(this.#partition) ?? []);
  }

  /** Guesses cost what has become single since the path left the reference, so they thin out. */
  #isTimeToGuess(): boolean {
    if (!this.#problem.isSparse) return false;
    const { singletonCount, lastTouched } = this.#partition,
      fork = this.#path[this.#shared - 1].checkpoint;
    const count = singletonCount - fork.singletonCount, isLull = lastTouched < fork.touchedCount;
    if (count < this.#nextGuess && !(isLull && this.#awaitsLull)) return false;
    this.#nextGuess = 2 * count;
    this.#awaitsLull &&= !isLull;
    return true;
  }

  /** Tries the map from the reference to here. A symmetry makes the rest of this branch a copy. */
  #trySymmetry(): boolean {
    const partition = this.#partition, fork = this.#path[this.#shared - 1];
    const candidate = this.#candidate ??= new Candidate(partition.size);
    candidate.match(this.#reference!, partition, fork.checkpoint.singletonCount);
    this.#meter.work(4 * (partition.singletonCount - fork.checkpoint.singletonCount));
    if (candidate.images[fork.reference] !== fork.tried.at(-1)) return false;
    if (!this.#problem.refiners.every((refiner) => refiner.keeps?.(candidate) ?? true)) {
      return false;
    }
    this.symmetries.add(candidate.movesBelow(partition.domain));
    this.#path.length = this.#shared;
    return true;
  }
}
