import type { Random } from "../../common/random";
import type { Distances } from "../../space/distances";

/** A client with the largest radius. Ties, as among the unserved, are broken at random. */
export function worstServed(radii: Float64Array, random: Random): number {
  let worst = random.below(radii.length);
  for (let client = 0; client < radii.length; client++) if (radii[client] > radii[worst]) worst = client;
  return worst;
}

/** The available site nearest to the client, or −1 if there is none. */
export function nearestAvailable(
  distances: Distances,
  client: number,
  isAvailable: (site: number) => boolean,
): number {
  let nearest = -1;
  let least = Infinity;
  for (let site = 0; site < distances.siteCount && least > 0; site++) {
    if (!isAvailable(site)) continue;
    const length = distances.unweighted(client, site);
    if (length < least || nearest < 0) {
      least = length;
      nearest = site;
    }
  }
  return nearest;
}
