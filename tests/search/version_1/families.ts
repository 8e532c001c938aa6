// Families of groups, each group as its generators' images. These formulas never change.

import { member, range } from "./formulas.ts";

type Group = number[][];

const degreeOf = (group: Group) => group[0].length;
const cycle = (n: number, start = 0, end = n) =>
  range(n).map((x) => x < start || x >= end ? x : x + 1 < end ? x + 1 : start);

export const trivial = (n: number): Group => [range(n)];
export const cyclic = (n: number): Group => [cycle(n)];
export const dihedral = (n: number): Group => [cycle(n), range(n).reverse()];
export const symmetric = (n: number): Group => [cycle(n), cycle(n, 0, 2)];
export const alternating = (n: number): Group => [cycle(n, 1 - n % 2), cycle(n, 0, 3)];

const power = (x: number, k: number, p: number) => range(k).reduce((y) => y * x % p, 1);

/** The maps ax + b modulo a prime, where a^k is 1. */
export function affine(p: number, k: number): Group {
  const a = range(p).find((a) =>
    power(a, k, p) === 1 && range(k).every((j) => j === 0 || k % j > 0 || power(a, j, p) !== 1)
  );
  return [cycle(p), range(p).map((x) => x * a % p)];
}

/** PSL(2,p) on the projective line. */
export const line = (p: number): Group => [
  [...cycle(p), p],
  [...range(p).map((x) => x === 0 ? p : p - power(x, p - 2, p)), 0],
];

export const mathieu = (n: 12 | 24): Group => [...line(n - 1), [
  ...range(n - 1).map((x) =>
    n === 12
      ? (4 * power(x, 2, 11) + 8 * power(x, 7, 11)) % 11
      : (4 * power(x, 4, 23) + 20 * power(x, 15, 23)) % 23
  ),
  n - 1,
]];

/** The action of some maps on the orbit of `start`. */
function onOrbit(maps, start): Group {
  const items = [start], numbers = new Map([[String(start), 0]]), images = maps.map(() => []);
  for (const item of items) {
    maps.forEach((map, i) => {
      const image = map(item);
      if (!numbers.has(String(image))) numbers.set(String(image), items.push(image) - 1);
      images[i].push(numbers.get(String(image)));
    });
  }
  return images;
}

/** The special linear group modulo a prime, on `"vectors"`, `"lines"`, or with `"shifts"`. */
export function linear(d: number, p: number, on: string): Group {
  const maps = [
    (v) => v.with(0, (v[0] + v[1]) % p),
    (v) => [...v.slice(1), (d % 2 === 0 ? p - v[0] : v[0]) % p],
  ];
  if (on === "shifts") maps.push((v) => v.with(0, (v[0] + 1) % p));
  const scaled = (v) => v.map((x) => x * power(v.find(Boolean), p - 2, p) % p);
  const start = range(d).map((i) => Number(i === 0));
  return onOrbit(on === "lines" ? maps.map((map) => (v) => scaled(map(v))) : maps, start);
}

/** The action on lists of disjoint sets of these sizes: (2) gives pairs, and (1, 1) ordered ones. */
export function onSets(group: Group, ...sizes: number[]): Group {
  let next = 0;
  return onOrbit(
    group.map((g) => (sets) => sets.map((set) => set.map((x) => g[x]).sort((a, b) => a - b))),
    sizes.map((size) => range(size).map(() => next++)),
  );
}

/** The groups side by side, with their generators tied together in order. */
export function tied(...groups: Group[]): Group {
  return range(Math.max(...groups.map(({ length }) => length))).map((i) =>
    groups.reduce(
      (images, group) =>
        images.concat((group[i] ?? range(degreeOf(group))).map((x) => x + images.length)),
      [],
    )
  );
}

/** Each group with a generator of its own, or else the identity, in each place. */
const apart = (groups: Group[]): Group[] =>
  groups.map((own, i) =>
    groups.flatMap((group, j) => i === j ? own : group.map(() => range(degreeOf(own))))
  );

