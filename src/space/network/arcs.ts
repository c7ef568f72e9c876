import type { Graph } from "../geometry";

/** Lists of items, one after another: list k runs from `starts[k]` up to `starts[k + 1]`. */
export interface Grouping {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** The positions of `keys`, grouped by their value, which is below `count`. */
export function groupByKey(keys: Int32Array, count: number): Grouping {
  const starts = new Int32Array(count + 1);
  for (let item = 0; item < keys.length; item++) starts[keys[item] + 1]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  const next = starts.slice(0, count);
  const items = new Int32Array(keys.length);
  for (let item = 0; item < keys.length; item++) items[next[keys[item]]++] = item;
  return { starts, items };
}

/** The ways out of each vertex, as a search follows them. */
export interface Arcs {
  readonly starts: Int32Array;
  readonly heads: Int32Array;
  readonly ticks: Float64Array;
}

function joined(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** With `scale` ticks to a unit of length. */
export function arcsOf({ vertexCount, from, to, length }: Graph, directed: boolean, scale = 0): Arcs {
  const ends = directed ? to : joined(to, from);
  const { starts, items: heads } = groupByKey(directed ? from : joined(from, to), vertexCount);
  const ticks = new Float64Array(scale > 0 ? heads.length : 0);
  for (let arc = 0; arc < ticks.length; arc++)
    ticks[arc] = Math.round(scale * length[heads[arc] % length.length]);
  for (let arc = 0; arc < heads.length; arc++) heads[arc] = ends[heads[arc]];
  return { starts, heads, ticks };
}

export function reversedGraph(graph: Graph): Graph {
  return { ...graph, from: graph.to, to: graph.from };
}

/**
 * Numbers the vertices anew, as nodes, so that neighbours lie together in memory. It also marks the junctions:
 * the nodes with over two neighbours. A search walks through the others without queueing them.
 */
export function arrangeNodes(graph: Graph): { nodeOf: Int32Array; isJunction: Uint8Array } {
  const { vertexCount } = graph;
  const { starts, heads } = arcsOf(graph, false);
  const nodeOf = new Int32Array(vertexCount).fill(-1);
  const isJunction = new Uint8Array(vertexCount);
  const queue = new Int32Array(vertexCount);
  for (let root = 0, count = 0, next = 0; root < vertexCount; root++) {
    if (nodeOf[root] >= 0) continue;
    queue[count] = root;
    nodeOf[root] = count++;
    for (; next < count; next++) {
      let one = -1;
      let other = -1;
      for (let arc = starts[queue[next]], end = starts[queue[next] + 1]; arc < end; arc++) {
        const head = heads[arc];
        if (one < 0 || head === one) one = head;
        else if (other < 0 || head === other) other = head;
        else isJunction[next] = 1;
        if (nodeOf[head] >= 0) continue;
        queue[count] = head;
        nodeOf[head] = count++;
      }
    }
  }
  return { nodeOf, isJunction };
}

/** The arc on from a node that is no junction, for one who came from `previous`; or −1. */
export function arcOnward({ starts, heads }: Arcs, node: number, previous: number): number {
  const first = starts[node];
  const arc = heads[first] === previous ? first + 1 : first;
  return arc < starts[node + 1] ? arc : -1;
}

/** Whether the arcs lead from the first node to every other. */
export function reachesAll({ starts, heads }: Arcs): boolean {
  const seen = new Uint8Array(starts.length - 1).fill(1, 0, 1);
  const queue = new Int32Array(seen.length);
  let count = 1;
  for (let next = 0; next < count; next++) {
    for (let arc = starts[queue[next]], end = starts[queue[next] + 1]; arc < end; arc++) {
      if (seen[heads[arc]] === 0) queue[count++] = heads[arc];
      seen[heads[arc]] = 1;
    }
  }
  return count === seen.length;
}
