import { FREE } from "./lazy-model";

export const WHOLE = 1e-6;

/** Learns how much fixing each column raises the bound, per unit that its value has to move. */
export class Pseudocosts {
  /** Two entries per column, for 0 and for 1. The last two are over all columns. */
  private readonly totals: Float64Array;
  private readonly counts: Float64Array;

  constructor(private readonly columnCount: number) {
    this.totals = new Float64Array(2 * columnCount + 2);
    this.counts = new Float64Array(2 * columnCount + 2);
    this.totals.fill(1e-3, 2 * columnCount);
    this.counts.fill(1, 2 * columnCount);
  }

  record(column: number, to: number, from: number, rise: number): void {
    for (const entry of [2 * column + to, 2 * this.columnCount + to]) {
      this.totals[entry] += Math.max(0, rise) / Math.max(WHOLE, Math.abs(to - from));
      this.counts[entry]++;
    }
  }

  /** The fractional column whose two branches promise most; any free one if there is none; else −1. */
  choose(fixed: Int8Array, values: Float64Array): number {
    let best = fixed.indexOf(FREE);
    let bestScore = 0;
    for (let column = 0; column < fixed.length; column++) {
      const value = values[column];
      if (fixed[column] !== FREE || value < WHOLE || value > 1 - WHOLE) continue;
      const score = value * this.estimate(column, 0) * (1 - value) * this.estimate(column, 1);
      if (score <= bestScore) continue;
      best = column;
      bestScore = score;
    }
    return best;
  }

  /** The mean over all columns counts as one observation. */
  private estimate(column: number, to: number): number {
    const all = 2 * this.columnCount + to;
    return (
      (this.totals[2 * column + to] + this.totals[all] / this.counts[all]) /
      (this.counts[2 * column + to] + 1)
    );
  }
}
