import type { Random } from "../../common/random";
import type { RowWriter } from "../../engines/cover/rule";
import type { HardeningSpec } from "../../problems/hardening-budget";
import type { Plan } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import { NearestOpen } from "../../space/nearest-open";
import type { Backing } from "../../space/survey";
import { isDense, SiteRule } from "../center/site-rule";
import { hardeningPrices } from "./hardening-prices";
import { RankedOpen } from "./ranked-open";

/** With fewer clients per center than this, nearly all of them end up in the subset anyway. */
const DENSE_CLIENTS_PER_CENTER = 30;

/** Every client needs one hardened center within the radius, or one more plain center than can fail. */
export class HardeningRule extends SiteRule {
  readonly columnCount: number;
  readonly budget: number;
  readonly costs: Float64Array;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  readonly dense: boolean;
  private readonly siteCount: number;
  private readonly mayHarden: boolean;
  /** Whether one hardened center is cheaper than the plain ones that it stands for. */
  private readonly hardeningPays: boolean;
  private readonly needed: number;
  /** The demand of every row. Undisrupted rows are scaled up to it, so that a search weighs both kinds alike. */
  private readonly demand: number;
  private ranked: RankedOpen | undefined;
  private nearestHardened: NearestOpen | undefined;
  private readonly leastCost: number;

  /** `undisrupted` gives the radius while nothing fails, on the same columns. */
  constructor(distances: Distances, spec: HardeningSpec, undisrupted = false) {
    super(distances);
    const { siteCount } = distances;
    const { costs, budget } = hardeningPrices(distances.geometry, spec);
    this.siteCount = siteCount;
    this.columnCount = costs.length;
    this.costs = costs;
    this.budget = budget;
    this.mayHarden = costs.length > siteCount;
    this.hardeningPays = this.mayHarden && spec.hardeningCost <= spec.failures;
    this.forced = spec.open;
    this.banned = spec.forbidden.flatMap((site) => (this.mayHarden ? [site, siteCount + site] : [site]));
    // More failures than sites ask no more than all sites failing does.
    this.needed = undisrupted ? 1 : Math.min(spec.failures, siteCount) + 1;
    this.demand = this.mayHarden ? Math.min(spec.failures, siteCount) + 1 : this.needed;
    const meanCost = costs.reduce((total, cost) => total + cost) / costs.length;
    const centersInReach = this.hardeningPays ? 1 : this.needed;
    this.dense = isDense(distances, budget / (centersInReach * meanCost), DENSE_CLIENTS_PER_CENTER);
    this.leastCost = costs.reduce((least, cost) => Math.min(least, cost));
  }

  protected writeRowsOn(_client: number, sites: Int32Array, rows: RowWriter): void {
    const { needed, demand, siteCount } = this;
    const count = sites.length;
    // Too few plain centers are no better than none.
    if (count >= needed) for (let rank = 0; rank < count; rank++) rows.add(sites[rank], demand / needed);
    if (this.mayHarden) for (let rank = 0; rank < count; rank++) rows.add(siteCount + sites[rank], demand);
    rows.end(demand);
  }

  measure(columns: readonly number[], radii: Float64Array, groups?: Int32Array): void {
    this.ranked ??= new RankedOpen(this.distances, this.needed);
    this.nearestHardened ??= new NearestOpen(this.distances);
    const { ranked, nearestHardened } = this;
    const { centers, hardened } = this.toPlan(columns);
    ranked.setCenters(centers);
    nearestHardened.setCenters(hardened);
    for (let client = 0; client < this.clientCount; client++) {
      const backup = nearestHardened.length[client] < ranked.length[client] ? nearestHardened : ranked;
      radii[client] = backup.length[client];
      if (groups) groups[client] = backup.center[client];
    }
  }

  /** Spends what is left of the budget near the worst-served clients. */
  complete(partial: readonly number[], random: Random): number[] {
    const { costs, siteCount } = this;
    const columns = this.toColumns(this.toPlan(partial));
    const taken = new Uint8Array(siteCount);
    for (const column of [...columns, ...this.banned]) taken[column % siteCount] = 1;
    let left = columns.reduce((rest, column) => rest - costs[column], this.budget);
    for (const offset of this.hardeningPays ? [siteCount, 0] : [0]) {
      const isAffordable = (site: number): boolean => !taken[site] && costs[offset + site] <= left;
      const clients = this.neediest(columns, random);
      while (left >= this.leastCost && taken.some((_, site) => isAffordable(site))) {
        const site = this.distances.nearestSite(clients.next().value, isAffordable);
        taken[site] = 1;
        left -= costs[offset + site];
        columns.push(offset + site);
      }
    }
    return columns;
  }

  protected backingOf(columns: readonly number[]): Backing {
    const { centers, hardened } = this.toPlan(columns);
    return {
      centers: [...new Set([...hardened, ...centers])],
      depth: this.needed,
      safeCount: hardened.length,
    };
  }

  override toPlan(columns: readonly number[]): Required<Pick<Plan, "centers" | "hardened">> {
    const { siteCount } = this;
    return {
      centers: [...new Set(columns.map((column) => column % siteCount))],
      hardened: columns.filter((column) => column >= siteCount).map((column) => column - siteCount),
    };
  }

  override toColumns(plan: Plan): number[] {
    const hardened = new Set(this.mayHarden ? plan.hardened : []);
    const plain = plan.centers.filter((site) => !hardened.has(site) || this.forced.includes(site));
    return [...plain, ...[...hardened].map((site) => this.siteCount + site)];
  }
}
