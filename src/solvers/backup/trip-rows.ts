import { LEAST_VIOLATION, type Row } from "../../engines/branch/row";
import { allowedSites } from "../../problems/allowed-sites";
import type { Distances } from "../../space/distances";
import type { Openings } from "./criterion";
import type { Vicinity } from "./near-sites";
import { PairFlow } from "./pair-flow";

/**
 * The rows of the p-next decision model. A route is a first center and a backup, no nearer to the client,
 * whose trip is within the limit. Give the sites shares of 0, 1 or 2 so that each route has at least 2: then
 * the open sites have at least 2. And while some site is open, the same holds for just the routes that start
 * no farther away than that site, as the client must use its nearest center.
 */
export class TripRows {
  private readonly flow = new PairFlow();
  readonly allowed: Int32Array;
  private readonly shares: Int8Array;
  private readonly lowerable: Uint8Array;
  private readonly toClient: Float64Array;

  constructor(
    private readonly distances: Distances,
    forbidden: readonly number[],
  ) {
    this.allowed = Int32Array.from(allowedSites(distances.siteCount, forbidden));
    this.shares = new Int8Array(distances.siteCount);
    this.lowerable = new Uint8Array(distances.siteCount);
    this.toClient = new Float64Array(distances.siteCount);
  }

  brokenRow(vicinity: Vicinity, openings: Openings): Row | undefined {
    const { flow, toClient } = this;
    const { sites, lengths } = vicinity;
    const { values, support } = openings;
    for (const site of support) toClient[site] = this.distances.unweighted(vicinity.client, site);
    flow.reset(support, values);
    // The most open site of those that are equally far away.
    let trigger = -1;
    for (let rank = 0; rank < sites.length; rank++) {
      const site = sites[rank];
      if (values[site] > 0) {
        this.linkRoutesFrom(site, vicinity.limit, support);
        if (trigger < 0 || values[site] > values[trigger]) trigger = site;
      }
      if (trigger < 0 || (rank + 1 < sites.length && lengths[rank + 1] === lengths[rank])) continue;
      if (!this.carries(values[trigger])) return this.rowOf(vicinity, openings, rank + 1, trigger);
      if (flow.total >= 2 - LEAST_VIOLATION) return undefined;
      trigger = -1;
    }
    return this.carries(1) ? undefined : this.rowOf(vicinity, openings, sites.length, -1);
  }

  private carries(routes: number): boolean {
    const enough = 2 * (routes - LEAST_VIOLATION);
    if (this.flow.total < enough) this.flow.augment(2);
    return this.flow.total >= enough;
  }

  private isRoute(first: number, backup: number, limit: number): boolean {
    const near = this.toClient[first];
    return (
      this.toClient[backup] >= near &&
      near + this.distances.betweenSites(first, backup) <= limit &&
      backup !== first
    );
  }

  private linkRoutesFrom(first: number, limit: number, support: readonly number[]): void {
    const position = support.indexOf(first);
    for (let other = 0; other < support.length; other++) {
      if (this.isRoute(first, support[other], limit)) this.flow.link(position, other);
    }
  }

  /** Extends the flow's cover to all sites, for the routes that start at the nearest `count` sites. */
  private rowOf(vicinity: Vicinity, { support }: Openings, count: number, trigger: number): Row {
    const { shares, lowerable, allowed } = this;
    for (const site of allowed) this.toClient[site] = this.distances.unweighted(vicinity.client, site);
    shares.fill(1);
    for (const [position, site] of support.entries()) shares[site] = this.flow.coverShare(position);
    for (const site of support) {
      if (shares[site] === 0) this.raisePartners(site, vicinity, count);
    }
    // A site whose partners all have 2 needs no share.
    lowerable.fill(1);
    for (const first of vicinity.sites.subarray(0, count)) {
      if (shares[first] === 2) continue;
      for (const backup of allowed) {
        if (shares[backup] < 2 && this.isRoute(first, backup, vicinity.limit))
          lowerable[first] = lowerable[backup] = 0;
      }
    }
    for (const site of allowed) if (shares[site] === 1 && lowerable[site]) shares[site] = 0;
    if (trigger >= 0) shares[trigger] -= 2;
    const columns = allowed.filter((site) => shares[site] !== 0);
    return {
      columns,
      coefficients: Float64Array.from(columns, (site) => shares[site]),
      demand: trigger < 0 ? 2 : 0,
    };
  }

  private raisePartners(site: number, { sites, lengths, limit }: Vicinity, count: number): void {
    for (let rank = 0; rank < count; rank++)
      if (this.isRoute(sites[rank], site, limit)) this.shares[sites[rank]] = 2;
    if (count === 0 || this.toClient[site] > lengths[count - 1]) return;
    for (const backup of this.allowed) if (this.isRoute(site, backup, limit)) this.shares[backup] = 2;
  }
}
