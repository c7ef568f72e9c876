import type { Distances } from "../../instance/distances";
import type { AlphaClosestSpec } from "../../problems/alpha-closest";
import type { NextCenterSpec } from "../../problems/next-center";
import type { Spec } from "../../problems/variant";
import type { Steps } from "../method";

/** The least that the worst-placed client can cost, whatever the plan. */
export interface Floor {
  readonly bound: number;
  readonly client: number;
}

function allowedSites({ siteCount }: Distances, spec: Spec): Int32Array {
  const forbidden = new Set(spec.forbidden);
  return new Int32Array(siteCount).map((_, site) => site).filter((site) => !forbidden.has(site));
}

/** Visits 0 … count − 1, pausing now and then. Each visit reads `width` distances. */
function* scan(count: number, width: number, visit: (index: number) => void): Steps {
  const stride = Math.ceil(500_000 / width);
  for (let index = 0; index < count; index++) {
    visit(index);
    if (index % stride === stride - 1) yield 2000;
  }
}

function* highest(distances: Distances, leastLength: (client: number) => number): Steps<Floor> {
  let floor = { bound: 0, client: 0 };
  yield* scan(distances.clientCount, distances.siteCount, (client) => {
    const bound = distances.weigh(client, leastLength(client));
    if (bound > floor.bound) floor = { bound, client };
  });
  return floor;
}

/** The nearest-neighbour bound: a trip goes to some site, and on at least to that site's nearest neighbour. */
export function* tripFloor(distances: Distances, spec: NextCenterSpec): Steps<Floor> {
  const sites = allowedSites(distances, spec);
  const onward = new Float64Array(sites.length);
  yield* scan(sites.length, sites.length, (from) => {
    let least = Infinity;
    for (let to = 0; to < sites.length; to++) {
      if (to !== from) least = Math.min(least, distances.betweenSites(sites[from], sites[to]));
    }
    onward[from] = least;
  });
  return yield* highest(distances, (client) => {
    let least = Infinity;
    for (let rank = 0; rank < sites.length; rank++) {
      least = Math.min(least, distances.unweighted(client, sites[rank]) + onward[rank]);
    }
    return least;
  });
}

/** No client does better than its alpha nearest sites. */
export function sumFloor(distances: Distances, spec: AlphaClosestSpec): Steps<Floor> {
  const sites = allowedSites(distances, spec);
  const nearest = new Float64Array(spec.alpha);
  return highest(distances, (client) => {
    nearest.fill(Infinity);
    for (let index = 0; index < sites.length; index++) {
      const length = distances.unweighted(client, sites[index]);
      let rank = nearest.length - 1;
      if (length >= nearest[rank]) continue;
      for (; rank > 0 && nearest[rank - 1] > length; rank--) nearest[rank] = nearest[rank - 1];
      nearest[rank] = length;
    }
    return nearest.reduce((sum, length) => sum + length);
  });
}
