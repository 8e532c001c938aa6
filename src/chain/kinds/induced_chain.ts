import { productOf } from "../../common/mixed_radix.ts";
import { identityPoints, type PointArray, pointWidth } from "../../common/points.ts";
import type { Prng } from "../../common/random.ts";
import { isIdentity, multiply } from "../../perm/images.ts";
import { abelianize } from "../abelian/quotient.ts";
import { type AbelianQuotient, type Chain, denseGenerators, type Job } from "../chain.ts";
import type { Spelling } from "../letters/spelling.ts";
import { SteppedChain } from "./stepped_chain.ts";

/** A level's group on the letters: `chain` from `depth` on. */
interface Tail {
  readonly chain: Chain;
  readonly depth: number;
}

/** A level. The base of its tail starts with the letters of `point` that are not yet fixed. */
interface Level extends Tail {
  readonly point: number;
  /** The role of each of those letters. */
  readonly roles: readonly number[];
  readonly length: number;
  /** The place of each point of the orbit, once it is asked for. */
  places?: Map<number, number>;
}

/**
 * The chain of a group, from that of its action on letters. To fix a point is to fix its letters,
 * and then to add the elements that permute them within their roles.
 */
export class InducedChain extends SteppedChain implements Chain {
  readonly parts: readonly [Chain];
  readonly spelling: Spelling;
  readonly #job: Job;
  readonly #levels: Level[] = [];
  /** The group below the levels so far, and letters that it is known to fix. */
  #tail: Tail;
  readonly #isFixed: Uint8Array;
  #finished?: { base: number[]; orbitLengths: number[] };

  constructor(onLetters: Chain, spelling: Spelling, job: Job, prefix: readonly number[] = []) {
    super(spelling.degree, onLetters.order, [...new Set([...onLetters.proof, "smaller-action"])]);
    this.parts = [onLetters];
    this.spelling = spelling;
    this.#job = job.later();
    this.#tail = { chain: onLetters, depth: 0 };
    this.#isFixed = new Uint8Array(spelling.letterCount);
    for (const point of prefix) this.#addLevel(point, true, job);
  }

