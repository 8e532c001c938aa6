// The classes of any group. Elements are told apart by their types or else by their canonical
// conjugates, and a class has the index of its centraliser as its size. So once the sizes add up to
// the order, none is missing. One random element from the centraliser of each class meets every
// class once on average, however small it is; so a type that is met too often hides a class.

import type { Chain, Job } from "../../chain/chain.ts";
import { toDense } from "../../chain/moves.ts";
import { primePowers } from "../../common/divisors.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { type Prng, randomBelow, seededPrng } from "../../common/random.ts";
import { decompose, powerOf } from "../../perm/cycles.ts";
import { invert, isIdentity, multiply } from "../../perm/images.ts";
import { canonicalElement } from "../../search/canonical.ts";
import { Frame } from "../../search/frame.ts";
import { commutingWith } from "../../search/conditions.ts";
import { Stabilizer } from "../../search/stabilizers.ts";
import { findSubgroup } from "../../search/subgroup.ts";
import type { ElementClass } from "./table_classes.ts";

/** How many samples in a row may show no new type, before old types are looked into. */
const PATIENCE = 128;
/** A type that is met no more often than it should be is looked into once in this many times. */
const SPOT_CHECK = 16;

/** Up to this degree, the elements that tell the orbits of pairs are cheap to keep. */
const MAX_PAIRED_DEGREE = 2048;

interface Found extends ElementClass {
  /** Generators of the centraliser, which sampling stirs. */
  readonly pool: PointArray[];
}

/** The classes of one type. Their keys are found once there is something to compare. */
interface Bucket {
  readonly first: PointArray;
  keys?: Set<string>;
  /** How many samples had this type. */
  hits: number;
  /** How many were looked into in vain since the last new class, and how many came since the last. */
  failures: number;
  waited: number;
}

/** A hash that conjugates share: of each cycle's length, and the orbits of some pairs of its points. */
function typeOf(element: PointArray, group: Stabilizer, job: Job): number {
  const mix = (hash: number, value: number): number =>
    Math.imul(hash ^ hash >>> 15 ^ value, 0x9e3779b1);
  const { points, lengths } = decompose(element);
  let sum = 0, start = 0;
  for (const length of lengths) {
    const first = points[start], root = group.orbitOf[first];
    let hash = mix(mix(1, length), root);
    if (length > 1 && element.length <= MAX_PAIRED_DEGREE) {
      const child = group.child(root, job), toRoot = child.toFixed(first, job);
      for (let step = 1; 2 * step <= length; step++) {
        hash = mix(hash, child.orbitOf[toRoot[points[start + step]]]);
      }
    }
    sum = sum + mix(hash, 0) | 0;
    start += length;
  }
  return sum;
}

class ClassSearch {
  readonly found: Found[] = [];
  /** How many elements lie in no class so far. */
  missing: bigint;
  readonly #chain: Chain;
  readonly #job: Job;
  readonly #buckets = new Map<number, Bucket>();
  #samples = 0;

  constructor(chain: Chain, job: Job) {
    this.#chain = chain;
    this.#job = job;
    this.missing = chain.order - 1n;
    this.found.push({ element: identityPoints(chain.degree), size: 1n, pool: [] });
  }

  /** Adds the class of an element if it is new, and says so. Unless `isThorough`, it may miss that. */
  offer(element: PointArray, isThorough: boolean): boolean {
    const chain = this.#chain, job = this.#job, { degree } = chain;
    job.meter.work(8 * degree + 200);
    const name = typeOf(element, Stabilizer.of(chain, job), job), bucket = this.#buckets.get(name);
    this.#samples++;
    if (this.missing === 0n || isIdentity(element)) return false;
    if (bucket === undefined) {
      this.#buckets.set(name, { first: element, hits: 1, failures: 0, waited: 0 });
    } else {
      const known = bucket.keys?.size ?? 1;
      const likely = ++bucket.hits / this.#samples * this.found.length;
      const wait = (likely > 0.7 * known + 0.7 ? 1 : SPOT_CHECK) *
        (1 + Math.floor(bucket.failures / (2 * known)));
      if (!isThorough || ++bucket.waited < wait) return false;
      bucket.waited = 0;
      bucket.failures++;
      const keys = bucket.keys ??= new Set([this.#keyOf(bucket.first)]);
      if (keys.size === keys.add(this.#keyOf(element)).size) return false;
      bucket.failures = 0;
    }
    const frame = Frame.of(chain, job);
    const { generators, order } = job.meter.borrowing(() =>
      findSubgroup(frame, commutingWith([element]), job)
    );
    job.meter.allocate((generators.length + 6) * (element.byteLength + 100));
    const pool = [element, element, ...generators.map((x) => toDense(x, degree))];
    this.found.push({ element, size: chain.order / order, pool });
    this.missing -= chain.order / order;
    if (this.missing < 0n) throw job.contradiction();
    return true;
  }

  #keyOf(perm: PointArray): string {
    const chain = this.#chain, job = this.#job, conjugate = perm.slice();
    const by = job.meter.borrowing(() =>
      canonicalElement(chain, { degree: chain.degree, perm }, job)
    );
    for (let point = 0; point < perm.length; point++) conjugate[by[point]] = by[perm[point]];
    return String(chain.base.map((point) => conjugate[point]));
  }
}

/** The next element of a walk by product replacement. */
function stir(pool: PointArray[], prng: Prng): PointArray {
  for (let step = 0; step < pool.length; step++) {
    const i = 1 + randomBelow(pool.length - 1, prng);
    const j = 1 + (i + randomBelow(pool.length - 2, prng)) % (pool.length - 1);
    pool[i] = multiply(pool[i], pool[j]);
    pool[0] = multiply(pool[0], pool[i]);
  }
  return pool[0];
}

/** All classes, or undefined as soon as there are more than `most`. */
export function searchClasses(chain: Chain, job: Job, most: number): ElementClass[] | undefined {
  const search = new ClassSearch(chain, job), { found } = search, prng = seededPrng(1);
  let powered = 1, inverted = 1, misses = 0;
  while (search.missing > 0n) {
    if (found.length > most) return undefined;
    const isThorough = misses >= PATIENCE;
    if (powered < found.length) {
      const { element } = found[powered++], lengths = [...new Set(decompose(element).lengths)];
      for (const prime of new Set(lengths.flatMap(primePowers).map(({ prime }) => prime))) {
        search.offer(powerOf(element, BigInt(prime)), isThorough);
      }
    } else if (isThorough && inverted < found.length) {
      const { element } = found[inverted++], inverse = invert(element);
      if (inverse.some((image, point) => image !== element[point])) search.offer(inverse, true);
    } else {
      const { pool } = found[randomBelow(found.length, prng)];
      job.meter.work(2 * pool.length * chain.degree);
      const isNew = search.offer(
        pool.length > 0 ? stir(pool, prng) : chain.random(prng),
        isThorough,
      );
      if (!isThorough) misses = isNew ? 0 : misses + 1;
    }
  }
  return found;
}
