import type { Network } from "../geometry";
import type { NearestCenters } from "../nearest-centers";
import { arcsOf, arrangeNodes, reversedGraph } from "./arcs";
import { PathSearch } from "./path-search";
import { spreadCenters } from "./spread-centers";
import { ticksPerUnit } from "./ticks";

/** For the complete sweeps that one thread keeps, in each direction. */
const KEPT_BYTES = 2 ** 27;

/** Keeps a node's complete sweep once single questions about it have cost as much. */
class KeptSweeps {
  readonly capacity: number;
  private readonly kept = new Map<number, Float64Array>();
  private readonly spent = new Map<number, number>();

  constructor(private readonly sweep: PathSearch) {
    this.capacity = Math.max(2, Math.floor(KEPT_BYTES / sweep.ticks.byteLength));
  }

  get(node: number): Float64Array | undefined {
    return this.kept.get(node);
  }

  charge(node: number, work: number): void {
    if (this.spent.size > 64 * this.capacity) this.spent.clear();
    const total = (this.spent.get(node) ?? 0) + work;
    this.spent.set(node, total);
    if (total <= this.sweep.ticks.length) return;
    this.spent.delete(node);
    const [oldest] = this.kept.keys();
    const ticks = this.kept.size < this.capacity ? undefined : this.kept.get(oldest);
    if (ticks) this.kept.delete(oldest);
    this.sweep.run(node, Infinity);
    ticks?.set(this.sweep.ticks);
    this.kept.set(node, ticks ?? this.sweep.ticks.slice());
  }
}

/** Shortest paths between the nodes of a graph, in ticks. */
export class PathFinder {
  /** Ticks per unit of length. */
  readonly scale: number;
  /** Per vertex. */
  readonly nodeOf: Int32Array;
  /** From a node, and towards one. */
  readonly forward: PathSearch;
  readonly backward: PathSearch;
  readonly isJunction: Uint8Array;
  private readonly rows: KeptSweeps;
  private readonly columns: KeptSweeps;
  /** The last plan that was ranked, since its distances are the next to be asked for. */
  private ranked: { table: NearestCenters; slotOf: Map<number, number> } | undefined;

  constructor({ graph, directed }: Network) {
    const { nodeOf, isJunction } = arrangeNodes(graph);
    const [from, to] = [graph.from, graph.to].map((ends) => ends.map((vertex) => nodeOf[vertex]));
    const nodes = { ...graph, from, to };
    this.scale = ticksPerUnit(graph.length);
    this.nodeOf = nodeOf;
    this.isJunction = isJunction;
    const arcs = arcsOf(nodes, directed, this.scale);
    this.forward = new PathSearch(arcs, isJunction);
    this.backward = new PathSearch(
      directed ? arcsOf(reversedGraph(nodes), true, this.scale) : arcs,
      isJunction,
    );
    this.rows = new KeptSweeps(this.forward);
    this.columns = new KeptSweeps(this.backward);
  }

  /** How many nodes can have all the ticks towards them kept. */
  get mostColumns(): number {
    return this.columns.capacity;
  }

  ticksBetween(from: number, to: number): number {
    const { forward, backward, ranked } = this;
    const kept = this.columns.get(to)?.[from] ?? this.rows.get(from)?.[to];
    if (kept !== undefined) return kept;
    const slot = ranked?.slotOf.get(to);
    const known = ranked && slot !== undefined ? ranked.table.lengthTo(from, slot) : Number.NaN;
    if (known >= 0) return known;
    if (backward.source === to) return backward.ticksTo(from);
    const before = forward.source === from ? forward.count : 0;
    const ticks = forward.run(from, -1).ticksTo(to);
    const work = forward.count - before;
    if (work > 0) {
      this.rows.charge(from, work);
      this.columns.charge(to, work);
    }
    return ticks;
  }

  /** A row per node. */
  rank(centers: Int32Array, depth: number): NearestCenters {
    const table = spreadCenters(this.backward.arcs, this.isJunction, centers, depth);
    this.ranked = { table, slotOf: new Map(Array.from(centers, (node, slot) => [node, slot])) };
    return table;
  }

  /** The nodes of a shortest path, from its start to its end; none if there is no path. */
  path(from: number, to: number): number[] {
    const { forward, backward } = this;
    const total = backward.run(to, -1).ticksTo(from);
    if (total === Infinity) return [];
    backward.run(to, total);
    const { starts, heads, ticks } = forward.arcs;
    // Edges of length 0 can form circles and dead ends, so this is a search and not a walk.
    const previous = new Map([[from, -1]]);
    for (const open = [from]; !previous.has(to); ) {
      const node = open.pop() as number;
      for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
        const head = heads[arc];
        if (previous.has(head) || backward.ticks[head] + ticks[arc] !== backward.ticks[node]) continue;
        previous.set(head, node);
        open.push(head);
      }
    }
    const path: number[] = [];
    for (let node = to; node >= 0; node = previous.get(node) as number) path.push(node);
    return path.reverse();
  }
}
