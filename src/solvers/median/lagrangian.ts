import { FREE, fixings } from "../../engines/branch/lazy-model";
import type { Steps } from "../../runtime/method";
import type { NearSites } from "../backup/near-sites";
import type { MedianRun } from "./median-search";

const PATIENCE = 12;
const LEAST_STEP = 0.002;
const MOST_STEPS = 1000;

/**
 * For any threshold t per client, its alpha nearest costs add up to at least alpha × t less the savings
 * (t − cost)⁺ of all centers. So the p sites that save most give a bound, which subgradient steps raise.
 */
export class Lagrangian {
  readonly thresholds: Float64Array;
  /** The sites that every better plan has or lacks. */
  readonly fixed: Int8Array;
  private readonly savings: Float64Array;
  private readonly chosen: Uint8Array;
  /** Per client: alpha less the chosen sites below its threshold. */
  private readonly shortfalls: Float64Array;
  private effort = 0;

  constructor(
    private readonly run: MedianRun,
    private readonly near: NearSites,
  ) {
    const { clientCount, siteCount } = run.distances;
    this.thresholds = new Float64Array(clientCount);
    this.shortfalls = new Float64Array(clientCount);
    this.fixed = fixings(siteCount, run.spec.open, run.spec.forbidden);
    this.savings = new Float64Array(siteCount);
    this.chosen = new Uint8Array(siteCount);
  }

  /** Needs a plan. `cutoff` is the most that a better one can cost. */
  *raise(cutoff: () => number, onBound: (bound: number) => void): Steps {
    const { thresholds, shortfalls, run } = this;
    let best = -Infinity;
    for (let count = 0, stalled = 0, step = 1; count < MOST_STEPS && step > LEAST_STEP; count++) {
      const bound = yield* this.chooseSites(cutoff());
      if (bound > best) {
        best = bound;
        stalled = 0;
      } else if (++stalled % PATIENCE === 0) step /= 2;
      const norm = this.measureShortfalls();
      if (norm === 0 || best > cutoff()) break;
      if (count % 20 === 0) onBound(best);
      const stride = (step * (run.upperBound - bound)) / norm;
      for (let client = 0; client < thresholds.length; client++) {
        thresholds[client] = Math.max(0, thresholds[client] + stride * shortfalls[client]);
      }
    }
    onBound(best);
  }

  /** How many pairs of a client and a site still in question lie within the thresholds. */
  entryCount(): number {
    return this.thresholds.reduce((count, threshold, client) => {
      return (
        count + this.near.vicinityOf(client, threshold).sites.filter((site) => this.fixed[site] !== 0).length
      );
    }, 0);
  }

  /** Returns the bound of the present thresholds, and fixes the sites that it settles. */
  private *chooseSites(cutoff: number): Steps<number> {
    const { savings, chosen, fixed, thresholds } = this;
    savings.fill(0);
    for (let client = 0; client < thresholds.length; client++) {
      this.addSavings(client);
      if (this.effort < 2000 && client < thresholds.length - 1) continue;
      yield this.effort;
      this.effort = 0;
    }
    const free = [...fixed.keys()]
      .filter((site) => fixed[site] === FREE)
      .sort((a, b) => savings[b] - savings[a]);
    const count = this.run.spec.p - fixed.filter((value) => value === 1).length;
    chosen.set(fixed.map((value) => Number(value === 1)));
    for (const site of free.slice(0, count)) chosen[site] = 1;
    let bound = this.run.spec.alpha * thresholds.reduce((total, threshold) => total + threshold);
    for (let site = 0; site < chosen.length; site++) if (chosen[site]) bound -= savings[site];
    const [weakest, runnerUp] = [savings[free[count - 1]], savings[free[count]]];
    for (const site of free) {
      const rise = chosen[site] ? savings[site] - runnerUp : weakest - savings[site];
      if (bound + rise > cutoff) fixed[site] = chosen[site];
    }
    return bound;
  }

  private addSavings(client: number): void {
    const threshold = this.thresholds[client];
    const weight = this.run.distances.weigh(client, 1);
    const { sites, lengths } = this.near.vicinityOf(client, threshold);
    for (let rank = 0; rank < sites.length; rank++)
      this.savings[sites[rank]] += threshold - weight * lengths[rank];
    this.effort += 1 + sites.length / 300;
  }

  /** Returns their squared norm. */
  private measureShortfalls(): number {
    const { chosen, shortfalls, thresholds } = this;
    let norm = 0;
    for (let client = 0; client < thresholds.length; client++) {
      const { sites } = this.near.vicinityOf(client, thresholds[client]);
      let shortfall = this.run.spec.alpha;
      for (let rank = 0; rank < sites.length; rank++) shortfall -= chosen[sites[rank]];
      shortfalls[client] = thresholds[client] === 0 ? Math.max(0, shortfall) : shortfall;
      norm += shortfalls[client] ** 2;
    }
    return norm;
  }
}
