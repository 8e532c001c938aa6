// Kinds of structure, each drawn for the generators of a group. These formulas never change.

import { cyclesOf, member, ofPrimeOrder, range, shuffled } from "./formulas.ts";

const ascending = (list: number[]) => list.toSorted((a, b) => a - b);
const distinct = (lists: number[][]) => [...new Map(lists.map((x) => [String(x), x])).values()];
const asEdges = (pairs: number[][]) => distinct(pairs.map(ascending));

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
  /** Three perfect matchings with no edge in common, which no counting of neighbours can split. */
  function cubic(vertices: number[]) {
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
    "kept family": () => ({ sets: asEdges(kept([some(3), some(4)])) }),
    "edges": () => ({ edges: asEdges(pairs(few)) }),
    "kept edges": () => ({ edges: asEdges(kept(pairs(1 + (few >> 2)))) }),
    "rings": () => ({ edges: asEdges(rings()) }),
    "cubic": () => ({ edges: cubic(some(few)) }),
    "cubic parts": () => {
      const rest = some(few);
      return { edges: range(few >> 3).flatMap(() => cubic(rest.splice(0, 8))) };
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