export const direct = (...groups: Group[]) => tied(...apart(groups));

/** The direct product, on the cells of a grid. */
export function grid(...groups: Group[]): Group {
  return apart(groups).reduce((rows, columns) =>
    rows.map((g, i) => g.flatMap((row) => columns[i].map((x) => row * degreeOf(columns) + x)))
  );
}

export function wreath(local: Group, top: Group): Group {
  const n = degreeOf(local);
  return [
    ...direct(local, trivial(n * (degreeOf(top) - 1))).slice(0, local.length),
    ...grid(top, trivial(n)).slice(0, top.length),
  ];
}

/** The wreath product in product action. */
export function onWords(local: Group, top: Group): Group {
  return onOrbit([
    ...local.map((g) => (word) => word.with(0, g[word[0]])),
    ...top.map((g) => (word) => g.map((place) => word[place])),
  ], top[0].map(() => 0));
}

/** What a few random members generate. */
export const subgroup = (group: Group, count: number, below): Group =>
  range(count).map(() => member(group, below));

/** A group of at most `most` points, put together at random. */
export function drawn(most: number, below): Group {
  const size = (limit: number) => 2 + below(Math.min(limit, 12) - 1);
  const kind = most < 12 ? 0 : 1 + below(7), n = size(Math.floor(Math.sqrt(most)) + 1);
  const rest = () => drawn(Math.floor(most / n), below);
  if (kind === 1) return wreath(drawn(n, below), rest());
  if (kind === 2) return grid(drawn(n, below), rest());
  if (kind === 3) return direct(drawn(most >> 1, below), drawn(most >> 1, below));
  if (kind === 4) return tied(drawn(most >> 1, below), drawn(most >> 1, below));
  if (kind === 5) return subgroup(drawn(most, below), 2, below);
  if (kind === 6) return onSets(drawn(Math.floor(Math.sqrt(2 * most)), below), 2);
  if (kind === 7) return onSets(drawn(Math.floor(Math.sqrt(most)), below), 1, 1);
  const degree = Math.max(2, most - below(3));
  return degree < 4
    ? symmetric(degree)
    : [symmetric, symmetric, alternating, dihedral, cyclic][below(5)](degree);
}

/** A transitive group whose points are made of others, put together at random. */
export function drawnAction(below): Group {
  const small = (most: number) => {
    const n = 2 + below(most - 1), kind = n < 4 ? 0 : below(9);
    if (kind === 6 && n > 5) return wreath(small(n >> 1), small(2));
    if (kind === 7 && n > 5) return wreath(small(2), small(n >> 1));
    if (kind === 8) {
      return [
        line(5),
        line(7),
        linear(3, 2, "lines"),
        linear(3, 2, "shifts"),
        affine(7, 3),
      ][below(5)];
    }
    return [symmetric, symmetric, symmetric, alternating, dihedral, cyclic][kind % 6](n);
  };
  const onLists = (most: number, ...sizes: number[]) => {
    const group = small(most);
    return degreeOf(group) < sizes.reduce((a, b) => a + b) ? group : onSets(group, ...sizes);
  };
  return [
    () => onLists(24, 2),
    () => onLists(16, 3),
    () => onLists(12, 4),
    () => onLists(16, 1, 1),
    () => onLists(11, 1, 2),
    () => onLists(9, 2, 2),
    () => onLists(9, 1, 1, 1),
    () => grid(small(14), small(14)),
    () => grid(small(7), small(7), small(7)),
    () => grid(small(4), small(4), small(5), small(5)),
    () => grid(onLists(9, 2), small(10)),
    () => grid(onLists(7, 1, 1), small(8)),
    () => onWords(small(8), small(3)),
    () => onWords(small(4), small(5)),
    () => grid(onWords(small(5), small(2)), small(9)),
    () => subgroup(grid(small(9), small(9)), 2, below),
  ][below(16)]();
}
