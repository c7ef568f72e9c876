import { countAmounts, totalOf } from "../../common/amounts";
import { range } from "../../common/numbers";
import type { RowWriter } from "../../engines/cover/rule";
import { type CoverSpec, priceOf } from "../../problems/cover";
import type { Distances } from "../../space/distances";
import type { Backing } from "../../space/survey";
import { isDense, SiteRule } from "../center/site-rule";

/** With fewer clients than this to a center, nearly all of them end up in the subset anyway. */
const DENSE_CLIENTS_PER_CENTER = 60;

/** Every client needs r centers within the radius, for a budget that its user moves. Costs are whole steps. */
export class BudgetRule extends SiteRule {
  readonly columnCount: number;
  readonly costs: Float64Array | undefined;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  readonly dense: boolean;
  budget = 0;
  private readonly step: number;
  /** The steps by which a total may be short, where costs have more digits than were counted. */
  readonly blur: number;

  /** A known cover sets the scale of the steps. */
  constructor(
    distances: Distances,
    private readonly spec: CoverSpec,
    known?: readonly number[],
  ) {
    super(distances);
    const { cost } = distances.geometry;
    const ceiling = known ? priceOf(distances.geometry, spec, known) : Infinity;
    const counted = spec.costs === "site" && cost ? countAmounts([...cost], [ceiling]) : undefined;
    this.blur = counted?.exact === false ? distances.siteCount : 0;
    this.columnCount = distances.siteCount;
    this.costs = counted?.amounts;
    this.step = counted?.step ?? 1;
    this.forced = spec.open;
    this.banned = spec.forbidden;
    this.dense = isDense(distances, (known?.length ?? 0) / spec.r, DENSE_CLIENTS_PER_CENTER);
  }

  stepsOf(columns: readonly number[]): number {
    return columns.reduce((sum, column) => sum + (this.costs?.[column] ?? 1), 0);
  }

  /** No more than any plan of so many steps costs. */
  amountOf(steps: number): number {
    return totalOf([[steps, this.step]]);
  }

  /** The most steps that surely cost at most this. */
  stepsWithin(amount: number): number {
    const all = this.stepsOf(range(this.columnCount)) + this.blur;
    let steps = Math.min(Math.floor(amount / this.step) + 2, all);
    while (steps >= 0 && this.amountOf(steps) > amount) steps--;
    return Math.max(0, steps - this.blur);
  }

  protected writeRowsOn(_client: number, sites: Int32Array, rows: RowWriter): void {
    for (let rank = 0; rank < sites.length; rank++) rows.add(sites[rank], 1);
    rows.end(this.spec.r);
  }

  protected backingOf(centers: readonly number[]): Backing {
    return { centers, depth: this.spec.r };
  }

  measure(columns: readonly number[], radii: Float64Array, groups?: Int32Array): void {
    const { r } = this.spec;
    const nearest = this.distances.nearestCenters(columns, r);
    for (let client = 0; client < radii.length; client++) {
      radii[client] = this.distances.weigh(client, nearest.farthest(client));
      if (groups) groups[client] = nearest.slots[client * r];
    }
  }

  complete(columns: readonly number[]): number[] {
    return [...columns];
  }
}
