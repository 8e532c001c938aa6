// Kinds of structure, each drawn for the generators of a group. These formulas never change.

import { cyclesOf, member, ofPrimeOrder, range, shuffled } from "./formulas.ts";

const ascending = (list: number[]) => list.toSorted((a, b) => a - b);
const distinct = (lists: number[][]) => [...new Map(lists.map((x) => [String(x), x])).values()];
const asEdges = (pairs: number[][]) => distinct(pairs.map(ascending));

/** Three perfect matchings with no edge in common, which no counting of neighbours can split. */
function cubic(vertices: number[], below) {
  const half = vertices.length >> 1, ring = vertices.slice(0, 2 * half);
  for (let attempt = 0;; attempt++) {
    const ends = shuffled(ring, below);
    const edges = asEdges([
      ...ring.map((x, i) => [x, ring[(i + 1) % ring.length]]),
      ...range(half).map((i) => [ends[i], ends[half + i]]),
    ]);
    if (edges.length === 3 * half || attempt === 20) return edges;
  }
}

/** A structure of each kind, by name. Those that are "kept" have a symmetry in the group. */
export function structuresFor(generators: number[][], below) {
  const n = generators[0].length, points = range(n), few = Math.min(n, 60);
  const some = (count: number) => shuffled(points, below).slice(0, count);
  const pairs = (count: number) => range(count).map(() => [below(n), below(n)]);
  const colors = (count: number) => points.map(() => below(count));
  const symmetry = () => ofPrimeOrder(member(generators, below));
  function keptColors(count: number) {
    const result = [];
    for (const cycle of cyclesOf(symmetry())) {
      const color = below(count);
      for (const x of cycle) result[x] = color;
    }
    return result;
  }
  function kept(lists: number[][]) {
    const g = symmetry(), all = new Map(lists.map((list) => [String(list), list]));
    for (const list of all.values()) {
      const image = list.map((x) => g[x]);
      if (all.size < 4 * n) all.set(String(image), image);
    }
    return [...all.values()];
  }
  /** Cycles of short lengths, through as many of the points as they fit. */
  function rings() {
    const rest = some(few), arcs = [];
    for (let length; rest.length >= (length = 3 + below(4));) {
      const ring = rest.splice(0, length);
      arcs.push(...ring.map((x, i) => [x, ring[(i + 1) % length]]));
    }
    return arcs;
  }
  return {
    "half": () => ({ set: some(n >> 1) }),
    "few": () => ({ set: some(2 + below(5)) }),
    "most": () => ({ set: some(n - 1 - below(4)) }),
    "kept set": () => ({ set: keptColors(3).flatMap((color, x) => color === 0 ? [x] : []) }),
    "tuple": () => ({ tuple: pairs(2).flat() }),
    "colours": () => ({ colors: colors(3) }),
    "names": () => ({ colors: colors(6).map((i) => [10, "b", 2, -1.5, "10", "B"][i]) }),
    "kept colours": () => ({ colors: keptColors(2 + below(3)) }),
    "all of a colouring": () => ({ tuple: some(1), set: some(n >> 2), colors: keptColors(2) }),
    "family": () => ({ sets: asEdges(range(5).map(() => some(below(Math.min(n, 9))))) }),
    "large members": () => ({ sets: asEdges([some(33), some(40)]) }),
    "kept family": () => ({ sets: asEdges(kept([some(3), some(4)])) }),
    "edges": () => ({ edges: asEdges(pairs(few)) }),
    "kept edges": () => ({ edges: asEdges(kept(pairs(1 + (few >> 2)))) }),
    "rings": () => ({ edges: asEdges(rings()) }),
    "cubic": () => ({ edges: cubic(some(few), below) }),
    "cubic parts": () => {
      const rest = some(few);
      return { edges: range(few >> 3).flatMap(() => cubic(rest.splice(0, 8), below)) };
    },
    "arcs": () => ({ arcs: distinct(pairs(few >> 1)) }),
    "kept arcs": () => ({ arcs: kept(pairs(3)), colors: keptColors(2) }),
    "directed rings": () => ({ arcs: rings() }),
    "member": () => ({ perm: member(generators, below) }),
    "member of prime order": () => ({ perm: symmetry() }),
    "permutation": () => ({ perm: some(n) }),
    "every key": () => ({
      set: some(n >> 1),
      tuple: some(below(2)),
      colors: colors(2),
      sets: asEdges([some(2), some(3)]),
      edges: asEdges(pairs(4)),
      arcs: distinct(pairs(3)),
      perm: symmetry(),
    }),
    "two graphs": () => ({ edges: asEdges(rings()), arcs: rings() }),
  };
}

/** For some groups, in place of those: how many structures, and how to draw each. */
export const OWN_STRUCTURES = {
  // A search compares the last 64 cells that were touched. Here a larger one lies near that edge.
  layers: [120, (index: number, below) => {
    const wide = 35 + index % 10, sizes = range(71).map((i) => i === wide ? 8 : 4);
    const layers = sizes.map((size, i) => range(size).map((x) => 4 * i + (i > wide ? 4 : 0) + x));
    const steps = layers.slice(1).flatMap((layer, i) =>
      range(Math.max(layer.length, sizes[i])).map((
        x,
      ) => [layers[i][x % sizes[i]], layer[x % layer.length]])
    );
    // An edge within a layer touches its cell once more, and so shifts the others.
    const within = layers.filter((_, i) => i !== wide && below(8) === 0)
      .flatMap((layer) => [layer.slice(0, 2), layer.slice(2)]);
    const colors = sizes.flatMap((size, i) => range(size).map(() => i));
    return { edges: [...steps, ...within, ...cubic(shuffled(layers[wide], below), below)], colors };
  }],
  // One, two or three parts that need a search, tied to a path that needs none.
  parts: [60, (index: number, below) => {
    const rest = shuffled(range(60), below);
    const parts = range(1 + index % 3).map(() => rest.splice(0, 8 + 2 * below(5)));
    const edges = [
      ...parts.flatMap((part) => cubic(part, below)),
      ...rest.slice(1).map((x, i) => [rest[i], x]),
      ...parts.flatMap((part) => part.map((x) => [rest[0], x])),
    ];
    const colors = range(60).map((x) => parts.findIndex((part) => part.includes(x) && index % 2));
    return { edges: asEdges(edges), colors };
  }],
};
