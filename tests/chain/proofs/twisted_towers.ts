// Towers that lack next to nothing. Take a complete chain, let its group act on fibres over its
// points too, and make one generator turn a few of the fibres. The group may then have a kernel, of
// which only a few relations, on a few points, give any sign.

import { dihedralGroup, Perm, PermGroup, symmetricGroup, wreathProduct } from "@schreier/core";
import { Tower } from "../../../src/chain/table/tower.ts";
import { type Prng, randomBelow, seededPrng } from "../../../src/common/random.ts";
import { affineLine, onTuples, plainChain } from "../../group/families.ts";
import { pick, randomWord, range, withSpace } from "./means.ts";

const S = symmetricGroup;
const GROUPS = [
  ...[2, 3, 4, 5, 6].map(S),
  ...[4, 6, 8].map(dihedralGroup),
  ...[[2, 3], [3, 2], [2, 4], [4, 2]].map(([m, n]) => wreathProduct(S(m), S(n))),
].map((group) => group.generators()).concat([affineLine(7, 3), affineLine(8, 3), affineLine(9, 2)]);

/** A random subgroup of a small group, on an orbit of sets or tuples. The point 0 moves. */
export function transitiveGroup(prng: Prng): Perm[] {
  for (;;) {
    const whole = pick(GROUPS, prng);
    const generators = range(1 + randomBelow(4, prng)).map(() => randomWord(whole, prng));
    const size = 1 + randomBelow(whole[0].degree, prng);
    const action = onTuples(generators, size, prng() < 0.3, 64);
    if (action.some((g) => g.get(0) !== 0)) return action;
  }
}

/** Runs `work` on the tower of a seed, which is complete below its first level. */
export function withTwistedTower(seed: number, work: (tower: Tower) => void): void {
  const prng = seededPrng(seed), group = transitiveGroup(prng), { degree } = group[0];
  const plain = plainChain([], degree);
  plain.addBasePoint(0);
  for (const generator of group) plain.addGenerator(generator);
  plain.run();
  const below = plain.base().flatMap((_, depth) => depth > 0 ? plain.strongGenerators(depth) : [])
    .filter((g, i, all) => all.findIndex((other) => other.equals(g)) === i);

  const size = 2 + randomBelow(2, prng), count = pick([1, degree, degree], prng);
  // Witness sets are used only for many checks, and among many points.
  const padding = pick([0, 2 * degree + 130], prng), copies = pick([1, 1, 9], prng);
  const lift = (g: Perm, turned: number[] = []) => {
    const fibres = range(count * size).map((point) => {
      const fibre = Math.floor(point / size), turns = turned.filter((x) => x === fibre).length;
      return (count === 1 ? 0 : g.get(fibre)) * size + (point + turns) % size;
    });
    return g.directSum(Perm.from(fibres)).directSum(Perm.identity(padding));
  };
  const own = group.filter((g) => g.get(0) !== 0);
  const twisted = pick([own.length - 1, randomBelow(own.length, prng)], prng);
  const turned = range(randomBelow(3, prng) + 1).map(() => randomBelow(count, prng));
  let generators = range(copies).flatMap(() => below.map((g) => lift(g)))
    .concat(own.map((g, i) => lift(g, i === twisted ? turned : [])));
  if (prng() < 0.5) {
    // Or else there is one fibre, which the stabiliser turns by its sign on one of its orbits.
    const orbit = new PermGroup(below, { degree }).orbit(randomBelow(degree, prng));
    const signOf = (g: Perm) => Perm.from(orbit.map((x) => orbit.indexOf(g.get(x)))).inversions();
    const signed = (g: Perm, sign: number) => g.directSum(Perm.identity(2).shift(sign));
    generators = below.map((g) => signed(g, signOf(g)))
      .concat(own.map((g) => signed(g, randomBelow(2, prng))));
  }
  withSpace(generators, (space, perms) => {
    const tower = new Tower(space, 0);
    for (const point of plain.base()) tower.addLevel(point);
    for (const perm of perms) tower.add(perm, 0);
    work(tower);
  });
}
