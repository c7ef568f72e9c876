import { sharedFloats } from "../common/numbers";
import type { Graph } from "../space/geometry";
import { groupByKey } from "../space/network/arcs";
import type { PlaceList } from "./assemble";
import type { InstanceData } from "./instance-data";
import { checkLimit, LIMITS } from "./limits";
import { graphInstance } from "./network/on-streets";

/** Edges between vertex positions, each pair once. Loops are left out, since no path uses one. */
export class EdgeSet {
  private count = 0;
  private from = new Int32Array(0);
  private to = new Int32Array(0);
  private lengths = new Float64Array(0);
  /** A hash table of the edges' numbers, since a Map is slow with such keys and ends at 2²⁴ entries. */
  private table = new Int32Array(0);

  constructor(
    source: string,
    private readonly vertexCount: number,
    private readonly directed = false,
  ) {
    checkLimit(source, vertexCount, LIMITS.points, "vertices");
    this.grow(2 ** Math.ceil(Math.log2(vertexCount + 1)));
  }

  get(from: number, to: number): number | undefined {
    const edge = this.table[this.slotOf(from, to)];
    return edge < 0 ? undefined : this.lengths[edge];
  }

  set(from: number, to: number, length: number): void {
    if (from === to) return;
    if (this.count === this.from.length) this.grow(2 * this.count);
    const slot = this.slotOf(from, to);
    if (this.table[slot] < 0) this.table[slot] = this.count++;
    const edge = this.table[slot];
    this.from[edge] = this.directed ? from : Math.min(from, to);
    this.to[edge] = this.directed ? to : Math.max(from, to);
    this.lengths[edge] = length;
  }

  /** Of parallel edges, paths use the shortest. An infinite edge is no edge. */
  addParallel(from: number, to: number, length: number): void {
    if (length < (this.get(from, to) ?? Infinity)) this.set(from, to, length);
  }

  toInstance(name: string, vertices: PlaceList): InstanceData {
    return graphInstance(name, this.toGraph(), this.directed, vertices);
  }

  /** Sorted by start and then end, so that the order of a file changes no fingerprint. */
  private toGraph(): Graph {
    const { vertexCount, count, from, to } = this;
    const byEnd = groupByKey(to.subarray(0, count), vertexCount).items;
    const starts = byEnd.map((edge) => from[edge]);
    const order = groupByKey(starts, vertexCount).items.map((rank) => byEnd[rank]);
    const length = sharedFloats(count);
    for (let edge = 0; edge < count; edge++) length[edge] = this.lengths[order[edge]];
    return { vertexCount, from: order.map((edge) => from[edge]), to: order.map((edge) => to[edge]), length };
  }

  /** Where the edge is in the table, or would go. */
  private slotOf(one: number, other: number): number {
    const { table } = this;
    const from = this.directed ? one : Math.min(one, other);
    const to = this.directed ? other : Math.max(one, other);
    let slot = Math.imul(Math.imul(from, 0x85ebca6b) ^ to, 0x9e3779b1) >>> (Math.clz32(table.length) + 1);
    while (table[slot] >= 0 && (this.from[table[slot]] !== from || this.to[table[slot]] !== to)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private grow(capacity: number): void {
    const { from, to, lengths } = this;
    this.from = new Int32Array(capacity);
    this.to = new Int32Array(capacity);
    this.lengths = new Float64Array(capacity);
    this.from.set(from);
    this.to.set(to);
    this.lengths.set(lengths);
    this.table = new Int32Array(2 * capacity).fill(-1);
    for (let edge = 0; edge < this.count; edge++) this.table[this.slotOf(from[edge], to[edge])] = edge;
  }
}
