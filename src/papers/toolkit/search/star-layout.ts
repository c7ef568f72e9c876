import type { SpecWithP } from "../../../problems/variant";
import type { Run } from "../../../runtime/run";
import { AT_HOME, ClientGroups, costWith } from "./client-groups";
import { Table } from "./length-table";
import { RankedCenters } from "./ranked-centers";
import { Layout, type PricedSwap } from "./swap-layout";

/**
 * The fast interchange of Mladenović et al., for clients that pay for their alpha nearest centers: the
 * `center`, `alphaNeighbor` and `alphaClosest` problems. Closing a center lowers no cost, so the radius after
 * a swap is the larger of the radius with the site added and the harm to the clients of the center that leaves.
 */
export class StarLayout extends Layout {
  readonly table: Table;
  readonly nearest: RankedCenters;
  readonly alpha: number;
  private readonly adds: boolean;
  /** Each client under its nearest center; and under each center that it uses, as it would be without it. */
  private readonly served: ClientGroups;
  private readonly bereft: ClientGroups;
  private groupedVersion = -1;
  private floor = 0.5;
  private ceiling = 0.5;

  /** With `exemptsCenters`, a client that is a center costs nothing. With `adds`, it pays for every center it uses. */
  constructor(
    run: Run<SpecWithP & { readonly alpha?: number }>,
    { exemptsCenters = false, adds = false } = {},
  ) {
    const { distances } = run;
    const { clientCount, siteCount } = distances;
    const { alpha = 1 } = run.spec;
    const table = new Table(clientCount, siteCount, (client, site) =>
      exemptsCenters && client === site ? AT_HOME : distances.between(client, site),
    );
    const nearest = new RankedCenters(table, alpha + 1);
    super(run, [nearest]);
    this.table = table;
    this.nearest = nearest;
    this.alpha = alpha;
    this.adds = adds;
    this.served = new ClientGroups(siteCount + 1, clientCount, this.adds);
    this.bereft = new ClientGroups(siteCount + 1, clientCount * alpha, this.adds);
  }

  /** The client's nearest center of this rank, from 0, or `none`. */
  centerOf(client: number, rank: number): number {
    return this.nearest.sites[client * (this.alpha + 1) + rank];
  }

  lengthOf(client: number, rank: number): number {
    return this.nearest.lengths[client * (this.alpha + 1) + rank];
  }

  costAfter(client: number, leaving: number, entering: number): number {
    this.bracket(client, leaving);
    return costWith(this.table.column(entering)[client], this.floor, this.ceiling, this.adds);
  }

  remedies(client: number): number[] {
    const row = this.table.row(client);
    const last = this.lengthOf(client, this.alpha - 1);
    const { closed } = this;
    const nearer: number[] = [];
    for (let rank = 0; rank < closed.length; rank++) if (row[closed[rank]] < last) nearer.push(closed[rank]);
    return nearer;
  }

  /** The largest cost, after the swap, among the clients that use the leaving center. */
  harm(leaving: number, entering: number, limit: number): number {
    if (this.groupedVersion !== this.version) this.regroup();
    return this.bereft.worst(leaving, this.table.column(entering), limit);
  }

  /** The radius with one more center, or some value above `limit`. */
  radiusWith(entering: number, limit = Infinity): number {
    if (this.costAfter(this.critical[0], this.none, entering) === this.radius) return this.radius;
    if (this.groupedVersion !== this.version) this.regroup();
    const { served, centers } = this;
    const column = this.table.column(entering);
    let radius = served.worst(this.none, column, limit);
    for (let rank = 0; rank < centers.length && radius <= limit; rank++) {
      const worst = served.worst(centers[rank], column, limit);
      if (worst > radius) radius = worst;
    }
    return radius;
  }

  radiusAfter(leaving: number, entering: number, limit: number): number {
    const harm = this.harm(leaving, entering, limit);
    return harm > limit ? harm : Math.max(harm, this.radiusWith(entering, limit));
  }

  /** The center of least harm, if that is at most `limit`; or else `none`. Ties fall at random. */
  leastHarmful(entering: number, limit: number, leavers: readonly number[] = this.movable): number {
    if (this.groupedVersion !== this.version) this.regroup();
    const column = this.table.column(entering);
    let best = this.none;
    let least = limit;
    for (let left = leavers.length, rank = this.random.below(left); left > 0; left--, rank++) {
      if (rank === leavers.length) rank = 0;
      const harm = this.bereft.worst(leavers[rank], column, least);
      if (harm > least) continue;
      least = harm;
      best = leavers[rank];
    }
    return best;
  }

  bestSwapFor(entering: number, limit: number, leavers: readonly number[]): PricedSwap | undefined {
    const added = this.radiusWith(entering, limit);
    const leaving = added > limit ? this.none : this.leastHarmful(entering, limit, leavers);
    if (leaving === this.none) return undefined;
    return { leaving, entering, radius: Math.max(added, this.harm(leaving, entering, limit)) };
  }

  /** With alpha = 1: the number of critical clients after a swap that does not lower the radius. */
  criticalCountAfter({ leaving, entering, radius }: PricedSwap): number {
    if (this.groupedVersion !== this.version) this.regroup();
    const column = this.table.column(entering);
    let count = this.bereft.countAt(leaving, column, radius);
    if (radius > this.radius) return count;
    for (const client of this.critical) {
      if (this.centerOf(client, 0) !== leaving && column[client] >= radius) count++;
    }
    return count;
  }

  protected override fillCosts(costs: Float64Array): void {
    const { alpha } = this;
    const { lengths } = this.nearest;
    if (this.adds) super.fillCosts(costs);
    else {
      for (let client = 0, first = 0; client < costs.length; client++, first += alpha + 1) {
        costs[client] = lengths[first] === AT_HOME ? 0 : lengths[first + alpha - 1];
      }
    }
  }

  /** Sets `floor` and `ceiling` for the client, as `costWith` takes them, without the leaving center. */
  private bracket(client: number, leaving: number): void {
    const { sites, lengths } = this.nearest;
    const { alpha, adds } = this;
    let entry = client * (alpha + 1);
    let floor = 0;
    let ceiling = 0;
    for (let used = 0; used < alpha; used++, entry++) {
      if (sites[entry] === leaving && leaving !== this.none) entry++;
      if (lengths[entry] === AT_HOME) break;
      floor = adds ? floor + ceiling : ceiling;
      ceiling = lengths[entry];
    }
    this.floor = floor;
    this.ceiling = ceiling;
  }

  private regroup(): void {
    const { served, bereft, alpha, none } = this;
    served.clear();
    bereft.clear();
    for (let client = 0; client < this.table.placeCount; client++) {
      this.bracket(client, none);
      served.add(this.centerOf(client, 0), client, this.floor, this.ceiling);
      for (let rank = 0; rank < alpha; rank++) {
        const center = this.centerOf(client, rank);
        this.bracket(client, center);
        bereft.add(center, client, this.floor, this.ceiling);
      }
    }
    this.groupedVersion = this.version;
  }
}
