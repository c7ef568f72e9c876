import { justBelow } from "../../../common/numbers";
import type { SpecWithP } from "../../../problems/variant";
import type { Run } from "../../../runtime/run";
import { Table } from "./length-table";
import { RankedCenters } from "./ranked-centers";
import { Layout, type PricedSwap } from "./swap-layout";

/** With three centers at hand, most ties are settled without a look at the others. */
const DEPTH = 3;

/** A plan of the p-next center problem: each client's nearest centers, and each site's two nearest backups. */
export class TripLayout extends Layout {
  /** Unweighted: from clients to sites, and from each site to the others. */
  readonly table: Table;
  readonly legs: Table;
  /** After `costAfter`: the center that the client goes to first, and how far that is. */
  reference = 0;
  firstLength = 0.5;
  private readonly nearest: RankedCenters;
  private readonly backups: RankedCenters;
  /** The client that last ruled out a swap, by leaving center and in all. It is likely to do so again. */
  private readonly objectors: Int32Array;
  private lastObjector = 0;

  constructor(run: Run<SpecWithP>) {
    const { distances } = run;
    const { clientCount, siteCount } = distances;
    const table = new Table(clientCount, siteCount, (client, site) => distances.unweighted(client, site));
    const legs = new Table(siteCount, siteCount, (from, to) =>
      from === to ? Infinity : distances.betweenSites(from, to),
    );
    const nearest = new RankedCenters(table, DEPTH);
    const backups = new RankedCenters(legs, 2);
    super(run, [nearest, backups]);
    this.table = table;
    this.legs = legs;
    this.nearest = nearest;
    this.backups = backups;
    this.objectors = new Int32Array(siteCount + 1);
  }

  backupOf(center: number): number {
    return this.backups.sites[2 * center];
  }

  nearestLength(client: number): number {
    return this.nearest.lengths[DEPTH * client];
  }

  costAfter(client: number, leaving: number, entering: number): number {
    const { sites, lengths } = this.nearest;
    const first = DEPTH * client;
    const entry = sites[first] === leaving ? first + 1 : first;
    const direct = this.table.column(entering)[client];
    const length = Math.min(direct, lengths[entry]);
    this.firstLength = length;
    this.reference = this.none;
    if (length === Infinity) return Infinity;
    let leg = direct === length ? this.shorterLeg(Infinity, entering, leaving, entering) : Infinity;
    if (lengths[first + DEPTH - 1] === length) {
      const { centers } = this;
      const row = this.table.row(client);
      for (let rank = 0; rank < centers.length; rank++) {
        if (row[centers[rank]] === length) leg = this.shorterLeg(leg, centers[rank], leaving, entering);
      }
    } else {
      for (let tied = entry; lengths[tied] === length; tied++) {
        leg = this.shorterLeg(leg, sites[tied], leaving, entering);
      }
    }
    return this.run.distances.weigh(client, length + leg);
  }

  /** Property 1 of Ristić et al.: the site helps with the client's present center either kept or closed. */
  remedies(client: number): number[] {
    const cost = this.costs[client];
    const center = this.nearest.sites[DEPTH * client];
    return this.closed.filter(
      (site) => this.costAfter(client, this.none, site) < cost || this.costAfter(client, center, site) < cost,
    );
  }

  radiusAfter(leaving: number, entering: number, limit: number): number {
    let radius = this.costAfter(this.lastObjector, leaving, entering);
    if (radius <= limit) radius = this.costAfter(this.objectors[leaving], leaving, entering);
    for (let client = 0; client < this.table.placeCount && radius <= limit; client++) {
      radius = Math.max(radius, this.costAfter(client, leaving, entering));
      if (radius > limit) this.objectors[leaving] = this.lastObjector = client;
    }
    return radius;
  }

  bestSwapFor(entering: number, limit: number, leavers: readonly number[]): PricedSwap | undefined {
    let best: PricedSwap | undefined;
    let most = limit;
    for (const leaving of leavers) {
      const radius = this.radiusAfter(leaving, entering, most);
      if (radius > most) continue;
      best = { leaving, entering, radius };
      most = justBelow(radius);
    }
    return best;
  }

  /** Takes the center as the reference if, after the swap, its backup is no farther than `leg`. */
  private shorterLeg(leg: number, center: number, leaving: number, entering: number): number {
    if (center === leaving) return leg;
    const { sites, lengths } = this.backups;
    const kept = lengths[sites[2 * center] === leaving ? 2 * center + 1 : 2 * center];
    const own = Math.min(kept, this.legs.column(entering)[center]);
    if (own > leg) return leg;
    this.reference = center;
    return own;
  }
}
