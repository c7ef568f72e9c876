import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { Distances } from "../space/distances";
import type { Spec } from "./variant";

/** Names the first client that can reach fewer than `needed` of the allowed sites. */
export function unreachableClient(instance: InstanceData, spec: Spec, needed = 1): string | undefined {
  if (instance.geometry.space.kind === "points") return undefined;
  const distances = new Distances(instance.geometry);
  const forbidden = new Set(spec.forbidden);
  for (let client = 0; client < distances.clientCount; client++) {
    let reached = 0;
    for (let site = 0; site < distances.siteCount && reached < needed; site++) {
      if (distances.unweighted(client, site) < Infinity && !forbidden.has(site)) reached++;
    }
    if (reached >= needed) continue;
    const who = `Client ${mention(instance.clients, client)}`;
    const sites = forbidden.size > 0 ? "allowed site" : "site";
    if (reached === 0) return `${who} cannot reach any ${sites}.`;
    return `${who} needs ${needed} centers but can reach only ${reached} ${sites}${reached > 1 ? "s" : ""}.`;
  }
  return undefined;
}
