import { countAmounts, totalOf } from "../../common/amounts";
import type { CoverRule, RowWriter } from "../../engines/cover/rule";
import type { CoverSpec } from "../../problems/cover";
import type { Plan } from "../../problems/variant";
import type { Distances } from "../../space/distances";

/** With fewer clients than this to a center, nearly all of them end up in the subset anyway. */
const DENSE_CLIENTS_PER_CENTER = 60;

/** Every client needs r centers within the radius, for a budget that its user moves. Costs are whole steps. */
export class BudgetRule implements CoverRule {
  readonly clientCount: number;
  readonly columnCount: number;
  readonly costs: Float64Array | undefined;
  readonly forced: readonly number[];
  readonly banned: readonly number[];
  readonly dense: boolean;
  budget = 0;
  private readonly step: number;

  constructor(
    private readonly distances: Distances,
    private readonly spec: CoverSpec,
    expectedCenters = 0,
  ) {
    const { cost } = distances.geometry;
    const counted = spec.costs === "site" && cost ? countAmounts([...cost], [Infinity]) : undefined;
    this.clientCount = distances.clientCount;
    this.columnCount = distances.siteCount;
    this.costs = counted?.amounts;
    this.step = counted?.step ?? 1;
    this.forced = spec.open;
    this.banned = spec.forbidden;
    this.dense = distances.clientCount * spec.r <= DENSE_CLIENTS_PER_CENTER * expectedCenters;
  }

  stepsOf(columns: readonly number[]): number {
    return columns.reduce((sum, column) => sum + (this.costs?.[column] ?? 1), 0);
  }

  /** No more than any plan of so many steps costs. */
  amountOf(steps: number): number {
    return totalOf([[steps, this.step]]);
  }

  /** The most steps that cost at most this. */
  stepsWithin(amount: number): number {
    let steps = Math.min(Math.floor(amount / this.step) + 2, 2 ** 52);
    while (steps >= 0 && this.amountOf(steps) > amount) steps--;
    return steps;
  }

  writeRows(client: number, radius: number, rows: RowWriter): void {
    const { places: sites, count } = this.distances.sitesWithin(client, radius);
    for (let rank = 0; rank < count; rank++) rows.add(sites[rank], 1);
    rows.end(this.spec.r);
  }

  nextRadius(client: number, radius: number): number {
    return this.distances.nextDistance(client, radius);
  }

  measure(columns: readonly number[], radii: Float64Array, groups: Int32Array): void {
    const { r } = this.spec;
    const nearest = this.distances.nearestCenters(columns, r);
    for (let client = 0; client < radii.length; client++) {
      radii[client] = this.distances.weigh(client, nearest.farthest(client));
      groups[client] = nearest.slots[client * r];
    }
  }

  complete(columns: readonly number[]): number[] {
    return [...columns];
  }

  toPlan(columns: readonly number[]): Plan {
    return { centers: columns };
  }

  toColumns(plan: Plan): number[] {
    return [...plan.centers];
  }
}
