import { sharedFloats } from "../common/numbers";
import type { Graph } from "./instance-data";

/** Dijkstra's algorithm from one vertex after another, on an indexed binary heap. */
class PathFinder {
  private readonly firstArc: Int32Array;
  private readonly endArc: Int32Array;
  private readonly target: Int32Array;
  private readonly length: Float64Array;
  private readonly heap: Int32Array;
  private readonly slotOf: Int32Array;

  constructor({ vertexCount, from, to, length }: Graph, directed: boolean) {
    this.firstArc = new Int32Array(vertexCount + 1);
    for (const vertex of from) this.firstArc[vertex + 1]++;
    if (!directed) for (const vertex of to) this.firstArc[vertex + 1]++;
    for (let vertex = 0; vertex < vertexCount; vertex++) this.firstArc[vertex + 1] += this.firstArc[vertex];
    this.endArc = this.firstArc.slice();
    this.target = new Int32Array(this.firstArc[vertexCount]);
    this.length = new Float64Array(this.target.length);
    this.heap = new Int32Array(vertexCount);
    this.slotOf = new Int32Array(vertexCount);
    for (let edge = 0; edge < from.length; edge++) {
      this.addArc(from[edge], to[edge], length[edge]);
      if (!directed) this.addArc(to[edge], from[edge], length[edge]);
    }
  }

  private addArc(from: number, to: number, length: number): void {
    this.target[this.endArc[from]] = to;
    this.length[this.endArc[from]++] = length;
  }

  fillRow(source: number, distance: Float64Array): void {
    const { firstArc, endArc, target, length, heap, slotOf } = this;
    distance.fill(Infinity);
    distance[source] = 0;
    heap[0] = source;
    for (let size = 1; size > 0; ) {
      const vertex = heap[0];
      const reached = distance[vertex];
      this.sink(heap[--size], size, distance);
      for (let arc = firstArc[vertex], end = endArc[vertex]; arc < end; arc++) {
        const next = target[arc];
        const through = reached + length[arc];
        if (through >= distance[next]) continue;
        const slot = distance[next] === Infinity ? size++ : slotOf[next];
        distance[next] = through;
        this.lift(next, slot, distance);
      }
    }
    this.dropDetours(source, distance);
  }

  /** An arc longer than the way round is on no shortest path. In dense graphs most are. */
  private dropDetours(source: number, distance: Float64Array): void {
    const end = this.endArc[source];
    this.endArc[source] = this.firstArc[source];
    for (let arc = this.firstArc[source]; arc < end; arc++) {
      if (this.length[arc] <= distance[this.target[arc]])
        this.addArc(source, this.target[arc], this.length[arc]);
    }
  }

  private lift(vertex: number, start: number, distance: Float64Array): void {
    const { heap, slotOf } = this;
    let slot = start;
    while (slot > 0 && distance[heap[(slot - 1) >> 1]] > distance[vertex]) {
      heap[slot] = heap[(slot - 1) >> 1];
      slotOf[heap[slot]] = slot;
      slot = (slot - 1) >> 1;
    }
    heap[slot] = vertex;
    slotOf[vertex] = slot;
  }

  private sink(vertex: number, size: number, distance: Float64Array): void {
    const { heap, slotOf } = this;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[heap[child]] >= distance[vertex]) break;
      heap[slot] = heap[child];
      slotOf[heap[slot]] = slot;
      slot = child;
    }
    heap[slot] = vertex;
    slotOf[vertex] = slot;
  }
}

/** All distances, row by row. */
export function shortestPaths(graph: Graph, directed = false): Float64Array {
  const count = graph.vertexCount;
  const values = sharedFloats(count * count);
  const finder = new PathFinder(graph, directed);
  const row = new Float64Array(count);
  for (let source = 0; source < count; source++) {
    finder.fillRow(source, row);
    // The two directions add the same lengths in another order, and could differ in the last digit.
    if (!directed) for (let other = 0; other < source; other++) row[other] = values[other * count + source];
    values.set(row, source * count);
  }
  return values;
}
