import { justBelow } from "../../common/numbers";
import type { Distances } from "../../space/distances";
import { SitesInReach } from "../../space/sites-in-reach";

/** What one client may use at a radius. Lengths are unweighted: the client's demand is in `limit`. */
export interface Reach {
  readonly client: number;
  /** The allowed sites within the limit, nearest first. */
  readonly sites: Int32Array;
  readonly lengths: Float64Array;
  /** The longest trip, or largest sum of lengths, that the radius allows. */
  readonly limit: number;
}

/** The largest length whose cost is within the radius, to the last bit. */
export function limitOf(distances: Distances, client: number, radius: number): number {
  const weight = distances.weigh(client, 1);
  if (weight === 1) return radius;
  if (weight === 0) return Number.MAX_VALUE;
  let limit = Math.min((radius / weight) * (1 + 4 * Number.EPSILON), Number.MAX_VALUE);
  while (weight * limit > radius) limit = justBelow(limit);
  return limit;
}

/** How many of the rising lengths are at most `limit`. */
export function countWithin(lengths: Float64Array, limit: number): number {
  let low = 0;
  for (let high = lengths.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (lengths[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sorts a client's sites on first use, and only as far out as has been asked. */
export class NearSites {
  private readonly forbidden: Uint8Array;
  private readonly finder: SitesInReach;
  private readonly known = new Map<number, Reach>();

  constructor(
    private readonly distances: Distances,
    forbidden: readonly number[],
  ) {
    this.finder = new SitesInReach(distances);
    this.forbidden = new Uint8Array(distances.siteCount);
    for (const site of forbidden) this.forbidden[site] = 1;
  }

  /** The radius is finite and not negative. */
  reachOf(client: number, radius: number): Reach {
    const limit = limitOf(this.distances, client, radius);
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

  private sort(client: number, radius: number): Reach {
    const { distances, finder, forbidden } = this;
    const found = finder.sites.subarray(0, finder.collect(client, radius)).filter((site) => !forbidden[site]);
    const unsorted = new Float64Array(found.length);
    for (let rank = 0; rank < found.length; rank++)
      unsorted[rank] = distances.unweighted(client, found[rank]);
    // Sorting bare numbers and then placing the sites is several times faster than a sort with a comparator.
    const lengths = unsorted.slice().sort();
    const sites = new Int32Array(found.length);
    const placed = new Int32Array(found.length + 1);
    for (let rank = 0; rank < found.length; rank++) {
      const end = countWithin(lengths, unsorted[rank]);
      sites[end - ++placed[end]] = found[rank];
    }
    return { client, sites, lengths, limit: limitOf(distances, client, radius) };
  }
}

/** Memory for clients that each reach a share of the sites, listed by client, by site and as rows. */
export function reachBytes(clientCount: number, siteCount: number, share: number): number {
  return 24 * clientCount * siteCount * Math.min(1, share);
}