  get base(): readonly number[] {
    return (this.#finished ??= this.#finish()).base;
  }

  get orbitLengths(): readonly number[] {
    return (this.#finished ??= this.#finish()).orbitLengths;
  }

  #level(depth: number): Level {
    this.#finished ??= this.#finish();
    return this.#levels[depth];
  }

  orbit(depth: number): number[] {
    return [...this.#places(depth).keys()];
  }

  inOrbit(depth: number, point: number): boolean {
    return this.#places(depth).has(point);
  }

  #places(depth: number): Map<number, number> {
    const level = this.#level(depth);
    if (level.places) return level.places;
    const { meter } = this.#job, places = new Map([[level.point, 0]]);
    const actions = meter.borrowing(() => denseGenerators(level.chain, level.depth, this.#job));
    meter.allocate(48 * level.length);
    meter.work(16 * level.length * actions.length);
    for (const point of places.keys()) {
      for (const action of actions) {
        const image = this.spelling.imageOf(point, action);
        if (!places.has(image)) places.set(image, places.size);
      }
    }
    return level.places = places;
  }

  generators(depth: number): PointArray[] {
    const tail = depth === 0 ? { chain: this.parts[0], depth } : this.#level(depth) ?? this.#tail;
    const { meter } = this.#job, { degree, letters } = this.spelling;
    const actions = meter.borrowing(() => denseGenerators(tail.chain, tail.depth, this.#job));
    meter.fit(actions.length * degree * pointWidth(degree));
    meter.work(actions.length * letters.length);
    return actions.map((action) => this.spelling.lift(action));
  }

  toBasePoint(depth: number, point: number): PointArray {
    const level = this.#level(depth);
    if (point === level.point) return identityPoints(this.degree);
    return this.spelling.lift(this.#matches(level, point).next().value!);
  }

  contains(images: PointArray): boolean {
    const action = this.spelling.project(images);
    return action !== undefined && this.parts[0].contains(action) &&
      this.spelling.isLift(images, action);
  }

  random(prng: Prng): PointArray {
    return this.spelling.lift(this.parts[0].random(prng));
  }

  rebase(prefix: readonly number[], job: Job): Chain {
    if (prefix.every((point, i) => this.#levels[i]?.point === point)) return this;
    return new InducedChain(this.parts[0], this.spelling, job, prefix);
  }

  abelianize(job: Job): AbelianQuotient | undefined {
    const quotient = abelianize(this.parts[0], job), spelling = this.spelling;
    return quotient && {
      ...quotient,
      addTo: (member, vector, offset) => quotient.addTo(spelling.project(member)!, vector, offset),
    };
  }

  /** Elements of a level that take letters of `point` to its base letters, one for each way. */
  *#matches(
    level: Omit<Level, "length">,
    point: number,
    done: number = 0,
    action: PointArray = identityPoints(level.chain.degree),
  ): Generator<PointArray, undefined> {
    if (done === level.roles.length) return void (yield action);
    const { chain } = level, depth = level.depth + done;
    for (const letter of this.spelling.lettersOf(point, level.roles[done])) {
      if (!chain.inOrbit(depth, action[letter])) continue;
      const next = multiply(action, chain.toBasePoint(depth, action[letter]));
      yield* this.#matches(level, point, done + 1, next);
    }
  }

  /** The entries of a point whose letters may still move. */
  #openEntries(point: number): number[] {
    const { starts, letters } = this.spelling, open: number[] = [];
    for (let entry = starts[point]; entry < starts[point + 1]; entry++) {
      if (this.#isFixed[letters[entry]] === 0) open.push(entry);
    }
    return open;
  }

  /** Adds the level of a point, and says so; if the point is fixed, only when `isForced`. */
  #addLevel(point: number, isForced: boolean, job: Job): boolean {
    const open = this.#openEntries(point), { depth } = this.#tail;
    const letters = open.map((entry) => this.spelling.letters[entry]);
    const roles = open.map((entry) => this.spelling.roles[entry]), end = depth + open.length;
    let { chain } = this.#tail;
    if (letters.some((letter, i) => chain.base[depth + i] !== letter)) {
      chain = chain.rebase(chain.base.slice(0, depth).concat(letters), job);
    }
    const level = { chain, depth, point, roles };
    const turns = open.length < 2
      ? []
      : [...this.#matches(level, point)].filter((x) => !isIdentity(x));
    const length = Number(productOf(chain.orbitLengths, depth, end)) / (turns.length + 1);
    job.meter.work(16 + turns.length * open.length * chain.degree);
    if (length === 1 && !isForced) return false;
    if (turns.length === 0) {
      for (const letter of letters) this.#isFixed[letter] = 1;
      this.#tail = { chain, depth: end };
    } else {
      const ceiling = productOf(chain.orbitLengths, end) * BigInt(turns.length + 1);
      const generators = chain.generators(end).concat(turns);
      this.#tail = {
        chain: job.build(generators, chain.degree, {
          ceiling,
          exact: "proven",
          recognition: "first",
        }),
        depth: 0,
      };
    }
    // Last, so that a limit leaves no level half made.
    this.#levels.push({ ...level, length });
    return true;
  }

  /** Follows the base on the letters, by points that have as few other open letters as can be. */
  #finish(): { base: number[]; orbitLengths: number[] } {
    const { starts, letters, letterCount } = this.spelling;
    this.#job.meter.fit(16 * letters.length + 200 * letterCount);
    this.#job.meter.work(4 * letters.length);
    const stars = Array.from({ length: letterCount }, (): number[] => []);
    for (let point = 0; point < this.degree; point++) {
      for (let i = starts[point]; i < starts[point + 1]; i++) stars[letters[i]].push(point);
    }
    while (this.#tail.depth < this.#tail.chain.base.length) {
      const { chain, depth } = this.#tail, letter = chain.base[depth];
      if (chain.orbitLengths[depth] === 1) {
        this.#isFixed[letter] = 1;
        this.#tail = { chain, depth: depth + 1 };
        continue;
      }
      // The letter moves, so one of its points does.
      for (let most = 1, isAdded = false; !isAdded; most++) {
        isAdded = stars[letter].some((point) =>
          this.#openEntries(point).length === most && this.#addLevel(point, false, this.#job)
        );
      }
    }
    const levels = this.#levels;
    return {
      base: levels.map(({ point }) => point),
      orbitLengths: levels.map(({ length }) => length),
    };
  }
}
