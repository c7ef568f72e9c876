import type { EdgePoint, Spec } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Distances } from "../../space/distances";

/** A place for a center. A vertex is an edge of no length from itself to itself. */
export interface Spot extends EdgePoint {
  readonly length: number;
}

export function vertexSpot(vertex: number): Spot {
  return { from: vertex, to: vertex, offset: 0, length: 0 };
}

export function costAt(distances: Distances, client: number, { from, to, offset, length }: Spot): number {
  const way = Math.min(
    distances.unweighted(client, from) + offset,
    distances.unweighted(client, to) + (length - offset),
  );
  return distances.weigh(client, way);
}

/**
 * Enough points inside edges to decide one radius. Walking along an edge, a center loses the clients behind it
 * and gains those ahead, so only the stretches between a gain and the next loss matter. Their middles are taken.
 */
export function* spotsWithin(distances: Distances, spec: Spec, radius: number): Steps<Spot[]> {
  const { clientCount, siteCount, graph } = distances.geometry;
  const forbidden = new Set(spec.forbidden);
  const isOpen = (vertex: number): boolean => vertex < siteCount && !forbidden.has(vertex);
  const ranges = new Float64Array(clientCount).map((_, client) => radius / distances.weigh(client, 1));
  const gains = new Float64Array(clientCount);
  const losses = new Float64Array(clientCount);
  const spots: Spot[] = [];
  for (let edge = 0; graph && edge < graph.length.length; edge++) {
    const [from, to, length] = [graph.from[edge], graph.to[edge], graph.length[edge]];
    if (from === to || !isOpen(from) || !isOpen(to)) continue;
    let gainCount = 0;
    let lossCount = 0;
    for (let client = 0; client < clientCount; client++) {
      const loss = ranges[client] - distances.unweighted(client, from);
      const gain = length - (ranges[client] - distances.unweighted(client, to));
      if (loss >= gain) continue;
      if (gain > 0 && gain < length) gains[gainCount++] = gain;
      if (loss > 0 && loss < length) losses[lossCount++] = loss;
    }
    gains.subarray(0, gainCount).sort();
    losses.subarray(0, lossCount).sort();
    for (let lost = 0, gained = 0; lost < lossCount; lost++) {
      const before = gained;
      while (gained < gainCount && gains[gained] <= losses[lost]) gained++;
      if (gained > before) spots.push({ from, to, length, offset: (gains[gained - 1] + losses[lost]) / 2 });
    }
    if (edge % 128 === 127) yield 2 * clientCount;
  }
  return spots;
}
