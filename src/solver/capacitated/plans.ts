import { amountsOf, loadLimit, loadsOf } from "../../problems/capacitated";
import type { SpecWithP } from "../../problems/variant";
import { SitesInReach } from "../cover/sites-in-reach";
import type { Run } from "../run";

/**
 * Offers a whole assignment, with the forced sites and those it uses as centers. Returns false if fresh sums
 * show it over a capacity, or if it needs more than p centers.
 */
export function offerAssignment(run: Run<SpecWithP>, sites: ArrayLike<number>): boolean {
  const { distances, spec } = run;
  const assignment = Array.from(sites);
  const centers = [...new Set([...spec.open, ...assignment])];
  const { capacity } = amountsOf(distances.geometry);
  const loads = loadsOf(distances.geometry, assignment);
  if (centers.length > spec.p || centers.some((site) => loads[site] > loadLimit(capacity[site]))) return false;
  const radius = assignment.reduce((most, site, client) => Math.max(most, distances.between(client, site)), 0);
  run.offer({ centers, assignment }, radius);
  return true;
}

/** Reports that no plan keeps to the radius: the bound is the next distance, and without one there is no plan. */
export function ruleOut(run: Run<SpecWithP>, radius: number): void {
  const near = new SitesInReach(run.distances);
  let next = Infinity;
  for (let client = 0; client < run.distances.clientCount; client++) {
    next = Math.min(next, near.nextDistance(client, radius));
  }
  if (next < Infinity) run.raiseBound(next);
  else {
    run.proveInfeasible({
      reason:
        `The packing fails: the total capacity would do, but the clients cannot be sent whole to p = ` +
        `${run.spec.p} centers that they can reach without overloading one.`,
    });
  }
}
