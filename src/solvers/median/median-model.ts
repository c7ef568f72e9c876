import type { LazyModel } from "../../engines/branch/lazy-model";
import type { Row } from "../../engines/branch/row";
import type { Distances } from "../../space/distances";
import { NearSites } from "../backup/near-sites";
import { brokenCountRow } from "../backup/sum-rows";
import type { MedianGoal, MedianRun } from "./goal";
import type { Lagrangian } from "./lagrangian";

/** Costs are scaled to this total, at which the LP solver's absolute tolerances are small enough. */
const SCALED_TOTAL = 1e5;
const LEAST_SHORTFALL = 5e-7;

/**
 * A binary column per site and a cost column per client, with the rows
 * cost + Σ (t − distance)⁺ × opening ≥ alpha × t for the thresholds t that turn out to matter.
 */
export class MedianModel implements LazyModel {
  readonly binaryCount: number;
  readonly costs: Float64Array;
  readonly upper: Float64Array;
  readonly fixed: Int8Array;
  readonly rows: Row[];
  private readonly scale: number;
  private readonly near: NearSites;

  constructor(
    private readonly run: MedianRun,
    private readonly distances: Distances,
    { fixed, thresholds }: Pick<Lagrangian, "fixed" | "thresholds">,
    private readonly goal: MedianGoal,
  ) {
    const { clientCount, siteCount } = distances;
    this.near = new NearSites(distances, run.spec.forbidden);
    this.binaryCount = siteCount;
    this.fixed = fixed;
    this.scale = SCALED_TOTAL / (goal.cutoff() || 1);
    this.costs = new Float64Array(siteCount + clientCount).fill(1, siteCount);
    this.upper = new Float64Array(siteCount + clientCount).fill(1).fill(2 * SCALED_TOTAL, siteCount);
    const columns = new Int32Array(fixed.keys());
    const count = (sign: number): Row => ({
      columns,
      coefficients: new Float64Array(siteCount).fill(sign),
      demand: sign * run.spec.p,
    });
    this.rows = [
      count(1),
      count(-1),
      ...Array.from(thresholds, (threshold, client) => this.rowAt(client, threshold)),
    ];
  }

  cutoff(): number {
    return this.scale * this.goal.cutoff();
  }

  onBound(bound: number): void {
    this.goal.onBound(bound / this.scale);
  }

  isOver(): boolean {
    return this.run.lowerBound >= this.run.upperBound;
  }

  brokenRows(values: Float64Array, { whole }: { whole: boolean }): Row[] {
    const { distances } = this;
    const { spec } = this.run;
    const support = [...this.fixed.keys()].filter((site) => values[site] > 0);
    if (whole && support.length === spec.p) this.goal.onPlan(support);
    const rows: Row[] = [];
    for (let client = 0; client < distances.clientCount; client++) {
      const { cost, threshold } = this.fill(client, support, values);
      const row =
        threshold === Infinity
          ? this.reachRow(client, values)
          : this.scale * cost > values[this.binaryCount + client] + LEAST_SHORTFALL &&
            this.rowAt(client, threshold);
      if (row) rows.push(row);
    }
    return rows;
  }

  /** Takes the nearest openings until they add up to alpha: their cost, and that of the last. */
  private fill(
    client: number,
    support: readonly number[],
    values: Float64Array,
  ): { cost: number; threshold: number } {
    const costs = support.map((site) => this.distances.between(client, site));
    let cost = 0;
    let threshold = 0;
    for (let left = this.run.spec.alpha; left > 1e-5 && threshold < Infinity; ) {
      let nearest = 0;
      for (let rank = 1; rank < costs.length; rank++) if (costs[rank] < costs[nearest]) nearest = rank;
      threshold = costs[nearest] ?? Infinity;
      const share = Math.min(left, values[support[nearest]]);
      cost += share * threshold;
      left -= share;
      costs[nearest] = Infinity;
    }
    return { cost, threshold };
  }

  private reachRow(client: number, values: Float64Array): Row | undefined {
    const vicinity = this.near.vicinityOf(client, Number.MAX_VALUE);
    return brokenCountRow(
      { ...vicinity, lengths: new Float64Array(vicinity.sites.length) },
      values,
      this.run.spec.alpha,
    );
  }

  private rowAt(client: number, threshold: number): Row {
    const { distances } = this;
    const { spec } = this.run;
    const saving = (site: number): number => this.scale * (threshold - distances.between(client, site));
    const sites = this.near
      .vicinityOf(client, threshold)
      .sites.filter((site) => this.fixed[site] !== 0 && saving(site) > 0);
    return {
      columns: Int32Array.from([...sites, this.binaryCount + client]),
      coefficients: Float64Array.from([...Array.from(sites, saving), 1]),
      demand: this.scale * spec.alpha * threshold,
    };
  }
}
