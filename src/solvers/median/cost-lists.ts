import type { Distances } from "../../space/distances";

/** Each client's cheapest sites, as far out as its threshold has needed them. */
export class CostLists {
  /** Cheapest first, without the sites that are ruled out. */
  readonly sites: Int32Array[];
  readonly costs: Float64Array[];
  /** Per client: its list has every site that costs less. */
  readonly horizons: Float64Array;

  constructor(
    private readonly distances: Distances,
    private readonly fixed: Int8Array,
  ) {
    this.sites = new Array(distances.clientCount).fill(new Int32Array(0));
    this.costs = new Array(distances.clientCount).fill(new Float64Array(0));
    this.horizons = new Float64Array(distances.clientCount);
  }

  /** Returns the effort. */
  widen(client: number, horizon: number): number {
    const { distances } = this;
    const found = distances.sitesWithin(client, horizon);
    const seen = found.count;
    found.count = this.keepAllowed(found.places, found.lengths, seen);
    const { places, lengths } = found.sorted();
    const weight = distances.weigh(client, 1);
    for (let rank = 0; rank < lengths.length; rank++) lengths[rank] *= weight;
    this.sites[client] = places;
    this.costs[client] = lengths;
    this.horizons[client] = horizon;
    return 5 + seen / 5;
  }

  /** Forgets the sites that have been ruled out since. */
  prune(): void {
    const { sites, costs } = this;
    for (let client = 0; client < sites.length; client++) {
      const count = this.keepAllowed(sites[client], costs[client], sites[client].length);
      sites[client] = sites[client].subarray(0, count);
      costs[client] = costs[client].subarray(0, count);
    }
  }

  private keepAllowed(sites: Int32Array, values: Float64Array, count: number): number {
    let kept = 0;
    for (let rank = 0; rank < count; rank++) {
      if (this.fixed[sites[rank]] === 0) continue;
      sites[kept] = sites[rank];
      values[kept++] = values[rank];
    }
    return kept;
  }
}
