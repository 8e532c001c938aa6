import { Dot } from "../graph/dot.ts";
import { LABEL_BYTES, PART_BYTES, PART_WORK } from "../graph/dot_costs.ts";
import type { Budget } from "./budget.ts";
import { membersOf } from "./green.ts";
import type { Structure } from "./structure.ts";

/** A node for each element, labelled with its word, and a colour for each generator. */
export function drawCayleyGraph(
  structure: Structure<unknown>,
  side: "left" | "right",
  names: readonly string[],
  budget: Budget,
): Dot {
  const { targets, nodeStep, letterStep } = structure.graphs(budget)[side];
  const { elements } = structure, { first, count } = elements;
  let bytes = PART_BYTES * (count - first) * (1 + names.length);
  const dot = new Dot({ name: `${side} Cayley graph` });
  dot.nodeDefaults.set("shape", "box");
  const gap = names.every((name) => name.length === 1) ? "" : " ";
  for (let x = first; x < count; x++) {
    const word = elements.wordOf(x);
    budget.need(bytes += LABEL_BYTES * word.length);
    budget.work(PART_WORK + word.length);
    dot.addNode(x - first).set("label", word.map((letter) => names[letter]).join(gap) || "ε");
  }
  for (let x = first; x < count; x++) {
    budget.work(PART_WORK * names.length);
    names.forEach((name, letter) => {
      const color = Dot.color(letter), y = targets[x * nodeStep + letter * letterStep];
      dot.addEdge(x - first, y - first).set("label", name).set("color", color)
        .set("fontcolor", color);
    });
  }
  return dot;
}

/** A grid for each D-class, with edges to the classes just below it. */
export function drawEggBoxes(structure: Structure<unknown>, budget: Budget): Dot {
  const [r, l, h, d] = (["R", "L", "H", "D"] as const).map((relation) =>
    structure.partition(relation, budget)
  );
  const { elements } = structure, { left, right } = structure.graphs(budget);
  const { starts, members } = membersOf(d, budget);
  let bytes = 8 * elements.count + PART_BYTES * d.count + LABEL_BYTES * h.count;
  const dot = new Dot({ name: "egg-box diagram" }), below: Set<number>[] = [];
  dot.nodeDefaults.set("shape", "record");
  dot.edgeDefaults.set("arrowhead", "none");
  for (let c = 0; c < d.count; c++) {
    budget.need(bytes);
    const rows = new Set<number>(), columns = new Set<number>(), groups = new Set<string>();
    const lower = below[c] = new Set<number>();
    for (const x of members.subarray(starts[c], starts[c + 1])) {
      rows.add(r.classOf[x]);
      columns.add(l.classOf[x]);
      if (elements.isIdempotent(x)) groups.add(`${r.classOf[x]} ${l.classOf[x]}`);
      for (const { targets, nodeStep, letterStep } of [left, right]) {
        for (let letter = 0; letter < elements.generatorCount; letter++) {
          lower.add(d.classOf[targets[x * nodeStep + letter * letterStep]]);
        }
      }
      budget.work(elements.codec.work + 2 * elements.generatorCount);
    }
    lower.delete(c);
    bytes += PART_BYTES * lower.size;
    // The H-classes of a D-class have one size.
    const size = (starts[c + 1] - starts[c]) / (rows.size * columns.size);
    const grid = [...rows].map((row) =>
      [...columns].map((column) => groups.has(`${row} ${column}`) ? `${size}*` : size).join("|")
    );
    dot.addNode(c).set("label", `{{${grid.join("}|{")}}}`);
  }
  budget.need(bytes);
  below.forEach((lower, c) => {
    const further = reachedBeyond(lower, below, budget);
    for (const other of lower) if (!further.has(other)) dot.addEdge(c, other);
  });
  return dot;
}

/** The classes that lie strictly below one of these. */
function reachedBeyond(
  classes: ReadonlySet<number>,
  below: readonly ReadonlySet<number>[],
  budget: Budget,
): Set<number> {
  const reached = new Set<number>();
  if (classes.size < 2) return reached;
  for (const sources of [classes, reached]) {
    for (const c of sources) {
      for (const other of below[c]) reached.add(other);
      budget.work(8 * (1 + below[c].size));
    }
  }
  return reached;
}
