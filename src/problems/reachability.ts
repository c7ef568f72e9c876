import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { Distances } from "../space/distances";
import { allowedSites } from "./allowed-sites";
import type { Spec } from "./variant";

/** How many allowed sites a client reaches, counted up to `needed`. */
function counterOf(distances: Distances, { forbidden }: Spec, needed: number): (client: number) => number {
  const sites = allowedSites(distances.siteCount, forbidden);
  if (distances.geometry.space.kind === "network") {
    const { slots } = distances.nearestCenters(sites, needed);
    return (client) => {
      let reached = 0;
      while (reached < needed && slots[client * needed + reached] >= 0) reached++;
      return reached;
    };
  }
  return (client) => {
    let reached = 0;
    for (let rank = 0; rank < sites.length && reached < needed; rank++) {
      if (distances.unweighted(client, sites[rank]) < Infinity) reached++;
    }
    return reached;
  };
}

/** Names the first client that can reach fewer than `needed` of the allowed sites. */
export function unreachableClient(instance: InstanceData, spec: Spec, needed = 1): string | undefined {
  const distances = new Distances(instance.geometry);
  if (distances.space.allReachable) return undefined;
  const countReached = counterOf(distances, spec, needed);
  for (let client = 0; client < distances.clientCount; client++) {
    const reached = countReached(client);
    if (reached >= needed) continue;
    const who = `Client ${mention(instance.clients, client)}`;
    const sites = spec.forbidden.length > 0 ? "allowed site" : "site";
    if (reached === 0) return `${who} cannot reach any ${sites}.`;
    return `${who} needs ${needed} centers but can reach only ${reached} ${sites}${reached > 1 ? "s" : ""}.`;
  }
  return undefined;
}
