import type { Distances } from "../../space/distances";
import { countWithin } from "../../space/found";

/** What one client may use at a radius. Lengths are unweighted: the client's demand is in `limit`. */
export interface Vicinity {
  readonly client: number;
  /** The allowed sites within the limit, nearest first. */
  readonly sites: Int32Array;
  readonly lengths: Float64Array;
  /** The longest trip, or largest sum of lengths, that the radius allows. */
  readonly limit: number;
}

/** Sorts a client's sites on first use, and only as far out as has been asked. */
export class NearSites {
  private readonly forbidden: Uint8Array;
  private readonly known = new Map<number, Vicinity>();

  constructor(
    private readonly distances: Distances,
    forbidden: readonly number[],
  ) {
    this.forbidden = new Uint8Array(distances.siteCount);
    for (const site of forbidden) this.forbidden[site] = 1;
  }

  /** The radius is finite and not negative. */
  vicinityOf(client: number, radius: number): Vicinity {
    const limit = this.distances.limitOf(client, radius);
    let known = this.known.get(client);
    if (!known || known.limit < limit) {
      // The margin saves sorting again when the radius creeps up.
      known = this.sort(client, Math.min(1.1 * radius, Number.MAX_VALUE));
      this.known.set(client, known);
    }
    const count = countWithin(known.lengths, limit);
    return {
      client,
      sites: known.sites.subarray(0, count),
      lengths: known.lengths.subarray(0, count),
      limit,
    };
  }

  private sort(client: number, radius: number): Vicinity {
    const { distances, forbidden } = this;
    const found = distances.sitesWithin(client, radius);
    const { count } = found;
    found.count = 0;
    for (let at = 0; at < count; at++)
      if (!forbidden[found.places[at]]) found.add(found.places[at], found.lengths[at]);
    const { places: sites, lengths } = found.sorted();
    return { client, sites, lengths, limit: distances.limitOf(client, radius) };
  }
}

/** Memory for clients that each reach a share of the sites, listed by client, by site and as rows. */
export function reachBytes(clientCount: number, siteCount: number, share: number): number {
  return 24 * clientCount * siteCount * Math.min(1, share);
}
