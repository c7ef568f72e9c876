import { sharedFloats } from "../common/numbers";
import type { Graph } from "./geometry";

/** In a dense graph most edges are on no shortest path, and the first few rows expose most of those. */
const PRUNING_SOURCES = 40;

/** Dijkstra's algorithm from one vertex after another, on an indexed binary heap. */
class PathFinder {
  private readonly firstArc: Int32Array;
  private readonly endArc: Int32Array;
  private readonly target: Int32Array;
  private readonly length: Float64Array;
  private readonly heap: Int32Array;
  private readonly slotOf: Int32Array;
  private size = 0;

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

  /** Completes a row whose first `known` distances are final. Only the other vertices enter the heap. */
  fillRow(source: number, distance: Float64Array, known: number): void {
    const { heap } = this;
    distance.fill(Infinity, known);
    distance[source] = 0;
    this.lift(source, 0, distance);
    this.size = 1;
    for (let vertex = 0; vertex < known; vertex++) this.relax(vertex, distance, known);
    while (this.size > 0) {
      const vertex = heap[0];
      this.sink(heap[--this.size], this.size, distance);
      this.relax(vertex, distance, known);
    }
  }

  private relax(vertex: number, distance: Float64Array, known: number): void {
    const { target, length } = this;
    const reached = distance[vertex];
    for (let arc = this.firstArc[vertex], end = this.endArc[vertex]; arc < end; arc++) {
      const next = target[arc];
      const through = reached + length[arc];
      if (through >= distance[next] || next < known) continue;
      const slot = distance[next] === Infinity ? this.size++ : this.slotOf[next];
      distance[next] = through;
      this.lift(next, slot, distance);
    }
  }

  /** Drops a vertex's arcs that are longer than the way through the source, which is `toSource` away. */
  dropDetours(vertex: number, toSource: number, distance: Float64Array): void {
    const { target, length } = this;
    const end = this.endArc[vertex];
    this.endArc[vertex] = this.firstArc[vertex];
    for (let arc = this.firstArc[vertex]; arc < end; arc++) {
      if (length[arc] <= toSource + distance[target[arc]]) this.addArc(vertex, target[arc], length[arc]);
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
    // Copying the way back also keeps the matrix symmetric to the last digit.
    const known = directed ? 0 : source;
    for (let other = 0; other < known; other++) row[other] = values[other * count + source];
    finder.fillRow(source, row, known);
    finder.dropDetours(source, 0, row);
    if (!directed && source < PRUNING_SOURCES) {
      for (let vertex = 0; vertex < count; vertex++) finder.dropDetours(vertex, row[vertex], row);
    }
    values.set(row, source * count);
  }
  return values;
}
