import { range } from "../../common/numbers";
import type { Optimum } from "../../problems/robust/hindsight";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import { CenterRule } from "../center/center-rule";
import { leastRadius, type Proved } from "./least-radius";

const NO_PLAN: Optimum = { radius: Infinity, centers: [] };

/** Per site, the best known plan that contains it, and a radius that no such plan is below. */
class Table {
  readonly plans: Optimum[];
  readonly floors: Float64Array;

  constructor(
    private readonly costs: Distances,
    private readonly spec: SpecWithP,
  ) {
    this.plans = range(costs.siteCount).map(() => NO_PLAN);
    this.floors = new Float64Array(costs.siteCount);
    for (const site of spec.forbidden) this.floors[site] = Infinity;
  }

  /** The site with the best plan of those that may have a better one, or −1. */
  nextOpenCase(): number {
    const { plans, floors } = this;
    let next = -1;
    for (let site = 0; site < plans.length; site++) {
      if (floors[site] < plans[site].radius && (next < 0 || plans[site].radius < plans[next].radius))
        next = site;
    }
    return next;
  }

  /** A plan serves its own sites, and every other site in place of one of its centers. */
  enterPlan(plan: Optimum): void {
    const { costs, plans, floors } = this;
    const { centers, radius } = plan;
    for (const site of centers) if (radius < plans[site].radius) plans[site] = plan;
    const { slots, lengths } = costs.nearestCenters(centers, 2);
    const spare = (client: number): number => lengths[2 * client + 1];
    for (const [slot, leaving] of centers.entries()) {
      if (this.spec.open.includes(leaving)) continue;
      const orphans = range(costs.clientCount)
        .filter((client) => slots[2 * client] === slot && spare(client) > radius)
        .sort((a, b) => spare(b) - spare(a) || 0);
      for (let site = 0; site < plans.length; site++) {
        if (floors[site] >= plans[site].radius) continue;
        let most = radius;
        for (let at = 0; at < orphans.length && most < plans[site].radius && spare(orphans[at]) > most; at++)
          most = Math.max(most, Math.min(spare(orphans[at]), costs.between(orphans[at], site)));
        if (most < plans[site].radius)
          plans[site] = {
            radius: most,
            centers: centers.map((center) => (center === leaving ? site : center)),
          };
      }
    }
  }

  /** A site does no better than a solved one if it serves no more of that one's witness within its radius. */
  enterProof(solved: number, { radius, witness }: Proved): void {
    const { costs, floors } = this;
    floors[solved] = radius;
    const missed = witness?.filter((client) => costs.between(client, solved) >= radius);
    for (let site = 0; missed && site < floors.length; site++) {
      if (floors[site] < radius && missed.every((client) => costs.between(client, site) >= radius))
        floors[site] = radius;
    }
  }
}

/** Per site, the optimal plan among those that contain it. */
export function* hindsightTable(run: Run<SpecWithP>, costs: Distances): Steps<Optimum[]> {
  const { spec } = run;
  const table = new Table(costs, spec);
  const { plans, floors } = table;
  const best = yield* leastRadius(run, new CenterRule(costs, spec).withShortcuts());
  if (best.radius === Infinity) return plans;
  table.enterPlan({ radius: best.radius, centers: best.centers });
  if (spec.open.length === spec.p) return plans;
  floors.set(floors.map((floor) => Math.max(floor, best.radius)));
  let clients = best.witness;
  for (let site = table.nextOpenCase(); site >= 0; site = table.nextOpenCase()) {
    const rule = new CenterRule(costs, { ...spec, open: [...spec.open, site] }).withShortcuts();
    const start = plans[site] === NO_PLAN ? undefined : plans[site].centers;
    const proved = yield* leastRadius(run, rule, { floor: floors[site], start, clients, hopeful: true });
    if (proved.radius < plans[site].radius)
      table.enterPlan({ radius: proved.radius, centers: proved.centers });
    table.enterProof(site, proved);
    clients = proved.witness ?? clients;
    yield costs.clientCount;
  }
  return plans;
}
