// Once its single vertices are left out, a refined graph may fall into components. Like components
// are interchangeable, so each is put in canonical order alone, and they are then sorted. One search
// over all would try every order of those that only a search can tell apart.
//
// Choices made here fix version 1 of the canonical images: see docs/architecture.md.

import type { Job } from "../chain/chain.ts";
import { listClasses } from "../chain/queries/orbits.ts";
import { compareLists } from "../common/lexicographic.ts";
import { UnionFind } from "../common/union_find.ts";
import { Backtrack, type Problem } from "./backtrack.ts";
import { Graph, type Relation } from "./graph.ts";
import type { Partition } from "./partition.ts";
import { poseGraph } from "./problems.ts";
import type { NeighborRefiner } from "./refiners/neighbors.ts";
import { Trace } from "./trace.ts";

/** With fewer vertices in the domain, one search is quicker whatever it meets. */
const MIN_DOMAIN = 40;

/** The vertices of a component in canonical order, and numbers that tell it from unlike ones. */
interface Component {
  readonly vertices: readonly number[];
  readonly certificate: readonly number[];
}

/** Makes the partition of a graph's problem discrete in a canonical way, if it has components. */
export function orderComponents({ partition, refiners }: Problem, job: Job): void {
  if (partition.domain < MIN_DOMAIN) return;
  const refiner = refiners[0] as NeighborRefiner, { size, cellOf, sizes } = partition;
  refiner.refine(partition, new Trace(false));
  const isOpen = (vertex: number) => sizes[cellOf[vertex]] > 1, classes = new UnionFind(size);
  for (const { starts, targets } of refiner.relations) {
    for (let vertex = 0; vertex < size; vertex++) {
      for (let arc = starts[vertex]; isOpen(vertex) && arc < starts[vertex + 1]; arc++) {
        if (isOpen(targets[arc])) classes.join(vertex, targets[arc]);
      }
    }
  }
  job.meter.fit(100 * size);
  job.meter.work(16 * size);
  const lists = listClasses(classes, size).orbits.filter(([vertex]) => isOpen(vertex));
  if (lists.length < 2) return;
  const numbers = new Int32Array(size).fill(-1);
  const components = lists.map((list) =>
    orderComponent(list, numbers, refiner.relations, partition, job)
  );
  let key = 0;
  for (
    const { vertices } of components.sort((a, b) => compareLists(a.certificate, b.certificate))
  ) {
    for (const vertex of vertices) partition.mark(vertex, key++);
  }
  partition.split();
}

function orderComponent(
  list: readonly number[],
  numbers: Int32Array,
  relations: readonly Relation[],
  { domain, cellOf }: Partition,
  job: Job,
): Component {
  job.meter.allocate(200 + 40 * list.length);
  job.meter.work(100);
  // Cells tell of arcs to single vertices, and of loops.
  if (list.length === 1) return { vertices: list, certificate: [cellOf[list[0]]] };
  const graph = new Graph(list.filter((vertex) => vertex < domain).length), coat = graph.addCoat();
  list.forEach((vertex, i) => coat.push(numbers[vertex] = i, cellOf[vertex]));
  while (graph.size < list.length) graph.addVertex(0);
  relations.forEach(({ starts, targets }, label) => {
    const arcs = graph.arcs(String(label));
    list.forEach((vertex, i) => {
      for (let arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        if (numbers[targets[arc]] >= 0) arcs.add(i, numbers[targets[arc]]);
      }
    });
  });
  return job.meter.borrowing(() => {
    const problem = poseGraph(graph, [], job), { partition, refiners: [refiner] } = problem;
    let greatest!: Component;
    new Backtrack(problem, job.meter, () => {
      const vertices = Array.from(partition.vertices, (i) => list[i]);
      const colors = vertices.map((vertex) => cellOf[vertex]);
      greatest = {
        vertices,
        certificate: [-list.length, ...colors].concat(Array.from(refiner.certificate!(partition))),
      };
    }).run();
    return greatest;
  });
}
