import { allowedSites } from "../../problems/allowed-sites";
import { type AlphaClosestSpec, alphaClosest } from "../../problems/alpha-closest";
import { backupLegs, tripsAlong } from "../../problems/trips";
import type { Spec } from "../../problems/variant";
import type { Distances } from "../../space/distances";

/** The least that the worst-placed client can cost, whatever the plan. */
export interface Floor {
  readonly bound: number;
  readonly client: number;
}

/** `leastCost` may return anything up to `enough`, which cannot raise the floor. */
function highest(distances: Distances, leastCost: (client: number, enough: number) => number): Floor {
  let floor = { bound: 0, client: 0 };
  for (let client = 0; client < distances.clientCount && floor.bound < Infinity; client++) {
    const bound = leastCost(client, floor.bound);
    if (bound > floor.bound) floor = { bound, client };
  }
  return floor;
}

/** The nearest-neighbour bound: a trip goes to some site, and on at least to that site's nearest neighbour. */
export function tripFloor(distances: Distances, spec: Spec): Floor {
  const sites = allowedSites(distances.siteCount, spec.forbidden);
  const legs = backupLegs(distances, sites);
  const legFrom = new Float64Array(distances.siteCount).fill(Infinity);
  for (const [slot, site] of sites.entries()) legFrom[site] = legs[slot].length;
  const byNearest = tripsAlong(distances, sites, legs, "shortest");
  return highest(distances, (client, enough) => {
    let least = byNearest(client).cost;
    if (least <= enough) return least;
    const { places, lengths, count } = distances.sitesWithin(client, least);
    for (let at = 0; at < count; at++)
      least = Math.min(least, distances.weigh(client, lengths[at] + legFrom[places[at]]));
    return least;
  });
}

/** No client does better than with every site open. */
export function sumFloor(distances: Distances, spec: AlphaClosestSpec): Floor {
  const centers = allowedSites(distances.siteCount, spec.forbidden);
  const serve = alphaClosest.serve(distances, spec, { centers });
  return highest(distances, (client) => serve(client).cost);
}
