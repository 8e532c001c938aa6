// Pictures of a group. Each generator has one colour. They count toward the running question.

import { forEachMove } from "../chain/moves.ts";
import { runningMeter } from "../common/meter.ts";
import { LABEL_BYTES, PART_BYTES, PART_WORK } from "../graph/dot_costs.ts";
import { Dot } from "../graph/mod.ts";
import { coreOf, PermGroup } from "../group/perm_group.ts";

/** How points and generators are shown. */
export interface Style {
  readonly base: 0 | 1;
  readonly names: readonly string[];
  readonly showPaths: boolean;
}

/** Counts nodes or edges that are about to be drawn, and as much again for their text. */
function countParts(count: number): void {
  const meter = runningMeter();
  meter.allocate(2 * PART_BYTES * count);
  meter.work(2 * PART_WORK * count);
}

/** The Schreier tree of `root`, by default the first point that moves. */
export function drawTree(
  group: PermGroup,
  root: number | undefined,
  style: Style,
): Dot {
  const { base, names, showPaths } = style, meter = runningMeter();
  if (group.degree === 0) return new Dot({ name: "tree" });
  meter.fit(100 * group.degree);
  meter.work(16 * group.degree);
  root ??= group.orbits().find((orbit) => orbit.length > 1)?.[0] ?? 0;
  const orbit = group.orbit(root);
  countParts(2 * orbit.length);
  const tree = group.schreierTree(root);
  for (const point of showPaths ? orbit : []) {
    const depth = tree.depth(point);
    meter.allocate(LABEL_BYTES * depth);
    meter.work(16 * depth);
  }
  const labelNames = names.slice(0, (tree.maxLabel() ?? -1) + 1);
  const dot = tree.toDot({ name: "tree", base, labelNames, showPaths, omitIsolated: true });
  if (!dot.isNode(root + base)) dot.addNode(root + base).set("penwidth", 2);
  return dot;
}

/**
 * An arrow from each point, or each in the orbit of `point`, to its image under each generator.
 * A fixed point has no loop, and two points that are swapped share one line.
 */
export function drawAction(
  group: PermGroup,
  point: number | undefined,
  { base, names }: Style,
): Dot {
  const dot = new Dot({ name: "action" }).set("layout", "neato").set("overlap", "scale");
  dot.set("splines", true).nodeDefaults.set("shape", "circle").set("width", 0.4).set("margin", 0);
  // More generators need more room.
  dot.edgeDefaults.set("len", Math.min(0.6 + 0.35 * names.length, 3)).set("fontsize", 11);
  const orbit = point === undefined ? undefined : group.orbit(point);
  countParts(orbit?.length ?? group.degree);
  const points = orbit ?? group.orbits().flat();
  for (const from of points) dot.addNode(from + base);
  const places = new Map(points.map((from, place) => [from, place]));
  coreOf(group, "draw a picture").generators.forEach((element, i) => {
    const color = Dot.color(i), images = new Map<number, number>();
    forEachMove(element, (from, to) => places.has(from) && images.set(from, to));
    countParts(images.size);
    for (const [from, to] of [...images].sort(([a], [b]) => places.get(a)! - places.get(b)!)) {
      const isSwap = images.get(to) === from;
      if (isSwap && to < from) continue;
      const edge = dot.addEdge(from + base, to + base);
      edge.set("label", names[i]).set("color", color).set("fontcolor", color);
      if (isSwap) edge.set("dir", "none");
    }
  });
  return dot;
}

/** A cluster for each level: a tree of its basic orbit, in the strong generators s1, s2, …. */
export function drawChain(group: PermGroup, style: Style): Dot {
  const { degree } = group, meter = runningMeter();
  const dot = new Dot({ name: "chain" }).set("label", `order ${group.order()}`);
  const numbers = new Map<string, number>();
  const lengths = group.basicOrbitLengths();
  group.base().forEach((point, depth) => {
    const generators = group.strongGenerators(depth);
    meter.work(8 * generators.length * degree);
    const names = generators.map((perm) => {
      const key = perm.key();
      if (!numbers.has(key)) {
        meter.allocate(2 * key.length);
        numbers.set(key, numbers.size + 1);
      }
      return `s${numbers.get(key)}`;
    });
    const level = drawTree(
      new PermGroup(generators, { degree }),
      point,
      { ...style, names },
    );
    level.name = `level${depth + 1}`;
    level.set("label", `level ${depth + 1}\norbit length ${lengths[depth]}`).set("color", "gray");
    dot.addSubgraph(level);
  });
  for (const edge of dot.edges()) {
    // The edges of a cluster do not rank its nodes by default, and these are trees.
    const color = Dot.color(Number(edge.get("label")!.slice(1)) - 1);
    edge.set("constraint", true).set("color", color).set("fontcolor", color);
  }
  return dot;
}
