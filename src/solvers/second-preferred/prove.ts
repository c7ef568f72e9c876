import { radiusToProve } from "../../engines/radius-to-prove";
import type { SecondPreferredSpec } from "../../problems/second-preferred";
import type { Steps } from "../../runtime/method";
import type { Run } from "../../runtime/run";
import type { Distances } from "../../space/distances";
import { raiseToClassicBound } from "../center/classic-bound";
import type { Routes } from "./routes";
import { TreeSearch } from "./tree-search";

/** The tree grows slowly with the radius, so bisection stops paying early. */
const NARROW_GAP = 0.15;

export type PreferredRun = Run<SecondPreferredSpec>;

/** Raises the bound. Infinity means that there is no plan. */
export function reportBound(run: PreferredRun, bound: number): void {
  if (bound < Infinity) run.raiseBound(bound);
  else {
    run.proveInfeasible({
      reason: `No p = ${run.spec.p} centers give every user a first and a second choice that it accepts and can reach.`,
    });
  }
}

export function offerSites(run: PreferredRun, routes: Routes, sites: readonly number[]): number {
  const objective = routes.objective(sites);
  if (objective < run.upperBound) run.offer(routes.toPlan(sites), objective);
  return objective;
}

/** Without twins a trip visits two places, so it is no shorter than the way to the nearest one but the user's own. */
function nearestOtherBound({ spec, userCount, allowed }: Routes, distances: Distances): number {
  let bound = 0;
  for (let user = 0; user < userCount && !spec.twins; user++) {
    let least = Infinity;
    for (const site of allowed) if (site !== user) least = Math.min(least, distances.between(user, site));
    bound = Math.max(bound, least);
  }
  return bound;
}

/** The default proof: two quick bounds, and then the tree. */
export function* provePreferred(run: PreferredRun, routes: Routes): Steps {
  reportBound(run, nearestOtherBound(routes, run.distances));
  yield routes.userCount ** 2 / 100;
  yield* raiseToClassicBound(run);
  yield* proveByTree(run, routes);
}

/** Decides one radius after another by tree search. */
export function* proveByTree(run: PreferredRun, routes: Routes): Steps {
  while (run.lowerBound < run.upperBound) {
    const radius = radiusToProve(run, run.upperBound, NARROW_GAP);
    const tree = new TreeSearch(routes, radius);
    const steps = tree.solve();
    while (run.lowerBound <= radius && radius < run.upperBound) {
      const step = steps.next();
      if (!step.done) yield step.value;
      else if (step.value) offerSites(run, routes, step.value);
      else reportBound(run, tree.nextRadius);
    }
  }
}
