// The largest abelian quotient of a group whose chain does not know it: list the cosets of the
// derived subgroup, and choose a basis.

import { primePowers } from "../../common/divisors.ts";
import { identityPoints, type PointArray } from "../../common/points.ts";
import { type AbelianQuotient, type Chain, denseGenerators, type Job } from "../chain.ts";
import { type Meter, runningMeter } from "../../common/meter.ts";
import { commutatorClosure } from "../queries/closure.ts";
import { findOrbits } from "../queries/orbits.ts";
import { powerOf } from "../../perm/cycles.ts";
import { multiply } from "../../perm/images.ts";
import { Cosets } from "./cosets.ts";

/** The most images that the cosets may have, and the most cosets that only sifting tells apart. */
const MAX_IMAGES = 2n ** 22n, MAX_ALIKE = 128n;

/** What a test of membership costs beside its images, where many small tables take turns. */
const TEST_WORK = 100;

const known = /* @__PURE__ */ new WeakMap<Chain, AbelianQuotient | undefined>();

/** The largest abelian quotient; undefined if it is too large to list. */
export function abelianize(chain: Chain, job: Job): AbelianQuotient | undefined {
  if (!known.has(chain)) known.set(chain, chain.abelianize?.(job) ?? listQuotient(chain, job));
  return known.get(chain);
}

/** The image of a member, and then `room` zeros. */
export function vectorOf(
  quotient: AbelianQuotient,
  member: PointArray,
  room: number = 0,
): Int32Array {
  const vector = new Int32Array(quotient.moduli.length + room);
  quotient.addTo(member, vector, 0);
  return vector;
}

function listQuotient(chain: Chain, job: Job): AbelianQuotient | undefined {
  if (chain.parts !== undefined) return undefined;
  const { degree, base: [root = 0] } = chain, generators = denseGenerators(chain, 0, job);
  const derived = commutatorClosure({ generators, chain }, job),
    order = chain.order / derived.chain.order;
  // The group permutes the orbits of its derived subgroup, which may tell all cosets apart.
  const { orbits, orbitOf } = findOrbits(derived.generators, degree);
  const keyOf = (member: PointArray) => orbitOf[member[root]];
  const alike = order * BigInt(orbits[orbitOf[root]].length) / BigInt(chain.orbitLengths[0] ?? 1);
  if (alike > MAX_ALIKE || (alike > 1n && order * BigInt(degree) > MAX_IMAGES)) return undefined;
  let cosetOf = keyOf,
    actions = generators.map((images) => orbits.map(([point]) => orbitOf[images[point]]));
  if (alike > 1n) {
    job.meter.allocate(8 * Number(order) * degree);
    job.meter.work(Number(order * alike) * generators.length * degree);
    const cosets = new Cosets(
      generators,
      degree,
      (images) => derived.chain.contains(images),
      keyOf,
    );
    cosetOf = (member) => {
      runningMeter().work(Number(alike) * (degree + TEST_WORK));
      return cosets.of(member);
    };
    actions = generators.map((_, label) => cosets.table.map((row) => row[label]));
  }
  const { moduli, vectors } = chooseBasis(
    actions.map((action) => Uint32Array.from(action)),
    cosetOf(identityPoints(degree)),
    Number(order),
    job.meter,
  );
  return {
    moduli,
    order,
    addTo(member, vector, offset) {
      if (moduli.length === 0) return;
      const entries = vectors.get(cosetOf(member))!;
      for (let i = 0; i < entries.length; i++) vector[offset + i] += entries[i];
    },
  };
}

/**
 * Coordinates on the orbit of `origin`, where an abelian group acts regularly. For each prime, take
 * the generator whose order q over the span is the largest. Its q-th power is then that of an element
 * of the span, and dividing by that gives the next element of a basis.
 */
function chooseBasis(
  generators: readonly PointArray[],
  origin: number,
  order: number,
  meter: Meter,
): { moduli: number[]; vectors: Map<number, number[]> } {
  const moduli: number[] = [],
    basis: PointArray[] = [],
    vectors = new Map([[origin, [] as number[]]]);
  for (const { power } of primePowers(order)) {
    const parts = generators.map((images) => powerOf(images, BigInt(order / power)));
    for (const goal = vectors.size * power; vectors.size < goal;) {
      meter.work(32 * order * (parts.length + basis.length));
      let element = parts[0], modulus = 0, landing = origin;
      for (const part of parts) {
        let steps = 1, point = part[origin];
        for (; !vectors.has(point); steps++) point = part[point];
        if (steps > modulus) [element, modulus, landing] = [part, steps, point];
      }
      vectors.get(landing)!.forEach((exponent, i) => {
        element = multiply(element, powerOf(basis[i], BigInt(-exponent / modulus)));
      });
      for (const [start, vector] of [...vectors]) {
        for (let i = 1, point = element[start]; i < modulus; i++, point = element[point]) {
          vectors.set(point, [...vector, i]);
        }
        vector.push(0);
      }
      basis.push(element);
      moduli.push(modulus);
    }
  }
  return { moduli, vectors };
}
