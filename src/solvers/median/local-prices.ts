import { indices } from "../../common/numbers";
import type { Distances } from "../../space/distances";
import type { NearestCenters } from "../../space/nearest-centers";

export interface Swap {
  readonly site: number;
  readonly slot: number;
  /** What it adds to the total, at most. */
  readonly change: number;
}

/** One plan's total, and the prices of its swaps from the clients around the entering site alone. */
export class LocalPrices {
  readonly total: number;
  readonly nearest: NearestCenters;
  /** Per slot: the longest way from a client that uses it. */
  readonly radii: Float64Array;
  /** How many clients the last price looked at. */
  looked = 0;
  /** Per slot: what closing it would add. Infinity if it must stay. */
  private readonly losses: Float64Array;
  private readonly cheapestFirst: Int32Array;
  private cheapest = 0;
  private readonly refunds: Float64Array;
  private readonly touched: Int32Array;
  /** Stands for a center that a client lacks. */
  private readonly far: number;

  constructor(
    private readonly distances: Distances,
    readonly centers: readonly number[],
    private readonly alpha: number,
    open: ReadonlySet<number>,
  ) {
    this.nearest = distances.nearestCenters(centers, alpha + 1);
    const { slots, lengths } = this.nearest;
    const far = 4 * lengths.reduce((most, length) => (length < Infinity && length > most ? length : most), 0);
    this.far = far || 1;
    const losses = Float64Array.from(centers, (site) => (open.has(site) ? Infinity : 0));
    this.radii = new Float64Array(centers.length);
    let total = 0;
    for (let client = 0, first = 0; first < slots.length; client++, first += alpha + 1) {
      const spare = Math.min(lengths[first + alpha], this.far);
      let sum = 0;
      for (let entry = first; entry < first + alpha; entry++) {
        sum += lengths[entry];
        if (slots[entry] < 0) break;
        losses[slots[entry]] += distances.weigh(client, spare - lengths[entry]);
        this.radii[slots[entry]] = Math.max(this.radii[slots[entry]], lengths[entry]);
      }
      total += distances.weigh(client, sum);
    }
    this.total = total;
    this.losses = losses;
    this.cheapestFirst = indices(centers.length).sort((a, b) => losses[a] - losses[b] || 0);
    this.refunds = new Float64Array(centers.length);
    this.touched = new Int32Array(centers.length);
  }

  /** The best swap that opens the site. Clients beyond the limit count as if they could not use it. */
  bestSwap(site: number, limit: number): Swap {
    const { alpha, distances, refunds, touched, losses, far } = this;
    const { slots, lengths } = this.nearest;
    const { places: clients, lengths: toSite, count } = distances.clientsWithin(site, limit);
    let opening = 0;
    let touchedCount = 0;
    for (let at = 0; at < count; at++) {
      const first = clients[at] * (alpha + 1);
      const spare = Math.min(lengths[first + alpha], far);
      if (toSite[at] >= spare) continue;
      const weight = distances.weigh(clients[at], 1);
      const farthest = Math.min(lengths[first + alpha - 1], far);
      if (toSite[at] < farthest) opening += weight * (toSite[at] - farthest);
      const refund = weight * (spare - Math.max(farthest, toSite[at]));
      for (let entry = first; entry < first + alpha && refund > 0; entry++) {
        if (refunds[slots[entry]] === 0) touched[touchedCount++] = slots[entry];
        refunds[slots[entry]] += refund;
      }
    }
    this.looked = count;
    let slot = this.cheapestFirst[this.cheapest];
    let least = losses[slot];
    for (const other of touched.subarray(0, touchedCount)) {
      const loss = losses[other] - refunds[other];
      refunds[other] = 0;
      if (loss >= least) continue;
      least = loss;
      slot = other;
    }
    return { site, slot, change: opening + least };
  }

  /** Keeps later swaps from closing this slot. */
  reserve(slot: number): void {
    const { losses, cheapestFirst } = this;
    losses[slot] = Infinity;
    while (this.cheapest + 1 < losses.length && losses[cheapestFirst[this.cheapest]] === Infinity)
      this.cheapest++;
  }
}
