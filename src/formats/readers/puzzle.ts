// How the pieces of a puzzle become points, for the readers of ksolve and KPuzzle. The sets follow
// one another, and in a set with k orientations, place p in orientation o is point p * k + o.

import { type Parser, STOP } from "../language/parser.ts";
import type { Group, Term } from "../language/terms.ts";
import { Fault, quoted } from "../text/fault.ts";
import { readMoveSequence } from "./move_sequences.ts";

/** What a move does to one set. */
export interface Turn {
  readonly set: string;
  readonly at: number;
  /** For each place, the place that its new piece comes from, counted from `origin`. */
  readonly sources: readonly number[];
  readonly origin: 0 | 1;
  /** What is added to each orientation, modulo their number. Empty if nothing is. */
  readonly twists: readonly number[];
  /** Whether a twist is listed at the place that its piece leaves, and not where it arrives. */
  readonly twistsAtSource: boolean;
}

/** A move with its turns, or one that a sequence of other moves defines. */
interface Move {
  readonly name: string;
  readonly at: number;
  readonly definition: readonly Turn[] | string;
  /** Its permutation, once that has been needed. It is null while it is being worked out. */
  term?: Term | null;
}

export class Puzzle {
  readonly #sets = new Map<string, { first: number; pieces: number; orientations: number }>();
  readonly #basicMoves: Move[] = [];
  readonly #named = new Map<string, Move>();
  #degree = 0;

  /** `base` is the number of the first point, unless the caller has given one. */
  constructor(readonly parser: Parser, base: 0 | 1) {
    parser.base = parser.settings.base ?? base;
  }

  /** The number of pieces in a set, or undefined if there is no such set. */
  sizeOf(set: string): number | undefined {
    return this.#sets.get(set)?.pieces;
  }

  addSet(name: string, pieces: number, orientations: number, at: number): void {
    if (this.#sets.has(name)) throw new Fault(`set ${quoted(name)} is defined twice`, at);
    if (![pieces, orientations].every((count) => Number.isInteger(count) && count > 0)) {
      throw new Fault(`set ${quoted(name)} needs its numbers of pieces and orientations`, at);
    }
    this.#sets.set(name, { first: this.#degree, pieces, orientations });
    this.parser.checkDegree(this.#degree += pieces * orientations, at);
  }

  addMove(name: string, turns: readonly Turn[], at: number): void {
    const turned = new Set<string>();
    for (const { set, at, sources, origin, twists } of turns) {
      const fault = (problem: string) =>
        new Fault(`in move ${quoted(name)}, set ${quoted(set)} ${problem}`, at);
      const pieces = this.sizeOf(set);
      if (pieces === undefined) throw fault("is not defined");
      if (turned.has(set)) throw fault("stands twice");
      turned.add(set);
      const isPlace = (source: number) => source >= origin && source < pieces + origin;
      if (sources.length !== pieces || new Set(sources.filter(isPlace)).size !== pieces) {
        throw fault(`needs each of ${origin} to ${pieces - 1 + origin} once`);
      }
      if (twists.length > 0 && (twists.length !== pieces || !twists.every(Number.isSafeInteger))) {
        throw fault(`needs ${pieces} orientations`);
      }
    }
    const move = { name, at, definition: turns };
    this.#basicMoves.push(move);
    this.#named.set(name, move);
  }

  /** Adds a move that is a generator only if it is chosen. A basic move of its name comes first. */
  addDerivedMove(name: string, sequence: string, at: number): void {
    if (!this.#named.has(name)) this.#named.set(name, { name, at, definition: sequence });
  }

  /** The group of the moves that the caller has chosen, or else of all the basic ones. */
  group(): Group {
    const { parser } = this;
    if (this.#basicMoves.length === 0) {
      throw new Fault("no generators found: the puzzle has no move", 0);
    }
    const moves = parser.settings.moves
      ?.map((name): Move => this.#named.get(name) ?? { name, at: 0, definition: name }) ??
      this.#basicMoves;
    parser.checkEntries(this.#degree, moves.length, moves.at(-1)?.at ?? 0);
    const items = moves.map((move) => this.#termOf(move));
    return { kind: "group", at: 0, items, size: this.#degree };
  }

  #termOf(move: Move): Term {
    const { name, at, definition, term } = move;
    if (term === null) throw new Fault(`move ${quoted(name)} is derived from itself`, at);
    if (term) return term;
    move.term = null;
    const value = typeof definition !== "string"
      ? this.#expand(definition, at)
      : readMoveSequence(this.parser, definition, at, (name) => {
        const other = this.#named.get(name);
        return other && this.#termOf(other);
      });
    return move.term = { ...value, name };
  }

  #expand(turns: readonly Turn[], at: number): Term {
    const { parser } = this, start = parser.pointCount, base = parser.base!;
    parser.spend(this.#degree, at);
    for (let point = 0; point < this.#degree; point++) parser.push(point + base, at);
    for (const { set, sources, origin, twists, twistsAtSource } of turns) {
      const { first, pieces, orientations } = this.#sets.get(set)!;
      for (let place = 0; place < pieces; place++) {
        const source = sources[place] - origin;
        const twist = orientations + (twists[twistsAtSource ? source : place] ?? 0) % orientations;
        for (let o = 0; o < orientations; o++) {
          parser.points[start + first + source * orientations + o] = base + first +
            place * orientations + (o + twist) % orientations;
        }
      }
    }
    parser.push(STOP, at);
    return parser.literal("numbers", start, at);
  }
}
