import type { Lists } from "../../engines/cover/matrix";
import type { Steps } from "../../runtime/method";
import { Distances } from "../../space/distances";
import type { Geometry } from "../../space/geometry";

/** Rounding may break the triangle inequality by this share, and a rounded metric by 1 on each of three legs. */
const ROUNDING = 1e-9;

function withSitesAsClients({ space, siteCount, ...rest }: Geometry): Geometry {
  const moved =
    space.kind === "points"
      ? { ...space, clientX: space.siteX, clientY: space.siteY }
      : { ...space, ...(space.kind === "network" && { clientVertex: space.siteVertex }) };
  return { ...rest, space: moved, siteCount, clientCount: siteCount, clientsAreSites: true };
}

/** Lengths from the sites to the clients. */
function backwards(distances: Distances): Distances {
  const { space } = distances.geometry;
  if (space.kind !== "network" || !space.directed) return distances;
  const graph = { ...space.graph, from: space.graph.to, to: space.graph.from };
  return new Distances({ ...distances.geometry, space: { ...space, graph } });
}

/**
 * Points or roads, too many for a table, gathered round some of the sites. Each hub stands for the clients and the
 * sites nearest to it. If a hub reaches as far as any of them could, by the triangle inequality, bounds stay true.
 */
export class Hubs {
  /** Per client: its hub, or −1, and the length from there. */
  private readonly hubOf: Int32Array;
  private readonly legs: Float64Array;
  /** Per hub: the longest way to it from one of its sites. */
  private readonly spreads: Float64Array;
  private readonly between: Float64Array;
  private readonly fromSites: Distances;
  private readonly slack: number;

  constructor(
    private readonly distances: Distances,
    readonly sites: Int32Array,
    free: Int32Array,
  ) {
    const { geometry } = distances;
    const back = backwards(distances);
    this.fromSites = geometry.clientsAreSites ? distances : new Distances(withSitesAsClients(geometry));
    const ofClients = back.nearestCenters(sites);
    const ofSites = back === this.fromSites ? ofClients : this.fromSites.nearestCenters(sites);
    ({ slots: this.hubOf, lengths: this.legs } = ofClients);
    this.spreads = new Float64Array(sites.length);
    for (const site of free) {
      // With two-way roads, a site without a hub reaches only clients without one.
      if (ofSites.slots[site] < 0 && back === distances) continue;
      const hub = Math.max(0, ofSites.slots[site]);
      this.spreads[hub] = Math.max(this.spreads[hub], ofSites.lengths[site]);
    }
    this.between = new Float64Array(sites.length ** 2).fill(Infinity);
    this.slack = geometry.space.kind === "points" && distances.space.hasWholeLengths() ? 3 : 0;
  }

  /** Finds the lengths between hubs that radii up to the ceiling need. */
  *measure(ceiling: number): Steps {
    const { sites, between, fromSites, spreads } = this;
    const limits = this.limitsAt(ceiling, true);
    const widest = spreads.reduce((most, spread) => Math.max(most, spread));
    const hubAt = new Int32Array(fromSites.siteCount).fill(-1);
    for (const [hub, site] of sites.entries()) hubAt[site] = hub;
    const plain = new Distances({ ...fromSites.geometry, weighted: false });
    for (let from = 0; from < sites.length; from++) {
      const row = between.subarray(from * sites.length);
      if (plain.geometry.space.kind === "points") {
        for (let to = 0; to < sites.length; to++) row[to] = plain.unweighted(sites[from], sites[to]);
        yield sites.length / 10;
        continue;
      }
      const { places, lengths, count } = plain.sitesWithin(
        sites[from],
        (limits[from] + widest) * (1 + ROUNDING),
      );
      for (let rank = 0; rank < count; rank++)
        if (hubAt[places[rank]] >= 0) row[hubAt[places[rank]]] = lengths[rank];
      yield 1 + count / 10;
    }
  }

  /** A row and a column per hub. Clients without a hub count as covered. */
  gather(
    weights: Float64Array,
    radius: number,
    optimistic: boolean,
  ): { columns: Lists; weights: Float64Array } {
    const { between, spreads, hubOf } = this;
    const count = this.sites.length;
    const limits = this.limitsAt(radius, optimistic);
    const starts = new Int32Array(count + 1);
    const items = new Int32Array(count * count + 1);
    for (let column = 0, size = 0; column < count; column++) {
      const spread = optimistic ? spreads[column] : 0;
      for (let row = 0; row < count; row++) {
        items[size] = row;
        size += Number(between[row * count + column] <= (limits[row] + spread) * (1 + ROUNDING));
      }
      starts[column + 1] = size;
    }
    const gathered = new Float64Array(count);
    for (let client = 0; client < hubOf.length; client++)
      if (hubOf[client] >= 0) gathered[hubOf[client]] += weights[client];
    return { columns: { count, starts, items, coefficients: undefined }, weights: gathered };
  }

  /** Per hub: the farthest that one of its clients may reach from it, or else the least that one may go. */
  private limitsAt(radius: number, optimistic: boolean): Float64Array {
    const { hubOf, legs, distances, slack } = this;
    const limits = new Float64Array(this.sites.length).fill(optimistic ? 0 : Number.MAX_VALUE / 2);
    for (let client = 0; client < hubOf.length; client++) {
      const [hub, limit] = [hubOf[client], distances.limitOf(client, radius)];
      if (hub < 0) continue;
      limits[hub] = optimistic
        ? Math.max(limits[hub], limit + legs[client] + slack)
        : Math.min(limits[hub], limit);
    }
    return limits;
  }
}
