import type { Network } from "../geometry";
import { arcsOf } from "./arcs";

export interface Components {
  /** Per vertex. */
  readonly partOf: Int32Array;
  /** Per part: how many vertices it has. */
  readonly sizes: number[];
  /** Of equally large parts, the one with the first vertex. */
  readonly largest: number;
}

/** The parts in which every vertex reaches every other (Tarjan 1972), without recursion. */
export function componentsOf({ graph, directed }: Network): Components {
  const { starts, heads } = arcsOf(graph, directed);
  const partOf = new Int32Array(graph.vertexCount).fill(-1);
  const [visitedAt, earliest, trail, unplaced] = [0, 1, 2, 3].map(() => new Int32Array(graph.vertexCount));
  const nextArc = starts.slice();
  const sizes: number[] = [];
  let clock = 0;
  let waiting = 0;
  for (let root = 0; root < graph.vertexCount; root++) {
    trail[0] = root;
    for (let depth = visitedAt[root] > 0 ? -1 : 0; depth >= 0; ) {
      const vertex = trail[depth];
      if (visitedAt[vertex] === 0) {
        visitedAt[vertex] = earliest[vertex] = ++clock;
        unplaced[waiting++] = vertex;
      }
      if (nextArc[vertex] < starts[vertex + 1]) {
        const head = heads[nextArc[vertex]];
        if (visitedAt[head] === 0) trail[++depth] = head;
        else {
          if (partOf[head] < 0) earliest[vertex] = Math.min(earliest[vertex], earliest[head]);
          nextArc[vertex]++;
        }
        continue;
      }
      depth--;
      if (earliest[vertex] < visitedAt[vertex]) continue;
      const before = waiting;
      while (partOf[vertex] < 0) partOf[unplaced[--waiting]] = sizes.length;
      sizes.push(before - waiting);
    }
  }
  const largest = partOf.reduce((best, part) => (sizes[part] > sizes[best] ? part : best));
  return { partOf, sizes, largest };
}
