// Subgroups of wreath products that are nearly the whole: the cells move freely, but for a few ties.

import { alternatingGroup, cyclicGroup, dihedralGroup, Perm, symmetricGroup } from "@schreier/core";
import { randomBelow, seededPrng } from "../../../src/common/random.ts";
import { affineLine, onTuples } from "../../group/families.ts";
import { pick, randomWord, range } from "./means.ts";

const [A, C, D, S] = [alternatingGroup, cyclicGroup, dihedralGroup, symmetricGroup]
  .map((make) => (n: number) => make(n).generators());
const LOCALS = [C(2), C(2), C(3), C(3), C(4), S(3), S(3), D(4), A(4), S(4), A(5), affineLine(5, 2)];
const TOPS = [
  ...[[Perm.identity(1)], C(2), C(2), C(3), S(3), C(4), D(4), A(4), S(4), C(5), D(5), A(5), S(5)],
  // These hold one of the two cycles that generate an alternating group.
  [Perm.fromCycles([[0, 1, 2]], 6), Perm.fromCycles([[0, 3], [1, 4], [2, 5]], 6)],
  onTuples(S(4), 2, true),
];

/** The group of a seed, a block of each orbit, and elements that keep the blocks. */
export function tiedWreath(seed: number) {
  const prng = seededPrng(seed), shared = { local: pick(LOCALS, prng), top: pick(TOPS, prng) };
  const orbits = range(pick([1, 1, 2, 2, 3], prng)).map((i) => {
    const local = prng() < 0.6 ? shared.local : pick(LOCALS, prng);
    const top = i === 0 || prng() < 0.4 ? shared.top : pick(TOPS.slice(0, 5), prng);
    return { local, top, one: local[0].pow(0), count: top[0].degree };
  });
  type Orbit = typeof orbits[number];
  const sum = (perms: Perm[]) => perms.reduce((a, b) => a.directSum(b));
  const within = (part: (orbit: Orbit, cell: number) => Perm | undefined) =>
    sum(
      orbits.flatMap((orbit) => range(orbit.count).map((cell) => part(orbit, cell) ?? orbit.one)),
    );
  const between = (part: (orbit: Orbit) => Perm) =>
    sum(orbits.map((orbit) => part(orbit).withInner(orbit.one)));

  // Each orbit's top group, perhaps together with that of the others.
  const generators = prng() < 0.5
    ? range(2).map((i) => between(({ top }) => top[i % top.length]))
    : orbits.flatMap((own) => own.top.map((g) => between((x) => x === own ? g : x.top[0].pow(0))));
  // Each local group, on some cells alike. The first cell is among them, so the orbit is whole.
  for (const own of orbits) {
    const step = pick([1, 1, 2, 3, 9, 9], prng), isTied = prng() < 0.5;
    const isIn = (x: Orbit) => x === own || (isTied && x.local === own.local);
    generators.push(
      ...own.local.map((g) => within((x, cell) => isIn(x) && cell % step === 0 ? g : undefined)),
    );
  }
  // A few more elements, each a power of one on each cell.
  for (let left = randomBelow(4, prng); left > 0; left--) {
    const own = pick(orbits, prng), g = randomWord(own.local, prng);
    const powers = pick([[1], [1, -1], [1, 1], [1, 0, -1], [1, -1, 1, -1], [2], [1, 1, 1]], prng);
    const element = within((x, cell) => x === own ? g.pow(powers[cell] ?? 0) : undefined);
    if (prng() < 0.3) generators[0] = generators[0].mul(element);
    else generators.push(element);
  }

  let degree = 0;
  const blocks = orbits.map(({ one, count }) => {
    degree += count * one.degree;
    return range(one.degree).map((i) => degree - count * one.degree + i);
  });
  const larger = orbits.flatMap((own) => [
    between((x) => x === own ? Perm.random(x.count, { prng }) : x.top[0].pow(0)),
    ...[randomWord(own.local, prng), Perm.random(own.one.degree, { prng })]
      .map((g) => within((x, cell) => x === own && cell === x.count - 1 ? g : undefined)),
  ]);
  return { generators, blocks, larger };
}
