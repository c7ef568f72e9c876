import type { Lists } from "../../engines/cover/matrix";
import type { Steps } from "../../runtime/method";
import { amongSites } from "../../space/among";
import { Distances } from "../../space/distances";
import { reversedGraph } from "../../space/network/arcs";
import { DETOUR_ROUNDING, detourOf } from "../detour";

/** For a bound, a hub's clients fall into so many rings by their distance from it. */
const RINGS = 3;

/** Lengths from the sites to the clients. */
function backwards(distances: Distances): Distances {
  const { space } = distances.geometry;
  if (space.kind !== "network" || !space.directed) return distances;
  const graph = reversedGraph(space.graph);
  return new Distances({ ...distances.geometry, space: { ...space, graph } });
}

/**
 * Points or roads, too many for a table. Some sites each stand for the sites nearest to them, and the first of those
 * are hubs, which stand for the clients nearest to them. For a true bound, a group of sites is as near as its nearest,
 * and a hub reaches as far as its clients could by the triangle inequality.
 */
export class Hubs {
  /** Per client: its hub or −1, the length from there, and its ring. */
  private readonly hubOf: Int32Array;
  private readonly legs: Float64Array;
  private readonly rings: Int32Array;
  /** Per site; −1 for one that is not free. */
  private readonly groupOf: Int32Array;
  /** A row per group and a column per hub: the length to the group's nearest site, and to the one that stands for it. */
  private readonly toNearest: Float64Array;
  private readonly toHead: Float64Array;
  private readonly fromSites: Distances;
  private readonly slack: number;

  constructor(
    private readonly distances: Distances,
    readonly sites: Int32Array,
    private readonly hubCount: number,
    free: Int32Array,
  ) {
    const { geometry } = distances;
    this.fromSites = amongSites(distances);
    const { slots: hubOf, lengths: legs } = backwards(distances).nearestCenters(sites.subarray(0, hubCount));
    const widths = new Float64Array(hubCount).fill(Number.MIN_VALUE);
    for (const [client, hub] of hubOf.entries())
      if (hub >= 0) widths[hub] = Math.max(widths[hub], legs[client]);
    [this.hubOf, this.legs] = [hubOf, legs];
    this.rings = hubOf.map((hub, client) =>
      Math.min(RINGS - 1, Math.floor((RINGS * legs[client]) / widths[hub])),
    );
    const { slots } = this.fromSites.nearestCenters(sites);
    this.groupOf = new Int32Array(geometry.siteCount).fill(-1);
    for (const site of free) this.groupOf[site] = Math.max(0, slots[site]);
    for (const [group, site] of sites.entries()) this.groupOf[site] = group;
    this.toNearest = new Float64Array(sites.length * hubCount).fill(Infinity);
    this.toHead = this.toNearest.slice();
    this.slack = detourOf(distances);
  }

  /** Finds the lengths that radii up to the ceiling need. */
  *measure(ceiling: number): Steps {
    const { sites, hubCount, groupOf, toNearest, toHead } = this;
    const limits = this.limitsAt(ceiling, true);
    for (let hub = 0; hub < hubCount; hub++) {
      const limit = Math.max(...limits.subarray(hub * RINGS, (hub + 1) * RINGS));
      const { places, lengths, count } = this.fromSites.sitesWithin(sites[hub], limit);
      for (let rank = 0; rank < count; rank++) {
        const group = groupOf[places[rank]];
        if (group < 0) continue;
        const cell = group * hubCount + hub;
        if (lengths[rank] < toNearest[cell]) toNearest[cell] = lengths[rank];
        if (sites[group] === places[rank]) toHead[cell] = lengths[rank];
      }
      yield 5 + count / 10;
    }
  }

  /** A column per group, and a row per hub or, if optimistic, per ring. Clients without a hub count as covered. */
  gather(
    weights: Float64Array,
    radius: number,
    optimistic: boolean,
  ): { columns: Lists; weights: Float64Array } {
    const { hubCount } = this;
    const count = this.sites.length;
    const [lengths, rings] = optimistic ? [this.toNearest, RINGS] : [this.toHead, 1];
    const limits = this.limitsAt(radius, optimistic);
    const starts = new Int32Array(count + 1);
    const items = new Int32Array(count * limits.length);
    for (let group = 0, size = 0; group < count; group++) {
      for (let hub = 0; hub < hubCount; hub++) {
        const length = lengths[group * hubCount + hub];
        if (length === Infinity) continue;
        for (let row = hub * rings; row < (hub + 1) * rings; row++)
          if (length <= limits[row]) items[size++] = row;
      }
      starts[group + 1] = size;
    }
    const gathered = new Float64Array(limits.length);
    for (let client = 0; client < weights.length; client++) {
      if (this.hubOf[client] >= 0) gathered[this.rowOf(client, optimistic)] += weights[client];
    }
    return { columns: { count, starts, items, coefficients: undefined }, weights: gathered };
  }

  private rowOf(client: number, optimistic: boolean): number {
    return optimistic ? this.hubOf[client] * RINGS + this.rings[client] : this.hubOf[client];
  }

  /** Per row: the farthest that one of its clients may reach from the hub, or else the least that one may go. */
  private limitsAt(radius: number, optimistic: boolean): Float64Array {
    const { hubOf, legs, distances, slack, hubCount } = this;
    const limits = optimistic
      ? new Float64Array(hubCount * RINGS)
      : new Float64Array(hubCount).fill(Infinity);
    for (let client = 0; client < hubOf.length; client++) {
      if (hubOf[client] < 0) continue;
      const [row, limit] = [this.rowOf(client, optimistic), distances.limitOf(client, radius)];
      limits[row] = optimistic
        ? Math.max(limits[row], (limit + legs[client] + slack) * (1 + DETOUR_ROUNDING))
        : Math.min(limits[row], limit);
    }
    return limits;
  }
}
