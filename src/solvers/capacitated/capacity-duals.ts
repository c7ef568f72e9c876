import { Knapsack } from "./knapsack";
import { type PairsInReach, totalDemand } from "./pairs-in-reach";

/** What rounding may have added to a Lagrangean value, per unit of the terms in it. */
const ROUNDING = 1e-9;

/**
 * Each client's share of the best site that it could use, tilted towards the clients with few sites. Untilted, all
 * full sites would earn the same, and no subgradient would lead off that ridge.
 */
function sharesOfSites({ clients, clientsOf, sitesOf, demand, room, pairCount }: PairsInReach): Float64Array {
  const prices = new Float64Array(demand.length);
  const shareOf = (client: number, site: number): number =>
    Math.max(demand[client] / room[site] || 0, 1 / clientsOf[site].length);
  for (const client of clients) {
    const share = sitesOf[client].reduce((least, site) => Math.min(least, shareOf(client, site)), 1);
    prices[client] = Math.min(1, (share * pairCount) / (clients.length * sitesOf[client].length));
  }
  return prices;
}

/**
 * A fixed-radius problem with the rows "each client is served once" priced out (Albareda-Sambola 2010). It falls
 * apart into one knapsack per site, and every choice of prices gives a true bound.
 */
export abstract class CapacityDual {
  /** The sites that the last `value` chose. */
  chosen: number[] = [];
  /** Per site, the most that its clients pay at the last prices. */
  readonly income: Float64Array;
  protected readonly knapsack: Knapsack;
  private readonly packings: Int32Array[] = [];
  private readonly packed: Int32Array;

  constructor(readonly reach: PairsInReach) {
    this.income = new Float64Array(reach.clientsOf.length);
    this.packed = new Int32Array(reach.clientsOf.length);
    this.knapsack = new Knapsack(Math.max(reach.clients.length, reach.sites.length));
    for (const site of reach.sites) this.packings[site] = new Int32Array(reach.clientsOf[site].length);
  }

  /** Rough microseconds spent so far. */
  get effort(): number {
    return this.knapsack.work / 200;
  }

  abstract firstPrices(): Float64Array;

  /** Brings new prices to the scale that the relaxation works at. */
  rescale(_prices: Float64Array): void {}

  /** Sets `chosen`, and returns what those sites add to the sum of the prices. */
  protected abstract choose(): number;

  value(prices: Float64Array): number {
    const { reach, knapsack, income, packed } = this;
    let total = 0;
    for (const client of reach.clients) total += prices[client];
    for (const site of reach.sites) {
      income[site] = knapsack.solve(reach.clientsOf[site], prices, reach.demand, reach.room[site]);
      packed[site] = knapsack.chosenCount;
      const packing = this.packings[site];
      for (let index = 0; index < packed[site]; index++) packing[index] = knapsack.chosen[index];
    }
    return total + this.choose() - ROUNDING * (1 + total);
  }

  /** The clients in a site's last knapsack. */
  packing(site: number): Int32Array {
    return this.packings[site].subarray(0, this.packed[site]);
  }

  /** Adds a weight to each client for every chosen site that packs it. */
  countServed(served: Float64Array, weight: number): void {
    for (const site of this.chosen) {
      const packing = this.packings[site];
      for (let index = 0; index < this.packed[site]; index++) served[packing[index]] += weight;
    }
  }
}

/**
 * The dual D1, whose value is positive only if p centers leave some demand unserved. A price is the paper's h − u.
 * Scaling all prices keeps the sign of the value, so they are held at a sum of p: else they would shrink to 0.
 */
export class UnservedDemand extends CapacityDual {
  firstPrices(): Float64Array {
    const prices = sharesOfSites(this.reach);
    this.rescale(prices);
    return prices;
  }

  override rescale(prices: Float64Array): void {
    const total = prices.reduce((sum, price) => sum + price, 0);
    for (const client of this.reach.clients) prices[client] *= this.reach.budget / (total || 1);
  }

  protected choose(): number {
    const { income, reach } = this;
    this.chosen = [...reach.sites]
      .sort((a, b) => reach.forced[b] - reach.forced[a] || income[b] - income[a])
      .slice(0, reach.budget);
    return -this.chosen.reduce((total, site) => total + income[site], 0);
  }
}

/** A bound on the number of centers needed: the dual D2 without its row of total capacity. */
export class FewestCenters extends CapacityDual {
  firstPrices(): Float64Array {
    return sharesOfSites(this.reach);
  }

  protected choose(): number {
    const { income, reach } = this;
    this.chosen = reach.sites.filter((site) => reach.forced[site] || income[site] > 1);
    return this.chosen.reduce((total, site) => total + 1 - income[site], 0);
  }
}

/** The dual D2: the chosen sites must also hold the total demand, which is one more knapsack. */
export class FewestCentersWithRoom extends FewestCenters {
  protected override choose(): number {
    const { income, reach, knapsack } = this;
    const { room, sites, forced } = reach;
    const gain = super.choose();
    const roomOf = (some: readonly number[]): number => some.reduce((total, site) => total + room[site], 0);
    const needed = totalDemand(reach, reach.clients) * (1 - ROUNDING);
    if (roomOf(this.chosen) >= needed) return gain;
    if (roomOf(sites) < needed) return Infinity;
    const losses = income.map((amount) => 1 - amount);
    const others = Int32Array.from(sites).filter((site) => !forced[site] && income[site] <= 1);
    const saved = knapsack.solve(others, losses, room, roomOf(sites) - needed);
    const leftOut = new Set(knapsack.chosen.subarray(0, knapsack.chosenCount));
    this.chosen = sites.filter((site) => !leftOut.has(site));
    return gain + others.reduce((total, site) => total + losses[site], 0) - saved;
  }
}
