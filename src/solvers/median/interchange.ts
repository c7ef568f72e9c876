import type { Distances } from "../../space/distances";
import type { OpenCenters } from "../backup/open-centers";

/** No plan that serves every client totals more than this. */
export function largestFiniteTotal(distances: Distances, alpha: number): number {
  const row = new Float64Array(distances.siteCount);
  let total = 0;
  for (let client = 0; client < distances.clientCount; client++) {
    total += distances
      .fillRow(client, row)
      .reduce((most, cost) => (cost < Infinity && cost > most ? cost : most), 0);
  }
  return alpha * total;
}

/**
 * Fast interchange (Whitaker 1983) for sums of alpha distances: with each client's alpha + 1 nearest centers
 * at hand, one pass over the clients prices every swap that opens a given site.
 */
export class Interchange {
  /** After `price`: what swapping each slot for the site would add to the total. */
  readonly changes: Float64Array;
  total = 0;
  private readonly slots: Int32Array;
  private readonly costs: Float64Array;
  /** Stands for an unreachable pair, and outweighs all the others together. */
  private readonly unreachable: number;

  constructor(
    private readonly distances: Distances,
    readonly centers: OpenCenters,
    private readonly alpha: number,
  ) {
    const { space } = distances.geometry;
    const gaps = space.kind === "matrix" ? space.values.includes(Infinity) : space.kind === "network";
    this.unreachable = gaps ? 2 * largestFiniteTotal(distances, alpha) + 1 : Infinity;
    this.changes = new Float64Array(centers.none);
    this.slots = new Int32Array(distances.clientCount * (alpha + 1));
    this.costs = new Float64Array(this.slots.length);
    for (let client = 0; client < distances.clientCount; client++) this.rescan(client);
    this.addUp();
  }

  price(site: number): void {
    const { alpha, slots, costs, changes } = this;
    let opening = 0;
    changes.fill(0);
    for (let client = 0, first = 0; first < costs.length; client++, first += alpha + 1) {
      const cost = this.costOf(client, site);
      const farthest = costs[first + alpha - 1];
      if (cost < farthest) opening += cost - farthest;
      const standIn = cost < farthest ? farthest : Math.min(cost, costs[first + alpha]);
      for (let entry = first; entry < first + alpha; entry++) changes[slots[entry]] += standIn - costs[entry];
    }
    for (let slot = 0; slot < changes.length; slot++) changes[slot] += opening;
  }

  swap(slot: number, entering: number): void {
    const { alpha, costs } = this;
    const leaving = this.centers.swap(slot, entering);
    for (let client = 0; client < this.distances.clientCount; client++) {
      if (this.costOf(client, leaving) <= costs[client * (alpha + 1) + alpha]) this.rescan(client);
      else this.insert(client, slot);
    }
    this.addUp();
  }

  private costOf(client: number, site: number): number {
    const cost = this.distances.between(client, site);
    return cost === Infinity ? this.unreachable : cost;
  }

  private rescan(client: number): void {
    const first = client * (this.alpha + 1);
    for (let entry = first; entry <= first + this.alpha; entry++) this.costs[entry] = Infinity;
    for (let slot = 0; slot < this.centers.none; slot++) this.insert(client, slot);
  }

  private insert(client: number, slot: number): void {
    const { slots, costs } = this;
    const cost = this.costOf(client, this.centers.siteIn[slot]);
    const first = client * (this.alpha + 1);
    let entry = first + this.alpha;
    if (cost >= costs[entry]) return;
    for (; entry > first && costs[entry - 1] > cost; entry--) {
      costs[entry] = costs[entry - 1];
      slots[entry] = slots[entry - 1];
    }
    costs[entry] = cost;
    slots[entry] = slot;
  }

  private addUp(): void {
    const { alpha, costs } = this;
    let total = 0;
    for (let first = 0; first < costs.length; first += alpha + 1) {
      for (let entry = first; entry < first + alpha; entry++) total += costs[entry];
    }
    this.total = total;
  }
}
