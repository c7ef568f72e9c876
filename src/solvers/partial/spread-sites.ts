import { indices } from "../../common/numbers";
import type { Random } from "../../common/random";
import type { Distances } from "../../space/distances";

/**
 * Adds `count` of the free sites to some, spread over the clients: in rounds that double them, a client gets its
 * nearest free site with a chance that grows with its weight and its distance from those chosen.
 */
export function spreadSites(
  distances: Distances,
  weights: Float64Array,
  { given, free, count }: { given: readonly number[]; free: Int32Array; count: number },
  random: Random,
): number[] {
  const everywhere = distances.geometry.clientsAreSites && free.length === distances.siteCount;
  const home = everywhere ? free : distances.nearestCenters(free).slots.map((slot) => free[slot] ?? -1);
  const mean = weights.reduce((sum, weight) => sum + weight) / weights.length;
  const chosen = new Set(given);
  const goal = given.length + Math.min(count, free.length);
  for (let size = -1; size < chosen.size && chosen.size < goal; ) {
    size = chosen.size;
    const turns = distances
      .nearestCenters([...chosen])
      .lengths.map(
        (length, client) =>
          -Math.log(1 - random.fraction()) / (mean + weights[client]) / Math.min(length, 1e100) ** 2,
      );
    const wanted = Math.min(goal, Math.max(2 * size, size + Math.ceil(count / 16)));
    const waiting = indices(turns.length).filter((client) => home[client] >= 0 && !chosen.has(home[client]));
    const last = Float64Array.from(waiting, (client) => turns[client]).sort()[
      Math.min(waiting.length, wanted - size) - 1
    ];
    for (const client of waiting) if (turns[client] <= last && chosen.size < wanted) chosen.add(home[client]);
  }
  return [...chosen];
}
