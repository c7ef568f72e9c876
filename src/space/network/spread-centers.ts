import { NearestCenters } from "../nearest-centers";
import { type Arcs, arcOnward } from "./arcs";
import { Frontier } from "./frontier";

/**
 * Every node's nearest centers, in ticks, by Dijkstra's algorithm from all of them at once. A center that is not
 * among a node's nearest is not among those of any node behind it, so it stops there.
 */
export function spreadCenters(
  arcs: Arcs,
  isJunction: Uint8Array,
  centers: Int32Array,
  depth: number,
): NearestCenters {
  const table = new NearestCenters(isJunction.length, centers, depth);
  const frontier = new Frontier();
  for (let slot = 0; slot < centers.length; slot++) {
    if (table.offer(centers[slot], slot, 0)) frontier.push(centers[slot], 0);
  }
  spreadFrom(frontier, arcs, isJunction, table);
  return table;
}

/** Passes on the entries that are in the frontier, each by its node and ticks. Returns how many it entered. */
export function spreadFrom(
  frontier: Frontier,
  arcs: Arcs,
  isJunction: Uint8Array,
  table: NearestCenters,
): number {
  const { slots, lengths, depth } = table;
  let entered = 0;
  while (frontier.size > 0) {
    const start = frontier.least;
    const junction = frontier.pop();
    for (let at = junction * depth, last = at + depth; at < last && lengths[at] <= start; at++) {
      if (lengths[at] < start) continue;
      const slot = slots[at];
      for (let first = arcs.starts[junction], end = arcs.starts[junction + 1]; first < end; first++) {
        for (let arc = first, previous = junction, total = start; arc >= 0; ) {
          const node = arcs.heads[arc];
          total += arcs.ticks[arc];
          if (total > lengths[node * depth + depth - 1] || !table.improve(node, slot, total)) break;
          entered++;
          if (isJunction[node] === 1) {
            frontier.push(node, total);
            break;
          }
          arc = arcOnward(arcs, node, previous);
          previous = node;
        }
      }
    }
  }
  return entered;
}
