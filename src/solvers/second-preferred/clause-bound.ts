import { countBits, lowestSite } from "./bit-sets";
import type { OpenClauses } from "./open-clauses";

/** A subgradient step aims this far above the number of sites left, and overshoots by the pace. */
const AIM = 0.05;
const PACE = 1.8;
const ROUNDING = 1e-7;

/** A Lagrangean bound on the number of sites that it takes to meet a node's clauses and pair its users. */
export class ClauseBound {
  /** Per site, the prices of the rows that it meets. */
  readonly income: Float64Array;
  /** Words and entries read so far. */
  work = 0;
  private slopes = new Float64Array(0);
  /** The sites that earn more than they cost. */
  private readonly taken: Int32Array;

  constructor(private readonly width: number) {
    this.income = new Float64Array(32 * width);
    this.taken = new Int32Array(width);
  }

  /** Whether more than `most` sites are needed. It also bans the sites that are too dear. */
  exceeds(node: OpenClauses, most: number, rounds: number): boolean {
    const rowCount = node.count + node.unpaired.count;
    if (this.slopes.length < rowCount) this.slopes = new Float64Array(2 * rowCount);
    for (let round = 1; ; round++) {
      const value = this.value(node) - ROUNDING;
      if (value > most) return true;
      if (value + 1 > most) this.banPoorSites(node, value + 1 - most);
      if (round === rounds) return false;
      this.reprice(node, most + AIM - value);
      this.work += 2 * rowCount * this.width;
    }
  }

  private banPoorSites(node: OpenClauses, leastIncome: number): void {
    for (let word = 0; word < this.width; word++) {
      for (let rest = node.free[word]; rest !== 0; rest &= rest - 1) {
        if (this.income[lowestSite(word, rest)] < leastIncome) node.ban(lowestSite(word, rest));
      }
    }
  }

  private pay(bits: Int32Array, row: number, free: Int32Array, price: number): void {
    const { income, width } = this;
    let work = width;
    for (let word = 0; word < width; word++) {
      for (let rest = bits[row * width + word] & free[word]; rest !== 0; rest &= rest - 1) {
        income[lowestSite(word, rest)] += price;
        work++;
      }
    }
    this.work += work;
  }

  private value({ count, bits, free, prices, unpaired }: OpenClauses): number {
    const { income, taken, width } = this;
    income.fill(0);
    let value = 0;
    for (let clause = 0; clause < count; clause++) {
      value += prices[clause];
      if (prices[clause] > 0) this.pay(bits, clause, free, prices[clause]);
    }
    for (let row = 0; row < unpaired.count; row++) {
      const price = unpaired.prices[row];
      if (price === 0) continue;
      value += 2 * price;
      this.pay(unpaired.ends, row, free, price);
      this.pay(unpaired.completions, row, free, price);
    }
    for (let word = 0; word < width; word++) {
      taken[word] = 0;
      for (let rest = free[word]; rest !== 0; rest &= rest - 1) {
        const profit = income[lowestSite(word, rest)] - 1;
        if (profit <= 0) continue;
        value -= profit;
        taken[word] |= rest & -rest;
      }
    }
    this.work += 64 * width;
    return value;
  }

  private takenIn(bits: Int32Array, row: number): number {
    const { taken, width } = this;
    let count = 0;
    for (let word = 0; word < width; word++) count += countBits(bits[row * width + word] & taken[word]);
    return count;
  }

  /** One subgradient step. */
  private reprice({ count, bits, prices, unpaired }: OpenClauses, shortfall: number): void {
    const { slopes } = this;
    let norm = 1e-3;
    for (let clause = 0; clause < count; clause++) {
      const slope = 1 - this.takenIn(bits, clause);
      slopes[clause] = slope;
      if (slope > 0 || prices[clause] > 0) norm += slope * slope;
    }
    for (let row = 0; row < unpaired.count; row++) {
      const slope = 2 - this.takenIn(unpaired.ends, row) - this.takenIn(unpaired.completions, row);
      slopes[count + row] = slope;
      if (slope > 0 || unpaired.prices[row] > 0) norm += slope * slope;
    }
    const length = (PACE * shortfall) / norm;
    for (let clause = 0; clause < count; clause++) {
      const price = prices[clause] + length * slopes[clause];
      prices[clause] = Math.max(price, 0);
    }
    for (let row = 0; row < unpaired.count; row++) {
      const price = unpaired.prices[row] + length * slopes[count + row];
      unpaired.prices[row] = Math.max(price, 0);
    }
  }
}
