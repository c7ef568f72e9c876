import { range } from "../../common/numbers";
import type { Optimum } from "../../problems/robust/hindsight";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import { CenterRule } from "../center/center-rule";
import { leastRadius } from "./least-radius";

const NO_PLAN: Optimum = { radius: Infinity, centers: [] };

/** The plan with `site` in place of the center that it replaces best. */
function withSite(costs: Distances, { open }: SpecWithP, centers: readonly number[], site: number): number[] {
  const radiusWithout = new Map(
    centers.filter((center) => !open.includes(center)).map((center) => [center, 0]),
  );
  for (let client = 0; client < costs.clientCount; client++) {
    let nearest = site;
    let least = costs.between(client, site);
    let second = Infinity;
    for (const center of centers) {
      const cost = costs.between(client, center);
      second = Math.min(second, Math.max(least, cost));
      if (cost >= least) continue;
      least = cost;
      nearest = center;
    }
    const radius = radiusWithout.get(nearest);
    if (radius !== undefined && second > radius) radiusWithout.set(nearest, second);
  }
  const [leaving] = [...radiusWithout].reduce((best, other) => (other[1] < best[1] ? other : best));
  return centers.map((center) => (center === leaving ? site : center));
}

/** Per site, the optimal plan among those that contain it. Each plan met serves all its sites. */
export function* hindsightTable(run: Run<SpecWithP>, costs: Distances): Steps<Optimum[]> {
  const { spec } = run;
  const table = range(costs.siteCount).map(() => NO_PLAN);
  const onPlan = (plan: Optimum): void => {
    for (const site of plan.centers) if (plan.radius < table[site].radius) table[site] = plan;
  };
  const best = yield* leastRadius(run, new CenterRule(costs, spec), { onPlan });
  if (best.radius === Infinity || spec.open.length === spec.p) return table;
  const forbidden = new Set(spec.forbidden);
  for (let site = 0; site < costs.siteCount; site++) {
    if (forbidden.has(site) || table[site].radius <= best.radius) continue;
    const rule = new CenterRule(costs, { ...spec, open: [...spec.open, site] });
    const start = table[site] === NO_PLAN ? withSite(costs, spec, best.centers, site) : table[site].centers;
    yield* leastRadius(run, rule, { floor: best.radius, start, onPlan });
    yield costs.clientCount;
  }
  return table;
}
