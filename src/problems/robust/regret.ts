import { type Distances, weigh } from "../../space/distances";
import { Box, type RobustSpec } from "./box";
import { Hindsight, type Optimum, type RobustPlan } from "./hindsight";

/**
 * The scenario that is worst for one client (Duran-Mateluna 2023, Theorem 1): its demand is high, and so are
 * its distances to `slowed`; everything else is low.
 */
export interface ClientRegret {
  /** The center that serves the client, if it can reach one. */
  readonly center: number | undefined;
  readonly slowed: readonly number[];
  /** The client's demand × distance. */
  readonly cost: number;
  /** The best plan that serves the client from a site that is not slowed. */
  readonly rival: Optimum;
  /** By how much `cost` exceeds the rival's radius, or 0. */
  readonly regret: number;
}

const hindsights = new WeakMap<RobustSpec, Hindsight>();

/** Kept per problem, as it is dear and the same for every plan. */
function hindsightOf(distances: Distances, spec: RobustSpec): Hindsight {
  const known = hindsights.get(spec);
  if (known?.box.distances.geometry === distances.geometry) return known;
  const hindsight = new Hindsight(new Box(distances, spec));
  hindsights.set(spec, hindsight);
  return hindsight;
}

export function regretOf(
  distances: Distances,
  spec: RobustSpec,
  plan: RobustPlan,
  client: number,
): ClientRegret {
  const hindsight = hindsightOf(distances, spec);
  const { box } = hindsight;
  const costAt = (site: number, end: "low" | "high"): number =>
    weigh(box.demand(client, "high"), box.distance(client, site, end));

  const regretAmong = (slowed: readonly number[]): ClientRegret => {
    const cost = Math.min(...slowed.map((site) => costAt(site, "high")));
    const center = slowed.find((site) => cost < Infinity && costAt(site, "high") === cost);
    let rival: Optimum = { radius: Infinity, centers: [] };
    if (center === undefined) return { center, slowed, cost, rival, regret: Infinity };
    const cheaper: { site: number; cost: number }[] = [];
    for (let site = 0; site < distances.siteCount; site++)
      if (costAt(site, "low") < cost) cheaper.push({ site, cost: costAt(site, "low") });
    for (const other of cheaper.sort((a, b) => a.cost - b.cost)) {
      if (other.cost >= rival.radius) break;
      if (slowed.includes(other.site)) continue;
      const { radius, centers } = hindsight.with(other.site, plan.hindsight);
      if (radius < rival.radius) rival = { radius: Math.max(radius, other.cost), centers };
    }
    return { center, slowed, cost, rival, regret: Math.max(0, cost - rival.radius) };
  };

  if (spec.stages === 2 || plan.centers.length === 0) return regretAmong(plan.centers);
  const options = plan.assignment ? [plan.assignment[client]] : plan.centers;
  return options
    .map((center) => regretAmong([center]))
    .reduce((best, other) => ((other.regret - best.regret || other.cost - best.cost) < 0 ? other : best));
}
