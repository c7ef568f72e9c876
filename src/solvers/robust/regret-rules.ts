import type { RowWriter } from "../../engines/cover/rule";
import type { HindsightPlans, RobustPlan } from "../../problems/robust/hindsight";
import type { SpecWithP } from "../../problems/variant";
import type { Distances } from "../../space/distances";
import { CenterRule } from "../center/center-rule";
import { asDistances } from "./cost-matrix";

/** A site from which a client could be served in hindsight, and the best radius that this allows. */
export interface Rival {
  readonly site: number;
  readonly radius: number;
}

/** All that the regret of any plan depends on. */
export interface RegretData {
  /** High demand × high distance. */
  readonly worstCosts: Distances;
  /** Per client its best p + 1, best first: a plan leaves out at least one of so many. */
  readonly rivals: readonly (readonly Rival[])[];
  readonly hindsight: HindsightPlans;
}

/**
 * Two stages. A client's regret is its worst cost less the radius of the best rival outside the plan. So it is
 * within a bound exactly when, for each rival, the plan holds that rival or a site that is near enough.
 */
export class TwoStageRule extends CenterRule {
  private readonly isCenter: Uint8Array;

  constructor(
    private readonly data: RegretData,
    spec: SpecWithP,
  ) {
    super(data.worstCosts, spec);
    this.isCenter = new Uint8Array(this.columnCount);
  }

  override writeRows(client: number, regret: number, rows: RowWriter): void {
    const { worstCosts, rivals } = this.data;
    for (const rival of rivals[client]) {
      for (let site = 0; site < this.columnCount; site++) {
        if (site === rival.site || worstCosts.between(client, site) - rival.radius <= regret)
          rows.add(site, 1);
      }
      rows.end(1);
      // The rival now counts on its own merit, so the rows of worse rivals follow from this one.
      if (worstCosts.between(client, rival.site) - rival.radius <= regret) return;
    }
  }

  override nextRadius(client: number, regret: number): number {
    const { worstCosts, rivals } = this.data;
    let next = Infinity;
    for (const rival of rivals[client]) {
      for (let site = 0; site < this.columnCount; site++) {
        const excess = worstCosts.between(client, site) - rival.radius;
        if (excess > regret && excess < next) next = excess;
      }
    }
    return next;
  }

  override measure(columns: readonly number[], regrets: Float64Array, groups: Int32Array): void {
    const { isCenter } = this;
    super.measure(columns, regrets, groups);
    isCenter.fill(0);
    for (const column of columns) isCenter[column] = 1;
    for (const [client, rivals] of this.data.rivals.entries()) {
      const rival = rivals.find(({ site }) => !isCenter[site]);
      regrets[client] = rival ? Math.max(0, regrets[client] - rival.radius) : 0;
    }
  }

  override toPlan(centers: readonly number[]): RobustPlan {
    return { centers, hindsight: this.data.hindsight };
  }
}

function assignmentRegrets({ worstCosts, rivals }: RegretData): Distances {
  const { clientCount, siteCount } = worstCosts;
  const regrets = new Float64Array(clientCount * siteCount);
  for (const [client, [best, second]] of rivals.entries()) {
    for (let site = 0; site < siteCount; site++) {
      const rival = site === best.site ? second : best;
      if (rival)
        regrets[client * siteCount + site] = Math.max(0, worstCosts.between(client, site) - rival.radius);
    }
  }
  return asDistances(worstCosts, regrets);
}

/** One stage. Each assignment has a regret of its own, which leaves a classic problem on those regrets. */
export class OneStageRule extends CenterRule {
  constructor(
    private readonly data: RegretData,
    spec: SpecWithP,
    private readonly regrets = assignmentRegrets(data),
  ) {
    super(regrets, spec);
  }

  override toPlan(centers: readonly number[]): RobustPlan {
    const { regrets, data } = this;
    const assignment = data.rivals.map((_, client) => {
      const order = (a: number, b: number): number =>
        regrets.between(client, a) - regrets.between(client, b) ||
        data.worstCosts.between(client, a) - data.worstCosts.between(client, b);
      return centers.reduce((best, other) => (order(other, best) < 0 ? other : best));
    });
    return { centers, assignment, hindsight: data.hindsight };
  }
}
