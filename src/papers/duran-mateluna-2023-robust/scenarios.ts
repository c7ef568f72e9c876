import { range } from "../../common/numbers";
import { Box, type RobustSpec } from "../../problems/robust/box";
import type { Plan } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { CenterRule } from "../../solvers/center/center-rule";
import { asDistances } from "../../solvers/robust/cost-matrix";
import { leastRadius } from "../../solvers/robust/least-radius";
import type { Distances } from "../../space/distances";
import type { Scenario } from "./masters";

/** The scenarios of Theorem 1: one client has its high demand and its high distances to some sites. */
export class Scenarios {
  readonly worstCosts: Distances;
  /** The ones that the master holds. */
  readonly stored: Scenario[] = [];
  private readonly lowCosts: Float64Array;
  private readonly luckyCosts: Float64Array;
  private readonly optima = new Map<string, number>();

  constructor(private readonly run: Run<RobustSpec>) {
    const box = new Box(run.distances, run.spec);
    this.lowCosts = box.costs("low", "low");
    this.luckyCosts = box.costs("high", "low");
    this.worstCosts = asDistances(run.distances, box.costs("high", "high"));
  }

  /** The regret of serving a client from a site, in the stored scenario that is worst for that. */
  storedRegret(client: number, site: number): number {
    const least = this.worstCosts.between(client, site) < Infinity ? 0 : Infinity;
    return this.stored.reduce(
      (most, { costs, optimum }) => Math.max(most, costs.between(client, site) - optimum),
      least,
    );
  }

  /** With one stage, each client goes to the center that the stored scenarios like best. */
  planOf(centers: readonly number[]): Plan {
    if (this.run.spec.stages === 2) return { centers };
    const assignment = range(this.worstCosts.clientCount).map((client) => {
      const order = (a: number, b: number): number =>
        this.storedRegret(client, a) - this.storedRegret(client, b) ||
        this.worstCosts.between(client, a) - this.worstCosts.between(client, b);
      return centers.reduce((best, other) => (order(other, best) < 0 ? other : best));
    });
    return { centers, assignment };
  }

  /** A plan's regret and its worst scenario. A client is skipped if even Lemma 2's bound shows no larger regret. */
  *worstFor({ centers, assignment }: Plan): Steps<{ regret: number; scenario?: Scenario }> {
    let worst: { regret: number; scenario?: Scenario } = { regret: 0 };
    const exposures = range(this.worstCosts.clientCount).map((client) => {
      const slowed = assignment ? [assignment[client]] : centers;
      return {
        client,
        slowed,
        cost: Math.min(...slowed.map((site) => this.worstCosts.between(client, site))),
      };
    });
    for (const { client, slowed, cost } of exposures.sort((a, b) => b.cost - a.cost)) {
      if (cost - (yield* this.optimumOf(client, [])) <= worst.regret) continue;
      const optimum = yield* this.optimumOf(client, slowed);
      if (cost - optimum <= worst.regret) continue;
      worst = { regret: cost - optimum, scenario: { costs: this.costsOf(client, slowed), optimum } };
    }
    return worst;
  }

  private costsOf(client: number, slowed: readonly number[]): Distances {
    const { siteCount } = this.worstCosts;
    const row = client * siteCount;
    const costs = this.lowCosts.slice();
    costs.set(this.luckyCosts.subarray(row, row + siteCount), row);
    for (const site of slowed) costs[row + site] = this.worstCosts.between(client, site);
    return asDistances(this.worstCosts, costs);
  }

  private *optimumOf(client: number, slowed: readonly number[]): Steps<number> {
    const key = `${client}:${slowed}`;
    const known = this.optima.get(key);
    if (known !== undefined) return known;
    const rule = new CenterRule(this.costsOf(client, slowed), this.run.spec);
    const { radius } = yield* leastRadius(this.run, rule, { floor: this.optima.get(`${client}:`) });
    this.optima.set(key, radius);
    return radius;
  }
}
