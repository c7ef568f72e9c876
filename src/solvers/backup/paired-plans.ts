import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import { amongSites } from "../../space/among";
import { centerSolver } from "../center/solver";
import { sideRun } from "../side-run";

/** Adds sites next to the centers, each center in turn, until there are p. */
export function withPartners({ distances, spec }: Run<SpecWithP>, centers: readonly number[]): number[] {
  const among = amongSites(distances);
  const forbidden = new Set(spec.forbidden);
  const plan = new Set(centers);
  for (let turn = 0; plan.size < spec.p && turn < spec.p; turn++) {
    for (let count = 4, added = false; !added && count < 4 * distances.siteCount; count *= 4) {
      const { places } = among.nearestSites(centers[turn % centers.length], count);
      const partner = places.find((site) => !plan.has(site) && !forbidden.has(site));
      added = partner !== undefined;
      if (partner !== undefined) plan.add(partner);
    }
  }
  return [...plan];
}

/**
 * Where sites lie close together, the shortest trips come from centers in pairs. So this searches for the classic
 * plan of half as many, and now and then shows its best, which keeps the open sites.
 */
export function* searchHalves(run: Run<SpecWithP>, onPlan: (centers: readonly number[]) => void): Steps {
  const p = Math.max(run.spec.p >> 1, run.spec.open.length);
  const half = sideRun(run, { ...run.spec, variant: "center", p }, () => {});
  const effortPerLook = 2 * run.distances.clientCount;
  let shown: unknown;
  let effort = Infinity;
  const look = (): void => {
    if (half.best && half.best !== shown) onPlan(half.best.centers);
    shown = half.best;
  };
  for (const spent of centerSolver.search(half)) {
    effort += spent;
    if (effort > effortPerLook && half.best !== shown) {
      look();
      effort = 0;
    }
    yield spent;
  }
  look();
}
