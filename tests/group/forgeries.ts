// Saved groups whose bytes are in order, and whose contents are not.

import { Perm, PermGroup } from "@schreier/core";
import { Meter } from "../../src/common/meter.ts";
import { randomBelow } from "../../src/common/random.ts";
import { encodeGroup } from "../../src/group/saved/encode.ts";
import { imagesOf } from "../../src/perm/perm.ts";

/**
 * Bytes with the orbit lengths and the order that these permutations give, unless `claims` differ.
 */
export function forge(degree, generators, base, elements, claims = {}) {
  const orbitLengths = base.map((root, depth) => {
    const fixing = elements.filter((x) =>
      base.slice(0, depth).every((point) => x.get(point) === point)
    );
    return new PermGroup(depth === 0 ? [...generators, ...elements] : fixing, { degree }).orbit(
      root,
    ).length;
  });
  return encodeGroup({
    degree,
    order: orbitLengths.reduce((order, length) => order * BigInt(length), 1n),
    generators: generators.map(imagesOf),
    prefix: [],
    strongSet: { base, orbitLengths, elements: elements.map(imagesOf) },
    labels: new Uint8Array(0),
    ...claims,
  }, new Meter("forge"));
}

/** Ways to spoil the generators and the strong generators of a group. */
export function forgeriesOf(group, prng) {
  const { degree } = group, generators = group.generators(), base = group.base();
  const elements = base.flatMap((_, depth) => depth > 0 ? group.strongGenerators(depth) : [])
    .filter((x) => !x.isIdentity());
  const stranger = Perm.random(degree, { prng });
  const others = [...Array(degree).keys()].filter((point) => !base.slice(0, -1).includes(point));
  const other =
    others.filter((point) => point !== base.at(-1))[randomBelow(others.length - 1, prng)];
  const of = (generators, elements) => forge(degree, generators, base, elements);
  return {
    "too few generators": of(generators.slice(0, 1), elements),
    "no generators": of([], elements),
    "the generators of a conjugate": of(generators.map((x) => x.conjugate(stranger)), elements),
    "a stranger among the generators": of([...generators, stranger], elements),
    "too few strong generators": of(generators, elements.slice(0, 1)),
    "a stranger among the strong generators": of(generators, [
      ...elements,
      Perm.fromCycles([[base.at(-1), other]], degree),
    ]),
    "a wrong order": forge(degree, generators, [], [], { order: 2n * group.order() }),
  };
}
