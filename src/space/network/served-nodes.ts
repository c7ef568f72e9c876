import { NearestCenters } from "../nearest-centers";
import type { Arcs } from "./arcs";
import { Frontier } from "./frontier";
import { spreadFrom } from "./spread-centers";

/** Every node's nearest centers, in ticks. A new set of centers costs only the nodes that it touches. */
export class ServedNodes {
  /** Its slots are the sites themselves. */
  readonly table: NearestCenters;
  private readonly isOpen: Uint8Array;
  private readonly bereft: Int32Array;
  private readonly frontier = new Frontier();
  private centers: readonly number[] = [];

  constructor(
    private readonly forward: Arcs,
    private readonly backward: Arcs,
    private readonly isJunction: Uint8Array,
    private readonly siteNode: Int32Array,
    depth: number,
  ) {
    this.table = new NearestCenters(isJunction.length, siteNode, depth);
    this.isOpen = new Uint8Array(siteNode.length);
    this.bereft = new Int32Array(isJunction.length);
  }

  /** Returns how many entries it had to work out. */
  setCenters(centers: readonly number[]): number {
    const { table, isOpen, frontier, siteNode } = this;
    for (const site of this.centers) isOpen[site] = 0;
    for (const site of centers) isOpen[site] = 1;
    const count = this.centers.some((site) => isOpen[site] === 0) ? this.dropClosed() : 0;
    this.centers = [...centers];
    for (const site of centers) if (table.improve(siteNode[site], site, 0)) frontier.push(siteNode[site], 0);
    for (let at = 0; at < count; at++) this.askNeighbours(this.bereft[at]);
    return spreadFrom(frontier, this.backward, this.isJunction, table);
  }

  /** Lists the nodes that lose a center in `bereft`, and returns their number. */
  private dropClosed(): number {
    const { isOpen, bereft } = this;
    const { slots, lengths, depth } = this.table;
    let count = 0;
    for (let node = 0, at = 0; node < bereft.length; node++) {
      let next = at;
      for (const end = at + depth; at < end; at++) {
        if (slots[at] >= 0 && isOpen[slots[at]] === 0) continue;
        slots[next] = slots[at];
        lengths[next++] = lengths[at];
      }
      if (next < at) bereft[count++] = node;
      for (; next < at; next++) {
        slots[next] = -1;
        lengths[next] = Infinity;
      }
    }
    return count;
  }

  /** Queues the neighbours who have a center for this node. */
  private askNeighbours(node: number): void {
    const { table, frontier } = this;
    const { slots, lengths, depth } = table;
    const { starts, heads, ticks } = this.forward;
    for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
      for (let at = heads[arc] * depth, end = at + depth; at < end && slots[at] >= 0; at++) {
        if (table.accepts(node, slots[at], lengths[at] + ticks[arc])) frontier.push(heads[arc], lengths[at]);
      }
    }
  }
}
