// Seeded random groups of the kinds that trip up a proof.

import { Perm } from "@schreier/core/perm";
import { permTraits, SchreierSims } from "@schreier/core/group";
import { type Prng, randomBelow, seededPrng } from "../../src/common/random.ts";

/** The plain algorithm's chain, which gives the expected values. */
export function plainChain(generators: Perm[], degree = generators[0].degree) {
  const chain = new SchreierSims(permTraits(degree));
  for (const generator of generators) chain.addGenerator(generator);
  return chain;
}

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Powers of random permutations, which often generate less than the symmetric group. */
function anyGroup(degree: number, count: number, prng: Prng): Perm[] {
  return times(count, () => Perm.random(degree, { prng }).pow(1 + randomBelow(3, prng)));
}

/** The action on the orbit of `start`, cut off at `maxDegree`. */
function actionOn<T>(generators: Perm[], start: T, act: (x: T, g: Perm) => T, maxDegree: number) {
  const items = [start], numbers = new Map([[String(start), 0]]);
  const images = generators.map((): number[] => []);
  for (const item of items) {
    if (items.length > maxDegree) return generators;
    generators.forEach((generator, i) => {
      const image = act(item, generator);
      if (!numbers.has(String(image))) numbers.set(String(image), items.push(image) - 1);
      images[i].push(numbers.get(String(image))!);
    });
  }
  return images.map((list) => Perm.from(list));
}

/** The action on one orbit of tuples, or of sets, of `size` points. */
export function onTuples(generators: Perm[], size: number, asSets: boolean, maxDegree = 400) {
  const act = (points: number[], g: Perm) => {
    const images = points.map((point) => g.get(point));
    return asSets ? images.sort((a, b) => a - b) : images;
  };
  return actionOn(generators, times(size, (i) => i), act, maxDegree);
}

export function sideBySide(a: Perm[], b: Perm[]): Perm[] {
  return a.map((generator, i) => generator.directSum(b[i]));
}

/** Random elements of the wreath product of the group of `local` and that of `top`. */
export function inWreath(local: Perm[], top: Perm[], prng: Prng): Perm[] {
  const size = local[0].degree;
  const pick = () => local[randomBelow(local.length, prng)].pow(randomBelow(3, prng));
  return top.map((blocks) =>
    Perm.from([...blocks].flatMap((block) => [...pick()].map((point) => block * size + point)))
  );
}

/** x ↦ x + 1 and x ↦ factor x, modulo `modulus`. */
export function affineLine(modulus: number, factor: number): Perm[] {
  return [(x: number) => x + 1, (x: number) => x * factor]
    .map((map) => Perm.from(times(modulus, (x) => map(x) % modulus)));
}

/** A product of some transvections and, with `shift`, a translation, on all vectors. */
function affineSpace(prime: number, dimension: number, shift: number, prng: Prng): Perm {
  const moves = times(1 + randomBelow(8, prng), () => times(2, () => randomBelow(dimension, prng)));
  return Perm.from(times(prime ** dimension, (number) => {
    const vector = times(dimension, (i) => Math.floor(number / prime ** i) % prime);
    for (const [i, j] of moves) if (i !== j) vector[i] += vector[j];
    vector[0] += shift;
    return vector.reduceRight((sum, entry) => sum * prime + entry % prime, 0);
  }));
}

const FAMILIES: Record<string, (prng: Prng, small: (min?: number) => Perm[]) => Perm[]> = {
  "subdirect product": (_, small) => sideBySide(sideBySide(small(), small()), small()),
  "diagonal action": (_, small) => {
    const group = small(5);
    return sideBySide(sideBySide(group, onTuples(group, 2, true)), group);
  },
  "wreath subgroup": (prng, small) => inWreath(small(), small(), prng),
  "iterated wreath subgroup": (prng, small) =>
    inWreath(anyGroup(2, 2, prng), inWreath(anyGroup(3, 2, prng), small(), prng), prng),
  "regular": (prng) => onTuples(anyGroup(5, 2, prng), 5, false),
  "cyclic": (prng) => [Perm.random(20 + randomBelow(200, prng), { prng })],
  "affine": (prng) =>
    affineLine([131, 149, 169, 257][randomBelow(4, prng)], 2 + randomBelow(9, prng)),
  // Their stabilisers fix whole subspaces, so a level is verified in several steps.
  "linear": (prng) => {
    const [prime, dimension] = [[2, 6], [2, 8], [3, 4], [3, 5], [13, 2]][randomBelow(5, prng)];
    return times(3, () => affineSpace(prime, dimension, randomBelow(2, prng), prng));
  },
  "on tuples": (prng, small) => onTuples(small(6), 3 + randomBelow(2, prng), false, 900),
  "on sets": (prng) => onTuples(anyGroup(11, 2, prng), 3 + randomBelow(2, prng), true),
  // Elements that fix a base of the large orbit may yet move the small one.
  "large beside small": (prng, small) =>
    sideBySide(onTuples(small(6), 4, false), anyGroup(2 + randomBelow(3, prng), 2, prng)),
  "cover of a large action": (prng, small) => {
    const signs = anyGroup(2, 2, prng);
    return onTuples(small(6), 3, false).map((generator, i) => generator.withInner(signs[i]));
  },
};

/** `count` groups of each family, on shuffled points. */
export function* randomGroups(count: number, seed: number) {
  const prng = seededPrng(seed);
  const small = (min = 2) => anyGroup(min + randomBelow(8 - min, prng), 2, prng);
  for (const [family, make] of Object.entries(FAMILIES)) {
    for (let i = 0; i < count; i++) {
      const plain = make(prng, small);
      const names = Perm.random(plain[0].degree, { prng });
      yield { name: `${family} ${i}`, generators: plain.map((g) => g.conjugate(names)), prng };
    }
  }
}
