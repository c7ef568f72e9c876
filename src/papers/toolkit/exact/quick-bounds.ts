import type { SpecWithP } from "../../../problems/variant";
import { greedyAddition } from "./greedy-starts";
import type { Proof } from "./proof";
import type { Reach } from "./sorted-reach";

/** LB0: the radius with every site open, when each client needs `depth` centers. */
export function allOpenBound(reach: Reach, depth = 1): number {
  return reach.clients.reduce((bound, client) => Math.max(bound, reach.lengthOf(client, depth - 1)), 0);
}

/** LB1 of Elloumi et al.: closing a site alone leaves some radius, and all but p sites are closed. */
export function closedSiteBound(reach: Reach<SpecWithP>, depth = 1): number {
  const floor = allOpenBound(reach, depth);
  const radiusWithout = new Float64Array(reach.setting.distances.siteCount).fill(floor);
  for (const client of reach.clients) {
    for (const site of reach.within(client).subarray(0, depth)) {
      radiusWithout[site] = Math.max(radiusWithout[site], reach.lengthOf(client, depth));
    }
  }
  const rising = Float64Array.from(reach.sites, (site) => radiusWithout[site]).sort();
  return rising[rising.length - reach.spec.p - 1] ?? floor;
}

/** Starts from the greedy plan UB1 and the bound LB1 of Elloumi et al. */
export function startFromGreedy<S extends SpecWithP>(proof: Proof<S>, depth = 1): Reach<S> {
  proof.offer(greedyAddition(proof, depth));
  const reach = proof.reach();
  proof.raise(closedSiteBound(reach, depth));
  return reach;
}
