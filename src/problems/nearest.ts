import type { Distances } from "../space/distances";

/** A client's `count` nearest centers, nearest first. Unreachable ones are left out; ties keep their order. */
export function nearestCenters(
  distances: Distances,
  client: number,
  centers: readonly number[],
  count: number,
): number[] {
  const nearest: number[] = [];
  const lengths: number[] = [];
  for (const center of centers) {
    const length = distances.unweighted(client, center);
    if (length === Infinity || (nearest.length === count && length >= lengths[count - 1])) continue;
    let rank = Math.min(nearest.length, count - 1);
    for (; rank > 0 && lengths[rank - 1] > length; rank--) {
      nearest[rank] = nearest[rank - 1];
      lengths[rank] = lengths[rank - 1];
    }
    nearest[rank] = center;
    lengths[rank] = length;
  }
  return nearest;
}
